import { allowedIn, type Allowed } from '../../assessment/allowed';
import type { RadioResult } from '../../assessment/assess';
import type { Judgement } from '../../assessment/judgement';
import { allowedGain } from '../../wording/allowed';
import { PER_MW_CM2 } from '../../physics/waves';
import { ROWS } from '../../scenario/key-rows';
import { placeRowOf } from '../../scenario/place-kinds';
import type { RadioKey } from '../../scenario/scenario';
import type { LengthSystem } from '../../scenario/units';
import { compact, distanceToKeep, percent, power, separation } from '../../wording/format';
import { GLOSSARY } from '../../wording/glossary';
import { KEY_WORDS } from '../../wording/keys';
import { shareInBrief, uncountedWhy } from '../../wording/sentences';
import { radioKeysOf, type Draft } from '../draft';
import type { Column, Content } from './cells';

const ALWAYS: RadioKey[] = ['name', 'frequency', 'power', 'gain', 'antenna', 'height'];
const WIDTHS: Partial<Record<RadioKey, number>> = {
  name: 140,
  frequency: 140,
  power: 112,
  position: 140,
  group: 110,
};

/** A pattern is a file, and is chosen in the form. */
export const gridKeysOf = (draft: Draft): RadioKey[] =>
  radioKeysOf(draft).filter((key) => !key.startsWith('pattern'));

/** Whether a key's column must be on show: it is needed, or some radio states it. */
export const isInUse = (draft: Draft, key: RadioKey): boolean =>
  ALWAYS.includes(key) ||
  draft.radios.some((radio) => radio[key] && radio[key] !== ROWS[key].usual?.(placeRowOf(draft)));

export function inputColumn(key: RadioKey): Column {
  const { label, help, names } = KEY_WORDS[key];
  const choices = names ? Object.values(names) : ROWS[key].choices?.slice();
  return { key, label, help, width: WIDTHS[key] ?? 96, editable: true, choices };
}

const ALLOWED_HELP =
  'In every chosen market, with all else unchanged. Working says if a doubt would stand there.';

interface ResultColumn extends Column {
  of: (result: RadioResult) => Content;
  total?: Content;
}

export function resultColumns(judgement: Judgement, system: LengthSystem): ResultColumn[] {
  const { assessment } = judgement.deciding;
  const allowed = allowedIn(judgement);
  const most = (result: RadioResult, text: (most: Allowed) => string): string => {
    const found = allowed(assessment.radios.indexOf(result));
    return (found && text(found)) || '–';
  };
  const { unit } = assessment.scenario.standard;
  const column = (label: string, help: string, text: (result: RadioResult) => string): ResultColumn => ({
    key: label,
    label,
    help,
    width: 90,
    editable: false,
    of: (result) => ({ text: text(result), note: result.counted ? undefined : uncountedWhy(result) }),
  });
  const share = column('Share of limit', 'The total is taken before the shares are rounded.', ({ ratio }) =>
    percent(ratio),
  );
  return [
    {
      ...share,
      width: 104,
      of: (result) => ({ ...share.of(result), over: result.counted && result.over }),
      total: { text: shareInBrief(assessment), over: assessment.personState === 'over' },
    },
    {
      ...column('MPE distance', GLOSSARY.mpeDistance.meaning, (result) =>
        distanceToKeep(result.mpeDistanceCm, system),
      ),
      total: { text: distanceToKeep(assessment.mpeDistanceCm, system) },
    },
    ...(placeRowOf(assessment.scenario).mounted
      ? []
      : [
          column('Most gain', ALLOWED_HELP, (result) => most(result, allowedGain)),
          column('Most power', ALLOWED_HELP, (result) =>
            most(result, ({ powerMw }) => power(powerMw, 'down')),
          ),
        ]),
    column('EIRP', GLOSSARY.eirp.meaning, ({ eirpMw }) => power(eirpMw)),
    column('Distance', 'From this antenna to the person.', (result) =>
      separation(result.pointDistanceCm, system),
    ),
    column(`Density, ${unit}`, GLOSSARY.density.meaning, (result) =>
      compact(result.densityMwCm2 * PER_MW_CM2[unit]),
    ),
    column(`Limit, ${unit}`, GLOSSARY.mpe.meaning, (result) => compact(result.limitMwCm2 * PER_MW_CM2[unit])),
    column('Judged at, MHz', 'Where in its band the limit is lowest.', (result) =>
      compact(result.frequencyMHz, 7),
    ),
  ];
}
