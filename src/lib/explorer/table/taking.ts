import { placeOf } from '../../scenario/place-kinds';
import { renumbered } from '../../scenario/option-keys';
import { OPENING } from '../../scenario/presets';
import { without, type Fields, type Scenario, type Settings } from '../../scenario/scenario';
import { writeFields } from '../../scenario/write';

/** What a table takes over from the screen. The opening example's title and distance were nobody's choice. */
export function keptFrom(fields: Fields): Settings {
  const borrowed = (['title', 'distance'] as const).filter((key) => fields[key] === OPENING[key]);
  return without(fields, ['radios', 'options', 'unread', ...borrowed]);
}

export const canJoin = (onScreen: Scenario, table: Scenario): boolean => placeOf(onScreen) === placeOf(table);

/** The table's radios after those on screen, at the nearer distance. A group of one never takes in the other's. */
export function joined(onScreen: Scenario, table: Scenario): Fields {
  const [old, added] = [writeFields(onScreen), writeFields(table)];
  const taken = new Set([...old.radios, ...added.radios].map(({ group }) => group?.toLowerCase()));
  const clashes = new Set(old.radios.map(({ group }) => group?.toLowerCase()));
  const renamed = (group: string): string =>
    taken.has(group.toLowerCase()) ? renamed(`${group} (added)`) : group;
  const nearer = old.distance && added.distance && onScreen.distance.base < table.distance.base ? old : added;
  return {
    ...added,
    distance: nearer.distance,
    options: old.options?.map((option) =>
      renumbered(option, (radio) => radio, old.radios.length + added.radios.length),
    ),
    unread: [old.unread, added.unread].filter(Boolean).join('; '),
    radios: [
      ...old.radios,
      ...added.radios.map((radio) =>
        radio.group && clashes.has(radio.group.toLowerCase())
          ? { ...radio, group: renamed(radio.group) }
          : radio,
      ),
    ],
  };
}
