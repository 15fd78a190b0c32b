import { describe, expect, test } from 'vitest';
import { STANDARDS } from '.';
import { coverage, covers, limitFor } from './standard';

// Every expected figure was worked out from the regulations' tables, apart from this code, to six digits.

const standard = (id) => STANDARDS.find((other) => other.id === id);
const band = (lowMHz, highMHz = lowMHz) => ({ lowMHz, highMHz });
const near = (value) => expect.closeTo(value, -Math.log10(value * 2e-5));

// A row: its ends in MHz; the limit at its start, middle and end, in mW/cm² for the FCC and else in W/m²; and as
// printed, the limit, the averaging time in minutes, E and H.
// prettier-ignore
describe.each([
  ['fcc', 'uncontrolled', [
    [0.3, 1.34, [100, 100, 100], '100', '30', '614', '1.63'],
    [1.34, 30, [100.245, 0.733052, 0.2], '180/f²', '30', '824/f', '2.19/f'],
    [30, 300, [0.2, 0.2, 0.2], '0.2', '30', '27.5', '0.073'],
    [300, 1500, [0.2, 0.6, 1], 'f/1500', '30'],
    [1500, 100000, [1, 1, 1], '1', '30'],
  ]],
  ['fcc', 'controlled', [
    [0.3, 3, [100, 100, 100], '100', '6', '614', '1.63'],
    [3, 30, [100, 3.30579, 1], '900/f²', '6', '1842/f', '4.89/f'],
    [30, 300, [1, 1, 1], '1', '6', '61.4', '0.163'],
    [300, 1500, [1, 3, 5], 'f/300', '6'],
    [1500, 100000, [5, 5, 5], '5', '6'],
  ]],
  ['ised', 'uncontrolled', [
    [10, 20, [2, 2, 2], '2', '6'],
    [20, 48, [1.99994, 1.53388, 1.29096], '8.944/√f', '6'],
    [48, 300, [1.291, 1.291, 1.291], '1.291', '6'],
    [300, 6000, [1.29122, 6.43993, 10.0029], '0.02619 f^0.6834', '6'],
    [6000, 15000, [10, 10, 10], '10', '6'],
    [15000, 150000, [10, 10, 10], '10', '616000/f^1.2'],
    [150000, 300000, [10.005, 15.0075, 20.01], '6.67×10⁻⁵ f', '616000/f^1.2'],
  ]],
  ['ised', 'controlled', [
    [10, 20, [10, 10, 10], '10', '6'],
    [20, 48, [9.9997, 7.66942, 6.45478], '44.72/√f', '6'],
    [48, 100, [6.455, 6.455, 6.455], '6.455', '6'],
    [100, 6000, [6.455, 35.6489, 50.0002], '0.6455 √f', '6'],
    [6000, 15000, [50, 50, 50], '50', '6'],
    [15000, 150000, [50, 50, 50], '50', '616000/f^1.2'],
    [150000, 300000, [49.95, 74.925, 99.9], '3.33×10⁻⁴ f', '616000/f^1.2'],
  ]],
  ['icnirp-2020', 'uncontrolled', [
    [10, 30, [9.5107, 3.60388, 2.02597], 'from E, H', '30', '300/f^0.7', '2.2/f'],
    [30, 400, [2, 2, 2], '2', '30'],
    [400, 2000, [2, 6, 10], 'f/200', '30'],
    [2000, 300000, [10, 10, 10], '10', '30'],
  ]],
  ['icnirp-2020', 'controlled', [
    [10, 30, [46.0318, 17.4428, 9.88753], 'from E, H', '30', '660/f^0.7', '4.9/f'],
    [30, 400, [10, 10, 10], '10', '30'],
    [400, 2000, [10, 30, 50], 'f/40', '30'],
    [2000, 300000, [50, 50, 50], '50', '30'],
  ]],
  ['icnirp-1998', 'uncontrolled', [
    [10, 400, [2, 2, 2], '2', '6'],
    [400, 2000, [2, 6, 10], 'f/200', '6'],
    [2000, 10000, [10, 10, 10], '10', '6'],
    [10000, 300000, [10, 10, 10], '10', '68/(f/1000)^1.05'],
  ]],
  ['eu', 'controlled', [
    [10, 400, [9.5427, 9.5427, 9.5427], '9.543', '6', '61', '0.2'],
    [400, 2000, [9.5427, 28.628, 47.7134], 'f/41.92', '6', '3 √f', '0.01 √f'],
    [2000, 10000, [48.3098, 48.3098, 48.3098], '48.31', '6', '140', '0.45'],
    [10000, 300000, [48.3098, 48.3098, 48.3098], '48.31', '68/(f/1000)^1.05', '140', '0.45'],
  ]],
  ['icnirp-1998', 'controlled', [
    [10, 400, [10, 10, 10], '10', '6'],
    [400, 2000, [10, 30, 50], 'f/40', '6'],
    [2000, 10000, [50, 50, 50], '50', '6'],
    [10000, 300000, [50, 50, 50], '50', '68/(f/1000)^1.05'],
  ]],
])('the %s table, %s', (id, environment, rows) => {
  const table = standard(id).tables[environment];
  const limitAt = (mhz) => limitFor(standard(id), environment, band(mhz)).limitMwCm2 * (id === 'fcc' ? 1 : 10);

  test('has the regulation’s rows, as it prints them', () =>
    expect(
      table.rows.map((row) => [row.fromMHz, row.toMHz, row.formula, row.averaging?.formula ?? String(table.averagingMinutes), row.electric, row.magnetic]),
    ).toEqual(rows.map(([from, to, , formula, averaging, e, h]) => [from, to, formula, averaging, e, h])));

  test.each(rows)('from %d to %d MHz runs through %j', (from, to, limits) =>
    expect([from * (1 + 1e-9), (from + to) / 2, to * (1 - 1e-9)].map(limitAt)).toEqual(limits.map(near)),
  );

  test('gives the lower limit on an edge that two rows share', () =>
    expect(rows.slice(1).map(([from]) => limitAt(from))).toEqual(
      rows.slice(1).map(([, , [start]], index) => near(Math.min(start, rows[index][2][2]))),
    ));
});

