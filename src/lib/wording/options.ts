import type { Key } from '../scenario/key-rows';
import { changesIn, partsOf } from '../scenario/option-keys';
import { radioLabel, type OptionKeys } from '../scenario/scenario';
import { KEY_WORDS } from './keys';

interface Named {
  radios: { name?: string }[];
}

/** Values that say by themselves what they are. */
const PLAIN = /^(frequency|power|gain|standard|antenna|pattern-name)$/;

/** What an option changes. */
export const differences = ({ radios }: Named, option: OptionKeys): string =>
  changesIn(option)
    .map(([written, text]) => {
      const { key, radio } = partsOf(written);
      const words = KEY_WORDS[key as Key];
      const whose = radio !== undefined && radios.length > 1 ? radioLabel(radios[radio] ?? {}, radio) : '';
      const value = key === 'pattern' ? '' : (words?.names?.[text] ?? (text || 'none'));
      return [whose, PLAIN.test(key) ? '' : words?.label.toLowerCase(), value].filter(Boolean).join(' ');
    })
    .join(', ');

export const optionName = (scenario: Named, option: OptionKeys, index: number): string =>
  option.name || differences(scenario, option) || `Option ${index + 1}`;
