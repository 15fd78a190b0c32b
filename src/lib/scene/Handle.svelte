<script lang="ts">
  import { arrowStep, drag } from '../look/drag';
  import { minus, plus, type Point } from '../physics/geometry';

  interface Props {
    name: string;
    /** The thing's true place in px, as are the places handed to `onmove`. */
    at: Point;
    /** Where it is drawn, which differs when things are enlarged. */
    middle: Point;
    width: number;
    height: number;
    /** How far an arrow key moves it. */
    step: number;
    describedBy: string;
    onmove: (to: Point) => void;
    /** Takes the arrow keys instead of `onmove`. */
    onstep?: (arrow: Point) => void;
    ondrag: (dragging: boolean) => void;
    onpick?: () => void;
    /** It is the one that is grabbed where several lie together. */
    raised?: boolean;
  }

  let { name, at, middle, width, height, step, describedBy, onmove, onstep, ondrag, onpick, raised }: Props =
    $props();
  let grip: Point;

  const follow = drag({
    start(pointer) {
      grip = minus(at, pointer);
      onpick?.();
      ondrag(true);
    },
    move: (pointer) => onmove(plus(pointer, grip)),
    end: () => ondrag(false),
  });

  function onkeydown(event: KeyboardEvent): void {
    const arrow = arrowStep(event);
    if (!arrow) return;
    onpick?.();
    if (onstep) onstep(arrow);
    else onmove({ x: at.x + arrow.x * step, y: at.y + arrow.y * step });
  }
</script>

<button
  aria-label={name}
  aria-describedby={describedBy}
  style:z-index={raised ? 1 : undefined}
  style:width="{width}px"
  style:height="{height}px"
  style:transform="translate({middle.x - width / 2}px, {middle.y - height / 2}px)"
  {onkeydown}
  onclick={onpick}
  {@attach follow}
></button>

<style>
  button {
    position: absolute;
    top: 0;
    left: 0;
    min-height: 0;
    padding: 0;
    border: 2px solid transparent;
    border-radius: 10px;
    background: none;
    cursor: grab;
    touch-action: none;
  }
  button:active {
    outline: none;
    cursor: grabbing;
  }
</style>
