import { figuresIn, holdsLevel, isFigure } from '../cells/figures';
import { filled, isNumeric, isBlank, type Cells } from '../cells/grid';
import { readHeading, type Heading } from './heading';
import { RESULTS } from './roles';

const NOTE =
  /^(\*|†|#|\(?\d\)|\d\. |(foot)?notes?\b|remarks?\b|comments?\b|source:|where\b|conclusion|n\.?b\.)/i;
/** Captions, page numbers and formulas. */
const FURNITURE = /^(table|fig(ure|\.)|page|report no)\b|^\d+ (of|\/) \d+$|^\p{L}[\p{L} ]{0,20}=/iu;
/** The head and foot of a page, and the number of the next section. */
const MARGIN = /\b(page|report|revision|version)\b|页|^\W*(the )?end\b|^\d+(\.\d+)*\. \p{L}{3}/iu;
export const TOTAL =
  /^((\p{L}+ )?(sub-?)?totals?|sum(mation|med)?|σ|∑|simultaneous|combined|cumulative|collocation)(?![a-z])/iu;

/** A total has no frequency and no gain of its own, unless a spreadsheet has added up every column. */
export function isTotal(row: string[], headings: Heading[], radios: Cells): boolean {
  const label = row.find((cell) => TOTAL.test(cell));
  if (!label) return false;
  const [frequency, gain] = ['frequency', 'gain'].map((wanted) =>
    headings.findIndex(({ role }) => role === wanted),
  );
  const number = (cell = ''): number => Number(cell.replace(',', '.'));
  const isSum = (column: number): boolean =>
    Math.abs(number(row[column]) - radios.reduce((sum, radio) => sum + number(radio[column]), 0)) < 1e-6;
  if (radios.length > 1 && isSum(frequency) && (isBlank(row[gain] ?? '') || isSum(gain))) return true;
  return (
    label === filled(row)[0] &&
    [frequency, gain].every((column) => isBlank(row[column] ?? '') || row[column] === label)
  );
}

/** Whether a line under the headings is a note or a total. In doubt it is a radio, and must then be readable. */
export function isAside(row: string[], headings: Heading[], radios: Cells, afterGap: boolean): boolean {
  const [first, ...others] = filled(row);
  if (isTotal(row, headings, radios) || (!others.length && FURNITURE.test(first))) return true;
  if (!others.length && first.includes('=') && !holdsLevel(first)) return true;
  const cells = filled(row);
  const hasFigure = cells.some((cell) => isFigure(cell) || holdsLevel(cell) || /\btb[ad]\b|\?/i.test(cell));
  if (!hasFigure && cells.length < 4 && cells.some((cell) => MARGIN.test(cell))) return true;
  // "Limit, 1" under a total stands in the columns of results.
  const isResult = (cell: string, column: number): boolean =>
    !cell || RESULTS.includes(headings[column]?.role);
  if (/\blimit\b/i.test(first) && row.every(isResult)) return true;
  if (/^(notes?|remarks?|comments?):?$/i.test(first) && !others.some(isNumeric)) return true;
  if (others.filter(isNumeric).length > 1) return false;
  if (
    NOTE.test(first) &&
    !isNumeric(others[0]) &&
    (others.length < 2 || others.some((cell) => cell.includes(' ')))
  )
    return true;
  const [words, numbers] = [/\p{L}{2,}/gu, /\d+(\.\d+)?/g].map(
    (pattern) => first.match(pattern)?.length ?? 0,
  );
  if (
    others.some(isNumeric) ||
    numbers > words ||
    (/\d ?[kmg]hz/i.test(first) && /\d ?(dbm|m?w)\b(?!\/)/i.test(first))
  )
    return false;
  if (others.length) return afterGap && words > 2 && others.every((cell) => cell.includes(' '));
  return (afterGap && words > 1) || words > 4 || (words > 1 && /\.$|: /.test(first));
}

/** A name by itself, with no level in it, that has rows of figures under it. */
export function isSection(row: string[], below: Cells): boolean {
  const [name, ...others] = new Set(filled(row));
  const next = below.find((cells) => filled(cells).length > 1);
  return (
    !others.length &&
    /\p{L}/u.test(name) &&
    !holdsLevel(name) &&
    figuresIn(name).length < 3 &&
    (next?.filter(isNumeric).length ?? 0) > 1
  );
}

/** Where headings run down the page: whether a line is a heading with its values, and not a title or a note. */
export function isField(row: string[]): boolean {
  const [label, value] = filled(row);
  return (
    Boolean(value) && !/^notes?\b/i.test(label) && (!NOTE.test(label) || readHeading(label).role !== 'unused')
  );
}
