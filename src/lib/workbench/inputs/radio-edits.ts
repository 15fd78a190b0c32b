import { placeOf, type PlaceKind } from '../../scenario/place-kinds';
import { ADDED_RADIOS } from '../../scenario/presets';
import { isMuted, radioLabel } from '../../scenario/scenario';
import { RADIO_KEYS } from '../../scenario/key-rows';
import { setAside, withExamples, type DraftRadio } from '../draft';
import type { Session } from '../session.svelte';
import { newAntenna } from './site/antenna-edits';

/** Changes the selected radio. */
export function editRadio(session: Session, edit: (radio: DraftRadio) => DraftRadio): void {
  const { fields, selected } = session;
  if (!session.editing) return session.setRadios(fields.radios.with(selected, edit(fields.radios[selected])));
  const before = session.form.radios[selected];
  const after = edit(before);
  const changed = RADIO_KEYS.filter(
    (key) => after[key] !== before[key] && after[key] !== undefined && !setAside(after, key),
  );
  session.enter(Object.fromEntries(changed.map((key) => [key, after[key]])), true);
}

const ADDED: Record<PlaceKind, (count: number) => DraftRadio> = {
  desk: () => withExamples({}, ADDED_RADIOS.desk),
  site: newAntenna,
};

export function addRadio(session: Session): void {
  const { radios } = session.fields;
  session.setRadios([...radios, ADDED[placeOf(session.fields)](radios.length)], radios.length);
}

/** The copies follow the last of the originals. */
export function duplicateRadios(session: Session, first: number, count = 1): void {
  const { radios } = session.fields;
  const copies = radios
    .slice(first, first + count)
    .map((radio, offset) => ({ ...radio, name: `${radioLabel(radio, first + offset)} copy` }));
  session.setRadios(radios.toSpliced(first + count, 0, ...copies), first + count);
}

/** Puts radios in a new group, or takes them out of the one that they share. */
export function toggleTurns(session: Session, first: number, count: number): void {
  const { radios } = session.fields;
  const chosen = radios.slice(first, first + count);
  const taken = new Set(radios.map(({ group }) => group));
  let number = 1;
  while (taken.has(`Turns ${number}`)) number++;
  const group = shareGroup(chosen) ? undefined : `Turns ${number}`;
  session.setRadios(radios.toSpliced(first, count, ...chosen.map((radio) => ({ ...radio, group }))));
}

export const shareGroup = (radios: DraftRadio[]): boolean =>
  radios.length > 1 && radios.every(({ group }) => group && group === radios[0].group);

/** Something is always left to assess, or to fill in. */
export function removeRadios(session: Session, first: number, count = 1): void {
  const left = session.fields.radios.toSpliced(first, count);
  const live = left.every(isMuted) ? left.map((radio) => ({ ...radio, muted: undefined })) : left;
  session.setRadios(live.length ? live : [{}], first);
}
