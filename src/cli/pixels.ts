import type { Settled } from '../lib/assessment/judgement';
import { finish } from '../lib/physics/work';
import { readAsked, renderSvg, type Asked } from '../lib/plots/picture/render';
import { scenePicture } from '../lib/plots/picture/scene-picture';
import { PIXEL_RATIO } from '../lib/plots/picture/svg-file';
import { refuse } from '../lib/scenario/refusal';

/** Any view as a PNG file, drawn by the page's own painters. */
export async function renderPng(
  judgement: Settled,
  asked: Asked,
): Promise<{ png: Buffer; width: number; height: number }> {
  const options = readAsked(asked);
  const { Canvas, DOMMatrix, Path2D, loadImage } = await import('@napi-rs/canvas').catch(() =>
    refuse(
      'out',
      'a PNG, or the desk, needs the optional package @napi-rs/canvas. Install it, or write a plot as SVG.',
    ),
  );
  Object.assign(globalThis, { DOMMatrix, Path2D, OffscreenCanvas: Canvas });

  const scene = asked.view === 'desk' ? scenePicture(judgement, options) : undefined;
  const svg = scene ? '' : renderSvg(judgement, asked);
  const [width, height] = [options.width, scene?.height ?? Number(/ height="(\d+)"/.exec(svg)?.[1])].map(
    (px) => px * PIXEL_RATIO,
  );
  const canvas = new Canvas(width, height);
  const context = canvas.getContext('2d');
  if (scene) {
    context.scale(PIXEL_RATIO, PIXEL_RATIO);
    finish(scene.paint(context as unknown as CanvasRenderingContext2D));
  } else {
    const enlarged = svg.replace(/ width="\d+" height="\d+"/, ` width="${width}" height="${height}"`);
    context.drawImage(await loadImage(Buffer.from(enlarged)), 0, 0);
  }
  return { png: await canvas.encode('png'), width, height };
}
