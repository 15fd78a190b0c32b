import { describe, expect, test } from 'vitest';
import { closeTo, resultFor } from '../../../tests/support/model.js';

// Worked out apart from this code, to six digits. Some also stand in a filing or a manual, as noted.

const FCC = [
  [
    'the desk case is just over the limit',
    { preset: 'metricom-desk' },
    {
      verdict: 'over',
      ratio: 1.03292,
      mpeDistanceCm: 12.9074,
      eirpMw: 1258.93,
      limitMwCm2: 0.601333,
      densityMwCm2: 0.62113,
      frequencyMHz: 902,
    },
  ],
  [
    'on the lid at 12 in',
    { preset: 'metricom-lid-12' },
    {
      verdict: 'within',
      ratio: 0.179327,
      mpeDistanceCm: 12.9074,
      eirpMw: 1258.93,
      limitMwCm2: 0.601333,
      densityMwCm2: 0.107835,
    },
  ],
  [
    'on the lid at 15 in',
    { preset: 'metricom-lid-15' },
    {
      verdict: 'within',
      ratio: 0.114769,
      mpeDistanceCm: 12.9074,
      eirpMw: 1258.93,
      limitMwCm2: 0.601333,
      densityMwCm2: 0.0690145,
    },
  ],
  [
    'typical duty',
    { preset: 'metricom-desk', duty: '5%' },
    {
      verdict: 'within',
      ratio: 0.0516461,
      mpeDistanceCm: 2.88617,
      eirpMw: 62.9463,
      limitMwCm2: 0.601333,
      densityMwCm2: 0.0310565,
    },
  ],
  // Published: Metricom GS filing: mpeDistanceCm 12.87
  [
    "the filing's rounded gain and limit",
    { frequency: '900 MHz', power: '1000 mW', gain: '1.25x' },
    {
      verdict: 'within',
      ratio: 0.414466,
      mpeDistanceCm: 12.8758,
      eirpMw: 1250,
      limitMwCm2: 0.6,
      densityMwCm2: 0.24868,
    },
  ],
  [
    'controlled environment',
    { frequency: '902-928 MHz', power: '1 W', gain: '1 dBi', environment: 'controlled' },
    {
      verdict: 'within',
      ratio: 0.0833,
      mpeDistanceCm: 5.77235,
      eirpMw: 1258.93,
      limitMwCm2: 3.00667,
      densityMwCm2: 0.250455,
    },
  ],
  [
    'the same modem in other units',
    { frequency: '0.902 to 0.928 ghz', power: '30 dBm', gain: '−1.15 dBd', distance: '5"' },
    {
      verdict: 'over',
      ratio: 1.03292,
      mpeDistanceCm: 12.9074,
      eirpMw: 1258.93,
      limitMwCm2: 0.601333,
      densityMwCm2: 0.62113,
    },
  ],
  [
    'a decimal comma',
    { frequency: '2,4 GHz', power: '0,5 W', gain: '2,5 dBi' },
    {
      verdict: 'within',
      ratio: 0.176889,
      mpeDistanceCm: 8.41163,
      eirpMw: 889.14,
      limitMwCm2: 1,
      densityMwCm2: 0.176889,
    },
  ],
  [
    'ERP is 2.15 dB below EIRP',
    { frequency: '146 MHz', power: '100 W ERP', distance: '3 m' },
    {
      verdict: 'within',
      ratio: 0.7253,
      mpeDistanceCm: 255.494,
      eirpMw: 164059.0,
      limitMwCm2: 0.2,
      densityMwCm2: 0.14506,
    },
  ],
  [
    'dBd is converted in decibels',
    { frequency: '146 MHz', power: '50 W', gain: '6 dBd', distance: '10 ft' },
    {
      verdict: 'over',
      ratio: 1.39862,
      mpeDistanceCm: 360.467,
      eirpMw: 326565.0,
      limitMwCm2: 0.2,
      densityMwCm2: 0.279724,
    },
  ],
  [
    'the public limit falls from 1.34 MHz, not 3',
    { frequency: '2 MHz', power: '100 W', gain: '0 dBi', distance: '30 m' },
    {
      verdict: 'within',
      ratio: 1.96488e-5,
      mpeDistanceCm: 13.2981,
      eirpMw: 100000.0,
      limitMwCm2: 45.0,
      densityMwCm2: 0.000884194,
    },
  ],
  [
    'below 30 MHz the top of a band is the worst',
    { frequency: '3.5-4 MHz', power: '1.5 kW', gain: '0 dBi', reflection: 'ground', distance: '2 m' },
    {
      verdict: 'within',
      ratio: 0.679061,
      mpeDistanceCm: 164.81,
      eirpMw: 1500000.0,
      limitMwCm2: 11.25,
      densityMwCm2: 7.63944,
      frequencyMHz: 4,
    },
  ],
  [
    'a band whose worst frequency is inside it',
    { frequency: '20-500 MHz', power: '5 W', gain: '0 dBi', distance: '1 m' },
    {
      verdict: 'within',
      ratio: 0.198944,
      mpeDistanceCm: 44.6031,
      eirpMw: 5000,
      limitMwCm2: 0.2,
      densityMwCm2: 0.0397887,
    },
  ],
  [
    'the top of the table',
    { frequency: '100 GHz', power: '1 W', gain: '0 dBi' },
    {
      verdict: 'within',
      ratio: 0.198944,
      mpeDistanceCm: 8.92062,
      eirpMw: 1000,
      limitMwCm2: 1,
      densityMwCm2: 0.198944,
    },
  ],
  // Published: Megabyte mLog2 manual: densityMwCm2 0.101
  [
    'cable loss',
    { frequency: '915 MHz', power: '30 dBm', loss: '1 dB', gain: '0 dBi', distance: '25 cm' },
    {
      verdict: 'within',
      ratio: 0.165798,
      mpeDistanceCm: 10.1796,
      eirpMw: 794.328,
      limitMwCm2: 0.61,
      densityMwCm2: 0.101137,
    },
  ],
  // Published: FCC ID XXMJN5189M16: densityMwCm2 0.034334
  [
    'a Zigbee module',
    { frequency: '2405 MHz', power: '20.37 dBm', gain: '2 dBi' },
    {
      verdict: 'within',
      ratio: 0.0343345,
      mpeDistanceCm: 3.70591,
      eirpMw: 172.584,
      limitMwCm2: 1,
      densityMwCm2: 0.0343345,
    },
  ],
  // Published: CommScope ONECELL guide: densityMwCm2 0.2587
  [
    'two chains',
    { frequency: '2110 MHz', power: '24.13 dBm', gain: '4 dBi', chains: '2' },
    {
      verdict: 'within',
      ratio: 0.258678,
      mpeDistanceCm: 10.1721,
      eirpMw: 1300.26,
      limitMwCm2: 1,
      densityMwCm2: 0.258678,
    },
  ],
  [
    'tune-up tolerance',
    { frequency: '2412-2462 MHz', power: '12 dBm', tolerance: '1 dB', gain: '1 dBi' },
    {
      verdict: 'within',
      ratio: 0.00499724,
      mpeDistanceCm: 1.41382,
      eirpMw: 25.1189,
      limitMwCm2: 1,
      densityMwCm2: 0.00499724,
    },
  ],
];

