import { describe, expect, test } from 'vitest';
import { refusalOf } from '../../../../tests/support/model.js';
import { writeFields } from '../../scenario/write';
import { readSource } from '../source';
import { readHeading } from './labels/heading';
import { readSheet } from './document';
import { readTable } from './table';

const tabbed = (text) => text.replaceAll(' | ', '\t');
const table = (text, options) => readTable(readSheet(tabbed(text)), options);
const fields = (text, options) => writeFields(table(text, options).scenario);
const notices = (text) =>
  table(text)
    .notices.map(({ message }) => message)
    .join('\n');
const HEAD = 'Name | Frequency (MHz) | Power (dBm) | Gain (dBi)';

test.each(
  Object.entries({
    frequency: ['Freq.', 'f (GHz)', 'Channel frequency', 'FrequencyMHz', 'frequency_mhz', 'Frequenz'],
    power: [
      'Max. output power (mW)',
      'Pt (dBm)',
      'Power into antenna (W)',
      'Max tune-up (dBm)',
      'Power including tune-up tolerance (dBm)',
      'Power after cable loss (dBm)',
    ],
    gain: ['G (dBi)', 'Numeric gain', 'Directional gain (dBi)'],
    eirp: ['Max EIRP (W)', 'Output power, EIRP (dBm)'],
    tolerance: ['Tolerance (± dB)', 'Tune-up (dB)', 'Power tolerance (dB)'],
    distance: ['R (cm)', 'Test distance (m)', 'Separation'],
    mpeDistance: [
      'Safe distance (cm)',
      'Compliance boundary (m)',
      'Distance to limit (cm)',
      'Min. safe separation (cm)',
      'Calculated distance (cm)',
    ],
    density: ['Pd (mW/cm^2)', 'MPE (mW/cm2)', 'Result (W/m²)'],
    limit: ['Power density limit (mW/cm2)', 'Limit of power density'],
    ratio: ['MPE ratio', 'S/Limit', 'Percent of limit', 'Power density / Limit'],
    chains: ['Number of antennas', 'TX chains', 'MIMO'],
    unused: [
      'Bandwidth (MHz)',
      'EIRP limit (dBm)',
      'Antenna height (m)',
      'Result',
      'Rx sensitivity (dBm)',
      'PSD (dBm/MHz)',
      'Return loss (dB)',
    ],
  }).flatMap(([role, headings]) => headings.map((heading) => [heading, role])),
)('“%s” is taken for %s', (heading, role) => expect(readHeading(heading).role).toBe(role));

