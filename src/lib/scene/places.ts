import { placeOf, type PlaceKind } from '../scenario/place-kinds';
import type { Scenario } from '../scenario/scenario';

/** What a page needs to know of a place's picture. `Scene.svelte` and `still.ts` paint it. */
interface PlaceScene {
  /** Its height as a share of its width in a file, if it needs more than a plot does. */
  tall?: number;
  /** What a single picture of the scenario shows. */
  firstView: 'curve' | 'desk';
}

const SCENES: Record<PlaceKind, PlaceScene> = {
  desk: { firstView: 'curve' },
  site: { tall: 0.9, firstView: 'desk' },
};

export const sceneOf = (scenario: Scenario): PlaceScene => SCENES[placeOf(scenario)];
