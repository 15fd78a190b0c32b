import { expect, test } from 'vitest';
import { refusalOf } from '../../../../tests/support/model.js';
import { judge } from '../../assessment/judgement';
import { resultOf } from '../../wording/result';
import { auditOf } from '../check/audit';
import { readSource } from '../source';
import { readSheet } from './document';
import { readTable } from './table';

const read = (text, keys = {}) => readSource(text, Object.entries(keys));

// The ratios are worked out separately, those of sites to 2%.
// prettier-ignore
test.each([
  ['a path loss is no cable loss', 'Frequency (MHz),Power (dBm),Gain (dBi),Free space loss (dB)\n5800,30,16,88', 7.9201],
  ['a test distance is not the person’s', 'Frequency (MHz),Power (dBm),Gain (dBi),Measurement distance (m)\n5800,30,16,3', 7.9201],
  ['an idle duty is not the duty', 'Frequency (MHz),Power (dBm),Gain (dBi),Idle duty cycle (%)\n5800,30,16,1', 7.9201],
  ['a mode that is called a total', 'Mode,Frequency (MHz),Power (dBm),Gain (dBi)\nSISO,2437,23,6\nMIMO total,2437,29,9', 1.4133],
  ['a placeholder is no group', 'Name,Frequency,Power,Gain,Group\nA,915 MHz,1.5 W,2 dBi,TBD\nB,915 MHz,1.5 W,2 dBi,TBD', 1.5507],
  ['rules in the title', 'ISED RSS-102 exposure evaluation\nFrequency (MHz),Power (dBm),Gain (dBi),Distance (cm)\n902,27,6,20', 1.4488],
  ['two polarisations add', 'Frequency (MHz),Horizontal ERP (kW),Vertical ERP (kW),Distance (m)\n590-596,500,125,220', 0.42861],
  ['a site’s thousands', 'antenna;frequency;power;gain;height\npoint;915 MHz;1.200 W;2,15 dBi;3,5 m', 29.221],
  ['a site’s ditto marks', 'name,antenna,frequency,power,gain,height\nWhip,point,915 MHz,1 W,2 dBi,3 m\n",point,915 MHz,100 W,2 dBi,3 m\n",point,915 MHz,1 W,2 dBi,3 m', 5.3988],
  ['a site’s dash is no group', 'name,antenna,frequency,power,gain,height,group\nA,point,915 MHz,12 W,2 dBi,3 m,-\nB,point,915 MHz,12 W,2 dBi,3 m,-', 1.2703],
  ['one height for every row', 'Service,Frequency (MHz),ERP (W)\nA,850,216\nB,1900,406\nC,700,809', 0.76462, { height: '41 ft' }],
  ['a tune-up limit is a power', 'Frequency (MHz),Measured power (dBm),Tune-up limit (dBm),Gain (dBi)\n2437,29,32,6', 1.2552],
  ['a separation with a decimal', 'Frequency (MHz),Power (dBm),Gain (dBi),Minimum separation distance (cm)\n2437,23,3,2.5', 5.0689],
  ['a count of channels', 'Frequency (MHz),Power per channel (W),Channels,Gain (dBi),Distance (m)\n1900,30,4,15,4', 1.8873],
  ['a stated distance, called a minimum', 'With a 9 dBi antenna, the safe distance is more than 20 cm.\nP: Maximum Peak Conducted Power = 25 dBm\nG: Maximum Antenna Gain = 9 dBi\nFrequency Range = 4.90 to 4.99 GHz\nR: Minimum Distance between User and Antenna = 0.1 m', 1.9989],
  ['a footnote mark is no digit', 'Frequency: 915 MHz\nPower: 4 W\nGain: 6 dBi\nDistance: 25² cm', 3.3238],
  ['a power of ten', 'Frequency: 915 MHz\nPower: 4 x 10^3 mW\nGain: 6 dBi\nDistance: 25 cm', 3.3238],
  ['figures that cannot raise it are no doubt', 'Frequency (MHz),Power (dBm),Gain (dBi),Sensitivity (dBm),Supply (V)\n2402,16.5,0,-95,3.3', 0.0088865],
  ['a site under capitals', 'Name,Antenna,Frequency,Power,Gain,Height,Size,H-beamwidth,V-beamwidth,Distance\nA,panel,1900 MHz,80 W,17 dBi,2 m,1.3 m,65 deg,7 deg,7 m', 1.667],
  ['a site under a title', 'North roof,,,,,,,,,\n\nname,antenna,frequency,power,gain,height,size,h-beamwidth,v-beamwidth,distance\na,panel,1900 MHz,80 W,17 dBi,2 m,1.3 m,65 deg,7 deg,7 m', 1.667],
  ['a consultant’s antenna schedule', 'Ant ID,Operator,Type,Frequency (MHz),Azimuth (deg),Horizontal beamwidth (deg),Vertical beamwidth (deg),Length (ft),Gain (dBd),Total ERP (W),Height (ft)\n1,North,Panel,739,30,65,12,6,12,2500,9\n1,North,Panel,1930,30,65,6,6,15.4,5500,9', 5.4372, { person: '4 m, -7 m' }],
])('%s', (_, text, ratio, keys) => {
  const { scenario } = read(text, keys);
  expect(Math.abs(resultOf(judge(scenario)).ratio / ratio - 1)).toBeLessThan(scenario.site ? 0.02 : 0.002);
});

