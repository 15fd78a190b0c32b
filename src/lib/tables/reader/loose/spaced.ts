import { refuse } from '../../../scenario/refusal';
import { quote } from '../../../scenario/text';
import { findUnit, UNITS } from '../../../scenario/units';
import { headingScore, isNumeric, type Cells } from '../cells/grid';
import { readHeading } from '../labels/heading';
import { headingPhrases } from './phrases';
import { headsLimits } from '../labels/vocabulary';
import { isGap, isValue, wordsOf } from './words';
import { withRowsJoined } from './wrapped';

/* Tables as a PDF gives them: columns aligned by spaces, or parted by single ones. */

interface Piece {
  text: string;
  from: number;
  to: number;
}

const LONGEST_LINE = 400;
const MOST_HEADING_LINES = 40;
const LENGTH_TWICE = /^\s*([\d.]+ ?(c?m|met(er|re)s|ft|feet|inches)\b\s*){2}$/i;

const piecesOf = (line: string): Piece[] =>
  // Two figures are two cells, however close they stand.
  [...line.matchAll(/\S+(?:(?:(?<=\d) +~ +(?=\d)|(?!(?<=\d) -?\d+\.\d) )\S+)*/g)].map(
    ({ 0: text, index }) => ({
      text,
      from: index,
      to: index + text.length,
    }),
  );

const isCell = (word: string): boolean => isValue(word) || isGap(word);

const cellCount = (line: string): number => wordsOf(line).filter(isCell).length;

/** Whether a line is mostly figures. */
function isRow(line: string): boolean {
  if (line.length > LONGEST_LINE || /[=\t|]|: |\bpage \d|^\s*(table|figure) \d/i.test(line)) return false;
  if (LENGTH_TWICE.test(line)) return false;
  const words = wordsOf(line);
  const values = words.filter(isValue).length;
  return values > 1 && values + words.filter(isGap).length >= words.length - 5;
}

/** Gives each piece of a line to the column that it stands over or under. */
function underColumns(line: string, columns: Piece[]): string[] {
  const cells = columns.map(() => '');
  for (const { text, from, to } of piecesOf(line)) {
    const gaps = columns.map((column) => Math.max(column.from, from) - Math.min(column.to, to));
    const nearest = gaps.indexOf(Math.min(...gaps));
    cells[nearest] = `${cells[nearest]} ${text}`.trim();
  }
  return cells;
}

/** The stretches that cells stand in, across all rows. Nothing if two cells of one row share a stretch. */
function columnsUnder(rows: Piece[][]): Piece[] | undefined {
  const columns: Piece[] = [];
  for (const piece of rows.flat().sort((a, b) => a.from - b.from)) {
    const last = columns.at(-1);
    if (last && piece.from < last.to) last.to = Math.max(last.to, piece.to);
    else columns.push({ ...piece });
  }
  const columnOf = ({ from }: Piece): number => columns.findIndex(({ to }) => from < to);
  return rows.every((row) => new Set(row.map(columnOf)).size === row.length) ? columns : undefined;
}

