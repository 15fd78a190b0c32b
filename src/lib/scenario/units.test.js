import { expect, test } from 'vitest';
import { refusalOf, scenarioFor } from '../../../tests/support/model.js';
import { MODEM } from '../../../tests/support/samples.js';
import { readQuantity } from './quantity';
import { systemOf, UNITS } from './units';

// Three of each unit, in the base unit of its kind.
const THREE = {
  frequency: { Hz: 3e-6, kHz: 0.003, MHz: 3, GHz: 3000 },
  power: { µW: 0.003, mW: 3, W: 3000, kW: 3e6, dBm: 1.995262, dBW: 1995.262, dBk: 1_995_262 },
  field: { 'µV/m': 3e-6, 'mV/m': 0.003, 'V/m': 3, 'dBµV/m': 1.412538e-6 },
  gain: { x: 3, dBi: 1.995262, dBd: 3.273407 },
  share: { '%': 0.03 },
  decibels: { dB: 3 },
  time: { µs: 5e-8, ms: 5e-5, s: 0.05, min: 3, h: 180 },
  angle: { deg: 3 },
  length: { mm: 0.3, cm: 3, m: 300, km: 3e5, in: 7.62, ft: 91.44 },
  density: { 'mW/m²': 3e-4, 'µW/cm²': 0.003, 'W/m²': 0.3, 'mW/cm²': 3 },
};

test.each(Object.entries(UNITS).flatMap(([kind, units]) => units.map(({ symbol }) => [kind, symbol])))(
  'a %s in %s converts to its base unit and back',
  (kind, symbol) => {
    const { base, unit } = readQuantity(kind, `3 ${symbol}`, UNITS[kind]);
    expect(base / THREE[kind][symbol]).toBeCloseTo(1, 6);
    expect(unit.fromBase(THREE[kind][symbol])).toBeCloseTo(3, 5);
  },
);

test('a conversion leaves no binary noise', () =>
  expect(
    ['1.001 GHz', '8.12 GHz', '9.7 kHz'].map((text) => readQuantity('frequency', text, UNITS.frequency).base),
  ).toEqual([1001, 8120, 0.0097]));

test.each([
  ['chains', '4096', '4097'],
  ['gain', '80 dBi', '80.01 dBi'],
  ['gain', '-60 dBi', '-60.01 dBi'],
  ['duty', '100%', '100.01%'],
  ['loss', '100 dB', '100.01 dB'],
  ['tolerance', '0 dB', '-0.01 dB'],
  ['power', '10000 kW', '10001 kW'],
  ['power', '120 dBW EIRP', '120.1 dBW EIRP'],
  ['power', '1 V/m at 1 mm', '1 V/m at 0.99 mm'],
  ['distance', '1 mm', '0.99 mm'],
  ['distance', '100 km', '100.1 km'],
  ['position', '-1000 km, 0 m', '-1001 km, 0 m'],
])('%s may be %s, but not %s', (key, last, beyond) => {
  const read = (text) => () =>
    scenarioFor(/EI?RP|V\/m/.test(text) ? { frequency: '900 MHz', power: text } : { ...MODEM, [key]: text });
  expect(read(last)).not.toThrow();
  expect(refusalOf(read(beyond))).toContain(key);
});

test('a plain dB is put down to dBi or dBd only for a gain', () =>
  expect(
    ['gain', 'power'].map((key) =>
      refusalOf(() => scenarioFor({ ...MODEM, [key]: '3 dB' })).includes('dBi or dBd'),
    ),
  ).toEqual([true, false]));

test('a frequency outside the table is told what the table covers', () =>
  expect(refusalOf(() => scenarioFor({ ...MODEM, frequency: '101 GHz' }))).toContain('0.3 MHz to 100 GHz'));

test('only inches and feet are imperial', () =>
  expect(UNITS.length.filter((unit) => systemOf(unit) === 'imperial').map(({ symbol }) => symbol)).toEqual([
    'in',
    'ft',
  ]));
