import { fold, type DecimalMark } from '../../../scenario/number';
import type { Quantity } from '../../../scenario/quantity';
import { DEFAULT_CM } from '../../../scenario/scenario';
import { isBlank } from '../cells/grid';
import type { Sourced, TableRow } from './row';
import type { Sheet } from '../labels/sheet';
import { readCell } from './cell';
import type { Column } from '../labels/columns';
import { STATED_LENGTH } from '../labels/heading';

/** A length written in a heading or a title. */
export const readStated = (text: string, column: Column, mark?: DecimalMark): Quantity =>
  readCell({ ...column, role: 'distance', units: [], cells: [text] }, 0, { mark, wary: false })[0];

/** The distance that a printed result is for, if its heading says. */
export const distanceInHeading = (column: Column): string | undefined =>
  ['density', 'ratio', 'limit'].includes(column.role) && !RESULT.test(column.words) ? column.at : undefined;

const LEAD_IN = /(\bat|@|\b[rd] ?[=:]|(distance|separation)( of| is)?) ?[:=,]? ?$/i;
const RESULT = /\b(safe\w*|mpe|compliance|calculated|required) (\w+ )?(distance|separation)/i;

const ABOUT_EXPOSURE = /^(?!.*measur).*(\bmpe\b|density|exposure|evaluat|separation)/i;

/**
 * The distances at which titles and notes say that the table was worked out. One beyond the default counts only if
 * the line speaks of exposure, so that "EIRP measured at 3 m" does not move the person away.
 */
function distancesInAsides(asides: string[], column: Column, mark?: DecimalMark): Quantity[] {
  return asides.flatMap((aside) => {
    const text = fold(aside.slice(0, 500));
    return [...text.matchAll(new RegExp(STATED_LENGTH, 'gi'))]
      .filter(
        ({ index }) =>
          LEAD_IN.test(text.slice(0, index)) && !RESULT.test(text.slice(Math.max(0, index - 40), index)),
      )
      .map(([length]) => readStated(length, column, mark))
      .filter(({ base }) => base <= DEFAULT_CM || ABOUT_EXPOSURE.test(text));
  });
}

export const isSure = ({ role, unlisted, cells }: Column): boolean =>
  role === 'distance' && !unlisted && !cells.every(isBlank);

/** Every distance that the table gives, in rising order. */
export function distancesIn(
  { asides, delimiter }: Sheet,
  columns: Column[],
  rows: TableRow[],
  otherwiseCm: number,
  mark?: DecimalMark,
): Quantity[] {
  const all = rows.flatMap(({ inputs }) => inputs.distance ?? []);
  // Under an unlisted heading it may bring the person nearer. In a list it is taken, and raises a doubt.
  const counts = ({ column, reading }: Sourced): boolean =>
    !column.unlisted || delimiter === ':' || reading.base <= otherwiseCm || columns.some(isSure);
  const inCells = all.filter(counts).map(({ reading }) => reading);
  const inHeadings = columns
    .flatMap((column) => distanceInHeading(column) ?? [])
    .map((text) => readStated(text, columns[0], mark));
  const own = [...inCells, ...inHeadings];
  // Beside the table's own, one nearer than the default may be about SAR, and is left to raise a doubt.
  const around = distancesInAsides(asides, columns[0], mark).filter(
    ({ base }) => !own.length || (base >= DEFAULT_CM && own.every((cm) => base < cm.base)),
  );
  return [...own, ...around].sort((a, b) => a.base - b.base);
}
