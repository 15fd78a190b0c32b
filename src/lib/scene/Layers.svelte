<script lang="ts">
  import { flushSync } from 'svelte';
  import { devicePixelRatio } from 'svelte/reactivity/window';
  import { inSlices } from '../look/slices';
  import { finish, type Work } from '../physics/work';

  /** A still canvas under a moving one. Each is painted again only when what its painter reads has changed. */
  interface Props {
    label: string;
    width: number;
    height: number;
    /** If not, it is a picture that scales to its place and may be printed. */
    live: boolean;
    /** It is being printed now, and cannot wait for long work. */
    forPaper?: boolean;
    /** Gives the zone that is over the limit. While long work runs, what it paints `hurried` stands in. */
    back: (context: CanvasRenderingContext2D, hurried?: boolean) => Path2D | Work<Path2D>;
    front: (context: CanvasRenderingContext2D, over: Path2D) => void;
  }

  let { label, width, height, live, forPaper, back, front }: Props = $props();

  const PRINT_PIXEL_RATIO = 3;
  const pixelRatio = $derived(live ? (devicePixelRatio.current ?? 1) : PRINT_PIXEL_RATIO);
  let lower: HTMLCanvasElement;
  let upper: HTMLCanvasElement;
  let standsIn = $state(false);
  let over = $state.raw<Path2D>();

  const atOnce = (work: Path2D | Work<Path2D>): Path2D => (work instanceof Path2D ? work : finish(work));

  /** Readies a canvas, with one of its pixels to each of the screen's. An opaque one is painted over, not cleared. */
  function readied(canvas: HTMLCanvasElement, alpha: boolean): CanvasRenderingContext2D {
    const [across, down] = [width, height].map((px) => Math.round(px * pixelRatio));
    const resized = canvas.width !== across || canvas.height !== down || !live;
    if (resized) Object.assign(canvas, { width: across, height: down });
    const context = canvas.getContext('2d', { alpha }) as CanvasRenderingContext2D;
    context.setTransform(across / width, 0, 0, down / height, 0, 0);
    // In print, Chromium replays a clearing as white paint over the canvas below. A new canvas needs none.
    if (alpha && !resized) context.clearRect(0, 0, width, height);
    return context;
  }

  $effect(() => {
    if (!width || !height) return;
    const context = readied(lower, false);
    const work = back(context);
    if (work instanceof Path2D || forPaper) return void (over = atOnce(work));
    const { done, value } = work.next();
    over = done ? value : atOnce(back(context, true));
    standsIn = !done;
    if (done) return;
    const show = (zone: Path2D): void => {
      [over, standsIn] = [zone, false];
      stop();
    };
    // Paper cannot wait.
    const hurry = (): void => flushSync(() => show(finish(work)));
    const cancel = inSlices(work, show);
    const stop = (): void => {
      cancel();
      removeEventListener('beforeprint', hurry);
    };
    addEventListener('beforeprint', hurry);
    return stop;
  });

  $effect(() => {
    if (over && width && height) front(readied(upper, true), over);
  });
</script>

<div
  role="img"
  aria-label={label}
  style:width={live ? `${width}px` : '100%'}
  style:height={live ? `${height}px` : '100%'}
>
  <canvas bind:this={lower} style:opacity={standsIn ? 0.5 : undefined}></canvas>
  <canvas bind:this={upper}></canvas>
</div>

<style>
  div {
    position: relative;
  }
  canvas {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    object-fit: contain;
  }
</style>