test.each([
  ['fcc', 0.3, 100_000, 6000],
  ['ised', 10, 300_000, Infinity],
  ['icnirp-2020', 10, 300_000, Infinity],
  ['icnirp-1998', 10, 300_000, Infinity],
])('%s covers %d to %d MHz, and a device can be portable up to %d MHz', (id, low, high, portable) => {
  const bands = [band(low, high), band(low * 0.9999, high), band(low, high * 1.0001)];
  expect(coverage(standard(id))).toEqual(band(low, high));
  expect(bands.map((other) => covers(standard(id), other))).toEqual([true, false, false]);
  expect(standard(id).portableUpToMHz).toBe(portable);
});

test.each([
  ['fcc', 902, 928, 0.601333, 902],
  ['fcc', 14, 14.35, 0.874115, 14.35],
  ['fcc', 10, 1000, 0.2, 30],
  ['ised', 30, 400, 0.129096, 48],
])('%s judges %d to %d MHz by its lowest limit, %d mW/cm² at %d MHz', (id, low, high, limit, frequencyMHz) =>
  expect(limitFor(standard(id), 'uncontrolled', band(low, high))).toMatchObject({
    limitMwCm2: near(limit),
    frequencyMHz,
  }),
);

const comparing = (id, index) => (mhz, distanceCm, rest) =>
  standard(id).exemption.tests[index].compare({
    band: band(...[mhz].flat()),
    distanceCm,
    eirpMw: 100,
    availableMw: 7,
    ...rest,
  });
const applies = (comparison) => 'thresholdMw' in comparison;

