import { LEAST_CM } from '../../physics/antennas/model';

import {
  falloffAt,
  mountOf,
  PERSON_CM,
  withoutPattern,
  type Mount,
  type Stance,
} from '../../places/site/mount';
import type { Scenario, Site } from '../../scenario/scenario';
import { emittersOf, inTurns, totalOf, type Emitter } from '../emission';
import type { Trial } from '../trials';

/** An antenna whose exposure ratio is `weight` times its model's falloff. */
export interface Source {
  mount: Mount;
  weight: number;
  /** The most that it can give where a search looks. */
  cap: number;
}

/** Ratios add across the outer list; within an inner list only the worst counts. */
export interface SiteMap {
  turns: Source[][];
  body: Site['body'];
  /** Of a map for one neighbourhood: the most that all other antennas add in a slice, and how far off their feet are. */
  far?: { bound: Slices; fromCm: number };
}

/** The most that a ratio can be from `half` below the height `z` to `half` above it. */
type Slices = (z: number, half: number) => number;

export const sourceOf = ({ radio, mpeDistanceCm, allRound }: Emitter): Source => ({
  mount: allRound ? withoutPattern(mountOf(radio), radio.frequency.lowMHz) : mountOf(radio),
  weight: mpeDistanceCm ** 2,
  cap: Infinity,
});

/** The body's average counts only where it was asked for, and the table allows it. */
export const bodyOf = ({ site, standard, environment }: Scenario): Site['body'] =>
  site && !standard.tables[environment].atWorstPoint ? site.body : 'peak';

export const siteMap = (scenario: Scenario, emitters: Emitter[] = emittersOf(scenario)): SiteMap => ({
  turns: inTurns(emitters).map((turn) => turn.map(sourceOf)),
  body: bodyOf(scenario),
});

/** A limit on a pulse or on one part of the body is not averaged over the whole of it. */
export const trialMap = (scenario: Scenario, { doubt, emitters }: Trial): SiteMap => ({
  ...siteMap(scenario, emitters),
  ...(doubt === 'peak' && { body: 'peak' }),
});

/** Whether a picture of it takes too long to be drawn in one go. */
export const isHeavy = ({ turns, body }: SiteMap): boolean =>
  turns.flat().length > (body === 'peak' ? 16 : 4);

/** The same for two maps that are alike. */
export const keyOf = ({ turns, body }: SiteMap): string =>
  [body, ...turns.map((turn) => turn.map(({ mount, weight }) => `${mount.key} ${weight}`).join('|'))].join(
    '\n',
  );

/** The most that the summed ratio can be in an upright drum; with no radius and no height, the ratio at a point. */
export function ratioIn(
  turns: Source[][],
  x: number,
  y: number,
  radius: number,
  z: number,
  half: number,
): number {
  let total = 0;
  for (const turn of turns) {
    let worst = 0;
    for (const { mount, weight, cap } of turn)
      worst = Math.max(worst, Math.min(cap, weight * falloffAt(mount, x, y, radius, z, half)));
    total += worst;
  }
  return total;
}

/** The distance from every antenna that is enough in any direction. In its main beam each model falls steadily. */
export function beamReachCm(turns: Source[][]): number {
  const isOver = (cm: number): boolean =>
    totalOf(turns, ({ mount, weight }) => weight * mount.model.inBeam(cm)) > 1;
  if (!isOver(LEAST_CM)) return 0;
  let [near, far] = [LEAST_CM, Math.sqrt(totalOf(turns, ({ weight }) => weight))];
  while (far > near * (1 + 1e-9)) {
    const middle = Math.sqrt(near * far);
    if (isOver(middle)) near = middle;
    else far = middle;
    // Most antennas are in their far field by then, where the first guess is exact.
    if (isOver(far * (1 - 1e-9))) break;
  }
  return far;
}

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

/** The most that a person can get who stands within `radius` of a place. */
export function mostOnPerson(map: SiteMap, place: Stance, radius: number, effort: Effort): number {
  const { turns, body, far } = map;
  if (body === 'peak') return peakOver(map, place, radius, effort).most;
  const { level = 0 } = place;
  const { floor = 0, enough = Infinity } = effort;
  const total = (of: (source: Source) => number, rest = 0): number => {
    for (const turn of turns) {
      let worst = 0;
      for (const source of turn) worst = Math.max(worst, of(source));
      rest += worst;
    }
    return rest;
  };
  const [z, half] = [level + PERSON_CM / 2, PERSON_CM / 2];
  const whole = ratioIn(turns, place.x, place.y, radius, z, half) + (far?.bound(z, half) ?? 0);
  if (whole <= floor) return whole;
  // Most places are far enough from the level that is asked about for a few slices to tell.
  const sliced = (bounded: boolean): number =>
    total(
      (source) => slicedMean(slicesOf(source, place, radius), level, bounded, source.mount.model.pencil),
      far && slicedMean(far.bound, level, bounded),
    );
  const bound = floor ? sliced(true) : whole;
  if (bound <= floor || (bound > SAMPLING * enough && sliced(false) > SAMPLING * enough)) return bound;
  return total(
    (source) => meanOver(source, place, radius, effort),
    far && meanOf(far.bound, place, radius, effort),
  );
}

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
