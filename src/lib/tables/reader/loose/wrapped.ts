import { isGap, isValue, wordsOf } from './words';

/* A PDF or a web page may give a table one cell to a line. This sets each row on a line again. */

const LEAST_CELLS = 3;
const MOST_NAME_WORDS = 9;
const SHORT = 40;
const SENTENCE = /( \S+){3}\.\s*$/;

const isCell = (line: string): boolean => {
  const words = wordsOf(line);
  return line.length < SHORT && words.length === 1 && (isValue(words[0]) || isGap(words[0]));
};

export function withRowsJoined(all: string[]): string[] {
  const lines: string[] = [];
  /** Where the lines after the last joined row start. */
  let afterRow: number | undefined;
  for (let index = 0; index < all.length;) {
    let end = index;
    while (end < all.length && (isCell(all[end]) || (end > index && !all[end].trim()))) end++;
    const run = all.slice(index, Math.max(end, index + 1));
    const cells = run.map((line) => line.trim()).filter(Boolean);
    index += run.length;
    if (cells.length < LEAST_CELLS) {
      lines.push(...run);
      continue;
    }
    // The short lines above are the row's name, or else the headings, with no blank lines of their own.
    const start = lines.findLastIndex((line, at) => line.trim().length > SHORT || at < (afterRow ?? 0)) + 1;
    const above = lines.splice(start).filter((line) => line.trim());
    const isName =
      start === afterRow &&
      wordsOf(above.join(' ')).length <= MOST_NAME_WORDS &&
      !above.some((line) => SENTENCE.test(line));
    afterRow = lines.push(...(isName ? [[...above, ...cells].join(' ')] : [...above, cells.join(' ')]));
  }
  return lines;
}
