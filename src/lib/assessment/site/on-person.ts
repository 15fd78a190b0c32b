import { falloffAt, PERSON_CM, type Stance } from '../../places/site/mount';
import { ratioIn, type SiteMap, type Slices, type Source } from './site-map';

/* What a map gives to an upright person: at their worst height, or averaged over all of it. */

/** How hard to look: to within a share of the result, not at all under `floor`, and no further once over `enough`. */
export interface Effort {
  tolerance: number;
  floor?: number;
  enough?: number;
}

const THINNEST_CM = 0.005;

/** Branch and bound over a person's height. Gives the best height found, and a ratio that no height exceeds. */
function peakOver(
  { turns, far }: Pick<SiteMap, 'turns' | 'far'>,
  { x, y, level = 0 }: Stance,
  radius: number,
  { tolerance, floor = 0, enough = Infinity }: Effort,
): { z: number; most: number } {
  const middle = PERSON_CM / 2;
  const at: Slices = (z, half) => ratioIn(turns, x, y, radius, z, half) + (far ? far.bound(z, half) : 0);
  const whole = at(level + middle, middle);
  const peak = { z: level + PERSON_CM, most: whole };
  if (whole <= floor || radius > PERSON_CM) return peak;
  let best = (peak.most = at(peak.z, 0));
  const search = (z: number, half: number, bound: number): void => {
    const settled = (): boolean => bound <= Math.max(floor, best * (1 + tolerance)) || best > enough;
    if (!settled()) {
      const ratio = at(z, 0);
      if (ratio > best) [best, peak.z] = [ratio, z];
    }
    if (settled() || half < Math.max(THINNEST_CM, radius)) {
      peak.most = Math.max(peak.most, bound);
      return;
    }
    const next = half / 2;
    const lower = at(z - next, next);
    const upper = at(z + next, next);
    if (lower > upper) search(z - next, next, lower);
    search(z + next, next, upper);
    if (!(lower > upper)) search(z - next, next, lower);
  };
  search(level + middle, middle, whole);
  return peak;
}

const slicesOf =
  ({ mount, weight, cap }: Source, { x, y }: Stance, radius: number): Slices =>
  (z, half) =>
    Math.min(cap, weight * falloffAt(mount, x, y, radius, z, half));

/** A ratio's mean over a person's height. Slices are halved until each is nearly even. */
function meanOf(at: Slices, place: Stance, radius: number, effort: Effort): number {
  const uneven = 1 + Math.max(radius ? 0.25 : 0.1, 10 * effort.tolerance);
  const slight = (effort.floor ?? 0) * effort.tolerance * 0.25;
  const mean = (z: number, half: number, below?: number, above?: number): number => {
    const bound = at(z, half);
    if (bound <= slight || half < Math.max(THINNEST_CM, radius)) return bound;
    const [first, middle, last] = [below ?? at(z - half, 0), at(z, 0), above ?? at(z + half, 0)];
    if (bound <= Math.min(first, middle, last) * uneven)
      return ((first + 4 * middle + last) / 6) * (1 + effort.tolerance);
    return (mean(z - half / 2, half / 2, first, middle) + mean(z + half / 2, half / 2, middle, last)) / 2;
  };
  return mean((place.level ?? 0) + PERSON_CM / 2, PERSON_CM / 2);
}

/** One antenna's ratio, averaged over a person's height. */
export const meanOver = (source: Source, place: Stance, radius: number, effort: Effort): number =>
  source.mount.model.pencil
    ? peakOver({ turns: [[source]] }, place, radius, { tolerance: effort.tolerance }).most
    : meanOf(slicesOf(source, place, radius), place, radius, effort);

const SLICES = 8;
/** Even samples of a person's height can be this much too high. */
const SAMPLING = 1.15;

/** The mean over even slices of a person: of their bounds, which is itself a bound, or of their middles. */
function slicedMean(at: Slices, level: number, bounded: boolean, pencil = false): number {
  const half = PERSON_CM / SLICES / 2;
  let [sum, most] = [0, 0];
  for (let slice = 0; slice < SLICES; slice++) {
    const ratio = at(level + (2 * slice + 1) * half, bounded ? half : 0);
    sum += ratio;
    most = Math.max(most, ratio);
  }
  return pencil ? most : sum / SLICES;
}

