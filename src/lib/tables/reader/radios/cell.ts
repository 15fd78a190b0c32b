import { fold, NUMBER, provenMark, tidy, withDecimalPoint, type DecimalMark } from '../../../scenario/number';
import { isFieldStrength, isRadiated, readPower } from '../../../scenario/power';
import { readQuantity, type Quantity } from '../../../scenario/quantity';
import { InputError } from '../../../scenario/input-error';
import { attempt, refuse } from '../../../scenario/refusal';
import { quote } from '../../../scenario/text';
import { severalIn } from './several';
import type { Column } from '../labels/columns';
import { findUnit } from '../../../scenario/units';
import { undressed } from './remarks';
import { unitsOf } from '../labels/roles';
import { ALL_UNITS } from '../cells/figures';

/** A number in a cell. */
export interface Reading extends Quantity {
  /** Half of the last printed digit, in the unit. */
  halfStep: number;
  /** Printed without decimals. */
  whole: boolean;
  radiated?: 'EIRP' | 'ERP' | 'field';
  /** From `17±1`. */
  toleranceDb?: Reading;
}

/** How the table writes numbers. Without a `mark`, `1,000` is refused, and so is `1.000` if `wary`. */
export interface Notation {
  mark?: DecimalMark;
  wary: boolean;
}

const LONGEST_CELL = 80;
const NUMBERS = new RegExp(NUMBER, 'g');
const VALUE = new RegExp(`^(${NUMBER}) ?(\\D*|.*/.*)$`);
const RANGE = new RegExp(`^(${NUMBER} ?[a-zμ%]*?) ?(?:-|~|to|\\.\\.) ?(${NUMBER} ?(\\D*))$`, 'i');
const PLUS_MINUS = new RegExp(
  `^(.*?) ?\\(?(?:±|\\+ ?/? ?-|\\+) ?(${NUMBER})(?: ?/ ?- ?${NUMBER})? ?(dB(?![mw]))?\\)? ?(\\D*)$`,
  'i',
);

const folded = (cell: string): string =>
  fold(cell.slice(0, 2 * LONGEST_CELL).replace(/m²/gi, 'm2')).replace(/ ?[*†‡]+$/, '');

/** Settles the decimal mark from every number of the table. */
export function notationOf(columns: Column[], delimiter: string, chosen?: DecimalMark): Notation {
  const marks = new Set<DecimalMark | undefined>();
  for (const { role, cells } of columns)
    if (unitsOf(role).length)
      for (const cell of cells)
        for (const number of folded(cell).match(NUMBERS) ?? [])
          marks.add(provenMark(number.replace(/e.*/i, '')));
  marks.delete(undefined);
  const mark = chosen ?? (marks.size === 1 ? [...marks][0] : undefined);
  return { mark, wary: !mark && (marks.size > 1 || delimiter === ';') };
}

/** Units in which both readings of `1.000` are likely. */
const SMALL_UNIT = /^([mµ]W|[kM]Hz)$/;

const radiatedAs = (unit: string): Reading['radiated'] =>
  isFieldStrength(unit) ? 'field' : /i\.?r\.?p\.?\)?$/i.test(unit) ? 'EIRP' : 'ERP';

function readValue(column: Column, text: string, unit: string | undefined, notation: Notation): Reading {
  const field = column.role;
  const [, number, own] = VALUE.exec(text) ?? refuse(field, `${quote(text)} is not a number.`);
  const radiated = field === 'power' && isRadiated(own) ? radiatedAs(own) : undefined;
  const written =
    (/^(power|ei?rp)$/.test(field)
      ? own.replace(/ ?\(?e\.?(i\.?)?r\.?p\.?\)?$/i, (suffix) =>
          radiated || suffix.toLowerCase().replace(/\W/g, '') === field ? '' : suffix,
        )
      : own) || unit;
  const digits = withDecimalPoint(field, number, notation.mark);
  const [mantissa, exponent = 0] = digits.split(/e/i);
  const decimals = mantissa.split('.')[1]?.length ?? 0;
  // A duty is a fraction up to 1, and can only be a percentage above it. A loss may be written as a negative gain.
  const implied = field === 'duty' ? (Number(digits) <= 1 ? 'x' : '%') : '';
  const value = `${field === 'loss' ? digits.replace(/^-/, '') : digits} ${written ?? implied}`.trim();
  const quantity = radiated === 'field' ? readPower(value) : readQuantity(field, value, unitsOf(field));
  if (notation.wary && /^[1-9]\d{0,2}\.\d{3}$/.test(number) && SMALL_UNIT.test(quantity.unit.symbol))
    refuse(
      field,
      `${quote(number)} could mean ${Number(digits)} or ${tidy(Number(digits) * 1000)}, and the table does not settle which.`,
    );
  return {
    ...quantity,
    halfStep: 10 ** (Number(exponent) - decimals) / 2,
    whole: decimals <= Number(exponent),
    radiated,
  };
}

