import { render } from 'svelte/server';
import type { Settled } from '../../assessment/judgement';
import { takeDisplay, type Display } from '../../scenario/display';
import { readChoice, refuse } from '../../scenario/refusal';
import Picture from './Picture.svelte';
import { svgFile } from './svg-file';

const WIDTH = { least: 320, usual: 720, most: 2400 };

/** A plot as an SVG file, with no browser. The options are checked here, as they come from outside. */
export function renderSvg(
  judgement: Settled,
  {
    width = WIDTH.usual,
    aspect: shape,
    ...options
  }: Partial<Record<keyof Display | 'width' | 'aspect', string | number>>,
): string {
  const { display } = takeDisplay(
    Object.entries(options).flatMap(([key, value]) => (value === undefined ? [] : [[key, String(value)]])),
  );
  const view = readChoice('view', display.view ?? 'curve', ['curve', 'limits', 'sweep']);
  const [, across, down] = /^([\d.]+):([\d.]+)$/.exec(String(shape)) ?? [];
  const aspect = shape === undefined ? undefined : Number(across) / Number(down);
  if (aspect !== undefined && !(aspect >= 0.5 && aspect <= 3))
    refuse('aspect', 'it must be a shape from 1:2 to 3:1, such as 16:9.');
  const px = Number(width);
  if (!Number.isInteger(px) || px < WIDTH.least || px > WIDTH.most)
    refuse('width', `it must be a whole number of pixels from ${WIDTH.least} to ${WIDTH.most}.`);
  return svgFile(render(Picture, { props: { judgement, view, display, aspect, width: px } }).body);
}
