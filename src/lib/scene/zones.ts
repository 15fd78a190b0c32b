import { contours } from 'd3';
import type { Point } from '../physics/geometry';
import { finish, type Work } from '../physics/work';
import { toPlace, type View } from './view';

/** The shares of the limit at which the heat map changes colour. */
export const HEAT_LEVELS = [0.05, 0.1, 0.2, 0.5, 1, 2, 5];

/** Gives the zone, in px, in which the summed ratio is above a level. */
export type Zones = (level: number) => Path2D;

/** Two cells beyond each edge keep a contour's closing line out of sight. */
const MARGIN = 2;

export const sampledZones = (ratioAt: (place: Point) => number, view: View, cellPx: number): Zones =>
  finish(sampling(ratioAt, view, cellPx, false));

/** It yields only if it is `long`, so that a page draws the others in one go. */
export function* sampling(
  ratioAt: (place: Point) => number,
  view: View,
  cellPx: number,
  long: boolean,
): Work<Zones> {
  const [columns, rows] = [view.width, view.height].map((px) => Math.ceil(px / cellPx) + 2 * MARGIN);
  const pixel = (index: number): number => (index - MARGIN) * cellPx;
  const values = Array<number>(columns * rows);
  function sample(from: number, to: number): void {
    for (let index = from; index < to; index++) {
      // d3 takes a sample to sit at its index + 0.5.
      const at = { x: pixel((index % columns) + 0.5), y: pixel(Math.floor(index / columns) + 0.5) };
      // −1/√ratio is straight in the distance, so it interpolates well. d3 would count a NaN as low.
      values[index] = -1 / Math.sqrt(Math.max(0.01, ratioAt(toPlace(view, at)))) || 0;
    }
  }
  if (!long) sample(0, values.length);
  else for (const index of values.keys()) yield sample(index, index + 1);
  const contourer = contours().size([columns, rows]);
  return (level) => {
    const path = new Path2D();
    for (const ring of contourer.contour(values, -1 / Math.sqrt(level)).coordinates.flat()) {
      // Reversed, outer rings run the same way as the circles that join them.
      ring
        .reverse()
        .forEach(([column, row], index) => path[index ? 'lineTo' : 'moveTo'](pixel(column), pixel(row)));
      path.closePath();
    }
    return path;
  };
}
