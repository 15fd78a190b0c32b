import { expect, test } from 'vitest';
import { refusalOf } from '../../../tests/support/model.js';
import { readDocument, writeDocument } from '../scenario/document';
import { readFields } from '../scenario/fields';
import { readLink, writeLink } from '../scenario/link';
import { finish } from '../physics/work';
import { allowedInWords } from '../wording/allowed';
import { resultOf } from '../wording/result';
import { leastHeightCm } from './allowed';
import { judge } from './judgement';

const MODEM = { frequency: '902-928 MHz', power: '1 W', gain: '3 dBi' };
const WIFI = { frequency: '2437 MHz', power: '20 dBm', gain: '3 dBi' };
const read = (radios, rest) => readFields(readDocument({ version: 1, radios, ...rest }));
const resultFor = (radios, rest) => resultOf(judge(read(radios, rest)));
const near = (value) => expect.closeTo(value, 2);

test('each option has its own result, and leaves the scenario’s alone', () =>
  expect(
    resultFor([MODEM], {
      options: [
        { name: 'High gain', gain: '8 dBi' },
        { gain: '8 dBi', duty: '25%' },
        { name: 'Canada', standard: 'ised', distance: '30 cm' },
      ],
    }),
  ).toMatchObject({
    state: 'within',
    ratio: near(0.6601),
    options: [
      { name: 'High gain', ratio: near(2.087), mpeDistanceCm: near(28.9), keepCm: near(28.9), state: 'over' },
      { name: '8 dBi, duty cycle 25%', ratio: near(0.5219), mpeDistanceCm: near(14.45), state: 'within' },
      { name: 'Canada', ratio: near(0.6439), mpeDistanceCm: near(24.07), state: 'within' },
    ],
  }));

test('an option changes one radio of two', () =>
  expect(resultFor([MODEM, WIFI], { options: [{ 'r2.power': '31 dBm' }] }).options).toMatchObject([
    { name: 'Radio 2 31 dBm', ratio: near(1.16), state: 'over' },
  ]));

test.each([
  [[MODEM], [{ name: 'Typo', gian: '8 dBi' }], /option 1 \(“Typo”\).*“gian”/],
  [[MODEM, WIFI], [{ gain: '8 dBi' }], /does not say which one/],
  [[MODEM], [{ height: '3 m' }], /^option 1, /],
  [[MODEM], Array(6).fill({}), /at most 5/],
  [[MODEM], [{ preset: 'rooftop' }], /preset/],
  [[MODEM], 'High gain', /must be a list/],
])('a faulty option is refused: %#', (radios, options, message) =>
  expect(refusalOf(() => read(radios, { options }))).toMatch(message),
);

test('options go round a link and a file, and a gap in their numbers is refused', () => {
  const options = [
    { name: 'A & <b>', 'r1.duty': '2 min on, 3 min off' },
    { 'r2.gain': '8 dBi', compare: 'ised' },
  ];
  const scenario = read([MODEM, WIFI], { options });
  expect(writeDocument(readFields(readLink(writeLink(scenario)).fields)).options).toEqual(options);
  expect(refusalOf(() => readLink('#preset=metricom-desk&o2.gain=8dBi'))).toMatch(/no option 1/);
});

test('the most gain is the least over the markets', () => {
  const scenario = read([MODEM], { compare: 'ised, eu' });
  expect(resultOf(judge(scenario)).radios[0]).toMatchObject({
    maxGainDbi: near(4.804),
    allowed: { gainDbi: near(1.39), powerMw: expect.closeTo(690.2, 0), standard: 'ised' },
  });
  expect(allowedInWords(judge(scenario), 0)).toMatch(
    /^At most 1\.3[89] dBi or 690\.\d mW here; .*Canada.* decides\.$/,
  );
});

test('what is allowed says when a doubt would stand there', () =>
  expect(allowedInWords(judge(read([{ ...MODEM, frequency: '28 MHz' }], { distance: '1 m' })), 0)).toMatch(
    /A doubt would stand there/,
  ));

test('the least height puts a point source’s MPE distance above a head at 2 m', () => {
  // √(2.56 × 100 W / 4π × 1 mW/cm²) is 142.7 cm.
  const point = { frequency: '2 GHz', power: '100 W EIRP', height: '1 m' };
  expect(finish(leastHeightCm(read([point]), 0))).toBe(350);
  expect(finish(leastHeightCm(read([point, { ...point, position: '9 m, 0 m' }]), 0))).toBeUndefined();
});
