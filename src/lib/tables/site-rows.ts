import type { Assessment } from '../assessment/assess';
import { RADIO_KEYS, SCENARIO_KEYS } from '../scenario/key-rows';
import type { RadioFields, Settings } from '../scenario/scenario';
import { writeFields } from '../scenario/write';
import { FIRST_RESULT } from './reader/blocks/written';
import { asSpreadsheetText } from './reader/cells/spreadsheet-text';

const RESULTS = {
  [FIRST_RESULT]: 'eirpMw',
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
