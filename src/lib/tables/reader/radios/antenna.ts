import { keysUsedBy } from '../../../scenario/antenna-kinds';
import { ANTENNA_KEYS, RADIO_KEYS } from '../../../scenario/key-rows';
import { isOneOf } from '../../../scenario/keys';
import { refuse } from '../../../scenario/refusal';
import type { RadioFields } from '../../../scenario/scenario';
import { MEASURES } from '../../../scenario/site';
import { quotedList } from '../../../scenario/text';
import { isBlank } from '../cells/grid';
import type { Column } from '../labels/columns';
import { keyNamed, kindNamed } from '../labels/site';
import type { Reading } from './cell';

/** A row's antenna and place. `supplied` stands in for what it lacks, where its kind has a use for that. */
export function antennaIn(
  columns: Column[],
  row: number,
  read: (column: Column) => { reading: Reading }[],
  supplied: RadioFields,
): RadioFields {
  const fields: RadioFields = {};
  for (const column of columns) {
    const key = column.role === 'key' ? keyNamed(column) : column.role;
    const cell = column.cells[row];
    if (!key || !isOneOf(RADIO_KEYS, key) || isBlank(cell)) continue;
    if (column.role !== 'key' && !isOneOf(ANTENNA_KEYS, key)) continue;
    const isFigure = Object.hasOwn(MEASURES, key) && !(key === 'azimuth' && /^[nesw]{1,3}$/i.test(cell));
    const texts = isFigure
      ? read(column).map(({ reading }) => reading.text)
      : [key === 'antenna' ? (kindNamed(cell) ?? cell) : cell];
    // No one end of a range of heights or tilts is the worse everywhere.
    const all = [...new Set([fields[key] ?? texts[0], ...texts])];
    if (all.length > 1) refuse(key, `there are several values, ${quotedList(all)}. Keep one.`);
    fields[key] = all[0];
  }
  fields.antenna ??= supplied.antenna;
  fields.position ??= supplied.position;
  const kind = kindNamed(fields.antenna ?? 'point') ?? 'panel';
  if (
    !fields.pattern &&
    supplied.pattern &&
    keysUsedBy(kind, true).includes('pattern') &&
    !fields['v-beamwidth']
  )
    Object.assign(fields, { pattern: supplied.pattern, 'pattern-name': supplied['pattern-name'] });
  const used = keysUsedBy(kind, Boolean(fields.pattern));
  for (const key of used) if (key !== 'pattern') fields[key] ??= supplied[key];
  // A schedule fills every cell, also those that say only that an antenna is level, or the same all round.
  for (const key of ['tilt', 'beam-tilt', 'h-beamwidth'] as const)
    if (!used.includes(key) && fields[key] === (key === 'h-beamwidth' ? '360 deg' : '0 deg'))
      delete fields[key];
  return fields;
}
