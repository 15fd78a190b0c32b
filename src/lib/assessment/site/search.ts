import TinyQueue from 'tinyqueue';
import { norm } from '../../physics/antennas/model';
import { gapToEdge, type Edge } from '../../physics/geometry';
import type { Work } from '../../physics/work';
import { nearestIn, type Ground, type Region } from '../../places/site/ground';
import type { Stance } from '../../places/site/mount';
import { beamReachCm, type SiteMap } from './site-map';

/*
 * Exposure on a floor does not fall steadily, and a beam can be a hand wide. So every search halves the floor into
 * cells, and drops a cell only once the models' bound for all of it shows that it cannot matter.
 */

/** A rectangle by its middle and half its sides, and the radius of the circle round it. A spot is one of no size. */
export interface Cell extends Stance {
  across: number;
  down: number;
  radius: number;
  region?: Region;
  /** Those of the region's border that may pass through it. With none, it is all inside. */
  edges: Edge[];
  /** The place of the region that is nearest to its middle. */
  at: Stance;
}

/** With the most that it could give of what is sought. */
type Rated = Cell & { promise: number };

/** None, if it misses the region. */
function cellsAt(region: Region, among: Edge[], x: number, y: number, across: number, down: number): Cell[] {
  const [middle, radius] = [{ x, y, level: region.level }, norm(across, down)];
  const edges = among.length ? among.filter((edge) => gapToEdge(edge, middle) <= radius) : among;
  if (among.length && !edges.length && !region.holds(middle)) return [];
  const at = edges.length ? nearestIn({ ...region, edges }, middle) : middle;
  return [{ x, y, level: region.level, across, down, radius, region, edges, at }];
}

function wholeOf(region: Region, { turns }: SiteMap): Cell[] {
  const { edges, shape } = region;
  if (shape === 'endless') {
    // Far enough for the highest mast's beam to land, and for every antenna's to fade.
    const half =
      2e7 + 2 * beamReachCm(turns) + Math.max(...turns.flat().map(({ mount }) => norm(mount.x, mount.y)));
    return cellsAt(region, edges, 0, 0, half, half);
  }
  const [[x, across], [y, down]] = (['x', 'y'] as const).map((axis) => {
    const all = edges.flatMap(({ from, to }) => [from[axis], to[axis]]);
    const [least, most] = [all.reduce((a, b) => Math.min(a, b)), all.reduce((a, b) => Math.max(a, b))];
    return [(least + most) / 2, (most - least) / 2];
  });
  return cellsAt(region, shape ? [] : edges, x, y, across, down);
}

/** The cells that a search starts from. */
export const wholeFloor = (ratios: SiteMap, { regions, spots }: Ground): Cell[] => [
  ...regions.flatMap((region) => wholeOf(region, ratios)),
  ...spots.map((at) => ({ ...at, across: 0, down: 0, radius: 0, edges: [], at })),
];

export const halvesOf = ({ x, y, across, down, region, edges }: Cell): Cell[] =>
  region
    ? [-0.5, 0.5].flatMap((side) =>
        across > down
          ? cellsAt(region, edges, x + side * across, y, across / 2, down)
          : cellsAt(region, edges, x, y + side * down, across, down / 2),
      )
    : [];

/** A search that has not settled by then gives its bound, which errs on the high side. */
export const MOST_CELLS = 40_000;

/** Takes the most promising cell first. `rate` drops a cell by giving nothing, and `settles` ends the search on one. */
export function* search(
  floor: Cell[],
  rate: (cell: Cell) => number | undefined,
  settles: (cell: Rated) => boolean | Work<boolean>,
  most = MOST_CELLS,
): Work<Rated | undefined> {
  const queue = new TinyQueue<Rated>([], (a, b) => b.promise - a.promise || a.radius - b.radius);
  const offer = (cell: Cell): void => {
    const promise = rate(cell);
    if (promise !== undefined) queue.push({ ...cell, promise });
  };
  floor.forEach(offer);
  for (let count = 0, cell; (cell = queue.pop()); count++) {
    const settled = count > most || settles(cell);
    if (typeof settled === 'boolean' ? settled : yield* settled) return cell;
    halvesOf(cell).forEach(offer);
    yield;
  }
}
