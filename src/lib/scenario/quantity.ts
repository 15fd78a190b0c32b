import { fromDecibels } from '../physics/decibels';
import type { Point } from '../physics/geometry';
import type { Band } from '../standards/standard';
import { compoundLength } from './length';
import { fold, NUMBER, tidy, withDecimalPoint } from './number';
import { refuse } from './refusal';
import { listed, quote } from './text';
import { findUnit, UNITS, withUnit, type Unit } from './units';

/** A value in the unit that the user chose, and as `base` in the base unit of its kind. */
export interface Quantity {
  text: string;
  amount: number;
  unit: Unit;
  base: number;
}

export interface Frequency extends Band {
  text: string;
  unit: Unit;
}

export const MIN_DISTANCE_CM = 0.1;
export const MAX_DISTANCE_CM = 1e7;
const LONGEST_VALUE = 80;
const AMOUNT_AND_UNIT = new RegExp(`^(${NUMBER}) ?(\\D*|.*/.*)$`);
const RANGE = new RegExp(`^(${NUMBER}) ?([a-z]*?) ?(?:-|~|to|\\.\\.) ?(${NUMBER} ?[a-z]*)$`, 'i');

export function folded(field: string, text: string): string {
  if (text.trim().length > LONGEST_VALUE) refuse(field, `${quote(text)} is too long to be a value.`);
  return fold(text) || refuse(field, 'a value is needed.');
}

export function readQuantity(field: string, text: string, units: Unit[]): Quantity {
  const symbols = (): string =>
    listed(
      units.map(({ symbol }) => symbol),
      'or',
    );
  const compound = units === UNITS.length ? compoundLength(field, folded(field, text)) : undefined;
  if (compound) return { ...compound, base: compound.unit.toBase(compound.amount) };
  const [, number, written] =
    AMOUNT_AND_UNIT.exec(folded(field, text)) ??
    refuse(field, `${quote(text)} is not a number followed by a unit (${symbols()}).`);
  if (!written && units === UNITS.share && Number(number) > 0 && Number(number) <= 1)
    refuse(
      field,
      `${quote(text)} could mean ${tidy(100 * Number(number))}% or ${Number(number)}%. Write the one that you mean.`,
      'unit',
    );
  if (!written) refuse(field, `${quote(text)} has no unit. Add ${symbols()}.`, 'unit');
  const unit = findUnit(units, written);
  if (!unit && units === UNITS.gain && /^db$/i.test(written))
    refuse(
      field,
      `${quote(text)} could mean dBi or dBd, which differ by 2.15 dB. Write the one that you mean.`,
      'unit',
    );
  if (!unit) refuse(field, `${quote(written)} is not a unit for it. Use ${symbols()}.`);
  if (unit.symbol === 'mW' && /^M ?[Ww]/.test(written))
    refuse(field, `${quote(text)} could mean milliwatts or megawatts. Write mW, or use kW.`, 'unit');
  const amount = Number(withDecimalPoint(field, number)) || 0;
  return { text: withUnit(amount, unit.symbol), amount, unit, base: unit.toBase(amount) };
}

export function checked<Q extends Pick<Quantity, 'text' | 'base'>>(
  field: string,
  quantity: Q,
  holds: (base: number) => boolean,
  range: string,
): Q {
  return holds(quantity.base)
    ? quantity
    : refuse(field, `${quantity.text} is out of range. It must be ${range}.`);
}

export function readFrequency(text: string): Frequency {
  const range = RANGE.exec(folded('frequency', text));
  const high = readQuantity('frequency', range ? range[3] : text, UNITS.frequency);
  const low = range
    ? readQuantity('frequency', `${range[1]} ${range[2] || high.unit.symbol}`, UNITS.frequency)
    : high;
  if (low.base > high.base)
    refuse('frequency', `${quote(text)} runs backwards. Put the lower frequency first.`);
  const start = low.base === high.base ? '' : `${low.unit === high.unit ? low.amount : low.text}-`;
  return { text: start + high.text, unit: high.unit, lowMHz: low.base, highMHz: high.base };
}

export const readGain = (text: string): Quantity =>
  checked(
    'gain',
    readQuantity('gain', text, UNITS.gain),
    (gain) => gain >= fromDecibels(-60.000001) && gain <= fromDecibels(80.000001),
    'from −60 to 80 dBi',
  );

export const readDecibels = (field: string, text: string): Quantity =>
  checked(
    field,
    readQuantity(field, text, UNITS.decibels),
    (db) => db >= 0 && db <= 100,
    'from 0 to 100 dB, never negative',
  );

/** On a site it runs along the floor, and may be 0. */
export const readDistance = (text: string, alongFloor = false): Quantity =>
  checked(
    'distance',
    readQuantity('distance', text, UNITS.length),
    (cm) => cm >= (alongFloor ? 0 : MIN_DISTANCE_CM) && cm <= MAX_DISTANCE_CM,
    `from ${alongFloor ? '0' : '1 mm'} to 100 km`,
  );

export function readChains(text: string): number {
  const written = folded('chains', text);
  const chains = /^\d+(\.0{1,2})?$/.test(written) ? Number(written) : 0;
  return chains >= 1 && chains <= 4096
    ? chains
    : refuse('chains', `${quote(text)} is not a whole number from 1 to 4096.`);
}

export function readPoint(field: string, text: string, example = '30 cm, -10 cm'): Point {
  const [, ...parts] =
    /^(.*?[a-z"']) ?[,;] ?(.*)$/i.exec(folded(field, text)) ??
    refuse(field, `${quote(text)} is not two lengths, such as “${example}”.`);
  const [x, y] = parts.map(
    (part) =>
      checked(
        field,
        readQuantity(field, part, UNITS.length),
        (cm) => Math.abs(cm) <= 10 * MAX_DISTANCE_CM,
        'within 1000 km of the middle',
      ).base,
  );
  return { x, y };
}
