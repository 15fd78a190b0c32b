import { PANEL, WHIP } from './sites.js';

const line = (mhz, watts, dbi, metres, degrees, height) => ({
  antenna: 'collinear',
  frequency: `${mhz} MHz`,
  power: `${watts} W`,
  gain: `${dbi} dBi`,
  size: `${metres} m`,
  'v-beamwidth': `${degrees} deg`,
  height: `${height} m`,
});
const radio = (frequency, power, gain, rest) => ({ frequency, power, gain, ...rest });
const MILLIWATT = radio('2.4 GHz', '1 mW', '0 dBi');
const BURSTS = { standard: 'icnirp-2020', frequency: '3500 MHz', power: '9000 W EIRP', distance: '1 m' };
const TEN_METRES = radio('29 MHz', '1000 W', '2.15 dBi', { height: '4.5 m', distance: '0 m' });
const GREEN = { state: 'within', doubts: [], 'site.doubts': [] };
const [STRICT, EVERYWHERE] = [['--strict'], ['--strict', '--everywhere']];

/**
 * Each is a title, the input, values at paths of the result, and more: `flags` with the `exit` that they give, and
 * notices that it has and is `without`. Every value was calculated separately.
 */
// prettier-ignore
export const WHOLE_CASES = [
  ['a roof is over although its person is clear', { preset: 'rooftop' },
    { verdict: 'within', state: 'over', 'site.worstCategory': 4, 'site.worstRatio': 92.26 }, { flags: EVERYWHERE, exit: 1 }],
  ['a placed person alone passes --strict', { preset: 'rooftop' }, { verdict: 'within' }, { flags: STRICT, exit: 0 }],
  ['the amateur’s yard is over and not exempt', { preset: 'amateur-station' },
    { state: 'over', 'site.worstRatio': 5.24, 'exemption.exempt': false }, { flags: ['--everywhere'], exit: 1 }],
  ['a low whip leaves its floor in doubt', WHIP, { state: 'doubt', 'site.doubts': ['near-field'], 'exemption.exempt': false }],
  ['unstated chains leave the floor in doubt',
    { ...PANEL, frequency: '3500 MHz', power: '3 W', chains: '8', gain: '15 dBi', size: '0.8 m', 'v-beamwidth': '10 deg', height: '3.5 m', distance: '30 m' },
    { verdict: 'within', doubts: [], 'site.doubts': ['correlated'], state: 'doubt' }, { flags: EVERYWHERE, exit: 1 }],
  ['the near field counts with the person far off', { ...line(150, 9, 5, 2.5, 35, 3.9), distance: '10 m' },
    { verdict: 'within', doubts: [], 'site.doubts': ['near-field'], state: 'doubt' }],
  ['the near field counts where another antenna is worse',
    { radios: [line(150, 1.1, 5, 2.5, 35, 3.3), radio('915 MHz', '20 W', '2 dBi', { height: '3.06 m', position: '20 m, 0 m' })] },
    { state: 'doubt', 'site.doubts': ['near-field'] }, { flags: STRICT, exit: 1 }],
  ['the search’s tolerance hides no peak',
    { radios: [radio('1900 MHz', '48.95 W', '0 dBi', { height: '3 m' }), radio('1900 MHz', '49.4 W', '0 dBi', { height: '3 m', position: '25 m, 7 m' })] },
    { state: 'over' }, { flags: ['--check'], exit: 1 }],
  ['a radar’s pulses count away from the worst place',
    { standard: 'icnirp-2020', area: '40 m, 20 m', radios: [
      radio('2400 MHz', '6 W', '6 dBi', { height: '2.8 m', position: '-15 m, 0 m' }),
      radio('9400 MHz', '25 kW', '6 dBi', { duty: '0.01%', height: '2.8 m', position: '15 m, 0 m' })] },
    { state: 'doubt', 'site.doubts': ['peak'] }, { flags: STRICT, exit: 1 }],
  // NEC-2 gives 1,500% under the low ends of this inverted V, and 775% under the next one's loop.
  ['a point may be the top of a long wire', radio('7.2 MHz', '1500 W', '2.15 dBi', { height: '10 m' }),
    { state: 'doubt', 'site.doubts': ['near-field'] }, { flags: STRICT, exit: 1 }],
  ['a point may be a loop overhead', radio('14.2 MHz', '5 W', '1.76 dBi', { height: '2.5 m', distance: '5 m' }),
    { verdict: 'within', doubts: [], 'site.doubts': ['near-field'], state: 'doubt' }],
  ['a far person earns a roof no exemption', { ...PANEL, person: '9 m, 8 m', area: '30 m, 20 m' }, { 'exemption.exempt': false, state: 'over' }],
  ['a body average hides no local peak',
    { ...PANEL, standard: 'icnirp-2020', frequency: '3500 MHz', power: '5 W', gain: '13 dBi', size: '0.2 m', 'v-beamwidth': '25 deg', height: '2 m', distance: '0.6 m', body: 'average' },
    { verdict: 'within', doubts: ['peak'] }],
  ['a plain percentage may be a single burst', { ...BURSTS, duty: '1%' }, { ratio: 0.7162, doubts: ['peak'], state: 'doubt' }],
  ['stated times rule that out', { ...BURSTS, duty: '10 ms on, 990 ms off' }, { ratio: 0.7162, doubts: [], state: 'within' }],
  ['six minutes in thirty is full time for workers', { ...TEN_METRES, duty: '6 min on, 24 min off' }, { ratio: 4.997, 'site.category': 3 }, { without: 'duty-window' }],
  ['a percentage is taken for both tiers, with a notice', { ...TEN_METRES, duty: '20%' }, { 'site.category': 2 }, { notice: 'duty-window' }],
  ['a mode’s share multiplies its times',
    radio('146 MHz', '50 W', '3 dBi', { distance: '2 m', environment: 'controlled', duty: '40% x 2 min on, 3 min off' }), { ratio: 0.03969 }],
  ['Canada can decide', radio('699-716 MHz', '24 dBm', '8 dBi', { compare: 'ised' }),
    { verdict: 'within', state: 'over', 'markets.0.state': 'within', 'markets.1.standard': 'ised', 'markets.1.ratio': 1.37 }, { flags: ['--check'], exit: 1 }],
  ['Canada decides at 902 MHz too', radio('902-928 MHz', '1 W', '3 dBi', { compare: 'ised' }), { state: 'over', ratio: 0.6601, 'markets.1.ratio': 1.449 }],
  ['no result is no pass', radio('7.1 MHz', '10 W', '0 dBi', { distance: '30 m', compare: 'ised' }), { state: 'doubt', 'markets.1.ratio': null }, { flags: STRICT, exit: 1 }],
  ['workers in the EU have the Directive’s levels', { standard: 'eu', environment: 'controlled', frequency: '900 MHz', power: '200 W EIRP', distance: '1 m' }, { ratio: 0.7413 }],
  ['its public has the Recommendation’s', { standard: 'EU', frequency: '900 MHz', power: '20 W EIRP', distance: '1 m' }, { ratio: 0.3537, state: 'within', doubts: [] }],
  ['an FM station’s ERP may be for one polarisation', { frequency: '98 MHz', power: '100 W ERP', height: '12 m' }, { state: 'within' }, { notice: 'polarisation' }],
  ['a television station’s too', { frequency: '590-596 MHz', power: '500 kW ERP', height: '400 m' }, { state: 'within' }, { notice: 'polarisation' }],
  ['but not a wireless microphone’s', { frequency: '590-596 MHz', power: '50 mW ERP' }, { state: 'within' }, { without: 'polarisation' }],
  // NEC-2 gives 345% near the mast of six slanted dipoles.
  ['an FM array may beam down', line(98.1, 5000, 10.2, 16.8, 9, 30), { state: 'doubt', 'site.doubts': ['downward-lobe'] }, { flags: STRICT, exit: 1 }],
  ['a milliwatt under a strong antenna does not mask it',
    { radios: [radio('915 MHz', '1.35 W', '2 dBi', { height: '2.25 m' }), { ...MILLIWATT, height: '1.5 m' }] },
    { state: 'over', 'site.worstRatio': 1.143 }, { flags: STRICT, exit: 1 }],
  ['a milliwatt in front of one does not turn a desk green',
    { distance: '20 cm', radios: [radio('915 MHz', '4 W', '1 dBi'), { ...MILLIWATT, position: '0 cm, 10 cm' }] },
    { state: 'doubt', doubts: ['placement'] }, { flags: STRICT, exit: 1 }],
  ['nor does it shorten the distance to keep',
    { distance: '70 cm', radios: [radio('146 MHz', '100 mW', '2 dBi'), { ...MILLIWATT, position: '0 cm, 10 cm' }] }, { keepCm: 32.68 }],
  ['that distance allows for correlated chains', radio('2450 MHz', '1 W', '3 dBi', { chains: '4', distance: '1 m' }), { keepCm: 50.4 }],
  ['and for the strictest market', radio('902-928 MHz', '1 W', '3 dBi', { distance: '1 m', compare: 'ised' }), { keepCm: 24.07 }],
  ['radios that take turns may fill each other’s pauses', { radios: [1, 2].map(() => radio('915 MHz', '3 W', '3 dBi', { group: 'a', duty: '50%' })) },
    { ratio: 0.976 }, { notice: 'group-duty' }],
  ['a body average can hide a patch of skin', radio('28 GHz', '10 W', '3 dBi', { height: '2.21 m', body: 'average' }), { verdict: 'within' }, { notice: 'body-average' }],
  ['a 10 W FM station stays green', line(98.1, 10, 5, 4.6, 30, 28), GREEN],
  ['a LoRa gateway on a mast stays green', line('902-928', 1, 6, 0.8, 25, 4), GREEN, { flags: STRICT, exit: 0 }],
  ['an access point on a wall stays green', radio('2437 MHz', '100 mW', '3 dBi', { height: '1.8 m', distance: '2 m' }), { ...GREEN, 'site.clearCm': 0 }],
  ['the modem on the lid stays green', { preset: 'metricom-lid-12' }, { state: 'within', doubts: [] }, { flags: EVERYWHERE, exit: 0 }],
];
