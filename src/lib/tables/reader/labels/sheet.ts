import { checkRadioCount } from '../../../scenario/counts';
import { refuse } from '../../../scenario/refusal';
import { quote } from '../../../scenario/text';
import { holdsLevel, isFigure } from '../cells/figures';
import { isAside, isField, isSection, isTotal } from './asides';
import { bestHeadings, filled, isNumeric, MOST_COLUMNS, type Cells } from '../cells/grid';
import { continuesHeading, readHeading, type Heading } from './heading';
import { toRows } from './turn';

/** A table with one radio to a row, however it was laid out. */
export interface Sheet {
  headings: Heading[];
  rows: Cells;
  /** Titles, notes and totals: the lines that hold no radio. */
  asides: string[];
  /** Those of the asides that stand above the headings. */
  titles: string[];
  /** The cells of the last line of totals. */
  total?: string[];
  /** Its figures were found in sentences. */
  inProse?: boolean;
  /** The explorer wrote it, so its names and groups mean what they say, whatever they look like. */
  literal?: boolean;
  delimiter: string;
  /** What a radio is in the original, for messages. */
  record: 'row' | 'column';
}

const line = (row: string[]): string => filled(row).join(', ');

/** Joins the heading row with the rows that continue it. Gives the headings and where the radios start. */
function joinHeadings(cells: Cells, index: number): { texts: string[]; first: number; next: number } {
  let texts = cells[index];
  let next = index + 1;
  for (; next < cells.length && next < index + 5; next++) {
    const row = cells[next];
    const unitsOnly = filled(row).every((cell) => readHeading(cell).unitWords.length);
    if (row.length > MOST_COLUMNS || !row.every(continuesHeading) || (filled(row).length === 1 && !unitsOnly))
      break;
    const above = texts;
    // A heading merged over several columns is written in the first only.
    const over = (column: number): string =>
      above[column] || (column > 0 && row[column - 1] ? over(column - 1) : '');
    texts = Array.from({ length: Math.max(above.length, row.length) }, (_, column) => {
      const own = /^[-–—]$/.test(row[column] ?? '') ? '' : row[column];
      return [own ? over(column) : above[column], own].filter(Boolean).join(' ');
    });
  }
  const above = cells[index - 1] ?? [];
  if (filled(above).length < 2 || above.some(isNumeric)) return { texts, first: index, next };
  const qualified = texts.map((own, column) => {
    const { role, words, unitWords } = readHeading(own);
    const onlyUnit = own && words.split(' ').length === unitWords.length;
    const over = above[column] || (onlyUnit ? above[column - 1] : '');
    const open = onlyUnit || ['unused', 'power', 'distance', 'density'].includes(role);
    return over && open && (!own || continuesHeading(over)) ? `${over} ${own}`.trim() : own;
  });
  // A line that adds to no heading is a title.
  return {
    texts: qualified,
    first: qualified.some((text, column) => text !== texts[column]) ? index - 1 : index,
    next,
  };
}

/** Finds the headings and the radios in one block of cells. */
export function sheetOf(grid: Cells, delimiter: string): Sheet {
  const asides: string[] = [];
  const { row, column } = bestHeadings(grid);
  const turned = delimiter === ':' || column.score > row.score;
  let cells = grid;
  if (turned) {
    asides.push(...grid.filter((row) => row.length && !isField(row)).map(line));
    cells = toRows(grid.filter(isField), delimiter === ':');
  }
  const found = turned ? bestHeadings(cells).row : row;
  const index = found.score > 0 ? found.index : cells.findIndex((row) => filled(row).length > 1);
  // A line with a power or a gain in it is a radio, and must not be lost as the headings.
  if (
    index < 0 ||
    filled(cells[index]).length < 2 ||
    cells[index].some(
      (cell) => (isFigure(cell) || (delimiter === ',' && /= ?-?\d/.test(cell))) && holdsLevel(cell),
    )
  )
    refuse(
      'table',
      'no table was found. It needs headings, such as Frequency (MHz), Power (dBm) and Gain (dBi), over cells parted by tabs, commas or semicolons.',
      'table',
    );

  const { texts, first, next } = joinHeadings(cells, index);
  if (texts.length > MOST_COLUMNS) refuse('table', `it has more than ${MOST_COLUMNS} columns.`);
  const headings = texts.map(readHeading);
  for (const title of cells.slice(0, first).filter((row) => filled(row).length)) {
    const values = headings.filter(
      ({ role }, column) =>
        (role === 'frequency' || role === 'power' || role === 'eirp') && isNumeric(title[column]),
    );
    if (values.length > 1)
      refuse('table', `${quote(line(title))} looks like a radio, but stands above the headings.`);
    asides.push(line(title));
  }

  const record = turned && delimiter !== ':' ? 'column' : 'row';
  const rows: Cells = [];
  const titles = [...asides];
  const body = cells.slice(next);
  let total: string[] | undefined;
  let afterGap = false;
  for (const [at, row] of body.entries()) {
    if (isTotal(row, headings, rows)) total = row;
    if (!filled(row).length) afterGap = true;
    else if (cells.slice(index, next).some((heading) => line(heading) === line(row))) afterGap = false;
    else if (isAside(row, headings, rows, afterGap) || isSection(row, body.slice(at + 1, at + 4)))
      asides.push(line(row));
    else {
      if (filled(row.slice(texts.length)).length)
        refuse(
          'table',
          `${record} ${rows.length + 1} (${quote(filled(row)[0])}) has more cells than there are headings. A comma in a name or a number needs quotation marks around it.`,
        );
      checkRadioCount(rows.push(texts.map((_, column) => row[column] ?? '')));
      afterGap = false;
    }
  }
  if (!rows.length) refuse('table', 'it has headings, but no radio under them.', 'table');
  return { headings, rows, asides, titles, total, delimiter, record };
}
