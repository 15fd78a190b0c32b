<script lang="ts">
  import { polygonArea } from 'd3';
  import { between, distanceBetween, edgesOf, type Point } from '../../physics/geometry';
  import type { LengthSystem } from '../../scenario/units';
  import { toPixels, type View } from '../../scene/view';
  import { length } from '../../wording/format';
  import { gridStep, LEAST_SIDE_PX } from './snap';

  /** The grid, and the shape in hand with the lengths of its sides. */
  interface Props {
    view: View;
    system: LengthSystem;
    grid: boolean;
    corners: Point[];
    closed: boolean;
    cursor?: Point;
    /** Its last side runs to the cursor. */
    follows: boolean;
    measured: boolean;
  }

  let { view, system, grid, corners, closed, cursor, follows, measured }: Props = $props();
  const id = $props.id();

  const px = (place: Point): Point => toPixels(view, place);
  const points = $derived(follows && cursor && corners.length ? [...corners, cursor] : corners);
  const sides = $derived(edgesOf(points).slice(0, closed ? undefined : -1));
  const turn = $derived(Math.sign(polygonArea(points.map(({ x, y }) => [x, y]))) || 1);
  /** A length stands outside its shape, since a barrier has the hazard inside. */
  function outside({ from, to }: { from: Point; to: Point }, { x, y }: Point): Point {
    const cm = turn * distanceBetween(from, to);
    return { x: x - (34 * (to.y - from.y)) / cm, y: y + 4 + (18 * (to.x - from.x)) / cm };
  }
  const step = $derived(gridStep(view.scale, system) * view.scale);
</script>

<svg aria-hidden="true">
  {#if grid}
    <pattern
      {id}
      patternUnits="userSpaceOnUse"
      x={view.origin.x - step / 2}
      y={view.origin.y - step / 2}
      width={step}
      height={step}
    >
      <circle class="dot" cx={step / 2} cy={step / 2} r="0.7" />
    </pattern>
    <rect width="100%" height="100%" fill="url(#{id})" />
  {/if}
  {#if points.length}
    <path d="M{points.map((point) => Object.values(px(point))).join('L')}{closed ? 'Z' : ''}" />
  {/if}
  {#each sides as side, index (index)}
    {@const cm = distanceBetween(side.from, side.to)}
    {@const { x, y } = px(between(side.from, side.to, 0.5))}
    {#if cm * view.scale > LEAST_SIDE_PX}
      {#if closed && !cursor}<circle class="add" cx={x} cy={y} r="7" /><path
          class="plus"
          d="M{x - 4},{y}h8m-4,-4v8"
        />{/if}
      {@const at = outside(side, { x, y })}
      {#if measured}<text x={at.x} y={at.y}>{length(Number(cm.toPrecision(4)), system)}</text>{/if}
    {/if}
  {/each}
  {#each corners.map(px) as { x, y }, index (index)}<circle class="corner" cx={x} cy={y} r="6" />{/each}
  {#if cursor}
    {@const { x, y } = px(cursor)}
    <path d="M{x - 12},{y}h24m-12,-12v24" />
  {/if}
</svg>

<style>
  svg {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    pointer-events: none;
  }
  .dot {
    fill: var(--edge);
  }
  path,
  .corner {
    fill: none;
    stroke: var(--accent);
    stroke-width: 2;
  }
  .corner {
    fill: var(--surface);
  }
  .add {
    fill: var(--accent);
  }
  .plus {
    stroke: var(--onAccent);
  }
  text {
    fill: var(--accent);
    font-size: 12px;
    font-weight: 700;
    paint-order: stroke;
    stroke: var(--surface);
    stroke-width: 4;
    text-anchor: middle;
  }
</style>
