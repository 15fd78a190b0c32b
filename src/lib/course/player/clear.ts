import type { Assessment } from '../../assessment/assess';
import { personOn } from './site-facts';

/** A low figure right against a live antenna must not teach anyone to stand there. */
const TWO_STEPS_CM = 150;

export const isTooClose = (assessment: Assessment): boolean =>
  Boolean(personOn(assessment)) && assessment.distanceCm < TWO_STEPS_CM;

/** Why the person's place will not do, or nothing if it will. */
export const placeShortfall = (assessment: Assessment): string =>
  assessment.personState !== 'within'
    ? 'Not yet. Leave the red, striped area.'
    : isTooClose(assessment)
      ? 'Not yet. Keep at least two steps from any antenna, on every side.'
      : '';
