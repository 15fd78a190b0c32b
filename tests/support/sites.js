import fc from 'fast-check';
import { horizontalLoss, verticalLoss } from './reference-site.js';

export const PANEL = {
  antenna: 'panel',
  frequency: '1900 MHz',
  power: '80 W',
  gain: '17 dBi',
  size: '1.3 m',
  'h-beamwidth': '65 deg',
  'v-beamwidth': '7 deg',
  height: '2.5 m',
};

export const DISH = {
  antenna: 'dish',
  frequency: '14.25 GHz',
  gain: '43.2 dBi',
  size: '1.2 m',
  reflection: 'none',
  power: '87.1 W',
  height: '1.5 m',
};

/** Within the limit all over its floor, whose worst place is nearer than the model holds. */
export const WHIP = {
  antenna: 'collinear',
  frequency: '146 MHz',
  power: '25 W',
  gain: '6 dBi',
  size: '2.5 m',
  'v-beamwidth': '30 deg',
  height: '4.2 m',
};

const whole = (min, max, unit) => fc.noBias(fc.integer({ min, max })).map((amount) => `${amount} ${unit}`);
const anyPlace = fc.tuple(whole(-400, 400, 'cm'), whole(-300, 300, 'cm')).map((parts) => parts.join(', '));
const LINE = { size: whole(30, 200, 'cm'), 'v-beamwidth': whole(5, 40, 'deg'), tilt: whole(-10, 20, 'deg') };

/** Weak and strong, high and low, so that about as many sites are within as in doubt or over. */
export const anySiteRadio = fc
  .tuple(
    fc.record({
      frequency: fc.constantFrom('29 MHz', '98 MHz', '146 MHz', '450 MHz', '915 MHz', '2400 MHz', '5800 MHz'),
      power: whole(0, 42, 'dBm'),
      gain: whole(0, 12, 'dBi'),
      duty: fc.constantFrom('100%', '50%', '1%', '2 min on, 9 min off'),
      chains: fc.constantFrom(1, 1, 1, 3),
      group: fc.constantFrom('', '', 'A'),
      height: whole(120, 600, 'cm'),
      position: anyPlace,
    }),
    fc.oneof(
      fc.constant({}),
      fc.record({ antenna: fc.constant('collinear'), ...LINE }),
      fc.record({
        antenna: fc.constant('panel'),
        ...LINE,
        'h-beamwidth': whole(30, 120, 'deg'),
        azimuth: whole(0, 359, 'deg'),
      }),
    ),
  )
  .map(([radio, antenna]) => ({ ...radio, ...antenna }));

export const anySite = fc.record({
  standard: fc.constantFrom('fcc', 'fcc', 'ised', 'eu', 'icnirp-2020'),
  environment: fc.constantFrom('uncontrolled', 'controlled'),
  area: fc.constantFrom(undefined, '20 m, 12 m', '5 m, 4 m'),
  person: fc.constantFrom(undefined, '2.5 m, 2 m', '30 m, 0 m'),
  radios: fc.array(anySiteRadio, { minLength: 1, maxLength: 3 }),
});

const SHAPE = { kind: 'panel', h: 65, v: 7 };
const signed = (degrees) => (degrees > 180 ? degrees - 360 : degrees);
const DEGREES = [...Array(360).keys()];

/** An MSI file with the cuts that `PANEL`'s beamwidths give, unless others are passed. 14.85 dBd is 17 dBi. */
export function msiFile({
  header = ['NAME Test panel', 'FREQUENCY 1900', 'GAIN 14.85', 'TILT ELECTRICAL'],
  horizontal = (degrees) => horizontalLoss(signed(degrees), SHAPE),
  vertical = (degrees) =>
    Math.abs(signed(degrees)) <= 90
      ? verticalLoss(signed(degrees), SHAPE)
      : 30 + verticalLoss(180 - degrees, SHAPE),
  angles = DEGREES,
  decimals = 2,
} = {}) {
  const rows = (lossAt) => angles.map((degrees) => `${degrees} ${lossAt(degrees).toFixed(decimals)}`);
  return [
    ...header,
    `HORIZONTAL ${angles.length}`,
    ...rows(horizontal),
    `VERTICAL ${angles.length}`,
    ...rows(vertical),
    '',
  ].join('\n');
}

export const linkOf = (keys) => `./#${new URLSearchParams(keys)}`;
