import fc from 'fast-check';
import { expect, test } from 'vitest';
import { assessmentFor } from '../../../tests/support/model.js';
import { compact, distanceToKeep, margin, multiple, percent, separation } from './format';
import { headroomInWords } from './headroom';
import { FILING, isFilingDevice } from './steps';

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
