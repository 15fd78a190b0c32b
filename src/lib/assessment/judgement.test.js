import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  anyRadio,
  anyScenario,
  expectValues,
  judgementFor,
  resultFor,
  scenarioFor,
} from '../../../tests/support/model.js';
import { anySite, anySiteRadio, PANEL } from '../../../tests/support/sites.js';
import { WHOLE_CASES } from '../../../tests/support/whole-cases.js';
import { arrange } from '../places/desk/layout';
import { move } from '../places/desk/move';
import { walk } from '../places/site/stand';
import { judge, judgeAtOnce } from './judgement';

test.each(WHOLE_CASES)('%s', (_, input, values, { notice, without } = {}) => {
  const result = resultFor(input);
  const codes = result.notices.map(({ code }) => code);
  expectValues(result, values);
  expect(codes).toEqual(
    expect.arrayContaining([...result.doubts, ...(result.site?.doubts ?? []), ...(notice ? [notice] : [])]),
  );
  expect(codes).not.toContain(without);
});

test('a site is pending, and never within, until its floor has been searched', () => {
  const scenario = scenarioFor({
    frequency: '2441 MHz',
    power: '7 mW',
    gain: '0 dBi',
    height: '9 m',
    distance: '3 m',
  });
  expect(judgeAtOnce(scenario)).toMatchObject({ state: 'pending', person: { verdict: 'within' } });
  expect(judge(scenario).state).toBe('within');
  expect(judgeAtOnce(walk(scenario, { x: 50, y: 0 })).state).toBe('within');
  expect(judgeAtOnce({ ...scenario, reflection: 'full' }).state).toBe('pending');
});

test.each(['20 cm', '12 in', '1.5 m'])(
  'dragging the person from %s says where they are, and settles the placement',
  (distance) => {
    const strong = {
      frequency: '915 MHz',
      power: `${0.012 * scenarioFor({ preset: 'metricom-desk', distance }).distance.base ** 2} W`,
      gain: '0 dBi',
    };
    const scenario = scenarioFor({
      distance,
      radios: [
        { ...strong, position: '300 cm, 0 cm' },
        { ...strong, power: '1 mW' },
      ],
    });
    const layout = arrange(scenario);
    const dragged = move(scenario, layout, 'person', { x: layout.person.x - 0.77, y: layout.person.y + 0.6 });
    expect([scenario, dragged].map((one) => judge(one).person.doubts)).toEqual([['placement'], []]);
  },
);

test('the EU’s levels for workers are never averaged over the body', () => {
  const [peak, average] = ['peak', 'average'].map((body) =>
    resultFor({ ...PANEL, distance: '3 m', standard: 'eu', environment: 'controlled', body }),
  );
  expect(average.ratio).toBe(peak.ratio);
  expect(average.site.worstRatio).toBe(peak.site.worstRatio);
});

describe('a point 3 m up that is over out to 5 m from it', () => {
  // 2.56 × 1227.185 W / (4π × 10 W/m²) = 25 m², so the zone on the floor has a radius of √24 m.
  const strong = { frequency: '2000 MHz', power: '1227.185 W EIRP', height: '3 m' };

  test.each([
    [undefined, 24 * Math.PI],
    ['4 m, 4 m', 16],
    // A band 2 m wide through the disc: 2 (√23 + 24 asin(1/√24)).
    ['30 m, 2 m', 19.459],
  ])('covers, of a floor of %s, %d m²', (area, m2) =>
    expect(resultFor({ ...strong, area }).site.overAreaM2 / m2).toBeCloseTo(1, 1.7),
  );

  test('keeps its distance when milliwatts ring it', () => {
    const ring = [0, 1, 2, 3, 4, 5].map((step) => ({
      frequency: '2000 MHz',
      power: '1 mW EIRP',
      height: '9 m',
      position: `${(4 * Math.cos(step * 1.047)).toFixed(2)} m, ${(4 * Math.sin(step * 1.047)).toFixed(2)} m`,
    }));
    expect(resultFor({ radios: [strong, ...ring] }).site.clearCm / 489.9).toBeCloseTo(1, 2);
  });
});

