import { PER_MW_CM2, type DensityUnit } from '../physics/waves';

export const ENVIRONMENTS = ['uncontrolled', 'controlled'] as const;

export type Environment = (typeof ENVIRONMENTS)[number];

export interface Band {
  lowMHz: number;
  highMHz: number;
}

/** A row of a table in a regulation. `value` takes MHz and must not turn between the row's ends. */
export interface Row {
  fromMHz: number;
  toMHz: number;
  value: (f: number) => number;
}

export interface LimitRow extends Row {
  formula: string;
  /** Field limits as the regulation prints them, in V/m and A/m. */
  electric?: string;
  magnetic?: string;
  /** In minutes, where it differs from the table's. It never rises with f. */
  averaging?: { formula: string; minutes: (f: number) => number };
}

/** Whether a row's density is written in terms of f. */
export const isFormula = ({ formula }: LimitRow): boolean => /\bf\b/.test(formula);

interface LimitTable {
  /** Whom the table protects, in the regulation's terms. */
  people: string;
  averagingMinutes: number;
  rows: LimitRow[];
  /** Its levels hold at the worst point of the body, and may not be averaged over it. */
  atWorstPoint?: boolean;
  /** The heading and unit of the rows' `magnetic`, if that is not H in A/m. */
  magnetic?: string;
}

/** One radio as an exemption sees it. Powers are time-averaged and leave out reflection. */
export interface ExemptionSource {
  band: Band;
  distanceCm: number;
  eirpMw: number;
  /** Unknown where only a radiated power was given. */
  availableMw?: number;
}

export type Comparison = { valueMw: number; thresholdMw: number } | { inapplicable: string };

export interface ExemptionRule {
  citation: string;
  tests: {
    name: string;
    /** What is compared with the threshold. */
    quantity: string;
    /** The threshold, for a reader to work out. R is the distance. */
    formula: string;
    /** Whether several sources may add their shares of this test. */
    adds: boolean;
    compare: (source: ExemptionSource) => Comparison;
  }[];
  /** Several sources are exempt if their available powers total less than this. */
  totalUnderMw?: number;
  /** Or if each has at most `eachMw`, and their antennas stand at least `cm` apart. */
  apart?: { eachMw: number; cm: number };
  /** Where a test stops applying, so that a source can be exempt nearer in and not just beyond. */
  narrowsAtCm?: number;
  /** What a reader must know of the edition that is followed. */
  caveat?: string;
}

/** Limits on exposures much shorter than the averaging time. */
export interface PeakRule {
  /** How many times the limit the density may be during a pulse. */
  pulseFactor: number;
  /** Levels for one part of the body, in the standard's unit. */
  local?: {
    minutes: number;
    rows: Record<Environment, Row[]>;
    /** How many times that level one burst of so many seconds may reach, above a frequency. */
    burst: { aboveMHz: number; factor: (seconds: number) => number };
  };
}

export interface Standard {
  id: string;
  name: string;
  citation: string;

  /** The unit of the rows' values. */
  unit: DensityUnit;
  tables: Record<Environment, LimitTable>;
  /** Why lower frequencies are refused, where the regulation goes on below the table. */
  belowTable?: string;
  /** Up to here, absorption in the body and not power density decides for a person closer than 20 cm. */
  portableUpToMHz: number;
  peak?: PeakRule;
  exemption?: ExemptionRule;
}

export const NERVE_STIMULATION =
  'Below that it also limits the fields against nerve stimulation, which a power density cannot show.';

/** The lowest value in a band. It lies at an end or a row's edge; on a shared edge the lower row counts. */
export function lowestInBand<R extends Row>(
  rows: R[],
  { lowMHz, highMHz }: Band,
): { value: number; frequencyMHz: number; row: R } {
  let lowest: { value: number; frequencyMHz: number; row: R } | undefined;
  for (const row of rows) {
    if (row.toMHz < lowMHz || row.fromMHz > highMHz) continue;
    for (const frequencyMHz of [Math.max(lowMHz, row.fromMHz), Math.min(highMHz, row.toMHz)]) {
      const value = row.value(frequencyMHz);
      // On a tie, name the row that the band goes on into.
      const entered: boolean =
        value === lowest?.value && frequencyMHz === lowest.frequencyMHz && highMHz > frequencyMHz;
      if (!lowest || value < lowest.value || entered) lowest = { value, frequencyMHz, row };
    }
  }
  if (!lowest) throw new RangeError(`No row covers ${lowMHz} to ${highMHz} MHz.`);
  return lowest;
}

export interface Limit {
  limitMwCm2: number;
  frequencyMHz: number;
  row: LimitRow;
}

export function limitFor(standard: Standard, environment: Environment, band: Band): Limit {
  const { value, frequencyMHz, row } = lowestInBand(standard.tables[environment].rows, band);
  return { limitMwCm2: value / PER_MW_CM2[standard.unit], frequencyMHz, row };
}

/** The shortest and the longest averaging time in a band, in minutes. */
export function averagingFor(standard: Standard, environment: Environment, band: Band): [number, number] {
  const { rows, averagingMinutes } = standard.tables[environment];
  const minutes = rows
    .filter(({ fromMHz, toMHz }) => toMHz >= band.lowMHz && fromMHz <= band.highMHz)
    .flatMap(({ fromMHz, toMHz, averaging }) =>
      averaging
        ? [Math.max(band.lowMHz, fromMHz), Math.min(band.highMHz, toMHz)].map(averaging.minutes)
        : averagingMinutes,
    );
  return [Math.min(...minutes), Math.max(...minutes)];
}

export function coverage(standard: Standard): Band {
  const { rows } = standard.tables.uncontrolled;
  return { lowMHz: rows[0].fromMHz, highMHz: rows[rows.length - 1].toMHz };
}

export function coverageInWords(standard: Standard): string {
  const { lowMHz, highMHz } = coverage(standard);
  return `${lowMHz} MHz to ${highMHz / 1000} GHz`;
}

export function covers(standard: Standard, band: Band): boolean {
  const { lowMHz, highMHz } = coverage(standard);
  return band.lowMHz >= lowMHz && band.highMHz <= highMHz;
}

export const otherEnvironment = (environment: Environment): Environment =>
  environment === 'controlled' ? 'uncontrolled' : 'controlled';
