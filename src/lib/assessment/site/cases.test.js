import { expect, test } from 'vitest';
import NEC from '../../../../tests/data/antennas-nec.json';
import { assessmentFor, refusalOf, resultFor } from '../../../../tests/support/model.js';
import { DISH, PANEL } from '../../../../tests/support/sites.js';

const COLLINEAR = {
  antenna: 'collinear',
  frequency: '450-470 MHz',
  power: '100 W',
  gain: '8 dBi',
  size: '2.4 m',
  'v-beamwidth': '16 deg',
  height: '4 m',
};

const near = (value) => expect.closeTo(value, -Math.log10(value * 0.008));

// The first is a site report's 0.67% from Eugene, Oregon. The dish's regions are those of SES-LIC-20180501-00417.
test.each([
  [
    'a mast overhead',
    { frequency: '869 MHz', power: '44.25 W ERP', height: '21.6 m', distance: '0 m' },
    0.006645,
    1,
  ],
  [
    'in front of a panel',
    { ...PANEL, distance: '3 m' },
    8.194,
    3,
    { mpeDistanceCm: near(903.7), site: { keepOutCm: near(902) } },
  ],
  ['behind it', { ...PANEL, person: '0 m, 1.5 m' }, 0.1639, 1],
  ['averaged over the body', { ...PANEL, distance: '3 m', body: 'average' }, 2.155, 2],
  ['azimuth is clockwise from the top', { ...PANEL, azimuth: '90 deg', person: '4 m, 0 m' }, 5.105, 3],
  [
    'tilt brings the beam down',
    { ...PANEL, height: '4 m', tilt: '6 deg', 'beam-tilt': '4 deg', distance: '8 m' },
    1.221,
    2,
  ],
  ['under a collinear', { ...COLLINEAR, distance: '1 m' }, 2.25, 2],
  [
    'in the beam of a dish',
    { ...DISH, distance: '10 m' },
    30.81,
    3,
    {
      mpeDistanceCm: near(12030),
      radios: [
        {
          aperture: {
            surfaceMwCm2: near(30.81),
            nearMwCm2: near(20.04),
            nearFieldCm: near(1711),
            farFieldCm: near(4107),
            farMwCm2: near(8.586),
          },
        },
      ],
    },
  ],
  ['under the beam of a dish', { ...DISH, tilt: '-30 deg', distance: '6 m' }, 0.03269, 1],
  [
    'a dish that never reaches the limit',
    { ...DISH, power: '2 W', distance: '3 m' },
    0.7074,
    1,
    { mpeDistanceCm: 0, distanceMultiple: Infinity, site: { keepOutCm: 0 } },
  ],
  [
    'two operators on one roof',
    {
      person: '4.5 m, 0 m',
      radios: [
        { ...PANEL, azimuth: '90 deg', position: '-5 m, 0 m' },
        { ...COLLINEAR, position: '6 m, 2 m' },
      ],
    },
    1.768,
    2,
  ],
  // 2.56 × 2 × 80 W / (2π × 0.4 m × 1.3 m × 0.2042) is 614.5 W/m², which is over ten times the workers' 50.
  ['close before a panel', { ...PANEL, distance: '40 cm' }, 61.45, 4],
])('%s', (_, keys, ratio, category, more = {}) => {
  const result = resultFor(keys);
  expect(result).toMatchObject({
    ratio: near(ratio),
    verdict: ratio > 1 ? 'over' : 'within',
    site: { category },
  });
  expect(result).toMatchObject(more);
});

test('against NEC-2 it is never 1 dB low, and its medians are at most 2, 4 and 15 dB high', () => {
  const errors = { front: [], behind: [], below: [] };
  for (const { keys, people } of NEC.antennas)
    for (const [zone, height, distance, degrees, peak] of people) {
      const angle = (degrees * Math.PI) / 180;
      const person = [Math.sin(angle), -Math.cos(angle)]
        .map((part) => `${(distance * part).toFixed(6)} m`)
        .join(', ');
      const { leader } = assessmentFor({
        ...keys,
        power: '1 W',
        reflection: 'none',
        height: `${height} m`,
        person,
      });
      errors[zone].push(10 * Math.log10((10 * leader.densityMwCm2) / peak));
    }
  const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
  expect(Object.values(errors).flat()).toHaveLength(811);
  expect(Math.min(...Object.values(errors).flat())).toBeGreaterThan(-1);
  expect(median(errors.front)).toBeLessThan(2);
  expect(median(errors.behind)).toBeLessThan(4);
  expect(median(errors.below)).toBeLessThan(15);
});

