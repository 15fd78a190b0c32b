import { flushSync, mount, unmount } from 'svelte';
import type { Settled } from '../../assessment/judgement';
import type { Size } from '../../physics/geometry';
import { block } from '../../scene/brush';
import { sceneOf } from '../../scene/places';
import { paintStill } from '../../scene/still';
import { HEAT_LEVELS } from '../../scene/zones';
import { FONT, PALETTES, type Palette } from '../../look/tokens';
import { CAPTION_MARGIN, captionOf, noCaption } from './caption';
import { systemFor } from '../../scenario/display';
import Picture from './Picture.svelte';
import { heightIn, plotHeightFor, svgFile, type PictureOptions } from './svg-file';
import type { Display } from '../../scenario/display';

const PIXEL_RATIO = 2;
const SCALE_HEIGHT = 24;

export function plotSvg(judgement: Settled, options: PictureOptions): string {
  const target = document.createElement('div');
  const picture = mount(Picture, { target, props: { judgement, ...options } });
  flushSync();
  const markup = new XMLSerializer().serializeToString(target.children[0]);
  void unmount(picture);
  return svgFile(markup);
}

function png(
  width: number,
  height: number,
  paint: (context: CanvasRenderingContext2D) => void,
): Promise<Blob> {
  const canvas = Object.assign(document.createElement('canvas'), {
    width: width * PIXEL_RATIO,
    height: height * PIXEL_RATIO,
  });
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  context.scale(PIXEL_RATIO, PIXEL_RATIO);
  paint(context);
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) =>
      blob ? resolve(blob) : reject(new Error('The browser could not make the picture.')),
    ),
  );
}

export async function plotImage(judgement: Settled, options: PictureOptions): Promise<HTMLImageElement> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(plotSvg(judgement, options))}`;
  await image.decode();
  return image;
}

export async function plotPng(judgement: Settled, options: PictureOptions): Promise<Blob> {
  const image = await plotImage(judgement, options);
  return png(image.width, image.height, (context) => context.drawImage(image, 0, 0));
}

function paintHeatScale(context: CanvasRenderingContext2D, y: number, palette: Palette): void {
  context.font = `11px ${FONT}`;
  HEAT_LEVELS.forEach((level, index) => {
    const x = CAPTION_MARGIN + 30 * index;
    block(context, palette.heat[index], x, y, 30, 7, 0);
    context.fillStyle = palette.muted;
    context.fillText(String(level * 100), x, y + 18);
  });
  context.fillText('% of limit', CAPTION_MARGIN + 30 * HEAT_LEVELS.length + 6, y + 18);
}

export async function scenePng(
  judgement: Settled,
  { display, width, bare, aspect }: Omit<PictureOptions, 'view'>,
  /** A plot to stand beside it. */
  beside?: (size: Size) => Promise<HTMLImageElement>,
): Promise<Blob> {
  const palette = PALETTES[display.theme === 'dark' ? 'dark' : 'light'];
  const { tall } = sceneOf(judgement.scenario);
  const words = (): number => captionOf(judgement, systemFor(display), width, SCALE_HEIGHT, palette).height;
  const height = aspect
    ? heightIn(width, aspect, words())
    : tall
      ? Math.round(tall * width)
      : plotHeightFor(width);
  const size = { width: beside ? width / 2 : width, height };
  const plot = await beside?.(size);
  const caption = bare
    ? noCaption(height + SCALE_HEIGHT)
    : captionOf(judgement, systemFor(display), width, height + SCALE_HEIGHT, palette);

  return png(width, caption.height, (context) => {
    block(context, palette.surface, 0, 0, width, caption.height, 0);
    for (const { text, y, size, bold, colour } of caption.lines) {
      context.font = `${bold ? 600 : 400} ${size}px ${FONT}`;
      context.fillStyle = colour;
      context.fillText(text, CAPTION_MARGIN, y);
    }
    paintHeatScale(context, caption.plotTop + height + 4, palette);
    context.translate(0, caption.plotTop);
    paintStill({ context, judgement, size, system: systemFor(display), palette });
    if (plot) context.drawImage(plot, size.width, 0);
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
