import { NUMBER, tidy, withDecimalPoint } from './number';
import { refuse } from './refusal';
import { quote } from './text';
import { findUnit, unitNamed, UNITS, type Unit } from './units';

const FEET = String.raw`(?:'|ft\.?|feet|foot)`;
const INCHES = String.raw`(?:"|in\.?|inch(?:es)?)`;
/** `6`, `6.5`, `1/2`, `6 1/2` or `6-1/2`. */
const MIXED = String.raw`(?:(?:\d+[ -])?\d+ ?[/⁄] ?\d+|\d+(?:[.,]\d+)?)`;
const FEET_AND_INCHES = new RegExp(`^(-?)(\\d+) ?${FEET} ?-? ?(${MIXED}) ?${INCHES}$`, 'i');
const FRACTION = new RegExp(`^(-?)((?:\\d+[ -])?\\d+ ?[/⁄] ?${NUMBER}) ?(\\D+)$`);

function mixed(field: string, written: string): { text: string; amount: number } {
  const [, whole = '', above, below] = /^(?:(\d+)[ -])?(\d+) ?[/⁄] ?(.+)$/.exec(written) ?? [];
  if (!above) {
    const amount = Number(withDecimalPoint(field, written));
    return { text: String(amount), amount };
  }
  // "20/30 cm" is a choice of two, and "11/2 in" has lost a space.
  if (!(Number(above) < Number(below)) || !/^(2|3|4|8|16|32|64)$/.test(below))
    refuse(field, `${quote(written)} is not plainly a fraction. Write it with decimals.`);
  return { text: `${whole} ${above}/${below}`.trim(), amount: Number(whole) + Number(above) / Number(below) };
}

/** A length in feet and inches, or with a fraction; nothing for any other form. */
export function compoundLength(
  field: string,
  written: string,
): { text: string; amount: number; unit: Unit } | undefined {
  const [, minus, feet, rest] = FEET_AND_INCHES.exec(written) ?? [];
  if (feet) {
    const inches = mixed(field, rest);
    if (inches.amount >= 12) refuse(field, `${quote(written)} has a foot or more in its inches.`);
    const amount = tidy((minus ? -1 : 1) * (Number(feet) + inches.amount / 12));
    return {
      text: `${minus}${Number(feet)} ft ${inches.text} in`,
      amount,
      unit: unitNamed(UNITS.length, 'ft'),
    };
  }
  const [, sign, fraction, symbol] = FRACTION.exec(written) ?? [];
  const unit = fraction ? findUnit(UNITS.length, symbol) : undefined;
  if (!unit) return undefined;
  const { text, amount } = mixed(field, fraction);
  return { text: `${sign}${text} ${unit.symbol}`, amount: sign ? -amount : amount, unit };
}
