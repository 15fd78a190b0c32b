import TinyQueue from 'tinyqueue';
import { norm } from '../../physics/antennas/model';
import type { Point } from '../../physics/geometry';
import type { Work } from '../../physics/work';
import type { Site } from '../../scenario/scenario';
import { beamReachCm, type SiteMap } from './site-map';

/*
 * Exposure on a floor does not fall steadily, and a beam can be a hand wide. So every search halves the floor into
 * cells, and drops a cell only once the models' bound for all of it shows that it cannot matter.
 */

export type Area = Site['area'];

/** A rectangle by its middle and half its sides, and the radius of the circle round it. */
export interface Cell extends Point {
  across: number;
  down: number;
  radius: number;
}

/** With the most that it could give of what is sought. */
type Rated = Cell & { promise: number };

const cellAt = (x: number, y: number, across: number, down: number): Cell => ({
  x,
  y,
  across,
  down,
  radius: norm(across, down),
});

export function wholeFloor({ turns }: SiteMap, area: Area): Cell {
  if (area) return cellAt(0, 0, area.widthCm / 2, area.depthCm / 2);
  // With no edge: far enough for the highest mast's beam to land, and for every antenna's to fade.
  const half =
    2e7 + 2 * beamReachCm(turns) + Math.max(...turns.flat().map(({ mount }) => norm(mount.x, mount.y)));
  return cellAt(0, 0, half, half);
}

export const halvesOf = ({ x, y, across, down }: Cell): Cell[] =>
  [-0.5, 0.5].map((side) =>
    across > down
      ? cellAt(x + side * across, y, across / 2, down)
      : cellAt(x, y + side * down, across, down / 2),
  );

/** A search that has not settled by then gives its bound, which errs on the high side. */
const MOST_CELLS = 40_000;

/** Takes the most promising cell first. `rate` drops a cell by giving nothing, and `settles` ends the search on one. */
export function* search(
  floor: Cell,
  rate: (cell: Cell) => number | undefined,
  settles: (cell: Rated) => boolean | Work<boolean>,
  most = MOST_CELLS,
): Work<Rated | undefined> {
  const queue = new TinyQueue<Rated>([], (a, b) => b.promise - a.promise || a.radius - b.radius);
  const offer = (cell: Cell): void => {
    const promise = rate(cell);
    if (promise !== undefined) queue.push({ ...cell, promise });
  };
  offer(floor);
  for (let count = 0, cell; (cell = queue.pop()); count++) {
    const settled = count > most || settles(cell);
    if (typeof settled === 'boolean' ? settled : yield* settled) return cell;
    halvesOf(cell).forEach(offer);
    yield;
  }
}
