import { arrange } from '../places/desk/layout';
import { move, standsAsStated } from '../places/desk/move';

import { placeOf, type PlaceKind } from '../scenario/place-kinds';

import { SITE_INPUTS } from './inputs/site/place';
import type { PlaceInputs } from './place-inputs';

const INPUTS: Record<PlaceKind, PlaceInputs> = {
  desk: {
    leastCm: 1,
    foundCm: () => undefined,
    staying({ scenario }, edited) {
      const layout = arrange(scenario);
      if (!standsAsStated(scenario) || standsAsStated(edited)) return undefined;
      return move(edited, layout, 'person', layout.person);
    },
  },
  site: SITE_INPUTS,
};

export const inputsOf = (scenario: { placement?: string }): PlaceInputs => INPUTS[placeOf(scenario)];
