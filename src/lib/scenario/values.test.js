import { expect, test } from 'vitest';
import { expectValues, refusalOf, resultFor, scenarioFor } from '../../../tests/support/model.js';
import { PANEL } from '../../../tests/support/sites.js';
import { judge } from '../assessment/judgement';
import { readSource } from '../tables/source';
import { resultOf } from '../wording/result';
import { readFields } from './fields';
import { readLink, writeLink } from './link';

const WATT = { frequency: '915 MHz', power: '1 W', gain: '0 dBi' };
const eirp = (mw) => ({ 'radios.0.eirpMw': mw });

const AT_A_DESK = [
  [{ distance: '5 ft 6 in' }, { distanceCm: 167.64 }],
  [{ distance: `5' 6"` }, { distanceCm: 167.64 }],
  [{ distance: '5′6½″' }, { distanceCm: 168.91 }],
  [{ distance: '1/2 in' }, { distanceCm: 1.27 }],
  [{ distance: '1 1/2 in' }, { distanceCm: 3.81 }],
  [{ power: '4 x 40 W' }, eirp(160_000)],
  [{ power: '2×30 dBm' }, eirp(2000)],
  [{ power: '100 W PEP' }, eirp(100_000)],
  [{ power: '30±1 dBm' }, eirp(1259)],
  [{ power: '30 dBm ± 1 dB' }, eirp(1259)],
  [{ power: '1 W +/- 1 dB' }, eirp(1259)],
  [{ power: '10000 kW' }, eirp(1e10)],
  [{ power: '2 W', duty: '1/8' }, eirp(250)],
  [{ power: '2 W', duty: '30 s every 3 min' }, eirp(333.3)],
  [{ power: '2 x 1 W ERP', gain: undefined }, eirp(3281)],
  [{ frequency: '60-66 MHz', power: '8.43 dBk ERP', gain: undefined, distance: '40 m' }, eirp(1.143e7)],
  [{ frequency: '14.25 GHz', power: '82 dBW EIRP', gain: undefined, distance: '2000 m' }, { ratio: 0.3153 }],
];

const ON_A_SITE = [
  [
    { frequency: '850 MHz', power: '512 W ERP', gain: undefined, height: `46'-0"`, distance: '0 m' },
    { ratio: 0.209 },
  ],
  [{ ...PANEL, azimuth: 'SW', area: '30 x 20 m', person: '-3 m, 3 m' }, { ratio: 4.538 }],
  [
    {
      ...PANEL,
      frequency: '739 MHz',
      power: '809 W ERP',
      gain: '13.5 dBi',
      'v-beamwidth': '15 deg',
      height: '2 m',
      distance: '6 m',
    },
    { ...eirp(1.327e6), ratio: 1.524 },
  ],
];

test.each([...AT_A_DESK, ...ON_A_SITE])('%j gives %j, and the same through a link', (keys, values) => {
  const scenario = scenarioFor({ ...WATT, ...keys });
  expectValues(resultOf(judge(scenario)), values, 0.005);
  expectValues(resultOf(judge(readFields(readLink(writeLink(scenario)).fields))), values, 0.005);
});

test.each(AT_A_DESK)('%j gives %j in a table too', (keys, values) => {
  const { frequency, power, gain = '', duty = '', distance = '' } = { ...WATT, ...keys };
  const { scenario } = readSource(
    `Frequency\tPower\tGain\tDuty\tDistance\n${[frequency, power, gain, duty, distance].join('\t')}`,
  );
  expectValues(resultOf(judge(scenario)), values);
});

test('a tolerance in watts adds', () => expectValues(resultFor({ ...WATT, power: '1±0.1 W' }), eirp(1100)));

test.each([
  ['power', '4 x 10^3 mW', /power of ten/],
  ['power', '4 × 10³ mW', /power of ten/],
  ['power', '4 x 103 mW', /power of ten/],
  ['power', '1 W ± 10%', /not a unit/],
  ['power', '1 W ± 3 dBm', /not plain/],
  ['power', '10001kW', /at most 10,000 kW/],
  ['power', '121 dBW EIRP', /at most 120 dBW/],
  ['distance', '5 ft 14 in', /a foot or more/],
  ['distance', '20/30 cm', /not plainly a fraction/],
  ['distance', '11/2 in', /not plainly a fraction/],
  ['distance', '-5cm', /out of range/],
  ['frequency', '1e6MHz', /outside the FCC table/],
  ['duty', '0.5', /could mean 50% or 0\.5%/],
  ['duty', '2 on, 3 off', /has no unit/],
])('a %s of %s is refused, and quoted as it was typed', (key, text, cause) => {
  const message = refusalOf(() => scenarioFor({ ...WATT, [key]: text }));
  expect(message).toMatch(cause);
  expect(message).toContain(`“${text}”`);
});

test('the gain beside a radiated power is never filled in', () =>
  expect(refusalOf(() => scenarioFor({ ...PANEL, power: '809 W ERP', gain: undefined }))).toMatch(
    /^gain: it is required/,
  ));
