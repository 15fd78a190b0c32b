<script lang="ts">
  import type { Judgement } from '../../assessment/judgement';
  import { personAlong } from '../../assessment/profile';
  import { FONT, optionStroke, PALETTES, personColour } from '../../look/tokens';
  import { CAPTION_MARGIN, captionOf, noCaption } from './caption';
  import Chart from '../Chart.svelte';
  import { drawCurve } from '../curve/curve';
  import { comparedIn, curveData } from '../curve/curve-data';
  import { densityUnitFor, systemFor } from '../../scenario/display';
  import { circle, segment, tenth } from '../drawing';
  import { describeLimits, drawLimits } from '../limits/limits';
  import { describeCurve, dotsOf, markerOf } from '../curve/marker';
  import { finish } from '../../physics/work';
  import { describeSweep, drawSweep } from '../sweep/sweep';
  import { sweeping, sweepOf, type Sweep } from '../sweep/sweep-data';
  import { heightIn, plotHeightFor, type PictureOptions } from './svg-file';

  interface Props extends PictureOptions {
    judgement: Judgement;
    /** The sweep, if its points have been judged already. */
    swept?: Sweep;
  }

  let { judgement, swept, view, display, width, aspect, bare = false }: Props = $props();

  const { assessment } = $derived(judgement.deciding);
  const theme = $derived(display.theme === 'dark' ? 'dark' : 'light');
  const palette = $derived(PALETTES[theme]);
  const size = $derived({
    width,
    height: aspect
      ? heightIn(width, aspect, bare ? 0 : captionOf(judgement, systemFor(display), width, 0, palette).height)
      : plotHeightFor(width),
  });
  const caption = $derived(
    bare ? noCaption(size.height) : captionOf(judgement, systemFor(display), width, size.height, palette),
  );
  const colour = $derived(personColour(palette, assessment.personState));
  const { drawing, description, marker, dots } = $derived.by(() => {
    if (view === 'sweep') {
      const sweep = swept ?? finish(sweeping(sweepOf(judgement.scenario, display)));
      return { drawing: drawSweep(sweep, size, palette).drawing, description: describeSweep(sweep) };
    }
    if (view === 'limits') {
      const options = {
        unit: densityUnitFor(display, assessment.scenario),
        selected: assessment.radios.indexOf(assessment.leader),
      };
      return {
        drawing: drawLimits(assessment, options, size, palette).drawing,
        description: describeLimits(assessment, options),
        marker: undefined,
      };
    }
    const compared = comparedIn(judgement);
    const data = curveData(assessment, { display, compared, personCm: personAlong(assessment) });
    const curve = drawCurve(data, size, palette);
    return {
      drawing: curve.drawing,
      description: describeCurve(judgement, data),
      marker: markerOf(assessment, data, curve),
      dots: dotsOf(compared, data, curve),
    };
  });
</script>

<svg
  xmlns="http://www.w3.org/2000/svg"
  {width}
  height={caption.height}
  viewBox="0 0 {width} {caption.height}"
  role="img"
  aria-label={description}
  font-family={FONT}
>
  <rect {width} height={caption.height} fill={palette.surface} />
  <g transform="translate(0,{caption.plotTop})">
    {#if marker}
      <path
        d={segment(marker.x, drawing.frame.top - 4, marker.x, drawing.frame.bottom)}
        stroke={colour}
        stroke-opacity="0.6"
      />
    {/if}
    <Chart {drawing} {palette} id="mpe-{view}-{theme}-{width}" />
    {#each dots ?? [] as { index, x, y } (index)}<path
        d={circle(x, y, 5)}
        fill={optionStroke(palette, index).stroke}
      />{/each}
    {#if marker}
      <path d={circle(marker.x, marker.y, 6)} fill={colour} stroke={palette.surface} stroke-width="2" />
      <rect
        x={tenth(marker.flagLeft)}
        y="22"
        width={tenth(marker.flagWidth)}
        height="20"
        rx="6"
        fill={colour}
      />
      <text
        x={tenth(marker.flagLeft + marker.flagWidth / 2)}
        y="36"
        font-size="12"
        font-weight="600"
        text-anchor="middle"
        fill={palette.surface}
      >
        {marker.text}
      </text>
    {/if}
  </g>
  {#each caption.lines as { text, y, size, bold, colour }, index (index)}
    <text x={CAPTION_MARGIN} {y} font-size={size} font-weight={bold ? 600 : undefined} fill={colour}>
      {text}
    </text>
  {/each}
</svg>
