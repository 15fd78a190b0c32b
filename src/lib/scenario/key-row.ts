import type { Standard } from '../standards/standard';
import type { PLACE_KINDS, PlaceKind } from './place-kinds';
import { readChoice } from './refusal';
import { plainText } from './text';

/** The place that a key is read or written for. */
export type Place = (typeof PLACE_KINDS)[PlaceKind];

/** What a key's reader may know besides its own text. */
export interface Around<Written> {
  key: string;
  /** The other keys of its radio, or of the scenario. */
  fields: Written;
  place: Place;
  /** Absent if it could not be read. */
  standard?: Standard;
}

/** What a key holds. Links, files, the form and the grid each handle it by this. */
export type Holds =
  'text' | 'quantity' | 'length' | 'lengths' | 'count' | 'switch' | 'choice' | 'list' | 'cuts';

export interface KeyRow<Value, Written> {
  holds: Holds;
  choices?: readonly string[];
  /** What it is when absent. It is then not written either. */
  usual?: (place: Place) => string;
  /** Gets the usual text if none was given. */
  read: (text: string | undefined, around: Around<Written>) => Value;
  write: (value: Value, place: Place) => string | undefined;
}

/** A row for each member of a type. */
export type KeyRows<Owner, Written> = { [Key in keyof Required<Owner>]: KeyRow<Owner[Key], Written> };

export const TEXT: KeyRow<string, unknown> = {
  holds: 'text',
  read: (text = '') => plainText(text),
  write: (text) => text,
};

export const choice = <T extends string>(
  choices: readonly T[],
  usual: (place: Place) => T,
): KeyRow<T, unknown> => ({
  holds: 'choice',
  choices,
  usual,
  read: (text = '', { key }) => readChoice(key, text, choices),
  write: (value) => value,
});

export const readSwitch = (key: string, text: string): boolean =>
  readChoice(key, text, ['true', 'false']) === 'true';

/** For a value that keeps the text that it was read from. */
export const itsText = (value?: { text: string }): string | undefined => value?.text;

/** A reader for a key that may be left out. */
export const ifGiven =
  <Value, Written>(read: (text: string, around: Around<Written>) => Value) =>
  (text: string | undefined, around: Around<Written>): Value | undefined =>
    text === undefined ? undefined : read(text, around);
