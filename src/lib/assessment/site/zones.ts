import { distanceBetween, type Point } from '../../physics/geometry';
import type { Work } from '../../physics/work';
import { bulkOf, isWithin, leastGap, type Mount, type Stance } from '../../places/site/mount';
import { mostOnPerson } from './on-person';
import { beamReachCm, type SiteMap } from './site-map';
import type { Ground } from '../../places/site/ground';
import { nearby } from './nearby';
import { MOST_CELLS, search, wholeFloor } from './search';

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

/** A single place is first tried with the far antennas of a cell this wide, which clears most that are not over. */
const TRIAL_CM = 8;

const exceeds = (ratios: SiteMap, place: Stance, radius: number): boolean =>
  !(mostOnPerson(ratios, place, radius, EFFORT) <= 1);

export function isOver(ratios: SiteMap, place: Stance, radius: number): boolean {
  const near = nearby(ratios, place, radius || TRIAL_CM, 1);
  if (!exceeds(near, place, radius)) return false;
  return (
    radius > 0 || !near.far || exceeds({ ...near, far: undefined }, place, 0) || exceeds(ratios, place, 0)
  );
}

/** The farthest foot at which the antennas that are no nearer still put a place over; none if it is among the far ones. */
function lastNeeded(
  ratios: SiteMap,
  place: Stance,
  radius: number,
  likely: { rank: number },
): ReturnType<Zone> {
  const feet = ratios.turns
    .flat()
    .map(({ mount }) => ({ foot: mount, cm: distanceBetween(mount, place) }))
    .sort((a, b) => a.cm - b.cm);
  const isOverBeyond = (cm: number): boolean => {
    const turns = ratios.turns.map((turn) => turn.filter(({ mount }) => distanceBetween(mount, place) >= cm));
    return exceeds({ ...ratios, turns }, place, radius);
  };
  if (ratios.far && isOverBeyond(ratios.far.fromCm)) return undefined;
  let [over, within] = [0, feet.length];
  // It is most often about as far down the list as it last was, so the steps start small from there.
  for (let [next, step] = [Math.max(1, likely.rank), 1]; within - over > 1; step *= 2) {
    if (next <= over || next >= within) next = (over + within) >> 1;
    if (isOverBeyond(feet[next].cm)) [over, next] = [next, next + step];
    else [within, next] = [next, next - step];
  }
  likely.rank = over;
  return { foot: feet[over].foot, cm: feet[over].cm + radius };
}

/**
 * Where a map is over its level. A place needs the distance beyond which the antennas alone would not put it over.
 * Measured from the nearest foot instead, a weak antenna at the far end of a strong one's beam would shorten it.
 */
export function zoneOver(ratios: SiteMap): Zone {
  const likely = { rank: 0 };
  return (place, radius) =>
    isOver(ratios, place, radius)
      ? (lastNeeded(nearby(ratios, place, radius, 1), place, radius, likely) ??
        lastNeeded(ratios, place, radius, likely))
      : undefined;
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

/**
 * Many antennas make a zone's border long, and each step along it dear. So past this many, distances are found less
 * finely in proportion. That only ever lengthens them.
 */
const MANY = 40;
/** Cells that are a larger share of a distance do not count against its search. */
const ROUGHEST = 0.03;

export const coarseness = ({ turns }: SiteMap): number => Math.max(1, turns.flat().length / MANY);

export function* reachOfZone(zone: Zone, ratios: SiteMap, ground: Ground): Work<Reach> {
  const coarser = coarseness(ratios);
  let spent = 0;
  const farthest = yield* search(
    wholeFloor(ratios, ground),
    (cell) => zone(cell, cell.radius)?.cm,
    (cell) => {
      // A broad zone that is barely over could be refined for many minutes. Stopping leaves the distance too long.
      if (cell.radius < ROUGHEST * cell.promise)
        spent += coarseness(nearby(ratios, cell, cell.radius, 1)) ** 2;
      if (spent > MOST_CELLS) return true;
      const fine = Math.max(0.25, cell.promise * REACH_TOLERANCE * coarser);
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
