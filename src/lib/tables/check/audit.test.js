import { expect, test } from 'vitest';
import { readSource } from '../source';
import { auditOf } from './audit';

const audit = (text) => auditOf(readSource(text).table);
const checked = (inputs, heading, printed) =>
  audit(`Frequency (MHz)\tPower\tGain (dBi)\t${heading}\n${inputs.join('\t')}\t${printed}`).checks[0];

// 1 W into 6 dBi over 902–928 MHz: EIRP 3981 mW, 0.7920 mW/cm² at 20 cm, limit 0.6013, ratio 1.317, MPE distance 22.95 cm.
const READER = ['902-928', '1 W', '6'];
const DENSITY = 'Power density (mW/cm²)';

test.each([
  ['EIRP (mW)', '3981'],
  ['EIRP (dBm)', '36.0'],
  ['ERP (W)', '2.43'],
  [DENSITY, '0.79'],
  ['S at 40 cm (W/m²)', '1.98'],
  ['Limit (mW/cm²)', '0.6'],
  ['ISED limit (W/m²)', '2.74'],
  ['Occupational limit (mW/cm²)', '3.01'],
  ['MPE ratio', '1.32'],
  ['% of limit', '131.7'],
  ['Safe distance (cm)', '23'],
  ['MPE distance (in)', '9.04'],
])('%s of %s agrees', (heading, printed) => expect(checked(READER, heading, printed).agrees).toBe(true));

test.each([
  [DENSITY, '0.397', true, '/20'],
  [DENSITY, '1.194', false, 'dBi used as a ratio'],
  [DENSITY, '0.199', true, 'gain left out'],
  [DENSITY, '0.483', true, 'ERP taken as EIRP'],
  [DENSITY, '7.92', false, 'W/m²'],
  ['Limit (mW/cm²)', '6.01', true, 'W/m²'],
  ['Limit (mW/cm²)', '3.01', true, 'other environment'],
  ['Limit (mW/cm²)', '0.619', true, 'wrong end'],
  ['Ratio', '0.263', true, 'other environment'],
  ['Safe distance (cm)', '11.50', true, 'gain left out'],
])('%s of %s is put down to its slip', (heading, printed, unsafe, cause) => {
  expect(checked(READER, heading, printed)).toMatchObject({
    agrees: false,
    unsafe,
    cause: expect.stringContaining(cause),
  });
});

test('a limit of 0.6 does not pass as 1', () =>
  expect(checked(READER, 'Limit (mW/cm²)', '1')).toMatchObject({ agrees: false, unsafe: true, cause: null }));

test('an input with decimals may have been rounded, and a whole number is exact', () => {
  // 20.04 dBm is 100.9 mW.
  expect(
    ['20.0 dBm', '20 dBm'].map((power) => checked(['2450', power, '0'], 'EIRP (mW)', '100.9').agrees),
  ).toEqual([true, false]);
});

test('each row is checked at its own distance, and the unsafe side comes first', () => {
  const { disagreeingRows, checks } = audit(
    'Name,Frequency,EIRP (W),Distance (cm),S (mW/cm2)\nA,2 GHz,1,40,0.0497\nB,2 GHz,1,20,0.5\nC,2 GHz,1,20,0.15',
  );
  expect(disagreeingRows).toEqual([2, 3]);
  expect(checks.map(({ name }) => name)).toEqual(['C', 'B', 'A']);
});

test('a table that prints no result has no audit', () =>
  expect(audit('Frequency,EIRP\n2 GHz,1 W')).toBeUndefined());

test.each([
  // 10 W at 20 cm is 1.99 mW/cm².
  ['Frequency,EIRP,Result\n2 GHz,10 W,Pass', /Row 1 .* is marked “Pass”, but gives 198\.9%/],
  ['Frequency,EIRP,Result\n2 GHz,3 W,Pass\n5 GHz,3 W,Pass', /together they give 119\.4%/],
  ['Frequency,EIRP\n2 GHz,3 W\n5 GHz,3 W\n\nNote: simultaneous 0.30 + 0.30 = 0.60 < 1', /0\.60 < 1.*119\.4%/],
])('a conclusion that the figures do not bear out is a finding: %#', (text, finding) =>
  expect(audit(text).claims).toEqual([expect.stringMatching(finding)]),
);

