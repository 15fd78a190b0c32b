import fc from 'fast-check';
import { expect, test } from 'vitest';
import { unlessRefused } from '../../../../tests/support/model.js';
import { assess } from '../../assessment/assess';
import { readSource } from '../source';
import { readHeading } from './labels/heading';
import { isUnlisted } from './labels/lowering';
import { VOCABULARY } from './labels/vocabulary';

/** 46 dBm at 20 cm, against 1 mW/cm². */
const RATIO = 7.9201;
const withColumn = (heading, cell) =>
  `Frequency (MHz)\tPower (dBm)\tGain (dBi)\t${heading}\n5800\t30\t16\t${cell}`;
const asList = (heading, cell) => `Frequency: 5800 MHz\nPower: 30 dBm\nGain: 16 dBi\n${heading}: ${cell}`;

test.each([
  ['Tx loss (dB)', 3, 10 ** -0.3],
  ['Cable loss, L (dB)', 3, 10 ** -0.3],
  ['Mode duty cycle (%)', 40, 0.4],
  ['Maximum duty cycle (%)', 40, 0.4],
  ['Separation distance (m)', 2, 0.01],
  ['Distance to the user (m)', 2, 0.01],
  ['Measurement distance (cm)', 10, 4],
])('“%s” counts', (heading, cell, factor) => {
  const { scenario } = readSource(withColumn(heading, cell));
  expect([assess(scenario).ratio / RATIO / factor, scenario.unread]).toEqual([expect.closeTo(1, 3), '']);
});

const NEAR_MISSES = [
  ...['Free space loss', 'Rx cable loss', 'Body loss', 'Total loss', 'Rain attenuation', 'Wall loss'].map(
    (words) => [`${words} (dB)`, 20],
  ),
  ...['Idle duty cycle', 'Typical duty cycle', 'Min duty cycle', 'Beacon duty', 'Sleep duty factor'].map(
    (words) => [`${words} (%)`, 1],
  ),
  ...[
    'Measurement distance',
    'Link distance',
    'Test distance',
    'Antenna separation',
    'Far field distance',
  ].map((words) => [`${words} (m)`, 3]),
];

test.each(NEAR_MISSES)('“%s” is left out, and listed', (heading, cell) => {
  const { scenario, table } = readSource(withColumn(heading, cell));
  expect(assess(scenario).ratio).toBeCloseTo(RATIO, 3);
  expect(table.notices.find(({ code }) => code === 'table-unused').message).toContain(heading);
});

test.each(NEAR_MISSES)('in a list, “%s” lowers nothing unsaid', (heading, cell) => {
  const { scenario } = readSource(asList(heading, cell));
  expect(assess(scenario).ratio > 0.999 * RATIO || scenario.unread.includes(heading)).toBe(true);
});

test('a duty that is left out beside one that counts is a doubt', () =>
  expect(readSource(withColumn('Duty (%)\tBurst duty (%)', '10\t80')).scenario.unread).toBe(
    'Burst duty (%): 80',
  ));

test.each(['TBD', 't.b.a.', '?', 'unknown', 'all', '0', 'Simultaneous', 'not grouped', '#N/A'])(
  'rows whose group is “%s” add',
  (cell) =>
    expect(
      assess(readSource(`${withColumn('Group', cell)}\n5800\t30\t16\t${cell}`).scenario).ratio,
    ).toBeCloseTo(2 * RATIO, 3),
);

test.each([
  ['Test group', 'A'],
  ['Not muted', 'yes'],
  ['Test environment', 'Controlled'],
  ['Mast height (m)', 30],
])('a word or a height under “%s” lowers nothing', (heading, cell) =>
  expect(
    assess(readSource(`${withColumn(heading, cell)}\n5800\t30\t16\t${cell}`).scenario).ratio,
  ).toBeCloseTo(2 * RATIO, 3),
);

test('a heading made of the vocabulary’s words lowers nothing unsaid, unless it is on the list', () => {
  const words = [
    ...new Set(VOCABULARY.flatMap(([, , example]) => example.toLowerCase().match(/[a-z]{2,}/g))),
  ];
  const heading = fc
    .tuple(
      fc.array(fc.constantFrom(...words), { maxLength: 2 }),
      fc.constantFrom('loss', 'duty', 'distance', 'separation', 'power', 'gain', 'time', ...words),
      fc.constantFrom('', '(dB)', '(%)', '(m)', '(dBm)', '(dBi)', '(MHz)'),
    )
    .map((parts) => parts.flat().join(' ').trim());
  const radiated = (title, cell) =>
    `Frequency (MHz)\tEIRP (dBm)\tDistance (cm)\t${title}\n5800\t46\t20\t${cell}`;
  fc.assert(
    fc.property(
      heading,
      fc.constantFrom(0.5, 3, 40),
      fc.constantFrom(withColumn, asList, radiated),
      (title, cell, layout) => {
        const read = unlessRefused(() => readSource(layout(title, cell)));
        const { role } = readHeading(title);
        const isListed = ['loss', 'duty', 'distance'].includes(role) && !isUnlisted(role, readHeading(title));
        expect(
          !read || isListed || Boolean(read.scenario.unread) || assess(read.scenario).ratio > 0.999 * RATIO,
        ).toBe(true);
      },
    ),
    { numRuns: 1500 },
  );
});
