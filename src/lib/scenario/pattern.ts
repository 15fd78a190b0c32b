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

export const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';
/** Angles, the frequency and the gain are kept in thousandths. The gain is kept above this, and 0 means none. */
export const LEAST_DBI = -100;

/** Five bits to a character, with the sixth set while more follow. The lowest bit is the sign. */
const readIntegers = (text: string): number[] =>
  (text.match(/[g-z\d_-]*[A-Za-f]/g) ?? []).map((word) => {
    const value = [...word].reduceRight((sum, digit) => 32 * sum + (DIGITS.indexOf(digit) % 32), 0);
    return value % 2 ? -(value + 1) / 2 : value / 2;
  });

export const checksum = (integers: number[]): number =>
  integers.reduce((sum, integer) => (31 * sum + Math.abs(3 * integer + 1)) % 16_381, 1);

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
