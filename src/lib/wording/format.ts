import { toDecibels } from '../physics/decibels';
import type { Point } from '../physics/geometry';
import { PER_MW_CM2, type DensityUnit } from '../physics/waves';
import type { Quantity } from '../scenario/quantity';
import { DEFAULT_CM } from '../scenario/scenario';
import { systemOf, UNITS, unitNamed, type LengthSystem } from '../scenario/units';

type Rounding = 'up' | 'down' | 'nearest';

export const superscript = (digits: string): string =>
  digits.replace(/[-\d]/g, (digit) => (digit === '-' ? '⁻' : '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]));

function toStep(value: number, exponent: number, rounding: Rounding): number {
  const at = (steps: number): number => Number(`${steps}e${exponent}`);
  const steps = Math.round(value / 10 ** exponent);
  if (rounding === 'up' && at(steps) < value) return at(steps + 1);
  if (rounding === 'down' && at(steps) > value) return at(steps - 1);
  return at(steps);
}

export const fixed = (value: number, decimals: number, rounding: Rounding = 'nearest'): string =>
  toStep(value, -decimals, rounding).toFixed(decimals).replace('-', '−');

export function scientific(value: number, digits: number): string {
  const [mantissa, exponent] = value.toExponential(digits - 1).split('e');
  return `${mantissa}×10${superscript(String(Number(exponent)))}`;
}

export const withoutZeros = (number: string): string =>
  number
    .replace(/(\.\d*?)0+(?=×|$)/, '$1')
    .replace(/\.(?=×|$)/, '')
    .replace(/^1×/, '');

/** To so many significant digits, keeping all those before the point up to ten million. */
export function significant(value: number, digits = 3, rounding: Rounding = 'nearest'): string {
  if (value === 0 || !Number.isFinite(value)) return String(value);
  const magnitude = Math.floor(Math.log10(Math.abs(value)));
  if (magnitude > -6 && magnitude < 7) return fixed(value, Math.max(0, digits - 1 - magnitude), rounding);
  return scientific(toStep(value, magnitude - digits + 1, rounding), digits);
}

/** Like `significant`, without trailing zeros. */
export const compact = (value: number, digits = 4, rounding: Rounding = 'nearest'): string =>
  withoutZeros(significant(value, digits, rounding));

/** A share of the limit. One that is over never reads as 100%. */
export function percent(ratio: number): string {
  const value = ratio > 1 ? Math.max(100.1, ratio * 100) : ratio * 100;
  const digits = value >= 1 && value < 999.95 ? fixed(value, 1) : significant(value, 2);
  return `${digits.replace(/^\d{4,}$/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','))}%`;
}

/** The unit in which a length reads best. */
export function lengthUnit(cm: number, system: LengthSystem): string {
  if (system === 'imperial') return cm < 91.44 ? 'in' : 'ft';
  return cm && cm < 1 ? 'mm' : cm < 100 ? 'cm' : cm < 100_000 ? 'm' : 'km';
}

function inUnit(cm: number, system: LengthSystem): [amount: number, symbol: string] {
  const symbol = lengthUnit(cm, system);
  return [Number(unitNamed(UNITS.length, symbol).fromBase(cm).toPrecision(14)), symbol];
}

/** A round metric length, such as 20 cm, needs one decimal in inches or feet, and not three. */
const isRound = (cm: number, system: LengthSystem): boolean =>
  system === 'imperial' && cm >= 10 && Number.isInteger(cm);

/** A distance to keep, rounded up. */
export function distanceToKeep(cm: number, system: LengthSystem): string {
  const [amount, symbol] = inUnit(cm, system);
  if (isRound(cm, system)) return `${withoutZeros(fixed(amount, 1, 'up'))} ${symbol}`;
  // No finer than about a tenth of a millimetre, unless it is tiny.
  const digits = amount < 1 ? 2 : amount < 10 && cm < 50 ? 3 : 4;
  return `${compact(amount, digits, 'up')} ${symbol}`;
}

/** How far a keep-out zone reaches, rounded up to the three digits that its search can vouch for. */
export function keepOutDistance(cm: number, system: LengthSystem): string {
  const [amount, symbol] = inUnit(cm, system);
  return `${compact(amount, cm < 100 ? 2 : 3, 'up')} ${symbol}`;
}

/** Any other length, to the nearest. */
export function length(cm: number, system: LengthSystem, rounding: Rounding = 'nearest'): string {
  const [amount, symbol] = inUnit(cm, system);
  return `${isRound(cm, system) ? withoutZeros(fixed(amount, 1, rounding)) : compact(amount, 4, rounding)} ${symbol}`;
}

/** The distance that a person is at, rounded down so that it never reads as outside the ring from inside. */
export const separation = (cm: number, system: LengthSystem): string =>
  // The border of a portable device is no ring, and reads alike wherever it is named.
  length(cm, system, cm === DEFAULT_CM ? 'nearest' : 'down');

/** A length as it was given, unless the other system is asked for. */
export const inSystem = ({ text, unit, base }: Quantity, system?: LengthSystem): string =>
  !system || systemOf(unit) === system ? text : length(base, system);

export const inBothSystems = (
  format: typeof separation,
  cm: number,
  first: LengthSystem = 'metric',
): string => `${format(cm, first)} (${format(cm, first === 'metric' ? 'imperial' : 'metric')})`;

/** Two lengths in one unit, to a millimetre or so. */
export function pairInWords({ x, y }: Point, symbol: string): string {
  const unit = unitNamed(UNITS.length, symbol);
  const decimals = Math.floor(Math.log10(unit.toBase(10)));
  return [x, y].map((cm) => `${Number(unit.fromBase(cm).toFixed(decimals)) || 0} ${symbol}`).join(', ');
}

const SQUARE_FEET_PER_M2 = 1 / 0.3048 ** 2;

/** An area that is over the limit, rounded up to the two digits that its search can vouch for. */
export function area(m2: number, system: LengthSystem): string {
  const [amount, least, symbol] = system === 'metric' ? [m2, 0.2, 'm²'] : [m2 * SQUARE_FEET_PER_M2, 3, 'ft²'];
  return amount < least
    ? `under ${least} ${symbol}`
    : `${compact(amount, amount < 1 ? 1 : 2, 'up')} ${symbol}`;
}

export const density = (mwCm2: number, unit: DensityUnit): string =>
  `${compact(mwCm2 * PER_MW_CM2[unit])} ${unit}`;

export function power(mw: number, rounding: Rounding = 'nearest'): string {
  const [factor, symbol] = mw >= 1e7 ? [1e6, 'kW'] : mw >= 1e4 ? [1e3, 'W'] : [1, 'mW'];
  return `${compact(mw / factor, 4, rounding)} ${symbol}`;
}

export const frequency = (mhz: number): string => `${compact(mhz, 7)} MHz`;

export function margin(ratio: number): string {
  const db = Math.abs(toDecibels(ratio));
  return ratio > 1 ? `${fixed(Math.max(0.01, db), 2)} dB over` : `${fixed(db, 2)} dB under`;
}

/** The distance in MPE distances. One that is inside the ring never reads as 1. */
export const multiple = (times: number): string =>
  times === Infinity
    ? '–'
    : `${times < 0.1 || times >= 100 ? significant(times) : fixed(times < 1 ? Math.min(0.99, times) : times, 2)}×`;

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
