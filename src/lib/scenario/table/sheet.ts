import { checkRadioCount } from '../fields';
import { quote, refuse } from '../refusal';
import { bestHeadings, filled, headingScore, isBlank, isNumeric, readGrid, type Cells } from './grid';
import { continuesHeading, readHeading, type Heading } from './heading';

/** A table with one radio to a row, however it was laid out. */
export interface Sheet {
  headings: Heading[];
  rows: Cells;
  /** Titles, notes and totals: the lines that hold no radio. */
  asides: string[];
  delimiter: string;
  /** What a radio is in the original, for messages. */
  record: 'row' | 'column';
}

const MOST_COLUMNS = 200;
const NOTE =
  /^(\*|†|#|\(?\d\)|\d\. |(foot)?notes?\b|remarks?\b|comments?\b|source:|where\b|conclusion|n\.?b\.)/i;
const TOTAL = /^((grand |sub-?)?totals?|sum|σ|simultaneous)(?![a-z])/i;

const line = (row: string[]): string => filled(row).join(', ');

/** Each label becomes a column; a label that comes again starts the next radio. */
function listToRows(pairs: Cells): Cells {
  const columns = new Map<string, number>();
  const labels: string[] = [];
  const rows: Cells = [[]];
  for (const [index, [label, value]] of pairs.entries()) {
    // Twice in a row, it gives one value in two units.
    const key = label.toLowerCase() + (label === pairs[index - 1]?.[0] ? '\n' : '');
    const column = columns.get(key) ?? labels.push(label) - 1;
    columns.set(key, column);
    if (column >= MOST_COLUMNS) refuse('table', `it has more than ${MOST_COLUMNS} different labels.`);
    if (rows[rows.length - 1][column] !== undefined) rows.push([]);
    rows[rows.length - 1][column] = value;
  }
  return [labels, ...rows].map((row) => Array.from(row, (cell) => cell ?? ''));
}

function transpose(rows: Cells): Cells {
  if (rows.length > MOST_COLUMNS) refuse('table', `it has more than ${MOST_COLUMNS} headings.`);
  const width = Math.max(0, ...rows.map((row) => row.length));
  return Array.from({ length: width }, (_, index) => rows.map((row) => row[index] ?? ''));
}

const isUnit = (cell: string): boolean => {
  const { words, unitWords } = readHeading(cell);
  return /^(units?)?$/.test(words) || (unitWords.length > 0 && continuesHeading(cell) && !isNumeric(cell));
};

/** Where parameters run down the page, their units often stand in the last column, and their symbols in another. */
function withUnitsFirst(columns: Cells): Cells {
  const labelsLast =
    columns[0].some(isNumeric) &&
    headingScore(columns[columns.length - 1]) > Math.max(1, headingScore(columns[0]));
  const [labels, ...records] = labelsLast ? columns.toReversed() : columns;
  const values = records.filter(([first]) => !/^symbols?$/i.test(first));
  const last = values.at(-1) ?? [];
  return values.length > 1 && filled(last).length > 1 && last.every(isUnit)
    ? [labels, last, ...values.slice(0, -1)]
    : [labels, ...values];
}

/** Joins the heading row with the rows that continue it. Gives the headings and where the radios start. */
function joinHeadings(cells: Cells, index: number): { texts: string[]; first: number; next: number } {
  let texts = cells[index];
  let next = index + 1;
  for (; next < cells.length && next < index + 5; next++) {
    const row = cells[next];
    const unitsOnly = filled(row).every((cell) => readHeading(cell).unitWords.length);
    if (!row.every(continuesHeading) || (filled(row).length === 1 && !unitsOnly)) break;
    const above = texts;
    // A heading merged over two columns is written in the first only.
    texts = Array.from({ length: Math.max(above.length, row.length) }, (_, column) => {
      const own = /^[-–—]$/.test(row[column] ?? '') ? '' : row[column];
      return [above[column] || (own && row[column - 1] ? above[column - 1] : ''), own]
        .filter(Boolean)
        .join(' ');
    });
  }
  const above = cells[index - 1] ?? [];
  if (filled(above).length < 2 || above.some(isNumeric)) return { texts, first: index, next };
  const qualified = texts.map((own, column) => {
    const { role, words, unitWords } = readHeading(own);
    const onlyUnit = own && words.split(' ').length === unitWords.length;
    const over = above[column] || (onlyUnit ? above[column - 1] : '');
    const open = onlyUnit || ['unused', 'power', 'distance', 'density'].includes(role);
    return over && open && continuesHeading(over) ? `${over} ${own}`.trim() : own;
  });
  return { texts: qualified, first: index - 1, next };
}

/** Whether a line under the headings is a note or a total. In doubt it is a radio, and must then be readable. */
function isAside(row: string[], headings: Heading[], radios: Cells, afterGap: boolean): boolean {
  const [first, ...others] = filled(row);
  const frequencyColumn = headings.findIndex(({ role }) => role === 'frequency');
  const frequency = row[frequencyColumn] ?? '';
  const total = others.find((cell) => TOTAL.test(cell)) ?? first;
  if (TOTAL.test(total)) {
    const sum = radios.reduce((sum, radio) => sum + Number(radio[frequencyColumn]?.replace(',', '.')), 0);
    return (
      isBlank(frequency) ||
      frequency === total ||
      Math.abs(Number(frequency.replace(',', '.')) / sum - 1) < 1e-9
    );
  }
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
    (/\d ?[kmg]hz/i.test(first) && /\d ?(dbm|m?w)\b/i.test(first))
  )
    return false;
  if (others.length) return afterGap && words > 2 && others.every((cell) => cell.includes(' '));
  return (afterGap && words > 1) || words > 4 || (words > 1 && /\.$|: /.test(first));
}

/** Finds the headings and the radios in the text of a table. */
export function readSheet(text: string): Sheet {
  const { cells: grid, delimiter } = readGrid(text);
  const asides: string[] = [];
  const { row, column } = bestHeadings(grid);
  const turned = delimiter === ':' || column.score > row.score;
  let cells = grid;
  if (turned) {
    const isField = (row: string[]): boolean =>
      filled(row).length > 1 &&
      (!NOTE.test(filled(row)[0]) || readHeading(filled(row)[0]).role !== 'unused') &&
      !/^notes?\b/i.test(filled(row)[0]);
    asides.push(...grid.filter((row) => row.length && !isField(row)).map(line));
    const fields = grid.filter(isField);
    cells = delimiter === ':' ? listToRows(fields) : fields.length ? withUnitsFirst(transpose(fields)) : [];
  }
  const found = bestHeadings(cells).row;
  const index = found.score > 0 ? found.index : cells.findIndex((row) => filled(row).length > 1);
  if (index < 0 || filled(cells[index]).length < 2)
    refuse(
      'table',
      'no table was found. It needs headings, such as Frequency (MHz), Power (dBm) and Gain (dBi), over cells parted by tabs, commas or semicolons.',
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
  let afterGap = false;
  for (const row of cells.slice(next)) {
    if (!filled(row).length) afterGap = true;
    else if (cells.slice(index, next).some((heading) => line(heading) === line(row))) afterGap = false;
    else if (isAside(row, headings, rows, afterGap)) asides.push(line(row));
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
  if (!rows.length) refuse('table', 'it has headings, but no radio under them.');
  return { headings, rows, asides, delimiter, record };
}