describe('a radio is read from', () => {
  test.each([
    [
      'a unit in the cell, which wins',
      'Power (dBm) | Gain (dBi)',
      '2 W | 0 dBd',
      { power: '2 W', gain: '0 dBd' },
    ],
    ['a numeric gain', 'Power (mW) | Gain (numeric)', '10 | 1.5', { gain: '1.5x' }],
    ['two forms in one cell', 'Power (mW) | Gain (linear)', '10 | 1.995 (3 dBi)', { gain: '3 dBi' }],
    [
      'two forms under two units',
      'Power dBm (mW) | Gain (dBi)',
      '20 (100) | 0.5 (-3 dBi)',
      { power: '20 dBm', gain: '-3 dBi' },
    ],
    [
      'the highest of a range',
      'Power (dBm) | Gain (dBi)',
      '15~17 | -3 to -1',
      { power: '17 dBm', gain: '-1 dBi' },
    ],
    [
      'an uneven tolerance',
      'Power (dBm) | Gain (dBi)',
      '23 +1/-3 | 0',
      { power: '23 dBm', tolerance: '1 dB' },
    ],
    [
      'a power under a heading for tolerance',
      'Tune-up tolerance (dBm) | Gain (dBi)',
      '17±1 | 0',
      { power: '17 dBm', tolerance: '1 dB' },
    ],
    [
      'the maximum with tune-up',
      'Measured (dBm) | Target power (dBm) | Tolerance (dB) | Max tune-up power (dBm) | Max tune-up power (mW) | Gain (dBi)',
      '17.5 | 17 | ±1 | 18 | 63.1 | 0',
      { power: '18 dBm', tolerance: undefined },
    ],
    [
      'a target and its tolerance',
      'Measured power (dBm) | Tune-up power (dBm) | Tolerance (dB) | Gain (dBi)',
      '17.5 | 17 | 1 | 0',
      { power: '17 dBm', tolerance: '1 dB' },
    ],
    [
      'a measured power above the tune-up',
      'Measured power (dBm) | Max tune-up (dBm) | Gain (dBi)',
      '19 | 18 | 0',
      { power: '19 dBm' },
    ],
    [
      'an EIRP, with the gain left aside',
      'EIRP (dBm) | Gain (dBi)',
      '30 | 6',
      { power: '30 dBm EIRP', gain: undefined },
    ],
    ['an ERP', 'ERP (W)', '2', { power: '2 W ERP' }],
    [
      'a power that already holds the duty',
      'Time-averaged power (mW) | Duty cycle (%) | Gain (dBi)',
      '100 | 10 | 0',
      { duty: undefined },
    ],
    ['an average power', 'Avg power (W) | Duty cycle (%) | Gain (dBi)', '1 | 10 | 0', { duty: undefined }],
    [
      'a gain that already holds the loss',
      'Power (W) | Cable loss (dB) | Net gain (dBi)',
      '1 | 3 | 0',
      { loss: undefined },
    ],
    [
      'units in brackets, bounds and 2x2',
      'Power | Gain | MIMO',
      '≤ 20 (dBm) | 1.58 (numeric) | 2x2',
      { power: '20 dBm', gain: '1.58x', chains: '2' },
    ],
    [
      'a power that already holds the loss',
      'Power at antenna (W) | Cable loss (dB) | Gain (dBi)',
      '1 | 3 | 0',
      { loss: undefined },
    ],
    [
      'thousands, settled by a decimal elsewhere',
      'Power (mW) | Gain (dBi)',
      '1,200 | 2.5',
      { power: '1200 mW' },
    ],
    ['a decimal comma, settled likewise', 'Power (W) | Gain (dBi)', '1,200 | 2,5', { power: '1.2 W' }],
    ['thousands points, settled likewise', 'Power (mW) | Gain (dBi)', '1.200 | 2,5', { power: '1200 mW' }],
    [
      'an exponent',
      'Power (mW) | Gain (dBi)',
      '1.2E+03 | 1e-1',
      { power: '1200 mW', gain: '0.1 dBi', tolerance: undefined },
    ],
  ])('%s', (_, headings, cells, expected) => {
    const [radio] = fields(`Frequency (MHz) | ${headings}\n915 | ${cells}`).radios;
    expect(Object.fromEntries(Object.keys(expected).map((key) => [key, radio[key]]))).toEqual(expected);
  });
});

test.each([
  [
    'a number with two readings',
    'Frequency (MHz) | Power (mW) | Gain (dBi)\n915 | 1,200 | 2',
    /row 1.*Power \(mW\).*1200 or 1\.2/,
  ],
  ['a point that may part thousands', 'Frequency (MHz);Power (mW);Gain (dBi)\n915;1.200;2', /1\.2 or 1200/],
  [
    'MW in a heading of mixed case',
    'Frequency (MHz) | Power (MW) | Gain (dBi)\n915 | 1 | 2',
    /milliwatts or megawatts/,
  ],
  ['a gain in dB', 'Frequency (MHz) | Power (W) | Gain (dB)\n915 | 1 | 2', /dBi or dBd/],

  [
    'a tolerance that may be in mW',
    'Frequency (MHz) | Power (mW) | Gain (dBi)\n915 | 100±10 | 2',
    /tolerance/,
  ],
  ['a missing gain', `${HEAD}\nA | 915 | 30 | 2\nB | 915 | 30 | `, /row 2 \(“B”\).*Gain.*empty/],
  ['a first row with no number in it', `${HEAD}\nLoRa | TBD | TBD | TBD\nB | 915 | 30 | 2`, /LoRa/],
  ['a name that looks like a note', `${HEAD}\n(1) LoRa | TBD | TBD | TBD\nB | 915 | 30 | 2`, /LoRa/],
  ['a name that looks like a total', `${HEAD}\nB | 915 | 30 | 2\nSimultaneous LoRa | TBD | 30 | 2`, /LoRa/],
  [
    'a remark that looks like a total',
    `${HEAD} | Remark\nB | 915 | 30 | 2\nLoRa |  | 30 | 2 | Simultaneous with B`,
    /LoRa/,
  ],
  ['a total with a gain of its own', `${HEAD}\nB | 915 | 30 | 2\nTotal MIMO |  | 33 | 5`, /MIMO/],
  ['a name with a full stop in it', `${HEAD}\nB | 915 | 30 | 2\nLoRa rev. B`, /LoRa/],
  ['gains that may add up', `${HEAD} | Array gain (dBi)\nB | 915 | 30 | 6 | 3`, /add up/],
  ['a last row with only a name', `${HEAD}\nA | 915 | 30 | 2\nLoRa`, /LoRa/],
  ['a row with another delimiter', `${HEAD}\nA | 915 | 30 | 2\n\nLoRa radio;915;30.5;2`, /LoRa/],
  ['a radio above the headings', `A | 915 | 30 | 2\n${HEAD}\nB | 915 | 30 | 2`, /above the headings/],
  ['an unquoted decimal comma', 'Name,Frequency (MHz),Power (dBm),Gain (dBi)\nA,915,20,5,3', /more cells/],
  ['an open quotation mark', `${HEAD}\n"A | 915 | 30 | 2\nB | 915 | 30 | 2`, /quotation mark/],
  [
    'a power for each antenna',
    'Frequency (MHz) | ANT1 power (dBm) | ANT2 power (dBm) | Gain (dBi)\n915 | 20 | 20 | 2',
    /different antennas/,
  ],
  [
    'a frequency off the table',
    `${HEAD}\nA | 0.1 | 30 | 2`,
    /row 1 \(“A”\), under “Frequency \(MHz\)”.*outside/,
  ],
  ['no rows', HEAD, /no radio/],
  ['1,001 rows', HEAD + '\nA | 915 | 1 | 2'.repeat(1001), /at most 1000/],
  ['a workbook', 'PK\x03\x04', /paste.*CSV/],
  ['nothing', '', /empty/],
  ['plain prose', 'Hello', /no table/],
])('%s stops the import', (_, text, cause) =>
  expect(refusalOf(() => readSource(Buffer.from(tabbed(text))))).toMatch(cause),
);

