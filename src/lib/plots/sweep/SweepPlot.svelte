<script lang="ts">
  import { inSlices } from '../../look/slices';
  import { getTheme } from '../../look/theme';
  import { clamp } from '../../physics/antennas/model';
  import type { Work } from '../../physics/work';
  import { compact } from '../../wording/format';
  import Chart from '../Chart.svelte';
  import PlotHandle from '../PlotHandle.svelte';
  import { zoomable, zoomed } from '../zoom';
  import { describeSweep, drawSweep } from './sweep';
  import { sweeping, type Sweep } from './sweep-data';

  interface Props {
    /** With no points yet. */
    sweep: Sweep;
    /** Where the marker stands, which may have moved on since. */
    at: number;
    onset: (text: string) => void;
    ondrag: (dragging: boolean) => void;
    onrange: (range?: string) => void;
  }

  let { sweep, at, onset, ondrag, onrange }: Props = $props();
  const id = $props.id();
  const theme = getTheme();

  const SHOW_MS = 150;
  let width = $state(0);
  let height = $state(0);
  let hoverX = $state<number>();
  /** A copy that is made anew as the points come in. */
  let filled = $derived({ ...sweep });
  let fault = $state(false);

  function* filling(whole: Sweep): Work<void> {
    let due = performance.now() + SHOW_MS;
    for (const step of sweeping(whole)) {
      if (performance.now() > due) [filled, due] = [{ ...whole }, performance.now() + SHOW_MS];
      yield step;
    }
    filled = { ...whole };
  }

  $effect(() => {
    fault = false;
    return inSlices(
      filling(sweep),
      () => {},
      () => (fault = true),
    );
  });

  const { axis, xs, lines } = $derived(filled);
  const { drawing, x } = $derived(
    drawSweep({ ...filled, axis: { ...axis, at } }, { width, height }, theme.palette),
  );
  const done = $derived(filled.lines.every(({ points }) => points.length === xs.length));
  const rounded = (value: number): string =>
    axis.textOf(Number(axis.log ? value.toPrecision(3) : value.toFixed(1)));
  const reading = $derived.by(() => {
    if (hoverX === undefined) return [];
    const gaps = xs.map((value) => Math.abs(x(value) - (hoverX ?? 0)));
    const index = gaps.indexOf(Math.min(...gaps));
    const valueOf = (y?: number): string => (y === undefined ? 'no result' : compact(y));
    return [
      rounded(xs[index]),
      ...lines.map(({ label, points }) => `${label}: ${valueOf(points[index]?.y)}`),
    ];
  });

  function onzoom(...step: [number, number | undefined, number]): void {
    const [low, high] = zoomed(x, ...step);
    const [least, most] = {
      frequency: [0.001, 3e5],
      duty: [0.1, 100],
      height: [0, 1000],
      gain: [-60, 80],
      power: [-60, 90],
    }[axis.key];
    const ends = [low, high].map((end) => rounded(clamp(end, least, most)));
    if (ends[0] !== ends[1]) onrange(ends.join(', '));
  }
  const zoom = zoomable(onzoom, () => onrange());
</script>

<div class="picture filling" bind:clientWidth={width} bind:clientHeight={height} {@attach zoom}>
  {#if width && height}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <svg
      role="img"
      tabindex="0"
      aria-label={describeSweep(filled)}
      aria-busy={!done}
      {width}
      {height}
      onpointermove={({ offsetX }) => (hoverX = offsetX)}
      onpointerleave={() => (hoverX = undefined)}
    >
      <Chart {drawing} palette={theme.palette} {id} />
    </svg>
    {#if reading.length}
      <p class="note">
        {#each reading as text, index (index)}<span>{text}</span>{/each}
      </p>
    {:else if !done}
      <p class="note">{fault ? 'It could not be worked out.' : 'Filling in…'}</p>
    {/if}
    <PlotHandle
      name="Marker on the sweep"
      at={{ x: clamp(x(at), drawing.frame.left, drawing.frame.right), y: drawing.frame.top - 8 }}
      scale={x}
      value={at}
      step={axis.log ? undefined : (axis.ends[1] - axis.ends[0]) / 40}
      valueText={rounded(at)}
      colour={theme.palette.accent}
      onset={(value) => onset(rounded(value))}
      {ondrag}
    />
  {/if}
</div>

<style>
  svg {
    display: block;
    outline-offset: -2px;
    touch-action: pan-x pan-y;
  }
  p {
    position: absolute;
    top: 50px;
    right: 18px;
    display: grid;
    max-width: 70%;
    padding: 2px 8px;
    font-size: 12px;
    pointer-events: none;
  }
</style>
