import { refuse } from './refusal';
import { quote } from './text';

export type DecimalMark = '.' | ',';

/** A number as people write it, as source for a regular expression. */
export const NUMBER = String.raw`[+-]?(?:\d{1,3}(?:[ ']\d{3})+(?!\d)(?:[.,]\d+)?|\d+(?:[.,]\d+)*\.?|[.,]\d+)(?:[eE][+-]?\d+)?`;

/** Folds full-width forms, dashes, quotes and spaces to ASCII. */
export const fold = (text: string): string =>
  text
    // Folding would turn 10² into 102.
    .replace(/(\d)(?=[²³¹⁰-⁹⁻])/g, '$1^')
    // And it would turn 1½ into 11/2.
    .replace(/(\d)(?=[¼-¾⅐-⅞])/g, '$1 ')
    .normalize('NFKC')
    .replace(/[\u200b-\u200f\ufeff]/g, '')
    .replace(/[−‐-―]/g, '-')
    .replace(/[“”]|′′|''/g, '"')
    .replace(/[’′]/g, "'")
    .replace(/〜/g, '~')
    .replace(/\s+/g, ' ')
    .trim();

/** Removes the noise of binary arithmetic, so that 0.902 GHz is 902 MHz. */
export const tidy = (value: number): number => Number(value.toPrecision(15));

const GROUPED = { ',': /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/, '.': /^[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d+)?$/ };

/** The decimal mark that a written number proves. `1,000` and `1.000` prove nothing. */
export function provenMark(written: string): DecimalMark | undefined {
  const marks = written.match(/[.,]/g) ?? [];
  if (marks.length === 1)
    return GROUPED[','].test(written) || GROUPED['.'].test(written) ? undefined : (marks[0] as DecimalMark);
  if (GROUPED[','].test(written)) return '.';
  if (GROUPED['.'].test(written)) return ',';
}

/** Rewrites a match of `NUMBER` with a decimal point and no grouping. `mark` settles `1,000` and `1.000`. */
export function withDecimalPoint(field: string, written: string, mark?: DecimalMark): string {
  const decimal = provenMark(written) ?? mark;
  if (!decimal && GROUPED[','].test(written))
    refuse(
      field,
      `${quote(written)} could mean ${written.replace(',', '')} or ${Number(written.replace(',', '.'))}. Write the one that you mean.`,
    );
  const separator = decimal === ',' ? '.' : ',';
  const digits = (GROUPED[separator].test(written) ? written.replaceAll(separator, '') : written)
    .replace(/[ ']/g, '')
    .replace(',', '.');
  if (!Number.isFinite(Number(digits))) refuse(field, `${quote(written)} is not a usable number.`);
  return digits;
}
