import { worstDuty } from '../physics/averaging';
import { fromDecibels } from '../physics/decibels';
import { distanceForDensity, REFLECTION_FACTORS } from '../physics/waves';
import type { Radio, Scenario } from '../scenario/scenario';
import { averagingFor, limitFor, otherEnvironment, type Limit } from '../standards/standard';

/** What can be said of a radio wherever the person is. Powers are time-averaged. */
export interface Emission extends Limit {
  /** The share of the limit's own averaging window that it transmits. */
  duty: number;
  eirpMw: number;
  /** EIRP times the reflection factor. */
  effectiveMw: number;
  /** At the transmitter, before loss. Unknown for a radiated power. */
  availableMw?: number;
  mpeDistanceCm: number;
}

/** A radio, and the distance at which the far-field formula meets the level that it is judged by. */
export interface Emitter {
  radio: Radio;
  mpeDistanceCm: number;
  /** Its pattern is not trusted, so its peak gain is taken all round. */
  allRound?: boolean;
}

export type Rules = Pick<Scenario, 'standard' | 'environment' | 'reflection'>;

/** The gain that multiplies the power. A radiated power holds its own already. */
export const gainOnPower = ({ power, gain }: Radio): Radio['gain'] => (power.radiated ? undefined : gain);

export function emissionOf(radio: Radio, { standard, environment, reflection }: Rules): Emission {
  const { share, times } = radio.duty;
  const duty =
    share * (times ? worstDuty(times, ...averagingFor(standard, environment, radio.frequency)) : 1);
  const averagedMw = radio.power.base * fromDecibels(radio.tolerance.base) * radio.chains * duty;
  // KDB 662911: N correlated chains add in field, which is a further gain of N.
  const arrayGain = radio.correlated ? radio.chains : 1;
  const eirpMw = averagedMw * fromDecibels(-radio.loss.base) * (gainOnPower(radio)?.base ?? 1) * arrayGain;
  const effectiveMw = eirpMw * REFLECTION_FACTORS[reflection];
  const { limitMwCm2, frequencyMHz, row } = limitFor(standard, environment, radio.frequency);
  return {
    limitMwCm2,
    frequencyMHz,
    row,
    duty,
    eirpMw,
    effectiveMw,
    availableMw: radio.power.radiated ? undefined : averagedMw,
    mpeDistanceCm: distanceForDensity(effectiveMw, limitMwCm2),
  };
}

export const emittersOf = (scenario: Scenario): (Emission & Emitter)[] =>
  scenario.radios.map((radio) => Object.assign(emissionOf(radio, scenario), { radio }));

export const inOtherEnvironment = (scenario: Scenario): Scenario => ({
  ...scenario,
  environment: otherEnvironment(scenario.environment),
});

/** Several chains, of which it is not known whether they are correlated. */
export const isUnstated = ({ chains, correlated, muted }: Radio): boolean =>
  !muted && chains > 1 && correlated === undefined;

/** The scenario if all such chains were correlated; nothing if it has none. */
export const withChainsCorrelated = (scenario: Scenario): Scenario | undefined =>
  scenario.radios.some(isUnstated)
    ? {
        ...scenario,
        radios: scenario.radios.map((radio) => (isUnstated(radio) ? { ...radio, correlated: true } : radio)),
      }
    : undefined;

/** Sorts what is not muted into sets that take turns: one for each group, and one for each other radio. */
export function inTurns<T extends { radio: Radio }>(items: T[]): T[][] {
  const turns = new Map<string | number, T[]>();
  items.forEach((item, index) => {
    if (item.radio.muted) return;
    const key = item.radio.group || index;
    if (!turns.get(key)?.push(item)) turns.set(key, [item]);
  });
  return [...turns.values()];
}

export const worstOf = <T>(items: T[], measure: (item: T) => number): T =>
  items.reduce((worst, item) => (measure(item) > measure(worst) ? item : worst));

/** Adds up the worst of each turn. */
export const totalOf = <T>(turns: T[][], measure: (item: T) => number): number =>
  turns.reduce((total, turn) => total + measure(worstOf(turn, measure)), 0);
