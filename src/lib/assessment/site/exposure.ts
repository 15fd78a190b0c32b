import { stanceAt } from '../../places/site/floors';
import { groundOf } from '../../places/site/ground';
import { distanceBetween } from '../../physics/geometry';
import { finish } from '../../physics/work';
import { falloffAt, gapToPerson, type Mount, type Stance } from '../../places/site/mount';
import { firstMount, onFloor, statedPlace } from '../../places/site/stand';
import type { Scenario, Site } from '../../scenario/scenario';
import { emittersOf } from '../emission';
import { summed, type Summed } from '../sum';
import { EXACTLY, meanOver, worstHeight } from './on-person';
import { beamReachCm, keyOf, siteMap, sourceOf, type SiteMap } from './site-map';
import { standingPlace } from './worst-place';

export interface SiteExposure extends Summed {
  site: Site & {
    ratios: SiteMap;
    /** One for each radio, muted or not. */
    mounts: Mount[];
    person: Stance;
    /** Where on the person the total is highest, above level 0. */
    heightCm: number;
    /** Along the floor from the first live antenna's foot. */
    floorCm: number;
    /** The same for two exposures whose floors are alike. */
    key: string;
  };
}

export const isOnFloor = ({ site }: SiteExposure): boolean =>
  [onFloor(site.person, site), ...site.spots.map(({ position }) => position)].some(
    (place) => distanceBetween(site.person, place) < 0.01,
  );

export function siteExposure(
  scenario: Scenario,
  site: Site,
  place: Stance | undefined = statedPlace(scenario),
): SiteExposure {
  const emitters = emittersOf(scenario);
  const ratios = siteMap(scenario, emitters);
  const { turns, body } = ratios;
  const given = place ?? finish(standingPlace(ratios, groundOf(site)));
  const person = given.level === undefined ? stanceAt(site, given) : given;
  const heightCm = worstHeight(turns, person);
  const sources = emitters.map(sourceOf);
  const readings = emitters.map((emitter, index) => {
    const source = sources[index];
    const { mount, weight } = source;
    const distanceCm = gapToPerson(mount, person);
    const ratio =
      body === 'peak'
        ? weight * falloffAt(mount, person.x, person.y, 0, heightCm, 0)
        : meanOver(source, person, 0, EXACTLY);
    return {
      ...emitter,
      antenna: { x: mount.x, y: mount.y },
      distanceCm,
      pointDistanceCm: distanceCm,
      nearFieldCm: mount.model.holdsFromCm,
      densityMwCm2: ratio * emitter.limitMwCm2,
      mpeDistanceCm: beamReachCm([[source]]),
    };
  });
  const live = readings.filter(({ radio }) => !radio.muted);
  return {
    ...summed(scenario, readings),
    distanceCm: Math.min(...live.map(({ distanceCm }) => distanceCm)),
    mpeDistanceCm: beamReachCm(turns),
    apart: live.length > 1,
    site: {
      ...site,
      body,
      ratios,
      key: `${groundOf(site).key}\n${keyOf(ratios)}`,
      mounts: sources.map(({ mount }) => mount),
      person,
      heightCm,
      floorCm: site.distanceStated ? scenario.distance.base : distanceBetween(firstMount(scenario), person),
    },
  };
}
