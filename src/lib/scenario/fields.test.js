import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { refusalOf, scenarioFor, unlessRefused } from '../../../tests/support/model.js';
import { MODEM } from '../../../tests/support/samples.js';
import { applyKeys, KEYS } from './keys';

describe('a refusal names the key', () => {
  test.each([
    ['a bare power', { frequency: '915 MHz', power: '30', gain: '1 dBi' }, 'power'],
    ['a bare frequency', { frequency: '2.4', power: '1 W', gain: '1 dBi' }, 'frequency'],
    ['no gain', { frequency: '915 MHz', power: '1 W' }, 'gain'],
    ['gain on top of ERP', { frequency: '146 MHz', power: '100 W ERP', gain: '6 dBi' }, 'gain'],
    ['loss on top of EIRP', { frequency: '915 MHz', power: '36 dBm EIRP', loss: '3 dB' }, 'loss'],
    ['below the table', { frequency: '0.1 MHz', power: '1 W', gain: '0 dBi' }, 'frequency'],
    ['a thousand or one', { frequency: '915 MHz', power: '1,000 mW', gain: '0 dBi' }, 'power'],
    ['mega or milli', { frequency: '915 MHz', power: '1 MW', gain: '0 dBi' }, 'power'],
    [
      'zero distance',
      { frequency: '902-928 MHz', power: '1 W', gain: '1 dBi', distance: '0 cm' },
      'distance',
    ],
    ['duty above 100%', { frequency: '902-928 MHz', power: '1 W', gain: '1 dBi', duty: '150%' }, 'duty'],
    [
      'a mistyped key',
      { frequency: '902-928 MHz', power: '1 W', gain: '1 dBi', tolerence: '2 dB' },
      'tolerance',
    ],
    [
      'below 10 MHz only the FCC table is offered',
      { frequency: '7 MHz', power: '1 W', gain: '0 dBi', standard: 'ised' },
      'frequency',
    ],
  ])('%s', (_, keys, key) => expect(refusalOf(() => scenarioFor(keys))).toContain(key));
});

test.each([
  ['power', '1,000 mW', /1000 or 1\b/],
  ['power', '1 MW', /milliwatts or megawatts/],
  ['power', '30', /W, mW, dBm/],
  ['power', '10² mW', /power/],
  ['power', '0 W', /above 0/],
  ['power', '10001 kW', /at most 10,000 kW/],
  ['power', '1e999 W', /usable/],
  ['power', '1.2.3 W', /usable/],
  ['power', '1 W 2 W', /power/],
  ['gain', '3 dB', /dBi or dBd/],
  ['gain', '81 dBi', /range/],
  ['gain', '0x', /range/],
  ['loss', '-1 dB', /never negative/],
  ['tolerance', '-1 dB', /never negative/],
  ['chains', '1.5', /whole/],
  ['chains', '1.000', /whole/],
  ['frequency', '928-902 MHz', /backwards/],
  ['frequency', '99-101 GHz', /outside/],
  ['frequency', '2,412 GHz', /2412 or 2.412/],
  ['distance', '5 ft 14 in', /a foot or more/],
  ['distance', '0.9 mm', /1 mm/],
  ['duty', '', /needed/],
  ['muted', 'true', /every radio/],
])('%s "%s" is refused with its cause', (key, value, cause) => {
  expect(refusalOf(() => scenarioFor({ ...MODEM, [key]: value }))).toMatch(cause);
});

test.each([
  ['250mW', 250],
  ['1e3 mW', 1000],
  ['2 WATTS', 2000],
  ['0 dBW', 1000],
  ['−10 dBm', 0.1],
  ['1,5 kW', 1.5e6],
  ['1 000 mW', 1000],
  ['1,000.5 mW', 1000.5],
  ['1.000,5 mW', 1000.5],
  ['0,500 W', 500],
  ['１ Ｗ', 1000],
  ['5 uW', 0.005],
  ['5 µW', 0.005],
  ['1 W e.i.r.p.', 1000],
])('%s is %d mW', (power, mw) => {
  expect(scenarioFor({ preset: 'metricom-desk', power }).radios[0].power.base).toBeCloseTo(mw, 9);
});

test.each(['902–928MHz', '902 ~ 928 mhz', '902 MHz to 0.928 GHz', '9.02e2-9.28e2 MHz'])(
  '%s is the modem’s band',
  (frequency) => {
    expect(scenarioFor({ ...MODEM, frequency }).radios[0].frequency).toMatchObject({
      lowMHz: 902,
      highMHz: 928,
    });
  },
);

test.each([
  ['5"', 12.7],
  ['5 inches', 12.7],
  ['200 mm', 20],
  ['1.2 m', 120],
  ['6 ft', 182.88],
  ['100 km', 1e7],
])('%s is %d cm', (distance, cm) => {
  expect(scenarioFor({ ...MODEM, distance }).distance.base).toBe(cm);
});

test('a value keeps the unit that the user chose', () =>
  expect(scenarioFor({ ...MODEM, power: '30DBM' }).radios[0].power.text).toBe('30 dBm'));

test('a radiated power drops the gain of a preset', () =>
  expect(scenarioFor({ preset: 'metricom-desk', power: '2 W ERP' }).radios[0].gain).toBeUndefined());

test('a repeated key is refused', () =>
  expect(
    refusalOf(() =>
      applyKeys([
        ['power', '9 W'],
        ['power', '1 W'],
      ]),
    ),
  ).toMatch(/power.*twice/));

test('a radio’s key is refused where there are several radios', () =>
  expect(refusalOf(() => scenarioFor({ preset: 'wifi-router', power: '1 W' }))).toMatch(/power.*several/));

test('every problem is reported at once', () =>
  expect(refusalOf(() => scenarioFor({ frequency: 'x', power: 'y', gain: 'z' })).split('\n')).toHaveLength(
    3,
  ));

test('no text makes the reader throw anything but its own error, or give a number that is not finite', () => {
  const piece = fc.constantFrom(
    ...'0 1 9 000 . , - e ~ to W mW dBm dBi MHz cm % x EIRP " constructor __proto__'.split(' '),
    ' ',
  );
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.array(piece, { maxLength: 6 }).map((pieces) => pieces.join('')),
  );
  fc.assert(
    fc.property(fc.oneof(fc.constantFrom(...KEYS), text), text, (key, value) => {
      const radio = unlessRefused(() => scenarioFor({ ...MODEM, [key]: value }))?.radios[0];
      if (radio)
        expect(
          radio.power.base * radio.duty.share * (radio.gain?.base ?? 1) * radio.frequency.lowMHz,
        ).toSatisfy((product) => product > 0 && product < Infinity);
    }),
    { numRuns: 5000 },
  );
});
