import type { convertBinary } from '@borgar/xlsx-convert';
import { format, getFormatInfo } from 'numfmt';
import Papa from 'papaparse';
import { refuse } from '../../../scenario/refusal';
import { shorten } from '../../../scenario/text';

type Workbook = Awaited<ReturnType<typeof convertBinary>>;
type Worksheet = Workbook['sheets'][number];

const MOST_CELLS = 500_000;
const NUMBER = /\d[\d,]*\.?\d*(e[-+]\d+)?|\.\d+/gi;

/** A number with its format's sign, scale and unit, but with all its digits, since the rounded one could be lower. */
function shownNumber(value: number, pattern: string): string {
  const { isDate, isPercent, scale } = getFormatInfo(pattern);
  if (isDate) return 'a date';
  const shown = format(pattern, value, { throws: false, nbsp: false }).trim();
  const numbers = shown.replace(/m\^?2/, '').match(NUMBER) ?? [];
  if (!shown && value) return 'a number that its format hides';
  if (numbers.length !== 1) return shown;
  const exact = Number(Math.abs(value * (isPercent ? 100 : scale)).toPrecision(12));
  // A sign that is rounded away, or shown by a colour or by brackets, is still there.
  const signed = value < 0 ? `-${shown.replace(/^-|^\((.*)\)$/, '$1')}` : shown;
  return signed.replace(numbers[0], String(exact));
}

function placeOf(reference: string): [row: number, column: number] {
  const [, letters = '', digits] = /^\$?([A-Z]+)\$?(\d+)/.exec(reference) ?? [];
  return [Number(digits), [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0)];
}

const rising = (numbers: Iterable<number>): number[] => [...new Set(numbers)].sort((a, b) => a - b);

/** A sheet's cells parted by tabs, and what it hides. Only filled cells cost time. */
export function textOf(sheet: Worksheet, { styles = [] }: Workbook): { text: string; hidden: string[] } {
  const cells = new Map<number, Map<number, string>>();
  const put = (row: number, column: number, text: string): unknown =>
    cells.set(row, (cells.get(row) ?? new Map()).set(column, text));
  for (const [reference, { v: value, f: formula, s: style = 0, t: type }] of Object.entries(sheet.cells)) {
    const pattern = styles[style]?.numberFormat ?? 'General';
    const text =
      type === 'd'
        ? 'a date'
        : typeof value === 'number'
          ? shownNumber(value, pattern)
          : String(value ?? (formula === undefined ? '' : 'a formula with no saved result'));
    if (text) put(...placeOf(reference), text);
  }
  const rows = rising(cells.keys());
  const columns = rising([...cells.values()].flatMap((row) => [...row.keys()]));
  const merges = sheet.merges ?? [];
  if (rows.length * Math.max(columns.length, merges.length / 100) > MOST_CELLS)
    refuse('file', 'the workbook has too many cells.');

  // A merged cell counts for each row of figures that it spans. Across, it is written once, as a heading over two units is.
  const firstFigures =
    rows.find((row) => [...(cells.get(row)?.values() ?? [])].some((text) => /^-?\d/.test(text))) ?? 0;
  for (const merge of merges) {
    const [[top, column], [bottom] = [0]] = merge.split(':').map(placeOf);
    const text = top >= firstFigures && bottom > top && cells.get(top)?.get(column);
    if (text) for (const row of rows) if (row > top && row <= bottom) put(row, column, text);
  }

  const hiddenAmong = (indices: number[], sizes: Worksheet['rows'] = []): number[] => {
    const closed = sizes.filter(({ size }) => size === 0);
    return indices.filter((index) => closed.some(({ start, end }) => index >= start && index <= end));
  };
  const [hiddenRows, hiddenColumns] = [hiddenAmong(rows, sheet.rows), hiddenAmong(columns, sheet.columns)];
  const shown = columns.filter((column) => !hiddenColumns.includes(column));
  const lines = rows.flatMap((row, index) => [
    ...(index && row > rows[index - 1] + 1 ? [[]] : []),
    shown.map((column) => cells.get(row)?.get(column) ?? ''),
  ]);
  return {
    text: Papa.unparse(lines, { delimiter: '\t', newline: '\n' }),
    hidden: [
      ...hiddenColumns.map(
        (column) =>
          `A hidden column, left out: ${shorten(rows.flatMap((row) => cells.get(row)?.get(column) ?? []).join(', '), 80)}`,
      ),
      ...(hiddenRows.length
        ? [`Hidden rows, which were read too: ${shorten(hiddenRows.join(', '), 80)}`]
        : []),
    ],
  };
}
