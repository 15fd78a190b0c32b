import Papa from 'papaparse';

import { refuse } from '../../../scenario/refusal';
import { plainText } from '../../../scenario/text';
import { MAX_RADIOS } from '../../../scenario/scenario';
import { readHeading } from '../labels/heading';
import { splitQuoted } from './quotes';
import { fromSpreadsheetText } from './spreadsheet-text';

export type Cells = string[][];

interface Grid {
  cells: Cells;
  /** `:` for a list of labels and values. */
  delimiter: string;
  /** The line of a quotation mark that would swallow others, if the text is a table. */
  badLine?: number;
}

const HEAD_LINES = 60;
const HEAD_CHARACTERS = 200_000;
export const MOST_COLUMNS = 200;
/** Room for the radios, with titles, section lines and notes. */
const MOST_LINES = 2 * MAX_RADIOS + 100;

export const filled = (row: string[]): string[] => row.filter(Boolean);

export const isBlank = (cell: string): boolean => /^(|[-–—/]+|n\.?\/?a\.?|none)$/i.test(cell);

export const isNumeric = (cell = ''): boolean => /^[<>≤≥~≈±+−–－-]? ?[.,]?[\d０-９]/.test(cell);

/** How many different things a run of cells names, if they are headings. */
export function headingScore(cells: string[]): number {
  const roles = new Set(
    filled(cells)
      .slice(0, MOST_COLUMNS)
      .filter((cell) => !isNumeric(cell))
      .map((cell) => readHeading(cell).role),
  );
  return roles.size - Number(roles.has('unused')) - Number(roles.has('name')) / 2;
}

/** The row with the best claim to be the headings, and the same for the columns. */
export function bestHeadings(cells: Cells): Record<'row' | 'column', { index: number; score: number }> {
  const best = (runs: Cells): { index: number; score: number } => {
    const scores = runs.map(headingScore);
    const score = Math.max(0, ...scores);
    return { index: scores.indexOf(score), score };
  };
  const head = cells.slice(0, HEAD_LINES);
  const labelled = head.filter((row) => filled(row).length > 1);
  return {
    row: best(head),
    column: best([0, 1, 2, -1].map((index) => labelled.map((row) => row.at(index) ?? ''))),
  };
}

function splitList(line: string): string[] {
  const [, label, value] = /^([^:=：\t]{1,120})[:=：]\s*([^\s,;|].*)$/.exec(line.trim()) ?? [];
  return label ? [label, value] : [line];
}

function splitMarkdown(text: string): Cells {
  const lines = text
    .replaceAll('\\|', '\ue000')
    .split('\n')
    .map((line) => line.trim().replace(/^\|/, ''));
  return Papa.parse<string[]>(lines.join('\n'), { delimiter: '|', newline: '\n', fastMode: true }).data.map(
    (row) =>
      row.map((cell) =>
        cell
          .trim()
          .replaceAll('\ue000', '|')
          .replace(/<br ?\/?>/gi, ' ')
          .replace(/<\/?su[pb]>/gi, '')
          .replace(/^(\*\*|__|`)(.+)\1$/, '$2'),
      ),
  );
}

function split(text: string, delimiter: string): { cells: Cells; badLine?: number } {
  if (delimiter === ':') return { cells: text.split('\n').map(splitList) };
  if (delimiter === '|') return { cells: splitMarkdown(text) };
  return splitQuoted(text, delimiter);
}

const cleaned = (cells: Cells): Cells =>
  cells.map((row) => row.map((cell) => fromSpreadsheetText(plainText(cell))));

/** The delimiter under which the most headings appear. */
function delimiterOf(text: string): string {
  const head = text
    .slice(0, HEAD_CHARACTERS)
    .split('\n', 4 * HEAD_LINES)
    .join('\n');
  const candidates = ['\t', '|', ':', ';', ','].filter(
    (delimiter) => head.includes(delimiter) || delimiter === ':',
  );
  const scores = candidates.map((delimiter) => {
    const cells = withoutEmptyColumns(
      cleaned(
        split(head, delimiter)
          .cells.slice(0, HEAD_LINES)
          .map((row) => row.slice(0, MOST_COLUMNS)),
      ),
    );
    const { row, column } = bestHeadings(cells);
    const widest = Math.max(...cells.map((cells) => filled(cells).length));
    // With no heading known at all, the widest split leaves the user the most to correct.
    return Math.max(row.score, column.score) || -1 / (widest + 1);
  });
  return candidates[scores.indexOf(Math.max(...scores))];
}

function withoutEmptyColumns(cells: Cells): Cells {
  const used = new Set<number>();
  for (const row of cells) row.forEach((cell, index) => cell && used.add(index));
  return cells.map((row) => row.filter((_, index) => used.has(index)));
}

const isRule = (row: string[]): boolean => row.every((cell) => /^:?[-=]*:?$/.test(cell));

/** Splits text into trimmed cells. A run of empty lines becomes one empty row. */
export function readGrid(source: string): Grid {
  let text = source
    .replace(/^\ufeff/, '')
    .replace(/\r\n?/g, '\n')
    .replace(/^ *(```|~~~)\w* *$/gm, '');
  const declared = /^\s*"?sep=([,;|\t])"?[,;\t ]*\n/i.exec(text);
  text = text
    .slice(declared?.[0].length)
    .replace(/\n[\s,;]*\n/g, (gap) => `\n\n${gap.slice(gap.lastIndexOf('\n') + 1)}`);
  const delimiter = declared?.[1] ?? delimiterOf(text);
  const { cells, badLine } = split(text, delimiter);
  const lines = cells.filter((row) => row.some(Boolean));
  // A list takes several lines for each radio.
  if (
    lines.length > MOST_LINES * (delimiter === ':' ? 10 : 1) ||
    lines.some((row) => row.length > MOST_LINES && filled(row).length > MOST_LINES)
  )
    refuse('table', `it is too large: a scenario holds at most ${MAX_RADIOS} radios.`);
  const rows = withoutEmptyColumns(cleaned(cells)).map((row) => (isRule(row) ? [] : row));
  return { cells: rows.filter((row, index) => row.length || rows[index - 1]?.length), delimiter, badLine };
}
