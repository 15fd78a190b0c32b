import { ROWS } from '../../scenario/key-rows';
import { placeRowOf } from '../../scenario/place-kinds';
import { radioLabel, type RadioKey } from '../../scenario/scenario';
import { KEY_WORDS } from '../../wording/keys';
import { edited, examplesIn, setAside, type DraftRadio } from '../draft';
import { completed, isBare, noteTyped, shownText, unitFor } from '../inputs/typing';
import type { Session } from '../session.svelte';
import type { Content, Edit } from './cells';

export function contentIn(session: Session, row: number, key: RadioKey): Content {
  const radio: DraftRadio | undefined = session.fields.radios[row];
  if (!radio) return { text: '', placeholder: key === 'name' ? 'Type to add one' : '' };
  const text = radio[key] ?? '';
  const aside = setAside(radio, key);
  const named = (value = ''): string => KEY_WORDS[key].names?.[value] ?? value;
  const usual = key === 'name' ? radioLabel({}, row) : named(ROWS[key].usual?.(placeRowOf(session.fields)));
  return {
    text: text && named(shownText(session, key, text)),
    placeholder: aside ? '–' : usual,
    note: aside ?? (examplesIn(radio).includes(key) ? 'An example figure.' : undefined),
  };
}

/** Whether a pasted block starts with words where figures belong. Its units would be lost, and its rows shifted. */
export const hasHeadings = (keys: RadioKey[], edits: Edit[]): boolean =>
  edits.some(({ row }) => row > edits[0].row) &&
  edits.some(
    ({ row, column, text }) =>
      row === edits[0].row &&
      ROWS[keys[column]].holds === 'quantity' &&
      /^\p{L}{4}\D*$|^\D+\(\D+\)$/u.test(text),
  );

/** A choice may be given by what it is called. */
function choiceIn(key: RadioKey, text: string): string {
  const names = Object.entries(KEY_WORDS[key].names ?? {});
  return names.find(([, name]) => name.toLowerCase() === text.toLowerCase())?.[0] ?? text;
}

/**
 * Writes cells as one step, adding radios for the rows past the last. A bare number takes its cell's unit, but for a
 * pasted power, which could be in any, and where the cells that are pasted over differ in theirs. Gives the keys whose pasted numbers took a unit.
 */
export function writeCells(session: Session, keys: RadioKey[], edits: Edit[], pasted: boolean): string[] {
  const radios = [...session.fields.radios];
  const taken = new Set<string>();
  const entries: [RadioKey, string][] = [];
  const units = keys.map(() => new Set<string>());
  for (const { row, column, text } of pasted ? edits : [])
    if (isBare(text))
      units[column].add(unitFor(session, keys[column], text, contentIn(session, row, keys[column]).text));
  for (const { row, column, text } of edits) {
    const [key, typed] = [keys[column], text.trim()];
    const before = contentIn(session, row, key).text;
    if (typed === before) continue;
    const value =
      pasted && (key === 'power' || units[column].size > 1)
        ? typed
        : completed(session, key, choiceIn(key, typed), before);
    if (pasted && isBare(typed) && value !== typed)
      taken.add(`${KEY_WORDS[key].label.toLowerCase()} in ${value.slice(typed.length).trim()}`);
    while (radios.length <= row) radios.push({});
    radios[row] = edited(radios[row], { [key]: value || undefined });
    entries.push([key, value]);
  }
  if (entries.length) session.setRadios(radios);
  noteTyped(session, entries);
  return [...taken];
}
