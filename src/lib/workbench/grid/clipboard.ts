import Papa from 'papaparse';

/** What a spreadsheet would run. A negative value with its unit is no formula. */
const FORMULA = /^(?!-[\d.]+(?: [a-z]+)?$)[=+\-@\t\r]/i;

export const toClipboard = (rows: string[][]): string =>
  Papa.unparse(rows, { delimiter: '\t', newline: '\r\n', escapeFormulae: FORMULA });

/** An empty line is an empty cell, so that the rows after it keep their places. */
export function fromClipboard(text: string): string[][] {
  const lines = text.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  const { data, errors } = Papa.parse<string[]>(lines, { delimiter: '\t', newline: '\n' });
  // An inch mark may look like a quote that never ends, and would swallow the rows after it.
  const rows = errors.length || !data.length ? lines.split('\n').map((line) => line.split('\t')) : data;
  return rows.map((row) => row.map((cell) => cell.replace(/^'(?=[=+\-@])/, '').trim()));
}
