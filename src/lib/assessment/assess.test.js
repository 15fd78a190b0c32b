import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyScenario, anyTogether, assessmentFor, closeTo, resultFor } from '../../../tests/support/model.js';
import { MODEM } from '../../../tests/support/samples.js';

const codes = (input) => resultFor(input).notices.map(({ code }) => code);

test('the ratio is 1 at the MPE distance', () => {
  fc.assert(
    fc.property(anyTogether, (input) => {
      const { mpeDistanceCm } = resultFor(input);
      fc.pre(mpeDistanceCm >= 0.1);
      expect(resultFor({ ...input, distance: `${mpeDistanceCm} cm` }).ratio).toBeCloseTo(1, 10);
    }),
  );
});

test('more power never lowers the ratio', () => {
  fc.assert(
    fc.property(
      anyScenario,
      fc.nat(40),
      fc.nat(10),
      ({ radios: [first, ...others], ...input }, dbm, more) => {
        const ratioAt = (power) =>
          resultFor({ ...input, radios: [{ ...first, power: `${power} dBm` }, ...others] }).ratio;
        expect(ratioAt(dbm + more)).toBeGreaterThanOrEqual(ratioAt(dbm) * (1 - 1e-8));
      },
    ),
  );
});

test('the most power and the most gain each bring the ratio to 1', () => {
  const input = { radios: [MODEM, { frequency: '2450 MHz', power: '1 W', gain: '0 dBi' }] };
  const { maxPowerMw, maxGainDbi } = resultFor(input).radios[0];
  // 1 W at 2450 MHz takes 19.8944% at 20 cm, and the modem 41.65%.
  expect({ maxPowerMw, maxGainDbi }).toEqual(closeTo({ maxPowerMw: 1923.31, maxGainDbi: 3.84049 }));
});

describe('radios apart', () => {
  /** The highest summed ratio among points 0.3 mm apart all around the person, from the formula alone. */
  function searched({ layout, radios }) {
    const ratioAt = (x, y) => {
      const worst = new Map();
      radios.forEach(({ radio, antenna, effectiveMw, limitMwCm2 }, index) => {
        const ratio =
          effectiveMw / (4 * Math.PI * ((x - antenna.x) ** 2 + (y - antenna.y) ** 2)) / limitMwCm2;
        worst.set(radio.group || index, Math.max(ratio, worst.get(radio.group || index) ?? 0));
      });
      return [...worst.values()].reduce((sum, ratio) => sum + ratio);
    };
    let highest = 0;
    for (const { from, to, radius } of layout.body) {
      const length = Math.hypot(to.x - from.x, to.y - from.y);
      const [ux, uy] = [(to.x - from.x) / length, (to.y - from.y) / length];
      for (let angle = 0; angle < 2 * Math.PI; angle += 0.03 / radius)
        for (const end of [from, to])
          highest = Math.max(
            highest,
            ratioAt(end.x + radius * Math.cos(angle), end.y + radius * Math.sin(angle)),
          );
      for (let along = 0; along < length; along += 0.03)
        for (const side of [-radius, radius])
          highest = Math.max(
            highest,
            ratioAt(from.x + ux * along - uy * side, from.y + uy * along + ux * side),
          );
    }
    return highest;
  }

  test('the verdict takes the worst point on the person', () => {
    fc.assert(
      fc.property(anyScenario, (input) => {
        const assessment = assessmentFor(input);
        const share = assessment.ratio / searched(assessment);
        expect(share).toBeGreaterThan(1 - 1e-6);
        expect(share).toBeLessThan(1.03);
      }),
      { numRuns: 40 },
    );
  });

  test('each radio’s notices use its own distance', () => {
    const { notices } = resultFor({
      distance: '15 cm',
      radios: [
        { ...MODEM, name: 'Near' },
        { ...MODEM, name: 'Far', position: '3 m, 0 m' },
      ],
    });
    expect(notices).toContainEqual({
      code: 'portable',
      message: expect.stringMatching(/concerns “Near”\.$/),
    });
  });
});

test.each([
  [{ preset: 'metricom-desk' }, ['portable']],
  [{ preset: 'metricom-lid-12' }, []],
  [{ ...MODEM, distance: '20 cm' }, []],
  [{ ...MODEM, distance: '5 cm' }, ['portable', 'near-field']],
  [{ ...MODEM, frequency: '28 GHz', distance: '5 cm' }, []],
  [{ ...MODEM, duty: '5%' }, ['duty']],
  [
    { frequency: '3.5-4 MHz', power: '1.5 kW', gain: '0 dBi', reflection: 'ground', distance: '2 m' },
    ['near-field'],
  ],
  [{ radios: [MODEM, { ...MODEM, muted: true }] }, ['muted']],
])('%j raises %j', (input, expected) => expect(codes(input)).toEqual(expected));

test('a muted radio stays listed and does not count', () => {
  const { ratio, radios } = resultFor({ radios: [MODEM, { ...MODEM, power: '9 W', muted: true }] });
  expect(ratio).toBeCloseTo(0.4165, 4);
  expect(radios[1]).toMatchObject({ muted: true, counted: false });
});

describe('the exemption of several sources', () => {
  const tiny = (power) => ({ frequency: '2450 MHz', power, gain: '0 dBi' });
  const exempt = (radios, distance) => resultFor({ radios, distance }).exemption.exempt;

  test('needs their powers to total under 1 mW, where no other test applies', () => {
    expect([
      exempt([tiny('0.4 mW'), tiny('0.5 mW')], '2 mm'),
      exempt([tiny('0.5 mW'), tiny('0.5 mW')], '2 mm'),
    ]).toEqual([true, false]);
  });

  test('adds their shares of 3060 mW', () => {
    expect([
      exempt([tiny('1.5 W'), tiny('1.5 W')], '20 cm'),
      exempt([tiny('1.5 W'), tiny('1.6 W')], '20 cm'),
    ]).toEqual([true, false]);
  });

  test('counts power before cable loss', () =>
    expect(exempt([{ ...tiny('3.1 W'), loss: '3 dB' }], '20 cm')).toBe(false));

  test('claims nothing in Canada closer than 20 cm', () =>
    expect(resultFor({ ...tiny('1 mW'), standard: 'ised', distance: '19 cm' }).exemption.exempt).toBe(false));
});
