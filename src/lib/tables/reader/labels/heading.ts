import { fold, NUMBER } from '../../../scenario/number';
import { findUnit, UNITS, type Unit } from '../../../scenario/units';
import { Memory } from '../../../physics/remembered';
import type { Role } from './roles';
import { respelt, VOCABULARY } from './vocabulary';
import { ALL_UNITS } from '../cells/figures';

export interface Heading {
  text: string;
  /** In lower case, with single spaces between words. */
  words: string;
  role: Role;
  /** Every word of it that is a unit of some kind, as written. */
  unitWords: string[];
  /** The distance in a heading such as "Density at 20 cm". */
  at?: string;
  /** The document's own arithmetic bears its role out. */
  proven?: boolean;
}

const LENGTH = String.raw`(?:[cmk]?m|inch(?:es)?|in|ft|feet|(?:centi|milli)?met(?:er|re)s?)(?![a-z/\d^])`;
export const STATED_LENGTH = new RegExp(String.raw`(?<![\w.,/^])${NUMBER} ?${LENGTH}`, 'i');

const NAME =
  /\b(name|radio|mode|band|technology|tech|transmitter|antenna|model|module|device|description|label|service|protocol|source|system|parameter|type|function)\b/;

/** Words that say, when a heading ends in one, that its cells only tell things apart. */
const NAMING =
  /(^| )(name|id|identifier|modulation|label|description|model|type|mode|band|technology|protocol|service|manufacturer|applicant|product|version|revision|rev|edition|issue|date|page|serial)s?( no| number| #)?$/;
const NUMBERING =
  /^(no|nr|#|s\/n|sn|item|index|row|(tx |rf )?(antenna|ant|port|chain|radio|transmitter|module|device|source|system|sample|report|test)( no| number| #| port)?)$/;

/** Whether a heading says that its cells are names, so that a number under it is one too. */
export const saysName = (words: string): boolean => NAMING.test(words) || NUMBERING.test(words);

function roleOf(words: string, unitWords: string[]): Role {
  const has = (units: Unit[]): boolean => unitWords.some((word) => findUnit(units, word));
  const role = VOCABULARY.find(([, pattern]) => pattern.test(words))?.[0];
  if (role === 'limit' && (has(UNITS.power) || has(UNITS.gain.slice(0, 2)))) return 'unused';
  if (role === 'limit' && has(UNITS.share)) return 'ratio';
  if (has(UNITS.density))
    return role === 'limit' || role === 'unused'
      ? role
      : /^mpe \S+$/.test(words)
        ? 'density'
        : role === 'mpeDistance'
          ? 'limit'
          : 'density';

  if (role) return role;
  if (has(UNITS.power)) return 'power';
  if (has(UNITS.gain.slice(0, 2))) return 'gain';
  if (has(UNITS.frequency) && !/\d/.test(words)) return 'frequency';
  if (has(UNITS.length) && /^[rd]\b/.test(words)) return 'distance';
  if (has(UNITS.length) && /^mpe\b/.test(words)) return 'mpeDistance';
  return NAME.test(words) ? 'name' : 'unused';
}

const LONGEST_HEADING = 200;

const known = new Memory<Heading>(2000);

/** Reads a heading by its meaning. */
export const readHeading = (text: string): Heading =>
  text.length > LONGEST_HEADING ? meaningOf(text) : known.recall(text, () => meaningOf(text));

function meaningOf(text: string): Heading {
  const folded = fold(text.slice(0, LONGEST_HEADING).replace(/²/g, '2').replace(/_/g, ' '));
  const at = STATED_LENGTH.exec(folded)?.[0];
  const spaced = folded
    .replace(at ?? '', ' ')
    .replace(/\be\.(i\.)?r\.p\b\.?/gi, (letters) => letters.replaceAll('.', ''))
    .replace(/([a-z]{3})(?=[A-Z])/g, '$1 ')
    .replace(/\(([mk]) W\)/gi, '($1W)')
    .replace(/\bd ?B(?: ?([mid]))?\b/gi, 'dB$1')
    .replace(
      /\b([mμu]?W) ?(?:\/|per | )\s?(?:sq\.? ?(c?m)\b|(c?m) ?\^?2)/gi,
      (_, watts: string, a?: string, b?: string) => `${watts}/${a ?? b}2`,
    )
    .replace(/(?<=\b(?:dBm|dBi|dBd|mW|numeric|linear)) ?\/ ?(?=(?:dBm|dBi|dBd|mW|W|numeric|linear)\b)/gi, ' ')
    .replace(/[%#+]/g, ' $& ')
    .replace(/[^\p{L}\d%#/+]+/gu, ' ')
    .replace(/\b([a-z]{4,}) ?\/ ?(?=(?:[kMG]Hz|dB[mid]?|m?W|[cm]?m)$)/i, '$1 ')
    .trim();
  // "in" is the inch only at the end; "x" and "times" are not units in a heading.
  const unitWords = spaced
    .split(' ')
    .filter(
      (word, index, all) =>
        findUnit(ALL_UNITS, word) &&
        !/^(x|times)$/i.test(word) &&
        (!/^in$/i.test(word) || index === all.length - 1),
    );
  const words = spaced.toLowerCase().split(' ').map(respelt).join(' ');
  return { text, words, role: roleOf(words, unitWords), unitWords, at };
}

const FILLER =
  /^(units?|max|maximum|min|minimum|peak|avg|average|averaged|time|range|cycle|factor|tx|ant|cable|tune|up|target|measured|value|of|at|per|with|low|high|start|stop|from|to|safe|mpe|calculated|results?|fcc|ised|total|sum)$/;

/** Whether a cell holds only units and heading words, so that its row can be part of the headings and not a radio. */
export function continuesHeading(cell: string): boolean {
  const { words, unitWords } = readHeading(cell);
  if (/^(ant\w*|chain|port) ?[\dab]( (dbm|mw|dbi))?$/.test(words)) return true;
  const units = unitWords.map((word) => word.toLowerCase());
  return words
    .split(' ')
    .every(
      (word) =>
        !word ||
        units.includes(word) ||
        FILLER.test(word) ||
        (!/\d/.test(word) && roleOf(word, []) !== 'unused'),
    );
}
