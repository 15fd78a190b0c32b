import type { Assessment, SiteAssessment } from '../../assessment/assess';
import { percent } from '../../wording/format';
import { PORTABLE_CM } from '../../assessment/doubts';
import { personAlong, profileOf, startOf, type Profile } from '../../assessment/profile';
import { limitInWords, radioInWords } from '../../wording/sentences';
import { nearFieldCm, PER_MW_CM2, type DensityUnit } from '../../physics/waves';
import { densityUnitFor, systemFor, type Display } from '../../scenario/display';
import type { LengthSystem } from '../../scenario/units';
import { distanceBetween, type Point } from '../../physics/geometry';
import { PERSON_CM } from '../../places/site/mount';
import { alongFloor, onFloor } from '../../places/site/stand';
import { fitted } from '../../look/labels';
import { decade, niceBound } from '../drawing';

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
export interface CurveData {
  range: CurveRange;
  log: boolean;
  /** On a site the distance runs along the floor, from the foot of this. Its axis is then always linear. */
  floorFrom?: string;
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
  /** With radios apart there is no one distance. */
  mpeCm?: number;
  nearFieldCm: number;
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

const MOST_TRACES = 5;
const MOST_SITE_TRACES = 2;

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

/** Out to the floor's edge, or far enough for the beam to come down and to fade. */
function floorReach(assessment: SiteAssessment, selected?: number): number {
  const { person, area } = assessment.site;
  const start = startOf(assessment, selected);
  const landing = (start.heightCm - PERSON_CM) * (start.model.cuts ? 25 : 4);
  let cm = niceBound(Math.max(500, 1.25 * assessment.mpeDistanceCm, landing));
  const isOff = (place: Point): boolean => distanceBetween(place, onFloor(place, area)) > 0;
  while (cm > 500 && isOff(alongFloor(start, person, 0.6 * cm))) cm = niceBound(cm / 2.6);
  return Math.max(cm, niceBound(1.1 * personAlong(assessment, selected) + 1));
}

/** A range around the MPE distance, widened in steps to take in the person. */
export function curveRange(assessment: Assessment, { scale }: Display, selected?: number): CurveRange {
  const { mpeDistanceCm, ratio } = assessment;
  if (assessment.site)
    return {
      fromCm: 0,
      toCm: floorReach(assessment, selected),
      topRatio: ratio > 2.7 ? niceBound(1.1 * ratio) : 3,
    };
  const personCm = personAlong(assessment);
  if (scale === 'linear')
    return {
      fromCm: 0,
      toCm: niceBound(Math.max(3 * mpeDistanceCm, 1.1 * personCm)),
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
  const { scenario, leader, radios, apart, mpeDistanceCm } = assessment;
  const several = radios.length > 1;
  const unit =
    several || pins.some(({ limitMwCm2 }) => !limitMwCm2) ? '%' : densityUnitFor(display, scenario);
  const inUnit = (limitMwCm2 = 0): number => (unit === '%' ? 100 : limitMwCm2 * PER_MW_CM2[unit]);
  const system = systemFor(display);
  const live = radios.filter(({ radio }) => !radio.muted);
  const course = { from: selected, toCm: range.toCm, rough };
  const strongest = assessment.site
    ? live.toSorted((a, b) => b.ratio - a.ratio).slice(0, rough ? 0 : MOST_SITE_TRACES)
    : live.toSorted((a, b) => b.mpeDistanceCm - a.mpeDistanceCm).slice(0, MOST_TRACES);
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
    floorFrom:
      assessment.site &&
      (several
        ? fitted(radios[assessment.site.mounts.indexOf(startOf(assessment, selected))].name, 90)
        : 'the antenna'),
    total: profileOf(assessment, course),
    radios: traced,
    personCm,
    pins: pins.map(({ label, profile, limitMwCm2 }) => ({ label, profile, limit: inUnit(limitMwCm2) })),
    mpeCm: apart || assessment.site ? undefined : mpeDistanceCm,
    nearFieldCm: assessment.site
      ? 0
      : nearFieldCm(Math.min(...(apart ? [leader] : live).map(({ radio }) => radio.frequency.lowMHz))),
    dipole:
      dipole && !several && !assessment.site
        ? { frequencyMHz: leader.frequencyMHz, eirpMw: leader.effectiveMw }
        : undefined,
  };
}
