import type { Point } from '../physics/geometry';
import { radioLabel, type Scenario } from '../scenario/scenario';
import { inTurns, worstOf, type Emission, type Emitter } from './emission';

/** What one radio gives at the person. */
interface Reading extends Emission, Emitter {
  antenna: Point;
  /** To the nearest point of the person. */
  distanceCm: number;
  /** On the desk, to the worst point of the person, where `densityMwCm2` is taken. */
  pointDistanceCm: number;
  /** Nearer than this, the formula or the antenna's model can err either way. */
  nearFieldCm: number;
  densityMwCm2: number;
}

export interface RadioResult extends Reading {
  name: string;
  ratio: number;
  /** Whether it is over the limit by itself. */
  over: boolean;
  /** False if it is muted, or if another of its group is worse. */
  counted: boolean;
}

/** What is known of the exposure in any kind of place. */
export interface Summed {
  scenario: Scenario;
  verdict: 'within' | 'over';
  ratio: number;
  radios: RadioResult[];
  /** The largest contributor. */
  leader: RadioResult;
  distanceCm: number;
  mpeDistanceCm: number;
  /** Whether the antennas that transmit stand in more than one place. */
  apart: boolean;
}

export function summed(
  scenario: Scenario,
  readings: Reading[],
): Omit<Summed, 'distanceCm' | 'mpeDistanceCm' | 'apart'> {
  const radios = readings.map((reading, index): RadioResult =>
    Object.assign(reading, {
      name: radioLabel(reading.radio, index),
      ratio: reading.densityMwCm2 / reading.limitMwCm2,
      over: !(reading.densityMwCm2 <= reading.limitMwCm2),
      counted: false,
    }),
  );
  const counted = inTurns(radios).map((turn) => worstOf(turn, ({ ratio }) => ratio));
  for (const result of counted) result.counted = true;
  const ratio = counted.reduce((total, result) => total + result.ratio, 0);
  return {
    scenario,
    // Written so that a NaN would be over.
    verdict: ratio <= 1 ? 'within' : 'over',
    ratio,
    radios,
    leader: worstOf(counted, (result) => result.ratio),
  };
}
