import { InputError } from '../../scenario/input-error';
import { attempt } from '../../scenario/refusal';
import { findUnit } from '../../scenario/units';
import { ALL_UNITS } from './cells/figures';
import { readSheet } from './document';
import { readColumns } from './labels/columns';

const DIGITS = /(?<![\d.])\d+(?:\.\d+)?/g;

/**
 * Where in the text a cell's figure stands; nothing if that cannot be shown. Among equal figures it is proven, and not
 * guessed: half of them get a leading zero, the text is read again, and the cell says which half it is in.
 */
export function originOf(text: string, row: number, column: number): number | undefined {
  const figureIn = (source: string): string | undefined => {
    const cell = attempt(() => readColumns(readSheet(source))[column]?.cells[row]);
    return cell instanceof InputError ? undefined : cell?.match(DIGITS)?.[0];
  };
  const figure = figureIn(text);
  const holdsIt = (places: number[]): boolean =>
    figureIn([0, ...places].map((from, index) => text.slice(from, places[index])).join('0')) === `0${figure}`;
  let places = [...text.matchAll(DIGITS)].filter(([digits]) => digits === figure).map(({ index }) => index);
  while (places.length > 1) {
    const half = places.slice(0, places.length >> 1);
    places = holdsIt(half) ? half : places.slice(half.length);
  }
  return places.length && holdsIt(places) ? places[0] : undefined;
}

interface SourceFigure {
  from: number;
  to: number;
  /** With its sign, its tolerance or range, and its unit. */
  value: string;
}

/** Every figure of a text, for the user to send to a cell. */
export function figuresOf(text: string): SourceFigure[] {
  const number = /\d,\d+,\d|\p{L},\d|\d\.\d+,\d/u.test(text)
    ? String.raw`\d+(?:\.\d+)?`
    : String.raw`\d+(?:[.,]\d+)*`;
  const figure = new RegExp(
    String.raw`(?<![\p{L}\d.])[-−–]?${number}(?:(?: ?(?:±|\+/-|~) ?|[-–])${number})?`,
    'gu',
  );
  return [...text.matchAll(figure)].map(({ 0: digits, index: from }) => {
    const to = from + digits.length;
    const [, word = ''] = /^ ?\(?([\p{L}%/°]+)(?![\p{L}\d])/u.exec(text.slice(to, to + 30)) ?? [];
    const [, radiated = ''] =
      /^\)? (EI?RP)\b/.exec(text.slice(to, to + 30).replace(/^ ?\(?[\p{L}%/°]+/u, '')) ?? [];
    return {
      from,
      to,
      value: word !== 'in' && findUnit(ALL_UNITS, word) ? `${digits} ${word} ${radiated}`.trim() : digits,
    };
  });
}
