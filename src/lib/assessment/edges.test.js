import { describe, expect, test } from 'vitest';
import { assessmentFor, closeTo, resultFor } from '../../../tests/support/model.js';
import { headroomInWords } from '../wording/figures';
import { headroomOf } from './headroom';
import { failedTrials } from './doubts';

const radio = (frequency, power, rest) => ({ frequency, power, gain: '0 dBi', ...rest });

test('a ratio of exactly 1 complies, and the least above it does not', () => {
  const at = (times) => resultFor(radio('2450 MHz', `${4 * Math.PI * 20 ** 2 * times} mW`));
  expect(at(1)).toMatchObject({ ratio: 1, verdict: 'within' });
  expect(at(1 + 1e-12).verdict).toBe('over');
});

test.each(['22 cm, -298 cm', '322 cm, 2 cm'])(
  'an antenna at %s, in line with the nearest, has its own distance',
  (far) => {
    const { radios } = assessmentFor({
      person: '22 cm, 60 cm',
      radios: ['22 cm, 2 cm', far].map((position) => radio('2450 MHz', '1 W', { position })),
    });
    const [nearCm, farCm] = radios.map(({ distanceCm }) => distanceCm);
    expect(nearCm).toBe(20);
    expect(farCm).toBeGreaterThan(250);
  },
);

test.each([
  ['none', 0.198944],
  ['ground', 0.509296],
  ['full', 0.795775],
])('with reflection %s, 1 W at 20 cm gives %d mW/cm²', (reflection, ratio) =>
  expect(resultFor(radio('2450 MHz', '1 W', { reflection }))).toMatchObject(closeTo({ ratio })),
);

test('the nearest antenna, too, is measured to the worst point, which a stronger one may decide', () => {
  const { radios, worstPoint } = assessmentFor({
    person: '0 cm, 60 cm',
    radios: [
      radio('2450 MHz', '1 mW', { position: '0 cm, 0 cm' }),
      radio('2450 MHz', '1 kW', { position: '0 cm, 300 cm' }),
    ],
  });
  expect(radios[0].pointDistanceCm).toBeCloseTo(Math.hypot(worstPoint.x, worstPoint.y), 9);
  expect(radios[0].pointDistanceCm).toBeGreaterThan(radios[0].distanceCm + 5);
});

test('of equal radios, the first leads', () =>
  expect(
    assessmentFor({ radios: ['A', 'B'].map((name) => radio('2450 MHz', '1 W', { name })) }).leader.name,
  ).toBe('A'));

test('a pulse is held to 1,000 times the limit at its own frequency', () => {
  // 100 kW at 1 m is 7957.7 W/m², and the limit at 900 MHz is 4.5.
  const pulsed = radio('900 MHz', '100 kW', { duty: '0.01%', distance: '1 m', standard: 'icnirp-1998' });
  expect(failedTrials(assessmentFor(pulsed))).toMatchObject([closeTo({ of: 'pulse', share: 1.76839 })]);
});

describe('an exemption', () => {
  test('by spacing holds where the shares are not far over 1', () => {
    // Each ERP is 610 mW, against about 768 mW under test 3.
    const exempt = (cm) =>
      resultFor({
        radios: [0, cm].map((x) => radio('10 GHz', '1 mW', { gain: '30 dBi', position: `${x} cm, 0 cm` })),
      }).exemption.exempt;
    expect([2, 1.9].map(exempt)).toEqual([true, false]);
  });

  test.each([
    ['one source at its threshold', 'fcc', '13.56 MHz', '20 cm', ['1 mW'], true],
    ['one source just over it', 'fcc', '13.56 MHz', '20 cm', ['1.001 mW'], false],
    ['a total under 1 mW', 'fcc', '13.56 MHz', '20 cm', ['0.5 mW', '0.499 mW'], true],
    ['a total of 1 mW', 'fcc', '13.56 MHz', '20 cm', ['0.5 mW', '0.5 mW'], false],
    ['a total under 1 mW, close in', 'ised', '13.56 MHz', '10 cm', ['0.1 mW', '0.1 mW'], false],
    ['shares that total 1', 'ised', '10 GHz', '1 m', ['2.5 W', '2.5 W'], true],
    ['shares just over 1', 'ised', '10 GHz', '1 m', ['2.5 W', '2.501 W'], false],
  ])('for %s (%s, %s, %s, %j) is %s', (_, standard, frequency, distance, powers, exempt) =>
    expect(
      resultFor({ standard, distance, radios: powers.map((power) => radio(frequency, power)) }).exemption
        .exempt,
    ).toBe(exempt),
  );
});

describe('headroom', () => {
  // At 2450 MHz and 20 cm, the limit allows an EIRP of 5026.55 mW.
  const first = (...radios) => {
    const assessment = assessmentFor({ radios: radios.map((rest) => radio('2450 MHz', '1 W', rest)) });
    return headroomOf(assessment)(assessment.radios[0]);
  };

  test('is what the other radios leave, without those of the same group', () =>
    expect(first({ group: 'A' }, { group: 'A', power: '3 W' }, { power: '2 W' })).toEqual(
      closeTo({ powerMw: 3026.55, gain: 3.02655 }),
    ));

  test.each([
    ['a muted radio', { muted: true }, {}],
    [
      'a radio beside one that is just at the limit',
      { power: '1e-20 mW' },
      { power: `${4 * Math.PI * 20 ** 2} mW` },
    ],
    ['radios apart', {}, { position: '0 cm, -90 cm' }],
    ['a radio beside one that uses up the limit', {}, { power: '5.03 W' }],
  ])('is not given for %s', (_, own, other) => expect(first(own, other)).toBeUndefined());

  test('of a field strength is a field strength, and has no gain', () => {
    // √(30 × 5.02655 W) / 3 m is 4.0933 V/m, or 132.2415 dBµV/m.
    const assessment = assessmentFor({ frequency: '2450 MHz', power: '100 dBuV/m at 3 m' });
    expect(headroomInWords(assessment, assessment.leader)).toEqual({ power: '132.24 dBµV/m at 3 m' });
  });
});
