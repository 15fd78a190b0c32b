import { fromDecibels } from '../physics/decibels';
import { distanceForDensity } from '../physics/waves';
import type { Assessment } from '../assessment/assess';
import { fixed } from './format';

/** The Metricom filing's own sum: a gain rounded to 1.25, a limit rounded to 0.6, and a result cut to two decimals. */
export const FILING = (() => {
  const [powerMw, gain, limitMwCm2] = [1000, 1.25, 0.6];
  const distanceCm = distanceForDensity(powerMw * gain, limitMwCm2);
  return {
    powerMw,
    gain,
    limitMwCm2,
    distanceCm,
    printed: `${fixed(distanceCm, 2, 'down')} cm / ${fixed(distanceCm / 2.54, 2, 'down')} in`,
  };
})();

/** Whether this is the modem of the filing, under the filing's rules, at any distance. */
export function isFilingDevice({ scenario, radios, leader }: Assessment): boolean {
  const { frequency, gain } = leader.radio;
  const same = (a: number, b: number): boolean => Math.abs(a / b - 1) < 1e-9;
  return (
    radios.length === 1 &&
    !leader.radio.antenna &&
    scenario.standard.id === 'fcc' &&
    scenario.environment === 'uncontrolled' &&
    frequency.lowMHz === 902 &&
    frequency.highMHz === 928 &&
    same(gain?.base ?? 0, fromDecibels(1)) &&
    same(leader.effectiveMw, fromDecibels(31))
  );
}
