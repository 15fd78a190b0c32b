import { placeRowOf } from '../../scenario/place-kinds';
import type { Session } from '../session.svelte';
import { placed } from './place-forms';
import { editRadio } from './radio-edits';
import { withPattern } from './site/antenna-edits';

/** Gives the selected radio a pattern, which takes the scenario to a site. */
export function openPattern(session: Session, pattern: string, name?: string): void {
  if (placeRowOf(session.fields).mounted)
    return editRadio(session, (radio) => withPattern(radio, pattern, name));
  const fields = placed(session.fields, 'site');
  const { selected } = session;
  const radios = fields.radios.with(selected, withPattern(fields.radios[selected], pattern, name));
  session.change({ fields: { ...fields, radios } });
}
