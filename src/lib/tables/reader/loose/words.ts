import { fold, NUMBER } from '../../../scenario/number';
import { findUnit } from '../../../scenario/units';
import { ALL_UNITS } from '../cells/figures';

const VALUE = new RegExp(`^[<≤]?±?${NUMBER}(?:[-~±]${NUMBER})?([a-zμ%/²2]*)(?:\\(${NUMBER}[a-z]*\\))?$`, 'i');

export const isValue = (word: string): boolean => {
  const unit = VALUE.exec(word)?.[1];
  return unit === '' || Boolean(unit && findUnit(ALL_UNITS, unit));
};

/** What stands in a cell that has no value. */
export const isGap = (word: string): boolean => /^(-+|\/|n\/?a|tbd|")$/i.test(word);

/** Words, with each range, tolerance, unit and second form joined to its number. */
export const wordsOf = (line: string): string[] =>
  fold(line.replaceAll('²', '2'))
    .replace(/(?<![\d.])(\d{1,2}) (\d{3}) ?~ ?(\d{1,2}) (\d{3})\b/g, '$1$2~$3$4')
    .replace(/(?<=\d)(?: ?(?:~|±|\+\/-) ?| [-] | to )(?=\d)/g, (sign) => (/±|\+/.test(sign) ? '±' : '~'))
    .replace(/\( /g, '(')
    .replace(/(?<=\d) ([kMG]Hz|dB[mWid]?|[mk]?W(?:\/c?m2)?|[cm]?m|%)(?=[ )]|$)/g, '$1')
    .replace(/(?<=\d) (?=\(-?[\d.]+(dB[mWid]|m?W)\))/gi, '')
    .split(' ');