function aligned(head: string[], rows: string[]): Cells | undefined {
  const split = rows.filter(isRow).map(piecesOf);
  if (split.flat().some(({ text }) => wordsOf(text).filter(isValue).length > 1 && isNumeric(text)))
    return undefined;
  // Rows that are built alike need not line up, as they do not when the type was proportional.
  const shapes = new Set(split.map((row) => row.map(({ text }) => isValue(wordsOf(text)[0])).join()));
  const lined = columnsUnder(split);
  const columns = shapes.size === 1 && lined?.length !== split[0].length ? split[0] : lined;
  if (!columns || columns.length < 2) return undefined;
  const width = columns.length;
  const cellsOf = (line: string): string[] =>
    piecesOf(line).length === width && (isRow(line) || head.length < 3)
      ? piecesOf(line).map(({ text }) => text)
      : underColumns(line, columns);
  const lines = head.map(cellsOf);
  // A heading over two units stands above only one of them.
  const own = columns.map((_, index) =>
    lines
      .map((cells) => cells[index])
      .join(' ')
      .trim(),
  );
  const headings = own.map((text, index) => {
    const { words, unitWords } = readHeading(text);
    const above = own[index - 1]?.replace(/\([^)]*\)|\[[^\]]*\]/g, '').trim();
    return above &&
      !findUnit(UNITS.length, text.replace(/[()[\]]/g, '')) &&
      words.split(' ').length === unitWords.length &&
      readHeading(`${above} ${text}`).role === readHeading(own[index - 1]).role
      ? `${above} ${text}`
      : text;
  });

  return headings.filter(Boolean).length > width - 2
    ? [headings, ...rows.map((line) => (isRow(line) ? cellsOf(line) : [line.trim()]))]
    : undefined;
}

/** Joins a row that was wrapped, and parts rows that ran together. */
function refolded(lines: string[], width: number): string[] {
  const rows: string[] = [];
  for (const line of lines) {
    const words = wordsOf(line);
    const last = rows.at(-1) ?? '';
    if (words.every(isCell) && isRow(last) && cellCount(last) + words.length === width)
      rows[rows.length - 1] += ` ${line.trim()}`;
    else if (words.every(isCell) && words.length % width === 0)
      for (let at = 0; at < words.length; at += width) rows.push(words.slice(at, at + width).join(' '));
    else rows.push(line);
  }
  return rows;
}

/** Counts each row's figures off from the right, since a name on the left may hold numbers of its own. */
function counted(head: string[], rows: string[]): Cells | undefined {
  const phrases = headingPhrases(head);
  const isWordy = (phrase: string): boolean =>
    readHeading(phrase).role === 'name' || /^(result|verdict|conclusion|pass|remark)\w*$/i.test(phrase);
  const headings = phrases.filter((phrase) => !isWordy(phrase));
  const named = phrases.some((phrase) => readHeading(phrase).role === 'name');
  if (headingScore(headings) < 2) return undefined;
  return [
    ['Name', ...headings],
    ...refolded(rows, headings.length).map((line) => {
      const words = wordsOf(line);
      const cells = words.slice(0, words.findLastIndex(isCell) + 1);
      const values = cells.filter(isCell);
      if (words.length === 1 || !values.length || !isRow(line)) return [line.trim()];
      const spare = values.length - headings.length;
      const name = spare ? cells.slice(0, -headings.length) : cells.filter((word) => !isCell(word));
      if (
        spare < 0 ||
        (spare && name.some((word) => /\d[~±][\d.]+$/.test(word))) ||
        (spare &&
          !(named && name.some((word) => !isCell(word)) && cells.slice(-headings.length).every(isCell)))
      )
        refuse(
          'table',
          `${quote(line.trim())} has ${values.length} figures under ${headings.length} headings, so they cannot be matched. Part the cells with tabs or commas.`,
        );
      return [name.join(' '), ...values.slice(-headings.length)];
    }),
  ];
}