describe('the FCC’s exemption', () => {
  const [oneMilliwatt, sarBased, mpeBased] = [0, 1, 2].map((index) => comparing('fcc', index));

  test('lets sources total under 1 mW, stand 2 cm apart at 1 mW each, or add their shares of tests 2 and 3', () =>
    expect(standard('fcc').exemption).toMatchObject({
      totalUnderMw: 1,
      apart: { eachMw: 1, cm: 2 },
      tests: [{ adds: false }, { adds: true }, { adds: true }],
    }));

  test('has only test 3 for a radiated power', () =>
    expect(
      [oneMilliwatt, sarBased, mpeBased].map((compare) =>
        applies(compare(900, 20, { availableMw: undefined })),
      ),
    ).toEqual([false, false, true]));

  test('test 1 holds the available power to 1 mW at any distance', () =>
    expect([0.1, 1e6].map((cm) => oneMilliwatt(900, cm))).toEqual(
      Array(2).fill({ valueMw: 7, thresholdMw: 1 }),
    ));

  test('test 2 takes the greater of the power and the ERP, and test 3 the ERP', () =>
    expect(
      [sarBased, mpeBased].flatMap((compare) =>
        [7, 70].map((availableMw) => compare(900, 20, { availableMw }).valueMw),
      ),
    ).toEqual([60.9537, 70, 60.9537, 60.9537].map(near)));

  // Pth in mW at 0.5, 5, 19.9, 20, 20.1 and 40 cm.
  test.each([
    [300, [38.8826, 217.228, 609.712, 612, 612, 612]],
    [900, [8.3236, 241.632, 1822.59, 1836, 1836, 1836]],
    [1499, [4.06859, 253.878, 3030.57, 3057.96, 3057.96, 3057.96]],
    [1500, [4.06478, 253.894, 3032.58, 3060, 3060, 3060]],
    [1501, [4.06261, 253.843, 3032.58, 3060, 3060, 3060]],
    [2450, [2.74383, 219.034, 3030.96, 3060, 3060, 3060]],
    [6000, [1.33896, 167.269, 3028.01, 3060, 3060, 3060]],
  ])('test 2 at %d MHz allows %j mW', (mhz, thresholds) =>
    expect([0.5, 5, 19.9, 20, 20.1, 40].map((cm) => sarBased(mhz, cm).thresholdMw)).toEqual(
      thresholds.map(near),
    ),
  );

  test.each([
    [900, 0.4999],
    [900, 40.01],
    [[299.9, 400], 20],
    [[5000, 6001], 20],
  ])('test 2 does not cover %j MHz at %d cm', (mhz, cm) => expect(applies(sarBased(mhz, cm))).toBe(false));

  test.each([
    [0.3, 1920],
    [1.33866, 1920],
    [1.34, 1920],
    [1.3402, 1920.79],
    [1.34134, 1917.53],
    [29.97, 3.84101],
    [30, 3.83],
    [30.03, 3.83],
    [298, 3.83],
    [299.7, 3.83],
    [300, 3.83],
    [300.3, 3.84384],
    [1498.5, 19.1808],
    [1500, 19.2],
    [1501.5, 19.2],
    [100000, 19.2],
  ])('test 3 at %d MHz allows an ERP of %d R² W', (mhz, watts) =>
    // 200 m is beyond λ/2π at every frequency, and 200² W is 4×10⁷ mW.
    expect(mpeBased(mhz, 20_000).thresholdMw / 4e7).toEqual(near(watts)),
  );

  test('test 3 starts at λ/2π of the lowest frequency, which is 681.62 cm at 7 MHz', () =>
    expect([681.6, 681.7].map((cm) => applies(mpeBased([7, 7.3], cm)))).toEqual([false, true]));
});

describe('Canada’s exemption', () => {
  const compare = comparing('ised', 0);

  test.each([
    [10, 1],
    [19.98, 1],
    [20, 1],
    [20.02, 1.00349],
    [47.952, 0.6484],
    [48, 0.6],
    [48.048, 0.6],
    [299.7, 0.6],
    [300, 0.6],
    [300.3, 0.646298],
    [5999, 5.00277],
    [6000, 5],
    [6006, 5],
    [300000, 5],
  ])('at %d MHz allows an EIRP of %d W', (mhz, watts) =>
    expect(compare(mhz, 20)).toEqual({ valueMw: 100, thresholdMw: near(watts * 1000) }),
  );

  test('claims nothing closer than 20 cm', () => expect(applies(compare(900, 19.99))).toBe(false));

  test('has one test, and several sources pass only by adding their shares of it', () => {
    const { tests, totalUnderMw, apart } = standard('ised').exemption;
    expect([tests.map(({ adds }) => adds), totalUnderMw, apart]).toEqual([[true], undefined, undefined]);
  });
});

test.each(['icnirp-2020', 'icnirp-1998'])('%s exempts nothing', (id) =>
  expect(standard(id).exemption).toBeUndefined(),
);

test.each(['uncontrolled', 'controlled'])(
  'ICNIRP 2020’s local levels, %s, change at 30 and 400 MHz, 2 GHz and 6 GHz',
  (environment) =>
    expect(
      standard('icnirp-2020').peak.local.rows[environment].map((row) => [row.fromMHz, row.toMHz]),
    ).toEqual([
      [10, 30],
      [30, 400],
      [400, 2000],
      [2000, 6000],
      [6000, 300_000],
    ]),
);

test('where two rows give the same limit, the one that the band lies in is named', () =>
  expect(
    [band(1500), band(1500, 2000)].map(
      (other) => limitFor(standard('fcc'), 'uncontrolled', other).row.formula,
    ),
  ).toEqual(['f/1500', '1']));
