<script lang="ts">
  import type { Assessment } from '../../assessment/assess';
  import { drag } from '../../look/drag';
  import { getTheme } from '../../look/theme';
  import { PER_MW_CM2 } from '../../physics/waves';
  import Chart from '../Chart.svelte';
  import { describeLimits, drawLimits, type LimitsOptions } from './limits';
  import PlotHandle from '../PlotHandle.svelte';

  interface Props {
    assessment: Assessment;
    options: LimitsOptions;
    onfrequency: (mhz: number) => void;
    ondrag: (dragging: boolean) => void;
  }

  let { assessment, options, onfrequency, ondrag }: Props = $props();
  const id = $props.id();
  const theme = getTheme();

  let width = $state(0);
  let height = $state(0);

  const { drawing, x, y } = $derived(drawLimits(assessment, options, { width, height }, theme.palette));
  const { frequencyMHz, limitMwCm2, radio } = $derived(assessment.radios[options.selected ?? 0]);
  let startX = 0;
  const sweep = drag({
    sideways: true,
    start(at) {
      startX = at.x;
      ondrag(true);
    },
    move(at) {
      // A click that slips must not change the frequency.
      if (Math.abs(at.x - startX) < 6) return;
      startX = Infinity;
      onfrequency(x.invert(at.x));
    },
    end: () => ondrag(false),
  });
</script>

<div class="picture filling" bind:clientWidth={width} bind:clientHeight={height}>
  {#if width && height}
    <div class="sweep" {@attach sweep}>
      <svg role="img" aria-label={describeLimits(assessment, options)} {width} {height}>
        <Chart {drawing} palette={theme.palette} {id} />
      </svg>
    </div>
    <PlotHandle
      name="Band on the limits plot"
      at={{ x: x(frequencyMHz), y: y(limitMwCm2 * PER_MW_CM2[options.unit]) }}
      scale={x}
      value={frequencyMHz}
      valueText={radio.frequency.text}
      colour={theme.palette.accent}
      onset={onfrequency}
      {ondrag}
    />
  {/if}
</div>

<style>
  .sweep {
    cursor: ew-resize;
    touch-action: pan-y pinch-zoom;
  }
</style>
