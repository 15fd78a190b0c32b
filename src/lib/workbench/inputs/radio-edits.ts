import { nearestOn } from '../../physics/geometry';
import { move } from '../../places/desk/move';
import { ADDED_RADIOS } from '../../scenario/presets';
import { radioLabel, type RadioFields } from '../../scenario/scenario';
import type { Session } from '../session.svelte';

import { newAntenna } from './site/site-edits';

function insert(session: Session, index: number, radio: RadioFields): void {
  const { fields } = session;
  session.change({
    fields: { ...fields, radios: fields.radios.toSpliced(index, 0, radio) },
    selected: index,
  });
}

export function addRadio(session: Session): void {
  const { placement, radios } = session.fields;
  insert(session, radios.length, placement === 'site' ? newAntenna(radios.length) : ADDED_RADIOS.desk);
}

export function duplicateRadio(session: Session, index: number): void {
  const radio = session.fields.radios[index];
  insert(session, index + 1, { ...radio, name: `${radioLabel(radio, index)} copy` });
}

export function removeRadio(session: Session, index: number): void {
  const { fields } = session;
  session.change({ fields: { ...fields, radios: fields.radios.toSpliced(index, 1) } });
}

/** Gives a radio a free place on the desk, or puts it back in the modem. The person stays where they are. */
export function togglePlace(session: Session, index: number): void {
  if (session.assessment.site) return;
  const { scenario, layout } = session.assessment;
  const radio = scenario.radios[index];
  if (radio.position) {
    const back = move(scenario, layout, index, layout.modem);
    session.move({ ...back, radios: back.radios.with(index, { ...radio, position: undefined }) });
    return;
  }
  const taken = [layout.modem, ...scenario.radios.flatMap(({ position }) => position ?? [])];
  for (let slot = 0; ; slot++) {
    const spot = {
      x: layout.modem.x + 18 * (1 + Math.floor(slot / 3)),
      y: layout.modem.y + [0, 16, -16][slot % 3],
    };
    const free =
      taken.every(({ x, y }) => Math.hypot(x - spot.x, y - spot.y) > 10) &&
      nearestOn(layout.body, spot).distanceCm > 5;
    if (free) return session.move(move(scenario, layout, index, spot));
  }
}