test('a true “Pass” and a true sum are none', () =>
  expect(
    audit('Frequency,EIRP,Result\n2 GHz,1 W,Pass\n5 GHz,1 W,Pass\n\nNote: sum of ratios = 0.40 < 1'),
  ).toBeUndefined());

const checkOf = (headings, cells) => audit(`${headings}\n${cells}`).checks[0];

// The headings, the inputs, the two printed results at the ends of what agrees, and two just beyond them.
// prettier-ignore
test.each([
  // 98.86 to 101.16 mW.
  ['Frequency,Power,Gain,EIRP (mW)', '2 GHz,20.0 dBm,0 dBi', ['98.8', '101.2'], ['98.7', '101.3']],
  // 9.432 to 10.551 mW.
  ['Frequency,Power,Gain,Duty,Loss,Tolerance,EIRP (mW)', '2 GHz,20.0 dBm,3.0 dBi,5.0%,1.0 dB,1.0 dB', ['9.43', '10.55'], ['9.41', '10.57']],
  // Not 850 to 950 MHz, but 900 within 3%: 0.5825 to 0.618 mW/cm².
  ['Frequency,EIRP,Limit (mW/cm²)', '0.9 GHz,1 W', ['0.583', '0.618'], ['0.581', '0.620']],
  // 14.45 to 14.35 MHz.
  ['Frequency,EIRP,Limit (mW/cm²)', '14.0-14.4 MHz,1 W', ['0.862', '0.874'], ['0.860', '0.876']],
  // A distance and a rated power are exact: 500 mW at 20 cm is 0.09947 mW/cm².
  ['Frequency,EIRP,Distance,S (mW/cm²)', '2 GHz,0.5 W,0.2 m', ['0.0995', '0.099'], ['0.0993', '0.0997']],
  // 0.1393 mW/cm², which one digit would understate by over a quarter.
  ['Frequency,EIRP,S (mW/cm²)', '2 GHz,700 mW', ['0.139', '0.14'], ['0.1', '0.13']],
  // An EIRP may be the average or the peak.
  ['Frequency,Power,Gain,Duty,EIRP (mW)', '2 GHz,1 W,0 dBi,50%', ['500', '1000'], ['250', '2000']],
])('under %s, a row of %s may print %j but not %j', (headings, inputs, inside, outside) =>
  expect([...inside, ...outside].map((printed) => checkOf(headings, `${inputs},${printed}`).agrees)).toEqual([
    true,
    true,
    false,
    false,
  ]),
);

test('the calculated limit is that of the frequency as printed', () =>
  expect(checkOf('Frequency,EIRP,Limit (mW/cm²)', '0.9 GHz,1 W,0.63').calculated).toBe(0.6));

test('an EIRP headed as an average may not be the peak', () =>
  expect(checkOf('Frequency,Power,Gain,Duty,Average EIRP (mW)', '2 GHz,1 W,0 dBi,50%,1000').agrees).toBe(
    false,
  ));

// 22.95 cm is 0.753 ft.
test.each([
  ['Safe distance (ft)', '0.76', true],
  ['Safe distance (cm)', '23.1', false],
  ['Safe distance (cm)', '11.6', false],
  [DENSITY, '0.80', false],
])('only a distance to keep may be rounded up, by one step: %s of %s', (heading, printed, agrees) =>
  expect(checked(READER, heading, printed)).toMatchObject({ agrees, cause: null }),
);

test('20 cm may stand for a shorter MPE distance, but not for a longer', () =>
  expect(['0', '6'].map((gain) => checked(['902', '1 W', gain], 'Safe distance (cm)', '20').agrees)).toEqual([
    true,
    false,
  ]));
