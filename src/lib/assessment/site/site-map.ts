import { LEAST_CM } from '../../physics/antennas/model';

import { falloffAt, mountOf, withoutPattern, type Mount } from '../../places/site/mount';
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
export type Slices = (z: number, half: number) => number;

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
