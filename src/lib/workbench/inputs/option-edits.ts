import { RADIO_KEYS, ROWS, SCENARIO_KEYS, type Key } from '../../scenario/key-rows';
import { keyFor } from '../../scenario/option-keys';
import { placeRowOf } from '../../scenario/place-kinds';
import type { Fields, OptionKeys } from '../../scenario/scenario';
import { setAside } from '../draft';

/** The option that turns one set of fields into another. */
export function optionFrom(base: Fields, wanted: Fields): OptionKeys {
  const option: OptionKeys = {};
  const differ = (name: string, key: Key, from?: string, to?: string): void => {
    const text =
      to ??
      ROWS[key].usual?.(placeRowOf(base)) ??
      (['text', 'list'].includes(ROWS[key].holds) ? '' : undefined);
    if (from !== to && text !== undefined) option[name] = text;
  };
  for (const key of SCENARIO_KEYS) differ(key, key, base[key], wanted[key]);
  wanted.radios.forEach((radio, index) => {
    for (const key of RADIO_KEYS)
      if (!setAside(radio, key))
        differ(keyFor(key, index, wanted.radios.length), key, base.radios[index]?.[key], radio[key]);
  });
  return option;
}
