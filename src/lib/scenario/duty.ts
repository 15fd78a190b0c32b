import type { Pattern } from '../physics/averaging';
import { NUMBER, withDecimalPoint } from './number';
import { checked, folded, readQuantity } from './quantity';
import { refuse } from './refusal';
import { quote } from './text';
import { UNITS } from './units';

/** Given as times, a duty has no one figure: each averaging window has its own. */
export interface Duty {
  text: string;
  /** The plain share of the time, or with `times` that of the mode while it is on. */
  share: number;
  times?: Pattern;
}

type Share = Omit<Duty, 'times'>;

const FRACTION = new RegExp(`^(${NUMBER}) ?/ ?(${NUMBER})$`);
const MODE = /^(.*?(?:%|percent|\/ ?\d+)) ?[x×*] ?(.*)$/i;
const ON_AND_OFF = /^(.+?) ?on ?(?:[,;/]|and)? ?(.+?) ?off$/i;
const EVERY = /^(.+?) ?(?:on ?)?,? ?(?:\bin )?every ?(.+)$/i;

function readShare(text: string): Share {
  const [, ...parts] = FRACTION.exec(text) ?? [];
  const [above, below] = parts.map((part) => Number(withDecimalPoint('duty', part)));
  const given = parts.length
    ? { text: `${above}/${below}`, base: below > 0 ? above / below : NaN }
    : readQuantity('duty', text, UNITS.share);
  const { base } = checked(
    'duty',
    given,
    (share) => share > 1e-30 && share <= 1,
    'above 0% and at most 100%',
  );
  return { text: given.text, share: base };
}

const readTime = (text: string, least: number): { text: string; base: number } =>
  checked(
    'duty',
    readQuantity('duty', text, UNITS.time),
    (minutes) => minutes >= least && minutes <= 1e6,
    `${least ? 'above 0' : '0 or more'}, and under two years`,
  );

function readTimes(text: string): Required<Omit<Duty, 'share'>> {
  const pair = ON_AND_OFF.exec(text);
  const [, first, second] =
    pair ??
    EVERY.exec(text) ??
    refuse('duty', `${quote(text)} is not two times, such as “2 min on, 3 min off” or “30 s every 3 min”.`);
  const [on, other] = [readTime(first, 1e-15), readTime(second, 0)];
  if (pair)
    return {
      text: `${on.text} on, ${other.text} off`,
      times: { onMinutes: on.base, offMinutes: other.base },
    };
  if (other.base < on.base) refuse('duty', `${quote(text)} is on for longer than it takes to repeat.`);
  return {
    text: `${on.text} every ${other.text}`,
    times: { onMinutes: on.base, offMinutes: other.base - on.base },
  };
}

export const isTimes = (text: string): boolean => /\d.*(on|off|every)/i.test(text);

export function readDuty(text: string): Duty {
  const written = folded('duty', text);
  if (!isTimes(written)) return readShare(written);
  const [, share, rest = written] = MODE.exec(written) ?? [];
  const times = readTimes(rest);
  if (!share) return { ...times, share: 1 };
  const mode = readShare(share);
  return { ...times, share: mode.share, text: `${mode.text} x ${times.text}` };
}

/** Whether it is ever off. */
export const isIntermittent = ({ share, times }: Duty): boolean => share < 1 || Boolean(times?.offMinutes);