const OTHER_RULES = [
  // Published: Cambium PMP 450 guide: limitMwCm2 0.274
  [
    'the modem in Canada',
    { frequency: '902-928 MHz', power: '1 W', gain: '1 dBi', standard: 'ised' },
    {
      verdict: 'within',
      ratio: 0.914127,
      mpeDistanceCm: 19.122,
      eirpMw: 1258.93,
      limitMwCm2: 0.273983,
      densityMwCm2: 0.250455,
      exempt: true,
    },
  ],
  [
    "Canada's exemption ends near 1.37 W",
    { frequency: '902 MHz', power: '1.4 W EIRP', standard: 'ised', distance: '25 cm' },
    {
      verdict: 'within',
      ratio: 0.650601,
      mpeDistanceCm: 20.165,
      eirpMw: 1400,
      limitMwCm2: 0.273983,
      densityMwCm2: 0.178254,
      exempt: false,
    },
  ],
  // Published: Safety Code 6 technical guide, C-1, read second-hand: mpeDistanceCm 109
  [
    'a worked example',
    { frequency: '1200 MHz', power: '50 W EIRP', standard: 'ised', distance: '2 m' },
    {
      verdict: 'within',
      ratio: 0.298712,
      mpeDistanceCm: 109.309,
      eirpMw: 50000.0,
      limitMwCm2: 0.333003,
      densityMwCm2: 0.0994718,
    },
  ],
  // Published: Nokia AirScale guide: mpeDistanceCm 436
  [
    "Canada's controlled limit is not five times the public one",
    {
      frequency: '420-425 MHz',
      power: '100 W',
      gain: '15 dBi',
      standard: 'ised',
      environment: 'controlled',
      distance: '5 m',
    },
    {
      verdict: 'within',
      ratio: 0.760903,
      mpeDistanceCm: 436.149,
      eirpMw: 3162280.0,
      limitMwCm2: 1.32288,
      densityMwCm2: 1.00658,
    },
  ],
  [
    'the modem under ICNIRP 2020',
    { frequency: '902-928 MHz', power: '1 W', gain: '1 dBi', standard: 'icnirp-2020' },
    {
      verdict: 'within',
      ratio: 0.555333,
      mpeDistanceCm: 14.9041,
      eirpMw: 1258.93,
      limitMwCm2: 0.451,
      densityMwCm2: 0.250455,
      exempt: null,
    },
  ],
  [
    'ICNIRP 2020 at 14 MHz',
    { frequency: '14 MHz', power: '100 W', gain: '0 dBd', standard: 'icnirp-2020', distance: '5 m' },
    {
      verdict: 'within',
      ratio: 0.0879462,
      mpeDistanceCm: 148.279,
      eirpMw: 164059.0,
      limitMwCm2: 0.59379,
      densityMwCm2: 0.0522216,
    },
  ],
  [
    'ICNIRP 1998 at 14 MHz',
    { frequency: '14 MHz', power: '100 W', gain: '0 dBd', standard: 'icnirp-1998', distance: '5 m' },
    {
      verdict: 'within',
      ratio: 0.261108,
      mpeDistanceCm: 255.494,
      eirpMw: 164059.0,
      limitMwCm2: 0.2,
      densityMwCm2: 0.0522216,
    },
  ],
  ['the modem at 5 in is not exempt: 1,000 mW against 946', { preset: 'metricom-desk' }, { exempt: false }],
  ['the modem at 12 in is exempt', { preset: 'metricom-lid-12' }, { exempt: true }],
  [
    '1 mW is exempt at any distance',
    { frequency: '2450 MHz', power: '1 mW', gain: '3 dBi', distance: '2 mm' },
    { exempt: true },
  ],
  [
    'just under the threshold of 44 mW',
    { frequency: '450 MHz', power: '44 mW', gain: '0 dBi', distance: '1 cm' },
    { exempt: true },
  ],
  [
    'just over it',
    { frequency: '450 MHz', power: '45 mW', gain: '0 dBi', distance: '1 cm' },
    { exempt: false },
  ],
  [
    'gain counts in an exemption',
    { frequency: '2400 MHz', power: '1 W', gain: '24 dBi', distance: '1 ft' },
    { exempt: false },
  ],
  [
    'ERP under 1,760 W at 14 MHz and 10 m',
    { frequency: '14 MHz', power: '1700 W ERP', distance: '10 m' },
    { exempt: true },
  ],
  ['no ERP test inside λ/2π', { frequency: '14 MHz', power: '5 W ERP', distance: '3 m' }, { exempt: false }],
  [
    'each within the limit, together over it',
    {
      version: 1,
      distance: '20 cm',
      radios: [
        { name: 'Radio 1', frequency: '900 MHz', power: '1.8 W', gain: '0 dBi' },
        { name: 'Radio 2', frequency: '2450 MHz', power: '3 W', gain: '0 dBi' },
      ],
    },
    { verdict: 'over', ratio: 1.19366, mpeDistanceCm: 21.851, radioCount: 2, exempt: false },
  ],
  [
    'modes in a group take turns',
    {
      version: 1,
      distance: '20 cm',
      radios: [
        { name: 'Radio 1', frequency: '2412-2462 MHz', power: '20 dBm', gain: '3 dBi', group: 'Wi-Fi' },
        { name: 'Radio 2', frequency: '5150-5850 MHz', power: '22 dBm', gain: '5 dBi', group: 'Wi-Fi' },
        { name: 'Radio 3', frequency: '699-716 MHz', power: '24 dBm', gain: '2 dBi' },
      ],
    },
    { verdict: 'within', ratio: 0.269667, mpeDistanceCm: 10.3859, radioCount: 3, exempt: true },
  ],
];

describe.each([
  ['one radio under the FCC table', FCC],
  ['standards, exemptions and several radios', OTHER_RULES],
])('%s', (_, cases) => {
  test.each(cases)('%s', (_, input, expected) => {
    const result = resultFor(input);
    const found = {
      ...result.radios[0],
      ...result,
      radioCount: result.radios.length,
      exempt: result.exemption && result.exemption.exempt,
    };
    expect(found).toMatchObject(closeTo(expected));
  });
});
