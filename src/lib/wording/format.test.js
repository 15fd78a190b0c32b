import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyTogether, assessmentFor, judgementFor } from '../../../tests/support/model.js';
import {
  compact,
  counted,
  density,
  distanceToKeep,
  lengthUnit,
  margin,
  multiple,
  percent,
  power,
  separation,
  significant,
} from './format';
import { headroomInWords } from './figures';
import { verdictOf } from './verdict';
import { radioSteps, totalSteps } from './steps';
import { FILING, isFilingDevice } from './filing';

test.each([
  [1.0004, '100.1%'],
  [1, '100.0%'],
  [0.179327, '17.9%'],
  [0.0000196, '0.0020%'],
  [1e15, '1.0×10¹⁷%'],
])('a ratio of %d reads %s', (ratio, text) => expect(percent(ratio)).toBe(text));

test('no figure is rounded across the limit', () =>
  expect([margin(1.0001), multiple(0.9999), separation(12.9099, 'metric')]).toEqual([
    '0.01 dB over',
    '0.99×',
    '12.9 cm',
  ]));

test('an MPE distance is rounded up', () => {
  expect(['metric', 'imperial'].map((system) => distanceToKeep(12.9074, system))).toEqual([
    '12.91 cm',
    '5.09 in',
  ]);
  const CM = { mm: 0.1, cm: 1, m: 100, km: 1e5, in: 2.54, ft: 30.48 };
  fc.assert(
    fc.property(
      fc.double({ min: -3, max: 8, noNaN: true }),
      fc.constantFrom('metric', 'imperial'),
      (exponent, system) => {
        const [amount, unit] = distanceToKeep(10 ** exponent, system).split(' ');
        expect((amount * CM[unit]) / 10 ** exponent).toSatisfy((share) => share > 1 - 1e-12 && share < 1.1);
      },
    ),
  );
});

test('the working ends on the distance that the verdict gives, in either system', () =>
  fc.assert(
    fc.property(anyTogether, fc.constantFrom('metric', 'imperial'), (input, system) => {
      const assessment = assessmentFor(input);
      const { leader } = assessment;
      const steps = [...radioSteps(leader, assessment, system), ...totalSteps(assessment, system)];
      expect(verdictOf(judgementFor(input), system).keep).toContain(
        `MPE distance ${steps.at(-1).chain.at(-1)} (`,
      );
    }),
  ));

test('trailing zeros go only after a point', () =>
  expect([1000, 1.5, 100.0001, 2e9].map((value) => compact(value))).toEqual(['1000', '1.5', '100', '2×10⁹']));

test('an allowed power or gain is rounded down', () => {
  // 1 W / 1.03292 is 0.96813 W, and 1 dBi − 0.1407 dB is 0.8593 dBi.
  const desk = assessmentFor({ preset: 'metricom-desk' });
  expect(headroomInWords(desk, desk.leader)).toEqual({ power: '0.968 W', gain: '0.85 dBi' });
});

test('the filing’s roundings give its printed figure, which is shown for its modem only', () => {
  expect(FILING.printed).toBe('12.87 cm / 5.06 in');
  const changes = [{}, { power: '30 dBm' }, { duty: '5%' }, { standard: 'ised' }];
  expect(changes.map((keys) => isFilingDevice(assessmentFor({ preset: 'metricom-desk', ...keys })))).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

test.each([
  ['metric', 1, 'mm', 'cm'],
  ['metric', 100, 'cm', 'm'],
  ['metric', 100_000, 'm', 'km'],
  ['imperial', 91.44, 'in', 'ft'],
])('a %s length of %d cm is the first to go from %s to %s', (system, cm, ...units) =>
  expect([cm * 0.999, cm].map((length) => lengthUnit(length, system))).toEqual(units),
);

test.each([
  [1234.56, '1235 mW'],
  [9999, '9999 mW'],
  [1e4, '10 W'],
  [9_999_000, '9999 W'],
  [1e7, '10 kW'],
])('%d mW reads %s', (mw, text) => expect(power(mw)).toBe(text));

test.each([
  [0.09876, '0.0988×'],
  [0.1, '0.10×'],
  [1, '1.00×'],
  [99.94, '99.94×'],
  [100, '100×'],
])('%d MPE distances read %s', (times, text) => expect(multiple(times)).toBe(text));

test('a density in W/m² is ten times that in mW/cm²', () =>
  expect(['mW/cm²', 'W/m²'].map((unit) => density(0.62113, unit))).toEqual(['0.6211 mW/cm²', '6.211 W/m²']));

test('a figure has three digits, or four if compact', () =>
  expect([significant(1.23456), compact(1.23456)]).toEqual(['1.23', '1.235']));

test('a share of 1,000% or more has no decimal', () =>
  expect([99.99, 100].map(percent)).toEqual(['9,999%', '10,000%']));

test('only a count of 1 is singular', () =>
  expect([1, 2].map((count) => counted(count, 'radio'))).toEqual(['1 radio', '2 radios']));
