import { readFields } from './fields';
import { withOption } from './option-keys';
import type { OptionKeys, Scenario } from './scenario';
import { writeFields } from './write';

const PLACING = ['distance', 'modem', 'person'];
const known = new WeakMap<OptionKeys, { from: Scenario; scenario: Scenario }>();

/** The scenario that an option stands for. While only the person or the modem moves, nothing is read again. */
export function scenarioOf(from: Scenario, option: OptionKeys): Scenario {
  const last = known.get(option);
  const isSame = (key: string): boolean =>
    from[key as keyof Scenario] === last?.from[key as keyof Scenario] ||
    (PLACING.includes(key) && !PLACING.some((own) => own in option));
  if (last && Object.keys(from).every(isSame))
    return PLACING.some((own) => own in option)
      ? last.scenario
      : { ...last.scenario, distance: from.distance, modem: from.modem, person: from.person };
  const scenario = readFields(withOption(writeFields(from), option));
  known.set(option, { from, scenario });
  return scenario;
}