test.each([
  ['Frequency (MHz),Power (dBm),Gain (dBi),EIRP (dBm)\n5800,24,6,42', 'EIRP (dBm): 42'],
  ['Frequency,Power,Gain,ERP\n900 MHz,1 W,2.15 dBi,1.3 W', 'ERP: 1.3 W'],
  [
    'Parameter\tValue\nFrequency\t28 GHz\nMax EIRP\t38,0 dBm\nMax EIRP (worst case)\t~44,0 dBm',
    'Max EIRP (worst case): ~44,0 dBm',
  ],
  [
    'Frequency (MHz),Power (dBm),Gain (dBi),Sensitivity (dBm),Supply (V),Bandwidth (MHz)\n2402,16.5,0,-95,3.3,2',
    '',
  ],
])('a higher figure that goes unused is a doubt, and one that cannot matter is none: %#', (text, unread) =>
  expect(read(text).scenario.unread).toBe(unread),
);

test.each([
  ['Frequency (MHz),ERP (MW),Distance (m)\n590,1,250', /milliwatts or megawatts/],
  ['Frequency (MHz),Power (mW),Gain (dBi)\n915,10³,2', /power/],
  ['Frequency (MHz),Main power (dBm),Aux power (dBm),Gain (dBi)\n2437,29,29,6', /different antennas/],
  [
    'Sector,Antenna type,Frequency (MHz),Power (W),Gain (dBi),Azimuth (deg),Height (ft),Mech. tilt\nA,Panel,1900,80,17,0,6.5,0',
    /size: it is required/,
  ],
])('what has two readings, or is missing, is asked for: %#', (text, message) =>
  expect(refusalOf(() => read(text))).toMatch(message),
);

const HEAD = 'Name,Frequency (MHz),Power (dBm),Gain (dBi)';

test.each([
  ['Type,Frequency,ERP,Height\nYagi,900 MHz,9 W,32 m\nNote: heights are above ground level.', 'above ground'],
  ['Name,Frequency (MHz),RS power (dBm),Gain (dBi)\nLTE,1850,15,6', 'RS power'],
  [`${HEAD},Distance (m)\nLink,5800,30,23,5000`, 'link’s length'],
  [`${HEAD},Notes\nA,2437,30,6,4x4 MIMO`, '4x4 MIMO'],
  [`${HEAD}\n2 x AP,2437,30,6`, '2 x AP'],
  [`${HEAD},Channels\nA,1900,30,6,4`, 'Channels: 4'],
  ['Frequency,915 MHz\nTx power,30 dBm\nAntenna gain,6 dBi\nReceiver\nCable loss,3 dB', 'Receiver'],
  [
    `${HEAD},Group\nA,2437,29,6,1\nB,5785,29,6,1\nNote: radios of one group transmit together`,
    'transmit together',
  ],
  ['Frequency: 5.9 GHz\nEIRP: 1 kW\nRange distance = 4 m', 'Range distance'],
])('words that speak against the result are a doubt: %#', (text, words) =>
  expect(read(text).scenario.unread).toContain(words),
);

test('a limit is no printed density', () => {
  const { scenario, table } = read(
    'Frequency: 5745 MHz\nPower: 28 dBm\nGain: 14 dBi\nDistance: 1 m\nS = power density (1 mW/cm2)\nSafe power density: 1.0 mW/cm2',
  );
  expect(resultOf(judge(scenario))).toMatchObject({ ratio: expect.closeTo(0.12612, 4), doubts: [] });
  expect(auditOf(table).disagreeingRows).toEqual([]);
});

test('a round distance excuses no error', () =>
  expect(
    auditOf(
      read('Frequency (MHz),Power (dBm),Gain (dBi),Distance (m),Power density (W/m2)\n902.75,30,6,0.2,5.60')
        .table,
    ).disagreeingRows,
  ).toEqual([1]));

test.each([
  ['Uncontrolled exposure', { environment: 'controlled' }, { environment: 'uncontrolled' }],
  ['Controlled exposure', {}, { environment: 'uncontrolled' }],
  ['FCC and ISED evaluation', {}, { standard: { id: 'fcc' }, compare: [{ id: 'ised' }] }],
  ['FCC evaluation', { standard: 'ised' }, { standard: { id: 'fcc' }, compare: [{ id: 'ised' }] }],
])('the title “%s” can only make the rules stricter', (title, settings, rules) =>
  expect(readTable(readSheet(`${title}\nFrequency,EIRP\n902 MHz,2 W`), { settings }).scenario).toMatchObject(
    rules,
  ),
);

test('a flag of any key fills the rows that lack it, and no others', () => {
  const text =
    'Name,Type,Frequency,Power,Gain,Height,Length,Group\nA,Omni,450 MHz,,8 dBi,4 m,,\nB,Omni,450 MHz,9 W,8 dBi,,1 m,Own';
  const keys = { power: '5 W', height: '3 m', size: '2 m', 'v-beamwidth': '20 deg', group: 'Rest' };
  const texts = ({ power, group, antenna }) => [power.text, antenna.height.text, antenna.size.text, group];
  expect(read(text, keys).scenario.radios.map(texts)).toEqual([
    ['5 W', '4 m', '2 m', 'Rest'],
    ['9 W', '3 m', '1 m', 'Own'],
  ]);
});
