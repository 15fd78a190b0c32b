import { refuse } from '../../../scenario/refusal';
import { MAX_RADIOS } from '../../../scenario/scenario';

const MOST_LINES = 20 * MAX_RADIOS;
const LONGEST_LINE = 400;
const ITEM_LETTER = / (?=[A-Z]\. \p{Lu})/gu;

/** A long line is broken between sentences, or else between words, so that none of it goes unseen. */
function broken(line: string): string[] {
  if ((line.match(ITEM_LETTER)?.length ?? 0) > 2) line = line.replace(ITEM_LETTER, '\n');
  return line
    .split('\n')
    .flatMap((part) =>
      part.length <= LONGEST_LINE
        ? part
        : part
            .split(/(?<=\p{L}{2}\.) +(?=\p{Lu})/u)
            .flatMap((sentence) => sentence.match(/\S.{0,379}(?<!\d)(?= |$)|\S.{0,379}/g) ?? []),
    );
}

/** The lines of running text, with a figure that was wrapped away from its unit joined to it again. */
export function linesIn(text: string): string[] {
  const lines = text
    .replace(/^\ufeff/, '')
    .replace(/\r\n?|\f|<br ?\/?>/gi, '\n')
    .replaceAll('\u00a0', ' ')
    .replace(
      /(\d) ?\n ?(?=(?:[kMG]Hz|dB[mid]|m?W|cm)(?:[ .,]|$)|(?:dB|m|ft|feet|meters|watts|%|m?W\/c?m[2²]) ?$)/gim,
      '$1 ',
    )
    .replace(/(?<=\p{Ll}{2} \p{Ll}+) ?\n ?(?=[\d.]+ ?(?:[kMG]Hz|dB[mid]|m?W|cm)\b.* \p{Ll}{2})/gu, ' ')

    .replace(
      /(\([mμµ]?W ?\/) ?\n? ?(c?m)\s{1,6}2(?:\s{1,3}\))?(?= ?$)/gm,
      (_, watts: string, area: string) => `${watts}${area}2)`,
    )
    .replace(/(\/ ?c?m) ?\n ?2(?= ?$)/gm, '$12')
    .replace(/(\([mμµ]?W\/c?m[2²])(?: ?\n ?\))?(?= ?$)/gm, '$1)')
    .replace(/(?<=(?:density|mpe) at)\s{1,2}R ?= ?(?=\d+ ?cm ?$)/gim, ' ')
    .replace(/\n(?: {0,200}\n){2,}/g, '\n\n')
    .split('\n', MOST_LINES + 1)
    .flatMap(broken);
  if (lines.length > MOST_LINES) refuse('table', `it has more than ${MOST_LINES} lines.`);
  return lines;
}
