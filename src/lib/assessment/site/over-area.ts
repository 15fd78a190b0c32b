import type { Work } from '../../physics/work';
import type { SiteMap } from './site-map';
import { isOver } from './zones';
import type { Ground } from '../../places/site/ground';
import { halvesOf, wholeFloor, type Cell } from './search';

/** The cells on a zone's border may hold this share of its area, or so many cm². A few samples of each settle it to 2%. */
const BORDER = { share: 0.3, cm2: 10_000 };
const MOST_ROUNDS = 5;
/** Sampling ends early once its standard error cannot be more than this share of the area. */
const ERROR = 0.007;
/** A cell counts as wholly over only once it is this small a share of all that may be, so that no gap hides in it. */
const LARGEST_SHARE = 1 / 200;
const MOST_BORDER_CELLS = 6000;

/** Steps whose multiples fill a square evenly. */
const SPREAD = [0.754877666, 0.569840291];

const areaOf = ({ across, down }: Cell): number => 4 * across * down;

/** The area that is over the limit, in m². */
export function* overArea(ratios: SiteMap, ground: Ground): Work<number> {
  let cm2 = 0;
  for (const whole of wholeFloor(ratios, { ...ground, spots: [] })) cm2 += yield* overIn(ratios, whole);
  return cm2 / 1e4;
}

function* overIn(ratios: SiteMap, whole: Cell): Work<number> {
  // Neighbours share their corners.
  const sampled = new Map<string, boolean>();
  const overAt = (x: number, y: number): boolean => {
    const key = `${x.toFixed(3)} ${y.toFixed(3)}`;
    const over = sampled.get(key) ?? isOver(ratios, { x, y, level: whole.level }, 0);
    sampled.set(key, over);
    return over;
  };
  const isAllOver = ({ x, y, across, down, edges }: Cell): boolean =>
    !edges.length &&
    [-1, 1].every((side) => overAt(x + side * across, y - down) && overAt(x + side * across, y + down)) &&
    overAt(x, y);

  let border = [whole];
  let inside = 0;
  for (;;) {
    const largest = LARGEST_SHARE * (inside + border.length * areaOf(border[0]));
    const halves = border.flatMap(halvesOf);
    if (!halves.length) return inside;
    const small = areaOf(halves[0]) <= largest;
    border = [];
    for (const cell of halves) {
      if (small && isAllOver(cell)) inside += areaOf(cell);
      else if (isOver(ratios, cell, cell.radius)) border.push(cell);
      yield;
    }
    const open = border.length * areaOf(halves[0]);
    if (
      open < 100 ||
      border.length > MOST_BORDER_CELLS ||
      (small && open <= Math.max(BORDER.cm2, BORDER.share * inside))
    )
      break;
  }
  let [rounds, hits, index] = [0, 0, 0];
  const total = (): number => inside + (hits && (hits * areaOf(border[0])) / rounds);
  const isSure = (): boolean =>
    rounds > 0 && (Math.sqrt(hits) * areaOf(border[0])) / rounds < ERROR * total();
  for (; border.length && rounds < MOST_ROUNDS && !isSure(); rounds++)
    for (const cell of border) {
      // Each is sampled at other spots, or a straight border would be misjudged alike all along.
      index++;
      const [dx, dy] = SPREAD.map((step) => 2 * ((index * step) % 1) - 1);
      const [x, y] = [cell.x + dx * cell.across, cell.y + dy * cell.down];
      if ((!cell.edges.length || cell.region?.holds({ x, y })) && overAt(x, y)) hits++;
      yield;
    }
  return total();
}