/** What one turn, or all the far antennas, add to an average, and the tightest bound on it so far. */
interface Part {
  of: (mean: (at: Slices, source?: Source) => number) => number;
  most: number;
}

/** The bounds of the parts from each one on. They are summed afresh, since a difference of large bounds would lose the rest. */
function restOf(parts: Part[]): number[] {
  const rest = Array<number>(parts.length + 1).fill(0);
  for (let index = parts.length - 1; index >= 0; index--) rest[index] = rest[index + 1] + parts[index].most;
  return rest;
}

/** The largest parts are looked at more closely first, and the others only while the answer is open. */
function averageOver({ turns, far }: SiteMap, place: Stance, radius: number, effort: Effort): number {
  const { level = 0 } = place;
  const { floor = 0, enough = Infinity, tolerance } = effort;
  const parts = turns.map((turn): Part => ({
    of(mean) {
      let worst = 0;
      for (const source of turn) worst = Math.max(worst, mean(slicesOf(source, place, radius), source));
      return worst;
    },
    most: ratioIn([turn], place.x, place.y, radius, level + PERSON_CM / 2, PERSON_CM / 2),
  }));
  if (far)
    parts.push({ of: (mean) => mean(far.bound), most: far.bound(level + PERSON_CM / 2, PERSON_CM / 2) });

  /** Gives the new bound on the total. */
  function tighten(mean: Parameters<Part['of']>[0], isDone: (sum: number, rest: number) => boolean): number {
    const rest = restOf(parts.sort((a, b) => b.most - a.most));
    let [sum, index] = [0, 0];
    for (; index < parts.length && !(sum + rest[index] <= floor) && !isDone(sum, rest[index]); index++)
      sum += parts[index].most = parts[index].of(mean);
    return sum + rest[index];
  }

  if (floor) {
    // Most places are far enough from the level that is asked about for a few slices to tell.
    const bound = tighten(
      (at, source) => slicedMean(at, level, true, source?.mount.model.pencil),
      (sum) => sum > 2 * enough,
    );
    if (bound <= floor) return bound;
    let seen = 0;
    if (bound > SAMPLING * enough)
      for (const { of } of parts)
        if (
          (seen += of((at, source) => slicedMean(at, level, false, source?.mount.model.pencil))) >
          SAMPLING * enough
        )
          return bound;
  }
  return tighten(
    (at, source) => (source ? meanOver(source, place, radius, effort) : meanOf(at, place, radius, effort)),
    (sum, rest) => sum > enough || rest < tolerance * floor,
  );
}

/** The most that a person can get who stands within `radius` of a place. */
export const mostOnPerson = (map: SiteMap, place: Stance, radius: number, effort: Effort): number =>
  map.body === 'peak' ? peakOver(map, place, radius, effort).most : averageOver(map, place, radius, effort);

export const EXACTLY: Effort = { tolerance: 5e-4 };

/** The height above level 0 at which a person gets the most: found by its bound, and then climbed to. */
export function worstHeight(turns: Source[][], place: Stance): number {
  const at = (z: number): number => ratioIn(turns, place.x, place.y, 0, z, 0);
  let { z } = peakOver({ turns }, place, 0, EXACTLY);
  let best = at(z);
  const { level = 0 } = place;
  for (let step = 16; step > 1e-4; step /= 2)
    for (const direction of [step, -step])
      for (let next = z + direction; next >= level && next <= level + PERSON_CM; next += direction) {
        const ratio = at(next);
        if (!(ratio > best)) break;
        [z, best] = [next, ratio];
      }
  return z;
}

export const ratioOnPerson = (ratios: SiteMap, place: Stance): number =>
  ratios.body === 'peak'
    ? ratioIn(ratios.turns, place.x, place.y, 0, worstHeight(ratios.turns, place), 0)
    : mostOnPerson(ratios, place, 0, EXACTLY);
