import { STEP_DB, type Rows } from '../physics/antennas/sampling';
import { checksum, DIGITS, LEAST_DBI, PATTERN_MARK, type Pattern } from './pattern';

function writeInteger(integer: number): string {
  let text = '';
  let rest = integer < 0 ? -2 * integer - 1 : 2 * integer;
  for (; rest > 31; rest = Math.floor(rest / 32)) text += DIGITS[32 + (rest % 32)];
  return text + DIGITS[rest];
}

/** Runs of rows at an even step: the count, the step, then how far each loss is off the line through the last two. */
function cutIntegers(rows: Rows): number[] {
  const integers: number[] = [];
  let [run, angle, last, slope] = [0, 0, 0, 0];
  for (const [degrees, db] of rows) {
    const step = Math.round(degrees * 1000) - angle;
    if (step !== integers[run + 1]) run = integers.push(0, step) - 2;
    const loss = Math.floor(db / STEP_DB + 1e-6);
    integers[run]++;
    integers.push(loss - last - slope);
    [angle, slope, last] = [angle + step, loss - last, loss];
  }
  return [...integers, 0];
}

/** The text in which links and files hold a pattern. Losses are rounded down, and the gain up. */
export function writePattern({
  horizontal,
  vertical,
  frequencyMHz = 0,
  gainDbi = LEAST_DBI,
}: Pattern): string {
  const integers = [
    Math.round(frequencyMHz * 1000),
    Math.ceil((gainDbi - LEAST_DBI) * 1000 - 1e-6),
    ...cutIntegers(horizontal),
    ...cutIntegers(vertical),
  ];
  return PATTERN_MARK + [...integers, checksum(integers)].map(writeInteger).join('');
}
