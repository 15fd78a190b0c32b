import type { Assessment } from '../../assessment/assess';
import type { Judgement } from '../../assessment/judgement';
import { optionName } from '../../wording/options';
import { PORTABLE_CM } from '../../assessment/doubts';
import { personAlong, profileOf, type Profile } from '../../assessment/profile';
import { limitInWords } from '../../wording/sentences';
import { PER_MW_CM2, type DensityUnit } from '../../physics/waves';
import { densityUnitFor, readSpan, systemFor, type Display } from '../../scenario/display';
import type { LengthSystem } from '../../scenario/units';
import { decade, niceBound } from '../drawing';
import { curveOf, type Marks } from './places';

interface Trace {
  label: string;
  profile: Profile;
}

/** An option, in the market that decides it. */
export interface Compared {
  label: string;
  assessment: Assessment;
}

export const comparedIn = ({ scenario, options }: Judgement): Compared[] =>
  options.map(({ deciding: { assessment } }, index) => ({
    label: optionName(scenario, scenario.options[index], index),
    assessment,
  }));

export interface CurveRange {
  fromCm: number;
  toCm: number;
  topRatio: number;
}

/** All that the curve's drawing depends on.  It stays the same while only the person moves. */
export interface CurveData extends Marks {
  range: CurveRange;
  log: boolean;

  system: LengthSystem;
  unit: DensityUnit | '%';
  /** The limit, in `unit`. */
  limit: number;
  limitLabel: string;
  total: Profile;
  /** The largest radios and the selected one, when there are several. `index` is its place in the scenario. */
  radios: (Trace & { index: number; selected: boolean })[];
  /** Where the person's marker stands, for labels to keep clear of. */
  personCm?: number;
  options: Trace[];

  dipole?: { frequencyMHz: number; eirpMw: number };
}

export interface CurveOptions {
  display: Display;
  compared?: Compared[];
  dipole?: boolean;
  /** The index of the radio that is picked. */
  selected?: number;
  personCm?: number;
  /** During a gesture, a site's curve may be coarse. */
  rough?: boolean;
}

/** The stated span, or else a range round each MPE distance, widened in steps to take in the person. */
export function curveRange(
  assessment: Assessment,
  display: Display,
  selected?: number,
  compared: Compared[] = [],
): CurveRange {
  const ranges = [assessment, ...compared.map((option) => option.assessment)].map((one) =>
    ownRange(one, display, selected),
  );
  const most = (key: keyof CurveRange): number => Math.max(...ranges.map((range) => range[key]));
  const fromCm = Math.min(...ranges.map((range) => range.fromCm));
  const span = display.span ? readSpan(display.span) : { fromCm, toCm: most('toCm') };
  // A log axis has no zero.
  return { ...span, fromCm: span.fromCm || (fromCm && span.toCm / 1000), topRatio: most('topRatio') };
}

function ownRange(assessment: Assessment, { scale }: Display, selected?: number): CurveRange {
  const { mpeDistanceCm, ratio } = assessment;
  const floorCm = curveOf(assessment).floorReach?.(assessment, selected);
  const personCm = personAlong(assessment);
  if (floorCm || scale === 'linear')
    return {
      fromCm: 0,
      toCm: floorCm ?? niceBound(Math.max(3 * mpeDistanceCm, 1.1 * personCm)),
      topRatio: ratio > 2.7 ? niceBound(1.1 * ratio) : 3,
    };
  return {
    fromCm: decade(Math.min(mpeDistanceCm / 3, personCm / 1.2), -1),
    toCm: decade(Math.max(mpeDistanceCm * 3, personCm * 1.2, mpeDistanceCm > 0.2 ? PORTABLE_CM : 0), 1),
    topRatio: decade(Math.max(5, ratio), 1),
  };
}

export function curveData(
  assessment: Assessment,
  { display, compared = [], dipole, selected, personCm, rough }: CurveOptions,
  range = curveRange(assessment, display, selected, compared),
): CurveData {
  const { scenario, leader, radios } = assessment;
  const place = curveOf(assessment);
  const several = radios.length > 1;
  // Curves with different limits share an axis only as shares.
  const differs = ({ assessment: other }: Compared): boolean =>
    other.radios.length > 1 || other.leader.limitMwCm2 !== leader.limitMwCm2;
  const unit = several || compared.some(differs) ? '%' : densityUnitFor(display, scenario);
  const inUnit = (limitMwCm2 = 0): number => (unit === '%' ? 100 : limitMwCm2 * PER_MW_CM2[unit]);
  const system = systemFor(display);
  const live = radios.filter(({ radio }) => !radio.muted);
  const course = { from: selected, toCm: range.toCm, rough };
  const strongest = rough ? [] : place.strongest(live);
  const traced = radios.flatMap((result, index) =>
    several && !compared.length && (strongest.includes(result) || (index === selected && !result.radio.muted))
      ? {
          label: result.name,
          profile: profileOf(assessment, course, result),
          index,
          selected: index === selected,
        }
      : [],
  );
  return {
    range,
    system,
    unit,
    log: display.scale !== 'linear',
    limit: inUnit(leader.limitMwCm2),
    limitLabel: compared.some(differs)
      ? 'Each one’s limit, 100%'
      : `${scenario.compare.length ? `${scenario.standard.name} limit` : 'Limit'} ${unit === '%' ? '100%' : limitInWords(leader, scenario.standard, unit)}`,
    ...place.marks(assessment, selected),
    total: profileOf(assessment, course),
    radios: traced,
    personCm,
    options: compared.map((option) => ({
      label: option.label,
      profile: profileOf(option.assessment, course),
    })),
    dipole:
      dipole && !several && !place.sampled
        ? { frequencyMHz: leader.frequencyMHz, eirpMw: leader.effectiveMw }
        : undefined,
  };
}
