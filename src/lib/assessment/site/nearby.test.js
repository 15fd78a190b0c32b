import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { resultFor, scenarioFor } from '../../../../tests/support/model.js';
import { keysOf, onPerson } from '../../../../tests/support/reference-site.js';
import { nearby } from './nearby';
import { mostOnPerson } from './on-person';
import { siteMap } from './site-map';

/** Sixteen masts of three sectors, 30 m apart. */
const ANTENNAS = Array.from({ length: 48 }, (_, index) => {
  const mast = Math.floor(index / 3);
  return {
    ...{ kind: 'panel', mhz: 1900, watts: 40 + 3 * mast, dbi: 17, size: 1.3, h: 65, v: 7, tilt: 3 },
    ...{ x: 30 * (mast % 4) - 45, y: 30 * Math.floor(mast / 4) - 45 },
    ...{ height: 2.2 + (mast % 3) / 4, azimuth: 120 * (index % 3) + mast },
  };
});

const site = { reflection: 'none', area: '120 m, 120 m', radios: ANTENNAS.map(keysOf) };

describe.each(['peak', 'average'])('with far antennas bounded together, at the body’s %s', (body) => {
  const ratios = siteMap(scenarioFor({ ...site, body }));
  const share = fc.noBias(fc.integer({ min: -1000, max: 1000 })).map((value) => value / 1000);

  test('no place of a cell is above its bound, and a small cell’s bound is close', () => {
    let gathered = 0;
    fc.assert(
      fc.property(share, share, share, share, (across, down, size, turn) => {
        const [place, radius] = [{ x: 5500 * across, y: 5500 * down }, 8 * 10 ** size];
        const map = nearby(ratios, place, radius, 1);
        if (map.far) gathered++;
        const [x, y] = [place.x + radius * Math.cos(4 * turn), place.y + radius * Math.sin(4 * turn)];
        const { peak, mean } = onPerson(ANTENNAS, x / 100, y / 100, 100);
        const [bound, ratio] = [
          mostOnPerson(map, place, radius, { tolerance: 0.001 }),
          body === 'peak' ? peak : mean,
        ];
        expect(bound).toBeGreaterThan(0.995 * ratio);
        if (radius < 2 && ratio < 2) expect(bound).toBeLessThan(ratio + 0.06);
      }),
      { numRuns: 200 },
    );
    expect(gathered).toBeGreaterThan(150);
  });
});

test('among 48 antennas, the distances and the area are those of a grid', () => {
  const { site: found, radios } = resultFor(site);
  const grid = { area: 0, reach: 0 };
  const STEP = 0.4;
  for (const [index, foot] of ANTENNAS.entries()) {
    if (index % 3) continue;
    for (let dx = -6.03; dx < 6; dx += STEP)
      for (let dy = -6.07; dy < 6; dy += STEP) {
        if (onPerson(ANTENNAS, foot.x + dx, foot.y + dy, 8).peak <= 1) continue;
        const cm = 100 * Math.hypot(dx, dy);
        grid.area += STEP ** 2;
        grid.reach = Math.max(grid.reach, cm);
        expect(Math.max(...radios.slice(index, index + 3).map(({ keepOutCm }) => keepOutCm))).toBeGreaterThan(
          cm,
        );
      }
  }
  expect(found.keepOutCm).toBeGreaterThan(grid.reach);
  expect(found.keepOutCm).toBeLessThan(grid.reach + 20);
  expect(Math.abs(found.overAreaM2 / grid.area - 1)).toBeLessThan(0.03);
});
