<script lang="ts">
  import { arrowStep, drag } from '../look/drag';
  import type { Point } from '../physics/geometry';
  import type { Scale } from './drawing';

  interface Props {
    name: string;
    at: Point;
    scale: Scale;
    value: number;
    valueText: string;
    colour: string;
    /** What an arrow key adds. Without it, a key multiplies. */
    step?: number;
    onset: (value: number) => void;
    ondrag: (dragging: boolean) => void;
  }

  let { name, at, scale, value, valueText, colour, step, onset, ondrag }: Props = $props();
  let grip = 0;

  const follow = drag({
    sideways: true,
    start({ x }) {
      grip = at.x - x;
      ondrag(true);
    },
    move({ x }) {
      const [left, right] = scale.range();
      onset(scale.invert(Math.min(right, Math.max(left, x + grip))));
    },
    end: () => ondrag(false),
  });

  function onkeydown(event: KeyboardEvent): void {
    const arrow = arrowStep(event);
    // The finest step still changes a value that is kept to three digits.
    if (arrow)
      onset(
        step
          ? Math.max(Math.min(0, scale.domain()[0]), value + step * (arrow.x - arrow.y))
          : value * 1.06 ** (arrow.x - arrow.y),
      );
  }
</script>

<div
  role="slider"
  tabindex="0"
  aria-label={name}
  aria-valuemin={scale.domain()[0]}
  aria-valuemax={scale.domain()[1]}
  aria-valuenow={value}
  aria-valuetext={valueText}
  style:color={colour}
  style:transform="translate({at.x}px, {at.y}px)"
  {onkeydown}
  {@attach follow}
></div>

<style>
  div {
    position: absolute;
    top: -18px;
    left: -18px;
    width: 36px;
    height: 36px;
    border-radius: 50%;
    cursor: ew-resize;
    touch-action: pan-y;
  }
  div::after {
    content: '';
    position: absolute;
    inset: 9px;
    border: 2px solid var(--surface);
    border-radius: 50%;
    background: currentcolor;
    box-shadow: 0 0 0 1.5px currentcolor;
  }
</style>
