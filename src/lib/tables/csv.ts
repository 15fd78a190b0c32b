import Papa from 'papaparse';
import { asSpreadsheetText } from './reader/cells/spreadsheet-text';
import { FIRST_RESULT } from './reader/blocks/written';
import { siteRows } from './site-rows';
import type { Assessment, RadioResult } from '../assessment/assess';
import { placeOf, type PlaceKind } from '../scenario/place-kinds';
import { wordsFor } from '../wording/places';
import { liveRadios } from '../assessment/exposure';
import { profileOf, ratioAlong, readying, sampleDistances, type Profile } from '../assessment/profile';
import type { Work } from '../physics/work';

/** The byte-order mark tells Excel that the text is UTF-8. */
export const toCsv = (rows: (string | number)[][]): string => `\ufeff${Papa.unparse(rows)}\r\n`;

function deskRows({ scenario, radios }: Assessment): (string | number)[][] {
  const compare = scenario.compare.map(({ id }) => id).join(', ');
  return [
    [
      'Name',
      'Frequency',
      'Power',
      'Gain',
      'Duty cycle',
      'Loss',
      'Tolerance',
      'Chains',
      'Group',
      'Muted',
      'Distance',
      'Standard',
      'Environment',
      'Reflection',
      FIRST_RESULT,
      'Power density (mW/cm2)',
      'Limit (mW/cm2)',
      'Exposure ratio',
      'MPE distance (cm)',
      'Correlated',
      'Unread',
      ...(compare ? ['Compare'] : []),
    ],
    ...radios.map(({ radio, distanceCm, pointDistanceCm, ...result }, index) => {
      // Each row stands alone, so a radio with its own place is given at its own distance.
      const toNearest = (pointDistanceCm / distanceCm) ** 2;
      const distance = distanceCm === scenario.distance.base ? scenario.distance.text : `${distanceCm} cm`;
      const inputs = [
        result.name,
        radio.frequency.text,
        radio.power.text,
        radio.gain?.text ?? '',
        radio.duty.text,
        radio.gain ? radio.loss.text : '',
        radio.tolerance.text,
        String(radio.chains),
        radio.group,
        radio.muted ? 'yes' : 'no',
        distance,
        scenario.standard.id,
        scenario.environment,
        scenario.reflection,
      ];
      return [
        ...inputs.map(asSpreadsheetText),
        result.eirpMw,
        result.densityMwCm2 * toNearest,
        result.limitMwCm2,
        result.ratio * toNearest,
        result.mpeDistanceCm,
        radio.correlated === undefined ? '' : radio.correlated ? 'yes' : 'no',
        index ? '' : asSpreadsheetText(scenario.unread),
        ...(compare ? [compare] : []),
      ];
    }),
  ];
}

const RADIO_ROWS: Record<PlaceKind, typeof deskRows> = { desk: deskRows, site: siteRows };

/** One row for each radio: its inputs as written, then its results. The table reader reads it back. */
export const radiosCsv = (assessment: Assessment): string =>
  toCsv(RADIO_ROWS[placeOf(assessment.scenario)](assessment));

/** The curve between two distances: the total, then each radio that is not muted, then each option. */
export function* curveCsv(
  assessment: Assessment,
  fromCm: number,
  toCm: number,
  from?: number,
  options: { label: string; assessment: Assessment }[] = [],
): Work<string> {
  yield* readying([assessment, ...options.map((option) => option.assessment)], { from, toCm });
  const compared = options.map((option) => profileOf(option.assessment, { from, toCm }));
  const total = profileOf(assessment, { from, toCm });
  const live: (RadioResult & { profile: Profile })[] = [];
  for (const result of liveRadios(assessment)) {
    live.push({ ...result, profile: profileOf(assessment, { from, toCm }, result) });
    yield;
  }
  return toCsv([
    [
      `${wordsFor(assessment.scenario).along} (cm)`,
      'Total (% of limit)',
      ...live.flatMap(({ name }) => [`${name} (mW/cm2)`, `${name} (% of limit)`].map(asSpreadsheetText)),
      ...options.map(({ label }) => asSpreadsheetText(`${label} (% of limit)`)),
    ],
    ...sampleDistances(total, fromCm, toCm, 200).map((cm) => [
      cm,
      100 * ratioAlong(total, cm),
      ...live.flatMap(({ profile, limitMwCm2 }) =>
        [limitMwCm2, 100].map((factor) => factor * ratioAlong(profile, cm)),
      ),
      ...compared.map((profile) => 100 * ratioAlong(profile, cm)),
    ]),
  ]);
}
