import { expect, test } from 'vitest';
import { dutyInWindow } from './averaging';
import { dipoleDensities, eirpForField, fieldForEirp, nearFieldCm, planeWaveDensity } from './waves';

// nec2c: a half-wave wire of 41 segments in free space, radiating 1 W, broadside. MHz, cm, and mW/cm² from E and from H.
const NEC = [
  [902, 5.29, 1.37117, 4.54669],
  [902, 8.0, 0.9792, 2.00946],
  [902, 12.7, 0.56415, 0.80409],
  [902, 20.0, 0.27784, 0.32585],
  [902, 30.48, 0.13089, 0.14065],
  [902, 100.0, 0.01301, 0.0131],
  [2450, 2.0, 9.93648, 31.83277],
  [2450, 4.0, 5.12238, 8.08624],
  [2450, 10.0, 1.19385, 1.30606],
  [2450, 20.0, 0.31971, 0.32725],
  [146, 33.0, 0.03569, 0.11687],
  [146, 50.0, 0.02536, 0.05145],
  [146, 100.0, 0.0103, 0.01301],
  [146, 300.0, 0.00141, 0.00145],
];

test.each(NEC)('a dipole at %d MHz and %d cm is within 0.125 dB of NEC-2', (mhz, cm, fromE, fromH) => {
  const found = dipoleDensities(1641, mhz, cm);
  expect(Math.abs(10 * Math.log10(found.fromE / fromE))).toBeLessThan(0.125);
  expect(Math.abs(10 * Math.log10(found.fromH / fromH))).toBeLessThan(0.125);
});

test('the near field ends at 5.29 cm at 902 MHz', () => expect(nearFieldCm(902)).toBeCloseTo(5.29, 2));

test('2 minutes on and 3 off is 50% over the worst 6 minutes, and 40% over 30', () => {
  const pattern = { onMinutes: 2, offMinutes: 3 };
  expect([dutyInWindow(pattern, 0, 6), dutyInWindow(pattern, 2, 6), dutyInWindow(pattern, 0, 30)]).toEqual([
    0.5,
    2 / 6,
    0.4,
  ]);
});

test('2 V/m at 3 m is an EIRP of 1.2 W, and back', () =>
  expect([eirpForField(2, 300), fieldForEirp(1200, 300)]).toEqual([1200, 2]));

test.each([
  [27.5, 1, 2.00741],
  [614, 0.073, 2.00759],
])('a plane wave held to %d V/m and %d A/m carries %d W/m²', (electric, magnetic, wM2) =>
  expect(planeWaveDensity(electric, magnetic)).toBeCloseTo(wM2, 5),
);
