import { toward, type Point } from '../../physics/geometry';
import type { Work } from '../../physics/work';
import { mostOnPerson } from './on-person';
import { isHeavy, type SiteMap } from './site-map';

export type Samples = [cm: number, ratio: number][];

const STEPS = 64;
const DEPTH = 9;
/** Below this share of the limit, no plot shows a difference. */
const SLIGHT = 1e-5;

/**
 * The ratio on a person along a line over the floor. A step is halved wherever it bends, and wherever the bound
 * says that a beam could cross between its ends.
 */
export function* ratiosAlong(
  ratios: SiteMap,
  start: Point,
  through: Point,
  toCm: number,
  rough = false,
  levelsAt: (place: Point, radius: number) => number[] = () => [0],
): Work<Samples> {
  const long = !rough && isHeavy(ratios);
  const most = (cm: number, radius: number, floor = 0): number => {
    const place = toward(start, through, cm);
    const levels = levelsAt(place, radius);
    const effort = { tolerance: radius || rough ? 0.1 : 0.004, floor };
    // The person is on the highest floor, which within a radius may be any of them.
    return Math.max(
      ...(radius ? levels : [Math.max(...levels)]).map((level) =>
        mostOnPerson(ratios, { ...place, level }, radius, effort),
      ),
    );
  };
  const samples: Samples = [[0, most(0, 0)]];
  function* reach(to: number, last: number, depth: number): Work<void> {
    if (long) yield;
    const [from, first] = samples[samples.length - 1];
    const [middle, allowed] = [(from + to) / 2, Math.max(SLIGHT, (rough ? 3 : 1.5) * Math.max(first, last))];
    const steep = !rough && depth < 3 && Math.max(first / last, last / first) > 1.15;
    if (depth < DEPTH && (steep || most(middle, to - middle, allowed) > allowed)) {
      yield* reach(middle, most(middle, 0), depth + 1);
      yield* reach(to, last, depth + 1);
    } else samples.push([to, last]);
  }
  const steps = rough ? STEPS / 2 : STEPS;
  for (let step = 1; step <= steps; step++)
    yield* reach((toCm * step) / steps, most((toCm * step) / steps, 0), 0);
  return samples;
}
