import { STEP_DB, type Rows } from '../physics/antennas/sampling';
import { Memory } from '../physics/remembered';
import { InputError } from './input-error';
import { attempt, refuse } from './refusal';

/** A maker's antenna pattern. In each cut the least loss is 0. */
export interface Pattern {
  horizontal: Rows;
  /** 0° is ahead, 90° down. */
  vertical: Rows;
  frequencyMHz?: number;
  gainDbi?: number;
}

export const PATTERN_MARK = 'cuts1.';
export const MAX_PATTERN_ROWS = 3601;

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';
/** Angles, the frequency and the gain are kept in thousandths. The gain is kept above this, and 0 means none. */
const LEAST_DBI = -100;

/** Five bits to a character, with the sixth set while more follow. The lowest bit is the sign. */
function writeInteger(integer: number): string {
  let text = '';
  let rest = integer < 0 ? -2 * integer - 1 : 2 * integer;
  for (; rest > 31; rest = Math.floor(rest / 32)) text += DIGITS[32 + (rest % 32)];
  return text + DIGITS[rest];
}

const readIntegers = (text: string): number[] =>
  (text.match(/[g-z\d_-]*[A-Za-f]/g) ?? []).map((word) => {
    const value = [...word].reduceRight((sum, digit) => 32 * sum + (DIGITS.indexOf(digit) % 32), 0);
    return value % 2 ? -(value + 1) / 2 : value / 2;
  });

const checksum = (integers: number[]): number =>
  integers.reduce((sum, integer) => (31 * sum + Math.abs(3 * integer + 1)) % 16_381, 1);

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

const damaged = (): never => refuse('pattern', 'it is damaged or cut short. Open the pattern file again.');

function decoded(text: string): Pattern {
  if (!text.startsWith(PATTERN_MARK))
    refuse(
      'pattern',
      'it must hold the cuts themselves, not a file’s name. Open the pattern file in the explorer, or give it to the command as --pattern.',
    );
  const integers = text.length < 100_000 ? readIntegers(text.slice(PATTERN_MARK.length)) : [];
  if (integers.pop() !== checksum(integers)) damaged();
  let index = 0;
  const next = (): number => integers[index++] ?? damaged();
  const cut = (): Rows => {
    const rows: Rows = [];
    let [angle, loss, slope] = [0, 0, 0];
    for (let count = next(); count > 0; count = next())
      for (const step = next(); count > 0; count--) {
        loss += slope += next();
        angle += step;
        if (step < (rows.length ? 1 : 0) || angle >= 360_000 || loss < 0) damaged();
        rows.push([angle / 1000, loss / (1 / STEP_DB)]);
      }
    return rows.length <= MAX_PATTERN_ROWS && rows.some(([, db]) => !db) ? rows : damaged();
  };
  const [khz, gain] = [next(), next()];
  return {
    frequencyMHz: khz ? khz / 1000 : undefined,
    gainDbi: gain ? (gain + 1000 * LEAST_DBI) / 1000 : undefined,
    horizontal: cut(),
    vertical: cut(),
  };
}

const known = new Memory<Pattern & { text: string }>(400);

export const readPattern = (text: string): Pattern & { text: string } =>
  known.recall(text, () => ({ ...decoded(text.trim()), text: text.trim() }));

/** The gain that a pattern gives, as a field's text; nothing if it gives none, or cannot be read. */
export function gainIn(text?: string): string | undefined {
  const pattern = text === undefined ? undefined : attempt(() => readPattern(text));
  return pattern instanceof InputError || pattern?.gainDbi === undefined
    ? undefined
    : `${pattern.gainDbi} dBi`;
}
