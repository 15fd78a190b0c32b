import type { Notice } from '../../assessment/result-types';
import { readFields } from '../../scenario/fields';
import { InputError } from '../../scenario/input-error';
import { RADIO_KEYS } from '../../scenario/key-rows';
import { applyKeys, isOneOf } from '../../scenario/keys';
import { attempt, refuse } from '../../scenario/refusal';
import type { RadioKey, Scenario } from '../../scenario/scenario';
import { quote } from '../../scenario/text';
import { writeFields } from '../../scenario/write';
import { isBlank } from './cells/grid';
import { POWERS } from './labels/roles';
import type { Sheet } from './labels/sheet';
import { placeOfRow, propose, type Proposal, type TableOptions } from './proposal';
import { readCell, type Reading } from './radios/cell';
import { noticesFor } from './radios/notices';
import type { TableRow } from './radios/row';
import { inOneLine, unreadIn } from './radios/unread';

export interface Table extends Proposal {
  scenario: Scenario;
  /** As the table gives it, before `keys` changed any radio, or a distance that it states. */
  printedScenario: Scenario;
  /** The printed total of the ratios. */
  total?: Reading;
  notices: Notice[];
}

/** A flag that no row took would be ignored unsaid. */
function refuseIdle({ columns, fields }: Proposal, key: RadioKey, value: string): void {
  const own = columns.filter(({ role, words }) =>
    key === 'power' ? POWERS.includes(role) : role === key || words === key,
  );
  if (
    !fields.radios.some((radio, row) => radio[key] === value && own.every(({ cells }) => isBlank(cells[row])))
  )
    refuse(key, 'the table lists several radios, and none of them lacks it. Change it in the table.');
}

function totalIn({ sheet, columns, mark }: Proposal): Reading | undefined {
  const summed = columns.find(({ role, index }) => role === 'ratio' && sheet.total?.[index]);
  const total =
    summed &&
    attempt(
      () => readCell({ ...summed, cells: [sheet.total?.[summed.index] ?? ''] }, 0, { mark, wary: false })[0],
    );
  return total instanceof InputError ? undefined : total;
}

export const tableOf = (
  proposal: Proposal,
  scenario: Scenario,
  printedScenario: Scenario,
  distanceGiven: boolean,
): Table => ({
  ...proposal,
  scenario,
  printedScenario,
  total: totalIn(proposal),
  notices: noticesFor(proposal, scenario, distanceGiven),
});

/** Turns a sheet into a scenario, or throws what is wrong with each row. */
export function readTable(sheet: Sheet, options: TableOptions = {}): Table {
  const proposal = propose(sheet, options);
  const { columns, rows, fields, problems } = proposal;
  const all = options.keys ?? [];
  if (!columns.some(({ role }) => POWERS.includes(role)) && !all.some(([key]) => key === 'power'))
    refuse('power', 'no column of the table gives it. Head one “Power (dBm)”.');
  if (problems.length) throw new InputError(problems);

  const keys = all.filter(([key]) => rows.length === 1 || !isOneOf(RADIO_KEYS, key));
  for (const [key, value] of rows.length > 1 ? all : [])
    if (isOneOf(RADIO_KEYS, key)) refuseIdle(proposal, key, value);
  const flagged = Object.fromEntries(keys);
  const {
    standard = fields.standard,
    environment = fields.environment,
    reflection = fields.reflection,
  } = flagged;
  const printedScenario = readFields(
    { ...fields, standard, environment, reflection, distance: fields.distance ?? flagged.distance },
    ({ field }, row) => {
      const column =
        rows[row].inputs[field as keyof TableRow['inputs']]?.column ??
        columns.find(({ role }) => role === field);
      return placeOfRow(proposal, row) + (column ? `under ${quote(column.label)}, ` : '');
    },
  );
  const { left, guessed } = unreadIn(proposal, printedScenario);
  const read = { ...printedScenario, unread: inOneLine([...(options.hidden ?? []), ...left, ...guessed]) };
  const scenario = keys.length ? readFields(applyKeys(keys, writeFields(read))) : read;
  return tableOf(proposal, scenario, printedScenario, 'distance' in flagged);
}
