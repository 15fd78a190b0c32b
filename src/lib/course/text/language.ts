import { readChoice } from '../../scenario/refusal';
import { capitalised } from '../../scenario/text';
import type english from './languages/en';

type Worded<T> = T extends string ? string : { readonly [Key in keyof T]: Worded<T[Key]> };

/** A language has a sentence for every English one, or it does not compile. */
export type Text = Worded<typeof english>;

const FILES = import.meta.glob<Text>('./languages/*.ts', { import: 'default' });

export const LANGUAGES = Object.keys(FILES).map((path) => path.slice('./languages/'.length, -'.ts'.length));

export const readLanguage = (text: string): string => readChoice('lang', text, LANGUAGES);

export const loadText = (lang: string): Promise<Text> => FILES[`./languages/${lang}.ts`]();

/** What a language calls itself. */
export const languageName = (lang: string): string =>
  capitalised(new Intl.DisplayNames([lang], { type: 'language' }).of(lang) ?? lang);