test('MW in a heading of capitals is milliwatts, with a notice', () => {
  const text = 'FREQUENCY (MHZ) | POWER (MW) | GAIN (DBI)\n915 | 100 | 2';
  expect(fields(text).radios[0].power).toBe('100 mW');
  expect(notices(text)).toContain('read as milliwatts');
});

test('the smallest distance is used, with a notice, and never a safe distance', () => {
  const text = `${HEAD} | Distance (cm) | Safe distance (cm)\nA | 915 | 1 | 2 | 40 | 3\nB | 915 | 1 | 2 | 25 | 3`;
  expect(fields(text).distance).toBe('25 cm');
  expect(notices(text)).toContain('the smallest is used: 25 cm');
  expect(fields(`${HEAD} | Safe distance (cm)\nA | 915 | 40 | 2 | 46`).distance).toBe('20 cm');
});

test('a title can give the distance', () =>
  expect(fields(`Evaluation at 5 cm\n${HEAD}\nA | 915 | 1 | 2`).distance).toBe('5 cm'));

test('a title with a comma, right above the headings, is still read', () => {
  expect(fields('Evaluation at 5 cm, body worn\nFrequency,EIRP\n915 MHz,1 W').distance).toBe('5 cm');
});

test('a note moves the person away only if it speaks of exposure', () => {
  const distances = ['MPE at 50 cm', 'EIRP measured at 3 m'].map(
    (title) => fields(`${title}\n${HEAD}\nA | 915 | 1 | 2`).distance,
  );
  expect(distances).toEqual(['50 cm', '20 cm']);
});

test.each([
  'Frequency | 915 | MHz\nPower | 20 | dBm\nGain | 2 | dBi',
  'Parameter | Symbol | Unit | Value\nFrequency | f | MHz | 915\nPower | P | dBm | 20\nGain | G | dBi | 2',
  'Frequency: 915 (MHz)\nPower: 20 (dBm)\nPower: 100 (mW)\nGain: 2 dBi',
])('parameters may run down the page: case %#', (text) => {
  expect(fields(text).radios).toMatchObject([{ frequency: '915 MHz', power: '20 dBm', gain: '2 dBi' }]);
});

test('what was not used is listed', () => {
  expect(notices(`${HEAD} | Colour\nA | 915 | 1 | 2 | red\nB | 915 | 1 | 2 | red\nTotal |  | 4`)).toMatch(
    /together[^]*not used: “Colour”[^]*“Total, 4”/,
  );
});

test('headings may be merged over two units, or wrapped over two rows', () => {
  const [radio] = fields(
    'Frequency | Output power |  | Antenna\n(MHz) | (dBm) | (mW) | gain (dBi)\n915 | 20 | 100 | 2',
  ).radios;
  expect(radio).toEqual({ frequency: '915 MHz', power: '20 dBm', gain: '2 dBi' });
});

test('the user can correct a column, and choose a unit', () => {
  const { radios } = fields(
    'Radio | Frequency (MHz) | Level | Gain (dBi)\nA | 915 | 20 | 2\n | 915 | 21 | ',
    {
      corrections: [{}, {}, { role: 'power', unit: 'dBm' }, {}],
    },
  );
  expect(radios[1]).toEqual({ name: 'A', frequency: '915 MHz', power: '21 dBm', gain: '2 dBi' });
});
