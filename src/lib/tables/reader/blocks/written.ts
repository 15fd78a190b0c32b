import Papa from 'papaparse';
import { checkRadioCount } from '../../../scenario/counts';
import { refuse } from '../../../scenario/refusal';
import { filled } from '../cells/grid';
import { fromSpreadsheetText } from '../cells/spreadsheet-text';
import { readHeading } from '../labels/heading';
import type { Sheet } from '../labels/sheet';

/** The explorer's own CSV is known by its first result. */
export const FIRST_RESULT = 'Time-averaged EIRP (mW)';

/** A table that the explorer wrote, in which every line is a radio; nothing for any other text. */
export function writtenSheet(source: string): Sheet | undefined {
  const text = source.replace(/^\ufeff/, '').trimStart();
  const delimiter = /^"?(?:[Nn]ame|frequency)"?([\t,;])/.exec(text)?.[1];
  if (
    !delimiter ||
    !text
      .slice(0, 2000)
      .split(/[\r\n]/)[0]
      .includes(FIRST_RESULT)
  )
    return undefined;
  const { data, errors } = Papa.parse<string[]>(text.replace(/\r\n?/g, '\n'), {
    delimiter,
    newline: '\n',
    skipEmptyLines: 'greedy',
  });
  if (errors.length) refuse('table', `row ${errors[0].row} has a quotation mark that is not closed.`);
  const [texts, ...rows] = data.map((row) => row.map((cell) => fromSpreadsheetText(cell).trim()));
  checkRadioCount(rows.length);
  const wide = rows.findIndex((row) => filled(row.slice(texts.length)).length);
  if (wide >= 0) refuse('table', `row ${wide + 1} has more cells than there are headings.`);
  // On a site this is a result, and not the distance along the floor.
  const kept = texts.flatMap((heading, index) => (heading === 'Distance to the person (cm)' ? [] : index));
  return {
    headings: kept.map((index) => readHeading(texts[index])),
    rows: rows.map((row) => kept.map((index) => row[index] ?? '')),
    asides: [],
    titles: [],
    literal: true,
    delimiter,
    record: 'row',
  };
}
