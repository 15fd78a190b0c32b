import type { Notice } from '../../../assessment/result-types';
import { placeRowOf } from '../../../scenario/place-kinds';
import type { Scenario } from '../../../scenario/scenario';

import { ANTENNA_KEYS } from '../../../scenario/key-rows';
import { isOneOf } from '../../../scenario/keys';
import { quotedList } from '../../../scenario/text';
import type { Column } from '../labels/columns';
import { isBlank } from '../cells/grid';
import { ROLES } from '../labels/roles';
import type { Proposal } from '../proposal';

/** Tells the user of every choice that the reader made. */
export function noticesFor(
  { sheet, columns, rows, mark, distances }: Proposal,
  scenario: Scenario,
  distanceGiven: boolean,
): Notice[] {
  const notices: Notice[] = [];
  const about = (code: string, items: string[], message: (items: string) => string): void => {
    if (items.length)
      notices.push({ code, message: message(quotedList(items, code === 'table-unused' ? Infinity : 5)) });
  };
  const labels = (which: (column: Column) => boolean): string[] =>
    columns.filter(which).map(({ label }) => label);
  const inputs = rows
    .flatMap(({ inputs, frequencies }) => [...Object.values(inputs), ...frequencies])
    .filter((input) => input?.column.role !== 'distance' || distances.includes(input.reading));
  const used = new Set([...inputs, ...rows.flatMap(({ printed }) => printed)].map((value) => value?.column));
  const unchecked = new Set(rows.flatMap((row) => row.unchecked));
  const idle = (column: Column): boolean =>
    'units' in ROLES[column.role] &&
    !isOneOf(ANTENNA_KEYS, column.role) &&
    !(column.role === 'gain' && scenario.radios.some(({ gain, power }) => gain && power.radiated)) &&
    !used.has(column) &&
    !unchecked.has(column) &&
    column.cells.some((cell) => !isBlank(cell) && parseFloat(cell) !== 0);

  if (rows.length > 1) {
    const grouped = scenario.radios.some(({ group }) => group);
    notices.push({
      code: 'table-together',
      message: grouped
        ? 'Radios that share a group take turns, so only the worst of each counts. All others count as transmitting together.'
        : `${rows.length > 2 ? `All ${rows.length}` : 'Both'} radios count as transmitting together. Group those that take turns; if all do, the command takes --rows alternatives.`,
    });
  }
  const isPlaced = distanceGiven || (!distances.length && placeRowOf(scenario).mounted);
  if (!isPlaced && distances[0]?.base !== (distances.at(-1)?.base ?? 0))
    notices.push({
      code: 'table-distance',
      message: `${distances.length ? 'The table gives several distances, so the smallest' : 'The table gives no distance, so the default'} is used: ${scenario.distance.text}.`,
    });
  about(
    'table-milliwatts',
    labels(({ capitals }) => capitals),
    (items) => `MW was read as milliwatts in ${items}, which is all in capitals.`,
  );
  if (!mark)
    about(
      'table-decimal-point',
      labels(
        (column) =>
          used.has(column) && column.cells.some((cell) => /(^|\D)[1-9]\d{0,2}\.\d{3}(?!\d)/.test(cell)),
      ),
      (items) => `The point under ${items} was read as a decimal point, not as a thousands separator.`,
    );
  about(
    'table-averaged',
    labels((column) => column.role === 'duty' && idle(column)),
    (items) => `The power is headed as an average, so the duty under ${items} is not applied again.`,
  );
  about(
    'table-empty',
    labels(
      ({ role, cells }) =>
        ['tolerance', 'chains', 'duty', 'distance'].includes(role) &&
        cells.some(isBlank) &&
        !cells.every(isBlank),
    ),
    (items) =>
      `An empty cell under ${items} counts as 0 dB, 1 chain, 100% duty or the table's smallest distance. Check that it was not a merged one.`,
  );
  about(
    'table-unused',
    labels(
      (column) =>
        (column.role === 'unused' && Boolean(column.text || column.cells.some(Boolean))) || idle(column),
    ),
    (items) => `Columns not used: ${items}.`,
  );
  about(
    'table-unchecked',
    labels((column) => unchecked.has(column)),
    (items) => `Some printed results under ${items} have no unit or are not numbers, and were not checked.`,
  );
  about('table-asides', sheet.asides, (items) => `Taken for titles, notes or totals, not radios: ${items}.`);
  return notices;
}
