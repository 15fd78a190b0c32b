import { distanceBetween } from '../../../physics/geometry';
import { firstMount, standing, statedPlace } from '../../../places/site/stand';
import type { Scenario } from '../../../scenario/scenario';
import type { PlaceInputs } from '../../place-inputs';

const lineUp = ({ radios }: Scenario): string => radios.map(({ muted }) => muted).join();

export const SITE_INPUTS: PlaceInputs = {
  leastCm: 10,
  foundCm: ({ site }) => (site && !site.distanceStated ? site.floorCm : undefined),
  staying({ scenario }, edited) {
    const [from, to] = [statedPlace(scenario), statedPlace(edited)];
    if (!from || !to || !distanceBetween(from, to)) return undefined;
    // Someone who is placed by a distance alone stays in the beam of an antenna that is turned.
    const turned =
      lineUp(scenario) === lineUp(edited) && !distanceBetween(firstMount(scenario), firstMount(edited));
    return turned ? undefined : standing(edited, from);
  },
};
