import type { Assessment } from '../assessment/assess';
import type { Scenario } from '../scenario/scenario';

/** What differs in the inputs between the kinds of place. */
export interface PlaceInputs {
  /** Where the distance's slider starts. */
  leastCm: number;
  /** How far the person is, where they stand at a place and no distance is stated. */
  foundCm: (assessment: Assessment) => number | undefined;
  /**
   * A distance runs from whichever antennas are live. If an edit of the radios would therefore carry the person off,
   * this gives the edited scenario with them left where they stood.
   */
  staying: (before: Assessment, edited: Scenario) => Scenario | undefined;
}