test.each([
  [{ ...DISH, gain: '50 dBi' }, /^gain: a dish of 1.2 m has at most 45 dBi/],
  [{ ...PANEL, size: undefined }, /^size: it is required/],
  [{ ...PANEL, height: undefined }, /^height: it is required/],
  [{ ...PANEL, 'v-beamwidth': undefined }, /^v-beamwidth: it is required/],
  [{ ...PANEL, gain: undefined, power: '4 kW EIRP' }, /^gain: it is required beside a radiated power/],
  [{ ...PANEL, placement: 'desk' }, /^antenna: it is for a site/],
  [{ ...PANEL, azimuth: '90' }, /^azimuth: .* has no unit/],
  [{ ...PANEL, height: '-1 m' }, /^height: .* out of range/],
  [{ ...PANEL, modem: '0 m, 0 m' }, /^modem: a site has none/],
  [{ ...PANEL, area: '3 km, 10 m' }, /^area: each side must be from 1 m to 2 km/],
  [{ ...COLLINEAR, 'h-beamwidth': '65 deg' }, /^h-beamwidth: a collinear antenna has no use/],
  [{ ...DISH, 'beam-tilt': '2 deg' }, /^beam-tilt: a dish antenna has no use/],
  [{ ...PANEL, antenna: undefined }, /size: a point antenna has no use/],
  [{ radios: Array(301).fill(PANEL) }, /^radios: there are 301, and a site holds at most 300/],
])('refusal %#', (keys, message) => expect(refusalOf(() => resultFor(keys))).toMatch(message));

test.each([
  [
    'inside 1.5 λ of a collinear',
    { ...COLLINEAR, power: '1 W', height: '1 m', distance: '90 cm' },
    ['near-field'],
    'ised',
  ],
  ['within a diameter of a dish', { ...DISH, person: '0 m, 1 m' }, ['near-field']],
  ['just over a diameter from it', { ...DISH, person: '0 m, 1.3 m' }, []],
  [
    'chains that would be over if correlated',
    { ...PANEL, power: '20 W', chains: 4, distance: '10 m' },
    ['correlated'],
  ],
  [
    'bursts under ICNIRP',
    { ...PANEL, duty: '0.01%', distance: '20.5 cm', power: '800 W' },
    ['near-field', 'peak'],
    'icnirp-1998',
  ],
])('a person %s', (_, keys, doubts, standard = 'fcc') =>
  expect(resultFor({ ...keys, standard })).toMatchObject({ verdict: 'within', doubts }),
);

test.each([
  [
    'large-antenna',
    { frequency: '5800 MHz', power: '10 mW', gain: '30 dBi', distance: '3 m' },
    { distance: '3.2 m' },
  ],
  ['dish-efficiency', { ...DISH, gain: '39 dBi' }, { gain: '41 dBi' }],
  ['off-floor', { ...PANEL, area: '10 m, 10 m', distance: '6 m' }, { distance: '5 m' }],
  ['category', PANEL, { standard: 'ised' }],
])('the notice %s comes and goes', (code, keys, cure) => {
  const codes = (input) => resultFor(input).notices.map((notice) => notice.code);
  expect(codes(keys)).toContain(code);
  expect(codes({ ...keys, ...cure })).not.toContain(code);
});

test('with no place given, the person stands at the worst, 20 cm before the panel', () => {
  const { ratio, distanceCm, site } = resultFor(PANEL);
  expect([ratio, site.worstRatio, distanceCm]).toEqual([near(122.9), near(122.9), near(20)]);
});

test('a floor’s edge ends the keep-out zone', () =>
  expect(resultFor({ ...PANEL, area: '2 m, 8 m' }).site.keepOutCm).toEqual(near(Math.hypot(100, 400))));

test('of a group only the worst counts, and a muted antenna not at all', () => {
  const at = (...radios) => resultFor({ person: '0 m, -3 m', radios }).ratio;
  expect(at(PANEL, PANEL)).toEqual(near(2 * 8.194));
  expect(at({ ...PANEL, group: 'A' }, { ...PANEL, group: 'A' }, { ...PANEL, muted: true })).toEqual(
    near(8.194),
  );
});

test.each(['rooftop', 'satellite-dish', 'amateur-station'])(
  '%s has the person clear of a zone that is over',
  (preset) => {
    const { verdict, doubts, site } = resultFor({ preset });
    expect([verdict, doubts]).toEqual(['within', []]);
    expect(site.keepOutCm).toBeGreaterThan(300);
  },
);
