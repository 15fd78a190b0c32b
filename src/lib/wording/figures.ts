import type { Assessment, RadioResult } from '../assessment/assess';
import { headroomOf } from '../assessment/headroom';
import type { DensityUnit } from '../physics/waves';
import { writePower } from '../scenario/power';
import { withUnit, type Unit } from '../scenario/units';
import { compact, density, fixed, frequency, margin, multiple } from './format';
import { wordsFor } from './places';

function roundedDown(base: number, unit: Unit): string {
  const amount = unit.fromBase(base);
  return unit.symbol.startsWith('dB') ? fixed(amount, 2, 'down') : compact(amount, 3, 'down');
}

/** The headroom in the units that the radio was given in. */
export function headroomInWords(
  assessment: Assessment,
  result: RadioResult,
): { power: string; gain?: string } | undefined {
  const headroom = headroomOf(assessment)(result);
  if (!headroom) return undefined;
  const { power, gain } = result.radio;
  return {
    power: writePower(roundedDown(headroom.powerMw, power.unit), power),
    gain:
      gain && headroom.gain ? withUnit(roundedDown(headroom.gain, gain.unit), gain.unit.symbol) : undefined,
  };
}

/** The figures behind a verdict, as label and value. Those of one radio are for `result`. */
export function figuresOf(
  assessment: Assessment,
  result: RadioResult,
  unit: DensityUnit,
): [label: string, value: string][] {
  const headroom = headroomInWords(assessment, result);
  const none = assessment.apart || result.radio.muted ? '–' : 'none';
  const figures: [string, string][] = [
    ['Power density', density(result.densityMwCm2, unit)],
    [`Limit at ${frequency(result.frequencyMHz)}`, density(result.limitMwCm2, unit)],
    ['Margin', margin(assessment.ratio)],
    ['Times the MPE distance', multiple(assessment.distanceCm / assessment.mpeDistanceCm)],
    [result.radio.chains > 1 ? 'Most power per chain' : 'Most power here', headroom?.power ?? none],
    ['Most gain here', result.radio.gain ? (headroom?.gain ?? none) : '–'],
  ];
  return figures.slice(0, wordsFor(assessment.scenario).figures.count);
}
