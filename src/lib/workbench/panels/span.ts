import { MAX_DISTANCE_CM, MIN_DISTANCE_CM } from '../../scenario/quantity';
import type { LengthSystem } from '../../scenario/units';
import { length } from '../../wording/format';

/** The `span` key for two ends in cm. */
export const spanOf = (ends: number[], system: LengthSystem): string =>
  ends.map((cm) => length(cm < MIN_DISTANCE_CM ? 0 : Math.min(MAX_DISTANCE_CM, cm), system)).join(', ');
