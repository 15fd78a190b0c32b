import type { Assessment } from '../../assessment/assess';
import { percent } from '../../wording/format';
import { PORTABLE_CM } from '../../assessment/doubts';
import { personAlong, profileOf, type Profile } from '../../assessment/profile';
import { limitInWords, radioInWords } from '../../wording/sentences';
import { PER_MW_CM2, type DensityUnit } from '../../physics/waves';
import { densityUnitFor, systemFor, type Display } from '../../scenario/display';
import type { LengthSystem } from '../../scenario/units';
import { decade, niceBound } from '../drawing';
import { curveOf, type Marks } from './places';

interface Trace {
  label: string;
  profile: Profile;
}

/** A curve kept for comparison. It has a density only if it is of one radio. */
export interface Pin extends Trace {
  limitMwCm2?: number;
}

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
  /** `limit` is what a ratio of 1 of that curve is in `unit`. */
  pins: (Trace & { limit: number })[];

  dipole?: { frequencyMHz: number; eirpMw: number };
}

export interface CurveOptions {
  display: Display;
  pins?: Pin[];
  dipole?: boolean;
  /** The index of the radio that is picked. */
  selected?: number;
  personCm?: number;
  /** During a gesture, a site's curve may be coarse. */
  rough?: boolean;
}

export function pinOf(assessment: Assessment, selected?: number): Pin {
  const { radios, leader, ratio } = assessment;
  const single = radios.length === 1;
  const label = single
    ? radioInWords(leader.radio).replace(', 100% duty', '')
    : `${radios.length} radios, ${percent(ratio)}`;
  return {
    label,
    profile: profileOf(assessment, { from: selected, ...curveRange(assessment, {}, selected) }),
    limitMwCm2: single ? leader.limitMwCm2 : undefined,
  };
}

/** A range around the MPE distance, widened in steps to take in the person. */
export function curveRange(assessment: Assessment, { scale }: Display, selected?: number): CurveRange {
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
  { display, pins = [], dipole, selected, personCm, rough }: CurveOptions,
  range = curveRange(assessment, display, selected),
): CurveData {
  const { scenario, leader, radios } = assessment;
  const place = curveOf(assessment);
  const several = radios.length > 1;
  const unit =
    several || pins.some(({ limitMwCm2 }) => !limitMwCm2) ? '%' : densityUnitFor(display, scenario);
  const inUnit = (limitMwCm2 = 0): number => (unit === '%' ? 100 : limitMwCm2 * PER_MW_CM2[unit]);
  const system = systemFor(display);
  const live = radios.filter(({ radio }) => !radio.muted);
  const course = { from: selected, toCm: range.toCm, rough };
  const strongest = rough ? [] : place.strongest(live);
  const traced = radios.flatMap((result, index) =>
    several && (strongest.includes(result) || (index === selected && !result.radio.muted))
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
    limitLabel: `${scenario.compare.length ? `${scenario.standard.name} limit` : 'Limit'} ${unit === '%' ? '100%' : limitInWords(leader, scenario.standard, unit)}`,
    ...place.marks(assessment, selected),
    total: profileOf(assessment, course),
    radios: traced,
    personCm,
    pins: pins.map(({ label, profile, limitMwCm2 }) => ({ label, profile, limit: inUnit(limitMwCm2) })),
    dipole:
      dipole && !several && !place.sampled
        ? { frequencyMHz: leader.frequencyMHz, eirpMw: leader.effectiveMw }
        : undefined,
  };
}
