import { InputError } from '../../scenario/input-error';
import { ROWS, type Key } from '../../scenario/key-rows';
import { placeRowOf } from '../../scenario/place-kinds';
import { readPoint, readDistance } from '../../scenario/quantity';
import { attempt } from '../../scenario/refusal';
import { findUnit, systemOf, UNITS, unitNamed, withUnit, type Unit } from '../../scenario/units';
import { length, pairInWords } from '../../wording/format';
import { KEY_WORDS } from '../../wording/keys';
import type { Session } from '../session.svelte';

type Form = Pick<Session, 'fields' | 'display' | 'system' | 'typed'>;

const MOST_TYPED = 2000;
const LENGTH_UNITS = /[a-z]+|['"]/gi;

export const isBare = (text: string): boolean => /^[\d\s.,+−–~-]*\d[.,]?\s*$/.test(text);

const isLength = (key: Key): boolean => ROWS[key].holds.startsWith('length');

/** The unit of a value's main number, with whatever qualifies it, such as ERP. */
const unitIn = (text: string): string =>
  /\d ?([^\d\s.,][^\d]*(at .*)?)$/
    .exec(text.replace(/ ?(±|\+\/-) ?[\d.,]+ ?dB\b/i, '').replace(/(ft|')[ -]*[\d /.-]+(in|")$/, '$1'))?.[1]
    .trim() ?? '';

/** The unit that lengths are offered in. */
const usualUnit = (form: Form): string => placeRowOf(form.fields).units[form.system];

/** The unit that a bare number takes when it replaces `before`. Empty where only the user can say. */
export function unitFor(form: Form, key: Key, number: string, before: string): string {
  const { holds } = ROWS[key];
  if (holds === 'length') {
    const usual = unitNamed(UNITS.length, usualUnit(form));
    const own = findUnit(UNITS.length, unitIn(before));
    // Between the user's own unit and the system that they chose, the shorter is the careful one.
    const kept =
      own &&
      (systemOf(own) === form.system || (form.typed.includes(before) && own.toBase(1) < usual.toBase(1)));
    return (kept ? own : usual).symbol;
  }
  if (holds !== 'quantity') return '';
  // Up to 1, it may be a percentage or a fraction.
  if (key === 'duty') return parseFloat(number.replace(',', '.')) > 1 ? '%' : '';
  const unit = unitIn(before) || (KEY_WORDS[key].unit ?? '');
  // 2.4 is more likely in GHz.
  return unit === 'MHz' && /^\s*\d[.,]\d/.test(number) && !/^\s*\d[.,]\d/.test(before) ? '' : unit;
}

/** The unit that a slider or a marker writes the distance in: the one that its input shows. */
export function distanceUnit(form: Form & Pick<Session, 'scenario'>): Unit {
  const { text, unit } = form.scenario.distance;
  return shownText(form, 'distance', text) === text ? unit : unitNamed(UNITS.length, usualUnit(form));
}

/** What was typed, with its unit if it is a bare number. */
export function completed(form: Form, key: Key, typed: string, before: string): string {
  const unit = isBare(typed) && unitFor(form, key, typed, before);
  return unit ? withUnit(typed.trim(), unit) : typed;
}

/** Notes values that the user typed, so that they are shown as they are. */
export function noteTyped(form: Form, entries: [Key, string][]): void {
  const lengths = entries.flatMap(([key, text]) => (isLength(key) ? text : []));
  if (lengths.length) form.typed = [...new Set([...form.typed, ...lengths])].slice(-MOST_TYPED);
}

/** A value as its input shows it. A length in the other system is converted for the eye only. */
export function shownText(form: Form, key: Key, text: string): string {
  const { units } = form.display;
  if (!units || !isLength(key) || form.typed.includes(text)) return text;
  const own = (text.match(LENGTH_UNITS) ?? []).flatMap((word) => findUnit(UNITS.length, word) ?? []);
  if (own.every((unit) => systemOf(unit) === units)) return text;
  const converted = attempt(() =>
    ROWS[key].holds === 'length'
      ? length(readDistance(text, true).base, units)
      : pairInWords(readPoint(key, text), usualUnit(form)),
  );
  return converted instanceof InputError ? text : converted;
}
