import { distanceBetween, toward } from '../../physics/geometry';
import { Memory } from '../../physics/remembered';
import type { Work } from '../../physics/work';
import { openGround } from '../../places/site/ground';
import { mountOf, type Stance } from '../../places/site/mount';
import type { Scenario, Site } from '../../scenario/scenario';
import { emittersOf } from '../emission';
import { antennasOf } from './housings';
import { halvesOf, wholeFloor } from './search';
import { mostOnPerson } from './on-person';
import { siteMap, type SiteMap } from './site-map';
import { siteKey, surveying } from './survey';
import { coarseness, isOver } from './zones';

const TOLERANCE = 0.005;
/** A place is tested as a cell of this share of the tolerance, whose far antennas can be bounded together. */
const BLUR = 0.1;
const FINEST_CM = 0.5;
/** As shares of the distance to the leading antenna: a larger cell is large, and no smaller one is searched for another leader. */
const [COARSEST, RIVALRY] = [0.15, 0.02];
/** Across a large cell the leader may fade to this share, which is the depth to which a pattern is trusted. */
const FADING = 0.01;
const TIE = 1.001;

/**
 * For each radio: from its antenna's foot to the farthest place of a zone where that antenna gives the most. Barriers are
 * ignored. Every place of the zone lies within one of these distances.
 */
export function* reachesInZone(
  scenario: Scenario,
  holds: (place: Stance, radius: number) => boolean,
): Work<number[]> {
  const [ratios, emitters] = [siteMap(scenario), emittersOf(scenario)];
  const coarser = coarseness(ratios);
  const [tolerance, rivalry, finestCm] = [TOLERANCE * coarser, RIVALRY * coarser, FINEST_CM * coarser ** 2];

  const antennas = antennasOf(scenario).map((bands) => ({
    bands,
    foot: mountOf(scenario.radios[bands[0]]),
    own: siteMap(
      scenario,
      bands.map((index) => emitters[index]),
    ),
    cm: 0,
  }));
  const share = (own: SiteMap, place: Stance, radius: number, floor = 0, enough?: number): number =>
    mostOnPerson(own, place, radius, { tolerance: 0.02, floor, enough });

  let cells = wholeFloor(ratios, openGround(scenario.site as Site)).map((cell) => ({
    cell,
    rivals: antennas,
    deep: false,
  }));
  while (cells.length) {
    const next: typeof cells = [];
    for (const { cell, rivals, deep: seemedDeep } of cells) {
      yield;
      const { at, radius } = cell;
      const farthest = ({ foot }: (typeof rivals)[number]): number => distanceBetween(foot, cell) + radius;
      if (rivals.every((one) => farthest(one) <= one.cm) || !(seemedDeep || holds(cell, radius))) continue;
      let [leader, most] = [rivals[0], 0];
      for (const antenna of rivals.length > 1 ? rivals : []) {
        const ratio = share(antenna.own, at, 0, most);
        if (ratio > most) [leader, most] = [antenna, ratio];
      }

      if (radius < Math.max(finestCm, tolerance * farthest(leader))) {
        if (farthest(leader) > leader.cm && (!seemedDeep || holds(cell, radius)))
          leader.cm = farthest(leader);
        continue;
      }
      const isLarge = radius > COARSEST * farthest(leader);
      // Where the zone seems to go on well beyond a cell, its parts are put to the test only if they would set a distance.
      let deep =
        seemedDeep ||
        (!isLarge &&
          radius > RIVALRY * farthest(leader) &&
          holds({ ...toward(leader.foot, cell, farthest(leader) + radius), level: cell.level }, radius / 4));
      const seen = (1 + tolerance) * distanceBetween(leader.foot, at);
      if (seen > leader.cm) {
        if (holds(at, BLUR * tolerance * seen)) leader.cm = seen;
        else deep = false;
      }
      // Those on the leader's own foot rise and fall with it, so their bounds are held against its bound.
      let bound: number | undefined;
      const left = rivals.filter((one) => {
        if (one === leader) return true;
        const beside = !isLarge && !distanceBetween(one.foot, leader.foot);
        const least = beside
          ? (bound ??= TIE * share(leader.own, cell, radius))
          : isLarge
            ? most * FADING
            : most;
        return share(one.own, cell, radius, least, least) > least;
      });
      const open = radius > rivalry * farthest(leader) ? left : [leader];
      // The leader goes first, so that it sets the bar for the others.
      const sorted = [leader, ...left.filter((one) => one !== leader)];
      if (open.some((one) => farthest(one) > one.cm))
        next.push(...halvesOf(cell).map((half) => ({ cell: half, rivals: sorted, deep })));
    }
    cells = next;
  }
  return scenario.radios.map(({ muted }, index) =>
    muted ? 0 : (antennas.find(({ bands }) => bands.includes(index))?.cm ?? 0),
  );
}

const known = new Memory<number[]>(8);

/** The same for the zone that is over the limit. */
export const ownReaches = (scenario: Scenario): Work<number[]> =>
  known.recalling(siteKey(scenario), function* () {
    if ((yield* surveying(scenario)).allClear) return scenario.radios.map(() => 0);
    const ratios = siteMap(scenario);
    return yield* reachesInZone(scenario, (place, radius) => isOver(ratios, place, radius));
  });