function readForm(column: Column, text: string, unit: string | undefined, notation: Notation): Reading[] {
  const [, value, tolerance, decibels, after] =
    (/e\+\d/i.test(text) && !text.includes('±') ? null : PLUS_MINUS.exec(text)) ?? [];
  if (tolerance && !value && column.role === 'tolerance')
    return [readValue(column, tolerance, decibels || after || unit?.replace(/^dBm$/i, 'dB'), notation)];
  if (tolerance && value && /^(power|ei?rp)$/.test(column.role)) {
    const power = readValue(
      column,
      /\d$/.test(value) || isRadiated(after) ? `${value} ${after}`.trim() : value,
      unit,
      notation,
    );
    const inDecibels = decibels
      ? !after || /\d$/.test(value) || isRadiated(after)
      : power.unit.symbol.startsWith('dB') && (!after || /^db/i.test(after) || isRadiated(after));
    if (!inDecibels)
      refuse(
        column.role,
        `the tolerance in ${quote(text)} is not plainly in dB. Write it as “± ${tolerance} dB”, or give the highest power.`,
      );
    return [
      { ...power, toleranceDb: readValue({ ...column, role: 'tolerance' }, tolerance, 'dB', notation) },
    ];
  }
  const range = RANGE.exec(text);
  if (!range || /\de$/i.test(range[1])) return [readValue(column, text, unit, notation)];
  const high = readValue(column, range[2], unit, notation);
  const low = readValue(column, range[1], high.unit.symbol, notation);
  if (low.base > high.base) refuse(column.role, `${quote(text)} runs backwards. Put the lower value first.`);
  return [{ ...low, radiated: high.radiated }, high];
}

/** The forms of a typed value that have several parts. They mean in a cell what they mean anywhere else. */
function readCompound({ role, units }: Column, cell: string): Reading | undefined {
  const text = folded(cell);
  const exact = { halfStep: 0, whole: true };
  if (
    ['distance', 'height', 'size'].includes(role) &&
    /\d ?('|ft|feet).*\d|\d\/\d+ ?(in|")/i.test(text) &&
    !text.includes('(')
  )
    return { ...readQuantity(role, text, unitsOf(role)), ...exact };
  if (role !== 'power' || !/^\d+ ?[x×] ?\d|pep$/i.test(text)) return undefined;
  const power = readPower(/\d$/.test(text) && units.length === 1 ? `${text} ${units[0]}` : text);
  // The row adds the word for a radiated power again.
  const figures = readPower(power.text.replace(/ EI?RP$/, ''));
  return { ...figures, ...exact, radiated: power.radiated ? radiatedAs(power.text) : undefined };
}

/** Every value that a cell gives: both ends of a range, both forms of `1.995 (3 dBi)`, or all of a list. */
export function readCell(column: Column, row: number, notation: Notation): Reading[] {
  const compound = readCompound(column, column.cells[row]);
  if (compound) return [compound];
  const single = attempt(() => readSingle(column, row, notation));
  if (!(single instanceof InputError)) return single;
  const several =
    column.cells[row].length > 2 * LONGEST_CELL ? [] : severalIn(column.role, folded(column.cells[row]));
  if (!several.length) throw single;
  return several.flatMap((text) => readForm(column, text, column.units[0], notation));
}

function readSingle(column: Column, row: number, notation: Notation): Reading[] {
  // A bound on the side of more exposure is a worst case, and can stand as the value.
  const bound =
    column.role === 'distance' ? /^(>=?|≥) ?/ : /^(power|gain|duty)$/.test(column.role) ? /^(<=?|≤) ?/ : '';
  const isUnit = (word: string): boolean => Boolean(findUnit(ALL_UNITS, word));
  const [, on, period] =
    (column.role === 'duty' && /^(\d+(?:\.\d+)?) ?\/ ?(\d+(?:\.\d+)?)$/.exec(column.cells[row])) || [];
  const text = (
    on ? `${tidy((100 * Number(on)) / Number(period))}%` : undressed(folded(column.cells[row]), isUnit)
  )
    .replace(bound, '')
    .replace(/(?<=\d ?)[([]([a-zμ%][^()[\]]*)[)\]]$/i, '$1');
  if (text.length > LONGEST_CELL) refuse(column.role, `${quote(text)} is too long to be a value.`);
  const { units } = column;
  const pair =
    /^([^(]*\d[^(]*?) ?\((-?[\d.,][^)]*)\)$/.exec(text) ??
    (units.length > 1 ? /^(.*\d) ?\/ ?(-?\d.*)$/.exec(text) : null);
  if (!pair) {
    if (units.length > 1 && /\d$/.test(text))
      refuse(column.role, `${quote(text)} could be in ${units.join(' or ')}: the heading names both.`);
    return readForm(column, text, units.length > 1 ? undefined : units[0], notation);
  }
  const forms = [pair[1], pair[2]].map((form, index) => ({
    form,
    unit: units[index],
    bare: /\d$/.test(form),
  }));
  const stated = forms
    .filter(({ bare }) => !bare)
    .flatMap(({ form }) => readForm(column, form, undefined, notation));
  if (!stated.length) return forms.flatMap(({ form, unit }) => readForm(column, form, unit, notation));
  // The cell's own unit wins: a bare number beside it is read only if the heading gives it another.
  const other = units.find((unit) => unit !== stated[0].unit.symbol);
  return [
    ...stated,
    ...forms
      .filter(({ bare }) => bare && other)
      .flatMap(({ form }) => readForm(column, form, other, notation)),
  ];
}

/** The highest. The same value printed again in another unit, and rounded, does not replace the first. */
export function highest<T extends { reading: Reading; level: number }>(candidates: T[]): T {
  return candidates.reduce((best, next) => {
    const { unit, amount, halfStep, base } = next.reading;
    const rounding = unit === best.reading.unit ? 1 : Math.max(0.995, unit.toBase(amount - halfStep) / base);
    return next.level * rounding > best.level ? next : best;
  });
}
