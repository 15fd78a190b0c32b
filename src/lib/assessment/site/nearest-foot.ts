import { distanceBetween } from '../../physics/geometry';
import { Memory } from '../../physics/remembered';
import type { Work } from '../../physics/work';
import { nearestOf, type Ground } from '../../places/site/ground';
import { keyOf, type SiteMap } from './site-map';
import { isOver, mostReachCm, reachOfZone, type Zone } from './zones';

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
    return Math.min((yield* reachOfZone(zone, ratios, ground)).cm, mostReachCm(ratios));
  });