test('a site’s distance clears its near field too', () => {
  // λ/2π + λ/4 is 8.638 m at 14.2 MHz, and a head is 0.5 m under the antenna.
  const { site } = resultFor({ frequency: '14.2 MHz', power: '5 W', gain: '1.76 dBi', height: '2.5 m' });
  expect(site.clearCm / 862.4).toBeCloseTo(1, 2);
  expect(site.keepOutCm).toBe(0);
});

describe.each([
  ['desk', anyScenario, anyRadio, 600],
  ['site', anySite, anySiteRadio, 30],
])('on a %s', (_, anyInput, anyAdded, numRuns) => {
  const raised = (key, raise) =>
    fc.tuple(fc.nat(), fc.integer({ min: 1, max: 60 })).map(([pick, tenths]) => (input) => {
      const index = pick % input.radios.length;
      const radio = input.radios[index];
      return {
        ...input,
        radios: input.radios.with(index, { ...radio, [key]: raise(radio[key], tenths / 10) }),
      };
    });
  const moreDecibels = (text, db) =>
    text.replace(/^\S+/, (amount) => (text.includes('dB') ? Number(amount) + db : amount * 10 ** (db / 10)));
  const moreDuty = (text = '100%', step) =>
    text.replace(/^[\d.]+/, (amount) =>
      text.includes('%') ? Math.min(100, amount * (1 + step)) : Number(amount) + step,
    );

  test.each([
    ['more power', raised('power', moreDecibels)],
    ['more gain', raised('gain', moreDecibels)],
    ['more duty', raised('duty', moreDuty)],
    ['one more radio', anyAdded.map((radio) => (input) => ({ ...input, radios: [...input.radios, radio] }))],
    [
      'one more market',
      fc
        .constantFrom('fcc', 'ised', 'eu', 'icnirp-2020')
        .map((compare) => (input) => ({ ...input, compare })),
    ],
  ])('%s turns nothing green, and lowers neither the distance nor the worst place', (_, anyChange) =>
    fc.assert(
      fc.property(anyInput, anyChange, (input, change) => {
        const [before, after] = [input, change(input)].map(judgementFor);
        if (before.state !== 'within') expect(after.state).not.toBe('within');
        expect(after.keepCm).toBeGreaterThanOrEqual(before.keepCm * (1 - 1e-8));
        if (!before.floor) return;
        expect(after.floor.clear.cm).toBeGreaterThanOrEqual(before.floor.clear.cm * 0.995 - 1);
        expect(after.rulings[0].floor.worst.ratio).toBeGreaterThanOrEqual(before.floor.worst.ratio / 1.025);
      }),
      { numRuns },
    ),
  );
});

test('beyond a site’s distance from every foot, a person is within the limit and in no doubt', () =>
  fc.assert(
    fc.property(
      anySite,
      fc.array(fc.tuple(fc.nat(), fc.double({ min: 0, max: 6.3, noNaN: true })), {
        minLength: 8,
        maxLength: 8,
      }),
      (input, ways) => {
        const scenario = scenarioFor({ ...input, area: undefined });
        const { floor, person } = judge(scenario);
        const cm = Math.max(floor.clear.cm, 120) + 2;
        const { mounts } = person.site;
        const places = ways
          .map(([pick, angle]) => ({
            x: mounts[pick % mounts.length].x + cm * Math.cos(angle),
            y: mounts[pick % mounts.length].y + cm * Math.sin(angle),
          }))
          .filter(({ x, y }) => mounts.every((mount) => Math.hypot(mount.x - x, mount.y - y) >= cm - 1));
        expect(places.map((place) => judge(walk(scenario, place)).person.personState)).toEqual(
          places.map(() => 'within'),
        );
      },
    ),
    { numRuns: 30 },
  ));
