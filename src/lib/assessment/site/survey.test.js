import fc from 'fast-check';
import { expect, test } from 'vitest';
import { assessmentFor, resultFor } from '../../../../tests/support/model.js';
import { keysOf, onPerson } from '../../../../tests/support/reference-site.js';
import { DISH } from '../../../../tests/support/sites.js';
import { profileOf } from '../profile';
import { ratioIn } from './site-map';

const tenths = (min, max) => fc.integer({ min: min * 10, max: max * 10 }).map((value) => value / 10);

const anyAntenna = fc.noBias(
  fc
    .record({
      kind: fc.constantFrom('point', 'collinear', 'panel', 'dish'),
      mhz: fc.integer({ min: 400, max: 6000 }),
      watts: tenths(1, 60),
      dbi: tenths(3, 20),
      height: tenths(0.5, 5),
      x: tenths(-4, 4),
      y: tenths(-3, 3),
      size: tenths(0.2, 2),
      h: tenths(10, 120),
      v: tenths(2, 30),
      azimuth: tenths(0, 359),
      tilt: tenths(-30, 30),
      beamTilt: tenths(0, 10),
    })
    .map((antenna) =>
      antenna.kind === 'dish'
        ? { ...antenna, mhz: 24_000, dbi: Math.floor(20 * Math.log10(antenna.size * 200)) }
        : antenna,
    ),
);

const anySite = fc.array(anyAntenna, { minLength: 1, maxLength: 3 });

const scenarioOf = (antennas, more) => ({
  reflection: 'none',
  area: '10 m, 8 m',
  radios: antennas.map(keysOf),
  ...more,
});

test('the ratio on a person is that of 4,000 heights', () =>
  fc.assert(
    fc.property(anySite, tenths(-5, 5), tenths(-4, 4), (antennas, x, y) => {
      const { peak, mean, gap } = onPerson(antennas, x, y, 4000);
      fc.pre(gap > 0.05);
      const person = `${x} m, ${y} m`;
      const { ratio, distanceCm } = assessmentFor(scenarioOf(antennas, { person }));
      expect(ratio / peak).toBeGreaterThan(0.997);
      expect(ratio / peak).toBeLessThan(1.02);
      expect(distanceCm).toBeCloseTo(100 * gap, 1);
      const averaged = assessmentFor(scenarioOf(antennas, { person, body: 'average' })).ratio / mean;
      expect(averaged).toBeGreaterThan(0.995);
      if (antennas.every(({ kind }) => kind !== 'dish')) expect(averaged).toBeLessThan(1.01);
    }),
    { numRuns: 150 },
  ));

test('no point of a drum exceeds its bound', () => {
  const share = fc.double({ min: -1, max: 1, noNaN: true });
  fc.assert(
    fc.property(
      anySite,
      fc.array(fc.tuple(...Array(8).fill(share)), { minLength: 30 }),
      (antennas, drums) => {
        const { turns } = assessmentFor(scenarioOf(antennas, { person: '9 m, 9 m' })).site.ratios;
        for (const [x, y, z, wide, high, out, round, up] of drums) {
          const [radius, half] = [200 * wide ** 2, 100 * high ** 2];
          const [dx, dy] = [Math.cos(4 * round), Math.sin(4 * round)].map((part) => part * out * radius);
          const inside = ratioIn(turns, 500 * x + dx, 400 * y + dy, 0, 100 + 100 * z + up * half, 0);
          expect(ratioIn(turns, 500 * x, 400 * y, radius, 100 + 100 * z, half)).toBeGreaterThanOrEqual(
            inside * (1 - 1e-6),
          );
        }
      },
    ),
    { numRuns: 200 },
  );
});

test.each(['peak', 'average'])('the %s searches find all that a grid of 10 cm finds', (body) =>
  fc.assert(
    fc.property(anySite, (antennas) => {
      fc.pre(body === 'peak' || antennas.every(({ kind }) => kind !== 'dish'));
      const grid = { worst: 0, reach: 0, nearly: 0 };
      for (let column = -50; column <= 50; column++)
        for (let row = -40; row <= 40; row++) {
          const [x, y] = [column / 10, row / 10];
          const { peak, mean, gap } = onPerson(antennas, x, y, body === 'peak' ? 20 : 50);
          const ratio = body === 'peak' ? peak : mean / 1.02;
          const cm = 100 * Math.min(...antennas.map((foot) => Math.hypot(foot.x - x, foot.y - y)));
          if (gap > 0.21) grid.worst = Math.max(grid.worst, ratio);
          if (ratio > 1.003) grid.reach = Math.max(grid.reach, cm);
          if (ratio > 0.8) grid.nearly = Math.max(grid.nearly, cm);
        }
      const { site, ratio } = resultFor(scenarioOf(antennas, { body }));
      expect(site.worstRatio).toBeGreaterThan(grid.worst * 0.98);
      expect(ratio).toBeCloseTo(site.worstRatio, 1);
      expect(site.keepOutCm).toBeGreaterThanOrEqual(grid.reach);
      expect(site.keepOutCm).toBeLessThan(grid.nearly + 25);
    }),
    { numRuns: body === 'peak' ? 16 : 4 },
  ),
);

// 20 cm across at 80 GHz, 43 dBi. In its beam 4P/A is 12.73 mW/cm² for 1 W, and the limit is met at √(19,953 W / 40π) m.
const PENCIL = { ...DISH, frequency: '80 GHz', size: '20 cm', gain: '43 dBi', power: '1 W' };

test('a hand-wide beam is found on a floor of 2 km', () => {
  const { site } = resultFor({ ...PENCIL, azimuth: '37 deg', area: '2 km, 2 km', person: '5 m, 5 m' });
  expect(site.worstRatio).toBeCloseTo(12.73, 1);
  expect(site.keepOutCm / 1260).toBeCloseTo(1, 2);
});

test.each([false, true])('the curve shows a hand-wide beam that crosses its line (rough: %s)', (rough) => {
  const { reflection, ...dish } = PENCIL;
  const assessment = assessmentFor({
    reflection,
    person: '50 m, 0 m',
    radios: [
      { frequency: '2 GHz', power: '1 mW EIRP', height: '5 m' },
      { ...dish, position: '33.3 m, 1 m' },
    ],
  });
  const { samples } = profileOf(assessment, { toCm: 10_000, rough });
  expect(Math.max(...samples.map(([, ratio]) => ratio))).toBeCloseTo(12.73, 1);
});
