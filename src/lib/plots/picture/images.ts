import { flushSync, mount, unmount } from 'svelte';
import type { Settled } from '../../assessment/judgement';
import type { Size } from '../../physics/geometry';
import { whenDone } from '../../look/slices';
import type { Work } from '../../physics/work';
import { sceneOf } from '../../scene/places';
import { readyingCurve } from './readying';
import { sweeping, sweepOf, type Sweep } from '../sweep/sweep-data';
import Picture from './Picture.svelte';
import { scenePicture } from './scene-picture';
import { asSvg, PIXEL_RATIO, svgFile, type PictureOptions } from './svg-file';
import type { Display } from '../../scenario/display';

export async function plotSvg(judgement: Settled, options: PictureOptions): Promise<string> {
  const { view, display } = options;
  function* readying(): Work<Sweep | undefined> {
    if (view === 'curve') yield* readyingCurve(judgement, display);
    return view === 'sweep' ? yield* sweeping(sweepOf(judgement.scenario, display)) : undefined;
  }
  const swept = await whenDone(readying());
  const target = document.createElement('div');
  const picture = mount(Picture, { target, props: { judgement, swept, ...options } });
  flushSync();
  const markup = new XMLSerializer().serializeToString(target.children[0]);
  void unmount(picture);
  return svgFile(markup);
}

export async function paintedPng(
  width: number,
  height: number,
  paint: (context: CanvasRenderingContext2D) => Promise<void> | void,
): Promise<Blob> {
  const canvas = Object.assign(document.createElement('canvas'), {
    width: width * PIXEL_RATIO,
    height: height * PIXEL_RATIO,
  });
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  context.scale(PIXEL_RATIO, PIXEL_RATIO);
  await paint(context);
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) =>
      blob ? resolve(blob) : reject(new Error('The browser could not make the picture.')),
    ),
  );
}

export async function plotImage(judgement: Settled, options: PictureOptions): Promise<HTMLImageElement> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(await plotSvg(judgement, options))}`;
  await image.decode();
  return image;
}

export async function plotPng(judgement: Settled, options: PictureOptions): Promise<Blob> {
  const image = await plotImage(judgement, options);
  return paintedPng(image.width, image.height, (context) => context.drawImage(image, 0, 0));
}

export async function inSvg(picture: Blob): Promise<string> {
  const image = new Image();
  image.src = await new Promise<string>((resolve) => {
    const reader = new FileReader();
    reader.onloadend = () => resolve(String(reader.result));
    reader.readAsDataURL(picture);
  });
  await image.decode();
  return asSvg(image.src, image.width, image.height);
}

export async function scenePng(
  judgement: Settled,
  options: Omit<PictureOptions, 'view'>,
  /** A plot to stand beside it. */
  beside?: (size: Size) => Promise<HTMLImageElement>,
): Promise<Blob> {
  const { height, scene, paint } = scenePicture(judgement, options, Boolean(beside));
  const plot = await beside?.(scene);
  return paintedPng(options.width, height, async (context) => {
    await whenDone(paint(context));
    if (plot) context.drawImage(plot, scene.width, scene.top);
  });
}

/** A picture holds one view, which for a site is first of all its plan. */
export const pictureViewOf = (
  { view = 'all' }: Display,
  { scenario }: Settled,
): PictureOptions['view'] | 'desk' => (view === 'all' ? sceneOf(scenario).firstView : view);

export function picturePng(judgement: Settled, display: Display, width: number): Promise<Blob> {
  const view = pictureViewOf(display, judgement);
  return view === 'desk'
    ? scenePng(judgement, { display, width })
    : plotPng(judgement, { view, display, width });
}
