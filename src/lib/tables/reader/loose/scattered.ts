/* A PDF may part what belongs together: a column of labels from its values, or the two ends of a band. */

const LEAST_PAIRS = 3;
const LABEL = /^\s*\p{L}[^:]{0,90}:\s*$/u;
const VALUE = /^\s*[-−+]?\.?\d[^:=]{0,24}$/;
const UNIT = /^\s*\(?[\p{L}%][\p{L}/^²2]{0,9}\)?\s*$/u;

/** Sets each of a block of labels beside its value and any unit, if the blocks under it are just as long. */
export function withBlocksPaired(all: string[]): string[] {
  const lines: string[] = [];
  /** The lines of one kind from `start` on, which blank ones do not end. */
  const runOf = (kind: RegExp, start: number): { items: string[]; end: number } => {
    let end = start;
    while (end < all.length && (kind.test(all[end]) || !all[end].trim())) end++;
    return {
      items: all
        .slice(start, end)
        .map((line) => line.trim())
        .filter(Boolean),
      end,
    };
  };
  for (let index = 0; index < all.length;) {
    const labels = runOf(LABEL, index);
    const count = labels.items.length;
    const values = count >= LEAST_PAIRS ? runOf(VALUE, labels.end) : undefined;
    if (values?.items.length !== count) {
      const next = Math.max(labels.end, index + 1);
      lines.push(...all.slice(index, next));
      index = next;
      continue;
    }
    const units = runOf(UNIT, values.end);
    const hasUnits = units.items.length === count;
    lines.push(
      ...labels.items.map(
        (label, at) => `${label} ${values.items[at]}${hasUnits ? ` ${units.items[at]}` : ''}`,
      ),
    );
    index = hasUnits ? units.end : values.end;
  }
  return lines;
}

const OPEN_RANGE = /(?<=^ *| {2})(\d[\d.]*) ?(?:to|[-–~])(?= {2}| *$)/;
const RANGE_END = /(?<=^ *| {2})(\d[\d.]*)( ?[kMG]Hz)?(?= {2}| *$)/g;
const MOST_SHIFT = 4;

/** Writes over a stretch of a line. What follows moves right only if it must. */
function overlaid(line: string, from: number, length: number, text: string): string {
  const after = line.slice(from + length);
  const spare = Math.max(0, after.length - after.trimStart().length - 2);
  return (
    line.slice(0, from).padEnd(from) +
    text.padEnd(length) +
    after.slice(Math.min(spare, Math.max(0, text.length - length)))
  );
}

/** Joins a band whose end was wrapped to a later line of its aligned cell. The row is the line with the other figures. */
export function withRangesJoined(all: string[]): string[] {
  const lines = [...all];
  for (let index = 0; index < lines.length - 1; index++) {
    const open = OPEN_RANGE.exec(lines[index]);
    if (!open) continue;
    const isAlone = lines[index].trim() === open[0];
    const isClear = (line: string): boolean => !line.slice(0, open.index + open[0].length + 1).trim();
    const row = isAlone && lines[index + 1].trim() && isClear(lines[index + 1]) ? index + 1 : index;
    const end = [...(lines[row + 1] ?? '').matchAll(RANGE_END)].find(
      (match) => Math.abs(match.index - open.index) <= MOST_SHIFT && Number(match[1]) > Number(open[1]),
    );
    if (!end) continue;
    const left = overlaid(lines[row + 1], end.index, end[0].length, '');
    // A line with more figures is a row of its own.
    if (/(^| {2})-?[\d.]+( {2}| *$)/.test(left)) continue;
    lines[row] = overlaid(lines[row], open.index, open[0].length, `${open[1]}-${end[0]}`);
    lines[row + 1] = left.trimEnd();
    if (row > index) lines[index] = '';
  }
  return lines;
}
