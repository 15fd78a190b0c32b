import { render } from 'svelte/server';
import type { Settled } from '../../assessment/judgement';
import { takeDisplay, type Display } from '../../scenario/display';
import { readChoice, refuse } from '../../scenario/refusal';
import Picture from './Picture.svelte';
import { svgFile, type PictureOptions } from './svg-file';

const WIDTH = { least: 320, usual: 720, most: 2400 };

export type Asked = Partial<Record<keyof Display | 'width' | 'aspect', string | number>>;

/** Checks what was asked of a picture, since it comes from outside. */
export function readAsked({
  width = WIDTH.usual,
  aspect: shape,
  ...options
}: Asked): Omit<PictureOptions, 'view'> {
  const { display } = takeDisplay(
    Object.entries(options).flatMap(([key, value]) => (value === undefined ? [] : [[key, String(value)]])),
  );

  const [, across, down] = /^([\d.]+):([\d.]+)$/.exec(String(shape)) ?? [];
  const aspect = shape === undefined ? undefined : Number(across) / Number(down);
  if (aspect !== undefined && !(aspect >= 0.5 && aspect <= 3))
    refuse('aspect', 'it must be a shape from 1:2 to 3:1, such as 16:9.');
  const px = Number(width);
  if (!Number.isInteger(px) || px < WIDTH.least || px > WIDTH.most)
    refuse('width', `it must be a whole number of pixels from ${WIDTH.least} to ${WIDTH.most}.`);
  return { display, aspect, width: px };
}

/** A plot as an SVG file, with no browser. */
export function renderSvg(judgement: Settled, asked: Asked): string {
  const options = readAsked(asked);
  const view = readChoice('view', options.display.view ?? 'curve', ['curve', 'limits', 'sweep']);
  return svgFile(render(Picture, { props: { judgement, view, ...options } }).body);
}
