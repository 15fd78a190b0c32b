import type { Judgement } from '../assessment/judgement';
import type { LengthSystem } from '../scenario/units';
import { distanceToKeep } from './format';
import { shareIn, STATE_WORDS } from './markets';
import { differences, optionName } from './options';
import { keepOutInWords } from './site';

export const keepInBrief = ({ floor, keepCm }: Judgement, system: LengthSystem): string =>
  floor ? keepOutInWords(floor, system) : distanceToKeep(keepCm, system);

/** A sentence for each option. */
export const optionsInWords = ({ scenario, options }: Judgement, system: LengthSystem): string[] =>
  options.map((option, index) => {
    const keys = scenario.options[index];
    // A name must not hide an easier rule, or a longer distance.
    const name =
      optionName(scenario, keys, index) +
      (keys.name ? ` (${differences(scenario, keys) || 'no change'})` : '');
    if (option.state === 'pending') return `${name}: not yet judged.`;
    const shares = option.rulings.map((ruling) => `${ruling.standard.name} ${shareIn(ruling)}`).join(', ');
    return `${name}: ${STATE_WORDS[option.state].toLowerCase()}. ${shares}. Keep${option.floor ? ' out' : ''} ${keepInBrief(option, system)}.`;
  });
