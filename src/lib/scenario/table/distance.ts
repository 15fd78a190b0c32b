import { fold, type DecimalMark } from '../number';
import type { Quantity } from '../quantity';
import { readCell } from './cell';
import type { Column } from './columns';
import { STATED_LENGTH } from './heading';

/** A length written in a heading or a title. */
export const readStated = (text: string, column: Column, mark?: DecimalMark): Quantity =>
  readCell({ ...column, role: 'distance', units: [], cells: [text] }, 0, { mark, wary: false })[0];

/** The distance that a printed result is for, if its heading says. */
export const distanceInHeading = (column: Column): string | undefined =>
  ['density', 'ratio', 'limit'].includes(column.role) ? column.at : undefined;

const LEAD_IN = /(\bat|@|\b[rd] ?=|(distance|separation)( of| is)?) ?[:=,]? ?$/i;
const RESULT = /\b(safe\w*|mpe|compliance|calculated|required) (\w+ )?(distance|separation)/i;

/** The distances at which titles and notes say that the table was worked out. */
export function distancesInAsides(asides: string[]): string[] {
  return asides.flatMap((aside) => {
    const text = fold(aside.slice(0, 500));
    return [...text.matchAll(new RegExp(STATED_LENGTH, 'gi'))]
      .filter(
        ({ index }) =>
          LEAD_IN.test(text.slice(0, index)) && !RESULT.test(text.slice(Math.max(0, index - 40), index)),
      )
      .map(([length]) => length);
  });
}
