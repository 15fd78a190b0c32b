import { distanceBetween, type Point } from '../../physics/geometry';
import { Memory } from '../../physics/remembered';
import type { Work } from '../../physics/work';
import { bulkOf, isWithin, leastGap, type Mount, type Stance } from '../../places/site/mount';
import { beamReachCm, keyOf, mostOnPerson, type SiteMap } from './site-map';
import { nearestOf, type Ground } from '../../places/site/ground';
import { search, wholeFloor, type Cell } from './search';

/**
 * A part of the floor to keep out of. For the places within a radius it gives the most that a person there could need to
 * keep from the antennas' feet, and whose foot that is measured from; or nothing, if none of them is in the zone.
 */
export type Zone = (place: Stance, radius: number) => { cm: number; foot: Point } | undefined;

/** How far a zone reaches, never too short, and between which two places that is. */
export interface Reach {
  cm: number;
  line?: { foot: Point; place: Stance };
}

const REACH_TOLERANCE = 0.001;
const EFFORT = { tolerance: REACH_TOLERANCE, floor: 1, enough: 1 };

export const isOver = (ratios: SiteMap, place: Stance, radius: number): boolean =>
  !(mostOnPerson(ratios, place, radius, EFFORT) <= 1);

/**
 * Where a map is over its level. A place needs the distance beyond which the antennas alone would not put it over.
 * Measured from the nearest foot instead, a weak antenna at the far end of a strong one's beam would shorten it.
 */
export function zoneOver(ratios: SiteMap): Zone {
  const sources = ratios.turns.flat();
  return (place, radius) => {
    if (!isOver(ratios, place, radius)) return undefined;
    const feet = sources
      .map(({ mount }) => ({ foot: mount, cm: distanceBetween(mount, place) }))
      .sort((a, b) => a.cm - b.cm);
    const isOverBeyond = (cm: number): boolean => {
      const turns = ratios.turns.map((turn) =>
        turn.filter(({ mount }) => distanceBetween(mount, place) >= cm),
      );
      return isOver({ ...ratios, turns }, place, radius);
    };
    let [over, within] = [0, feet.length];
    // It is most often one of the nearest, so the steps start small.
    for (let step = 1; within - over > 1; step *= 2) {
      const next = Math.min(over + step, (over + within) >> 1);
      if (isOverBeyond(feet[next].cm)) over = next;
      else within = next;
    }
    return { foot: feet[over].foot, cm: feet[over].cm + radius };
  };
}

/** Where a person is nearer to an antenna than its model holds. */
export const zoneNear =
  (mounts: Mount[]): Zone =>
  (place, radius) => {
    let farthest: ReturnType<Zone>;
    for (const mount of mounts) {
      const nearCm = mount.model.holdsFromCm + (mount.model.unseenCm ?? 0);
      const edgeCm = Math.sqrt(nearCm ** 2 - leastGap(mount, 0, place.level) ** 2) + bulkOf(mount).across;
      const cm = Math.min(edgeCm, distanceBetween(mount, place) + radius);
      if (cm > (farthest?.cm ?? -1) && isWithin(mount, place, nearCm + radius))
        farthest = { cm, foot: mount };
    }
    return farthest;
  };

export function* reachOfZone(zone: Zone, floor: Cell[]): Work<Reach> {
  const farthest = yield* search(
    floor,
    (cell) => zone(cell, cell.radius)?.cm,
    (cell) => {
      const fine = Math.max(0.25, cell.promise * REACH_TOLERANCE);
      return (
        cell.radius < fine / 8 ||
        (cell.radius < fine && (zone(cell.at, 0)?.cm ?? -Infinity) > cell.promise - 2 * fine)
      );
    },
  );
  const found = farthest && zone(farthest, farthest.radius);
  if (!found) return { cm: 0 };
  return {
    cm: found.cm,
    line: { foot: { x: found.foot.x, y: found.foot.y }, place: farthest.at },
  };
}

/** No place farther than this from every foot is over the map's level. */
export const mostReachCm = ({ turns }: SiteMap): number =>
  beamReachCm(turns) + Math.max(...turns.flat().map(({ mount }) => bulkOf(mount).across));

const keepOuts = new Memory<number>(16);

/** How far from the nearest antenna's foot a person can be over the limit, never too short. */
export const keepOut = (ratios: SiteMap, ground: Ground): Work<number> =>
  keepOuts.recalling(`${ground.key}\n${keyOf(ratios)}`, function* () {
    const feet = ratios.turns.flat().map(({ mount }) => mount);
    const zone: Zone = (place, radius) => {
      if (!isOver(ratios, place, radius)) return undefined;
      const foot = nearestOf(feet, place);
      return { foot, cm: distanceBetween(foot, place) + radius };
    };
    return Math.min((yield* reachOfZone(zone, wholeFloor(ratios, ground))).cm, mostReachCm(ratios));
  });
