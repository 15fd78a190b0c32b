<script lang="ts">
  import { held } from '../../look/steady.svelte';
  import { clamp } from '../../physics/antennas/model';
  import type { Work } from '../../physics/work';
  import Handle from '../Handle.svelte';
  import Layers from '../Layers.svelte';
  import { KEYS_HELP, type SceneProps } from '../scene-props';
  import type { Grip } from './handles';
  import type { SiteFrame } from './site-frame';

  /** The plan or the side view, with its handles. */
  interface Props extends Pick<SceneProps, 'gesture' | 'onmove' | 'ondrag' | 'onpick'> {
    label: string;
    forPaper?: boolean;
    frame: SiteFrame;
    gripsOf: (frame: SiteFrame) => Grip[];
    back: (context: CanvasRenderingContext2D, hurried?: boolean) => Work<Path2D>;
    front: (context: CanvasRenderingContext2D, over: Path2D) => void;
  }

  let { label, forPaper, frame, gripsOf, back, front, gesture, onmove, ondrag, onpick }: Props = $props();
  const id = $props.id();

  const HANDLE_PX = 32;
  /** With Shift it is a fifth of this. */
  const KEY_STEP_CM = 50;
  const { view, live } = $derived(frame);
  const { width, height, scale } = $derived(view);
  const grips = held(
    () => (live ? gripsOf(frame) : []),
    () => Boolean(gesture),
  );
</script>

<div>
  <Layers {label} {width} {height} {live} {forPaper} {back} {front} />
  {#each grips.current as { key, name, at, radio, moved, stepped, tall = 0 } (key)}
    <Handle
      {name}
      {at}
      middle={at}
      raised={radio === undefined || radio === frame.selected}
      width={HANDLE_PX}
      height={Math.max(HANDLE_PX, tall)}
      step={scale * KEY_STEP_CM * Math.ceil(3 / (scale * KEY_STEP_CM))}
      describedBy={id}
      onmove={({ x, y }) =>
        onmove?.(moved(frame, gesture ? { x: clamp(x, 0, width), y: clamp(y, 0, height) } : { x, y }), key)}
      onstep={stepped && ((arrow) => onmove?.(stepped(frame, arrow), key))}
      ondrag={(now) => ondrag?.(now)}
      onpick={radio === undefined ? undefined : () => onpick?.(radio)}
    />
  {/each}
  <p {id} hidden>{frame.guide?.words.keys ?? KEYS_HELP}</p>
</div>

<style>
  div {
    position: relative;
    isolation: isolate;
    overflow: hidden;
  }
</style>