const isHeadLine = (line: string): boolean =>
  line.length < LONGEST_LINE &&
  !/[=\t|]|[.:]\s*$|: |^\s*(table|figure|page)\s+\d/i.test(
    line.replace(
      piecesOf(line).length > 2 || /\b\p{Lu}\w{0,3}\. \p{Lu}\w{0,3}\.\s*$/u.test(line)
        ? /\.\s*$/
        : /\b(max|freq|ant|no|pwr|[a-z])\./gi,
      '',
    ),
  ) &&
  !isRow(line) &&
  // A label with its figure is a line of a list.
  !/^\s*\p{L}[^(]*(?<!\bat|@) [\d.]+ ?(dB\w?|[kMG]Hz|m?W|c?m|%)\s*$/u.test(line);

interface Block {
  head: string[];
  rows: string[];
  isAligned: boolean;
}

const cellsOf = ({ head, rows, isAligned }: Block): Cells | undefined =>
  (isAligned ? aligned(head, rows) : undefined) ?? counted(head, rows);

/** Under aligned columns a row may leave a merged cell empty. */
const goesOnFrom = ({ rows, isAligned }: Block, row: string): boolean =>
  (isAligned ? piecesOf(row).length > 1 : cellCount(row) > 2) &&
  rows.slice(0, 20).some((other) => [0, Number(isAligned)].includes(cellCount(other) - cellCount(row)));

/** The tables among some lines, and the lines that are in none. */
export function spacedTables(all: string[]): { tables: Cells[]; rest: string[] } {
  const lines = withRowsJoined(all);
  const tables: Cells[] = [];
  const rest: string[] = [];
  let above: Block | undefined;
  for (let index = 0; index < lines.length;) {
    if (!isRow(lines[index])) {
      rest.push(lines[index++]);
      continue;
    }
    const end = endOfRows(lines, index);
    const rows = lines.slice(index, end).filter((line) => line.trim());
    const { start, head, isAligned } = headAtEnd(rest);
    const block = { head, rows, isAligned };
    const isOfLimits = headsLimits(head.join(' '));
    const cells = head.length && !isOfLimits ? cellsOf(block) : undefined;
    index = end;
    if (isOfLimits) rest.length = start;
    else if (cells && headingScore(cells[0]) > 1) {
      tables.push(cells);
      rest.length = start;
      above = block;
    } else if (above && goesOnFrom(above, rows[0])) {
      // Rows like those of the last table go on from it, past a note or the foot of a page.
      const more = cellsOf({ ...above, rows: [above.rows.find(isRow) ?? '', ...rows] })?.slice(2);
      tables[tables.length - 1].push(...(more ?? rows.map((row) => [row])));
    } else rest.push(...rows);
  }
  return { tables, rest };
}

const isSection = (line: string): boolean =>
  wordsOf(line).length < 6 && headingScore([line]) < 1 && !/\(|:/.test(line);

/** A blank line or a section's name between two rows does not end the table. */
function endOfRows(lines: string[], first: number): number {
  const goesOn = (at: number): boolean =>
    at < lines.length && (isRow(lines[at]) || isUnfinished(lines[at], lines[first]));
  let end = first + 1;
  while (goesOn(end) || (goesOn(end + 1) && (!lines[end].trim() || isSection(lines[end])))) end++;
  return end;
}

/** The last of some lines that can be headings, and where they start. */
function headAtEnd(lines: string[]): Omit<Block, 'rows'> & { start: number } {
  const last = lines.findLastIndex((line) => line.trim()) + 1;
  let start = last;
  while (
    start > 0 &&
    last - start < MOST_HEADING_LINES &&
    lines[start - 1].trim() &&
    isHeadLine(lines[start - 1])
  )
    start--;
  // Titles above the headings have no word that names a quantity, or stand alone over aligned columns.
  const isAligned = lines.slice(start, last).some((line) => piecesOf(line).length > 1);
  while (start < last - 1 && (isAligned ? piecesOf(lines[start]).length < 2 : isTitle(lines[start]))) start++;
  return { start, isAligned, head: lines.slice(start, last).filter((line) => /[^\s=_()\d-]/.test(line)) };
}

const isTitle = (line: string): boolean =>
  /\d ?[MG]Hz\b|^table of/i.test(line) ||
  (/exposure|evaluation|calculation|assessment|report|results? (of|for)|^\s*\d+(\.\d+)*\.? \p{L}/iu.test(
    line,
  ) &&
    !/[([]/.test(line));

/** A row that still waits for a figure belongs to its table, and must be refused there. */
const isUnfinished = (line: string, first: string): boolean =>
  /\b(tbd|tba|n\/a)\b|\?/i.test(line) && Math.abs(wordsOf(line).length - wordsOf(first).length) < 3;
