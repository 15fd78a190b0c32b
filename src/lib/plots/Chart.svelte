<svelte:options namespace="svg" />

<script lang="ts">
  import type { Palette } from '../look/tokens';
  import { rectangle, segment, tenth, type Drawing } from './drawing';

  let { drawing, palette, id }: { drawing: Drawing; palette: Palette; id: string } = $props();

  const { frame, x, y } = $derived(drawing);
  const grid = $derived(
    [
      ...x.ticks.map(({ at }) => segment(at, frame.top, at, frame.bottom)),
      ...y.ticks.map(({ at }) => segment(frame.left, at, frame.right, at)),
    ].join(''),
  );
</script>

<!-- Only attributes and plain text, which wikis' SVG renderers keep. -->
<defs>
  <clipPath id="{id}-frame"><path d={rectangle(frame)} /></clipPath>
  <pattern id="{id}-hatch" width="8" height="8" patternUnits="userSpaceOnUse">
    <path d="M-1,1l2,-2M0,8l8,-8M7,9l2,-2" stroke={palette.over} stroke-opacity="0.4" />
  </pattern>
</defs>
<path d={grid} stroke={palette.grid} fill="none" />
<g clip-path="url(#{id}-frame)" stroke-linejoin="round">
  {#each drawing.shapes as { d, stroke, width, dash, fill, opacity, hatched }, index (index)}
    <path
      {d}
      {stroke}
      stroke-width={width}
      stroke-dasharray={dash}
      fill={hatched ? `url(#${id}-hatch)` : (fill ?? 'none')}
      fill-opacity={opacity}
    />
  {/each}
</g>
<path d={segment(frame.left, frame.bottom, frame.right, frame.bottom)} stroke={palette.edge} />
<g font-size="12" fill={palette.muted} text-anchor="middle">
  {#each x.ticks as { at, text }, index (index)}
    <text x={Math.min(at, frame.right + 14 - text.length * 3.6)} y={frame.bottom + 16}>{text}</text>
  {/each}
  {#each y.ticks as { at, text }, index (index)}
    <text x={frame.left - 6} y={at} dy="4" text-anchor="end">{text}</text>
  {/each}
  <text x={(frame.left + frame.right) / 2} y={frame.bottom + 33}>{x.title}</text>
  <text x="12" y="15" text-anchor="start">{y.title}</text>
  {#each drawing.labels as label, index (index)}
    <path d={rectangle(label)} fill={palette.surface} fill-opacity="0.78" />
    <text
      x={tenth([label.left + 2, (label.left + label.right) / 2, label.right - 2][1 - label.side])}
      text-anchor={['start', 'middle', 'end'][1 - label.side]}
      y={tenth(label.bottom - 4)}
      fill={label.colour}
      font-weight={label.bold ? 600 : undefined}
    >
      {label.text}
    </text>
  {/each}
</g>
