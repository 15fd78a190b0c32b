import Papa from 'papaparse';
import type { Assessment } from '../assessment/assess';
import { writeFields } from '../scenario/write';
import { isOneOf } from '../scenario/keys';
import { refuse, refuseUnknownKey } from '../scenario/refusal';
import { quotedList } from '../scenario/text';
import { RADIO_KEYS, SCENARIO_KEYS } from '../scenario/key-rows';
import { type Fields, type RadioFields, type Settings } from '../scenario/scenario';
import { asSpreadsheetText, fromSpreadsheetText } from './reader/cells/spreadsheet-text';

/* A site has too many figures to be guessed from headings, so its table is headed by the keys themselves. */

const RESULTS = {
  'Time-averaged EIRP (mW)': 'eirpMw',
  'Distance to the person (cm)': 'distanceCm',
  'Power density (mW/cm2)': 'densityMwCm2',
  'Limit (mW/cm2)': 'limitMwCm2',
  'Exposure ratio': 'ratio',
  'MPE distance (cm)': 'mpeDistanceCm',
} as const;

/** The headings, and a row for each radio: its keys, the scenario's, then its results. */
export function siteRows({ scenario, radios: results }: Assessment): (string | number)[][] {
  const { radios, ...settings } = writeFields(scenario);
  const rows = radios.map((radio): RadioFields & Settings => ({ ...radio, ...settings }));
  const keys = [...RADIO_KEYS, ...SCENARIO_KEYS].filter((key) => rows.some((row) => row[key] !== undefined));
  return [
    [...keys, ...Object.keys(RESULTS)],
    ...rows.map((row, index) => [
      ...keys.map((key) => asSpreadsheetText(row[key] ?? '')),
      ...Object.values(RESULTS).map((field) => results[index][field]),
    ]),
  ];
}

/** Reads a table whose first line has the keys `antenna` and `height`; nothing for any other table. */
export function readSiteTable(text: string): Fields | undefined {
  const start = text
    .trimStart()
    .slice(0, 2000)
    .split(/[\r\n]/)[0];
  const words = start.split(/[\t,;]/).map((word) => word.replaceAll('"', '').trim());
  if (!words.includes('antenna') || !words.includes('height')) return undefined;
  const { data, errors } = Papa.parse<string[]>(text.trim(), {
    delimiter: /[\t,;]/.exec(start)?.[0],
    skipEmptyLines: 'greedy',
  });
  if (errors.length) refuse('table', `row ${errors[0].row} has a quotation mark that is not closed.`);
  const [headings, ...rows] = data.map((row) => row.map((cell) => fromSpreadsheetText(cell).trim()));
  const settings: Settings = {};
  const radios = rows.map((cells, row) => {
    const radio: RadioFields = {};
    cells.forEach((cell, column) => {
      const key = headings[column];
      if (!cell || Object.hasOwn(RESULTS, key)) return;
      if (!key)
        refuse(
          'table',
          `row ${row + 1} has a cell under no heading. Put a value that has a comma in quotation marks.`,
        );
      if (headings.indexOf(key) !== column)
        refuse('table', `two columns are headed ${quotedList([key])}. Keep one.`);
      if (isOneOf(RADIO_KEYS, key)) radio[key] = cell;
      else if (!isOneOf(SCENARIO_KEYS, key))
        refuseUnknownKey(key, [...RADIO_KEYS, ...SCENARIO_KEYS], 'heading');
      else if ((settings[key] ??= cell) !== cell)
        refuse(key, `the rows differ (${quotedList([settings[key], cell])}), and a scenario has only one.`);
    });
    return radio;
  });
  return { ...settings, radios };
}
