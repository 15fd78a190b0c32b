import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyScenario, refusalOf, scenarioFor, unlessRefused } from '../../../tests/support/model.js';
import { readFields } from './fields';
import { readLink, writeLink } from './link';

const open = (fragment) => readFields(readLink(fragment).fields);

test('a link reads back to the same scenario and display', () => {
  fc.assert(
    fc.property(anyScenario, (input) => {
      const scenario = scenarioFor(input);
      const link = new URL(writeLink(scenario, { scale: 'linear' }), 'https://wiki.example/').hash;
      expect(open(link)).toEqual(scenario);
      expect(readLink(link).display).toEqual({ scale: 'linear' });
    }),
  );
});

test('a link that is cut short anywhere is refused', () => {
  fc.assert(
    fc.property(anyScenario, (input) => {
      const link = writeLink(scenarioFor(input));
      for (let length = 1; length < link.length; length++)
        expect(unlessRefused(() => open(link.slice(0, length)))).toBeUndefined();
    }),
    { numRuns: 15 },
  );
});

test('a link of format version 1 opens whole', () => {
  const scenario = open(
    '#v=1&r1.name=A+%26+B&r1.frequency=902-928MHz&r1.power=2WERP&r1.group=g&r2.frequency=2.4GHz&r2.power=20dBm&r2.gain=1.25x&r2.duty=5%25&r2.chains=2&r2.muted=true&r2.position=30cm%2C-10cm&title=T&distance=5in&standard=ised&end=1',
  );
  expect(scenario).toMatchObject({
    title: 'T',
    distance: { base: 12.7 },
    standard: { id: 'ised' },
    radios: [
      { name: 'A & B', group: 'g', power: { text: '2 W ERP' } },
      { chains: 2, muted: true, duty: { share: 0.05 }, position: { x: 30, y: -10 } },
    ],
  });
});

test('a link written by hand needs no version', () =>
  expect(open('#frequency=915MHz&power=1W&gain=1dBi&duty=5%').radios[0].duty.share).toBe(0.05));

test.each([
  ['#v=2&end=1', /version/],
  ['#v=1&end=1', /required/],
  ['#power=1W', /frequency/],
  ['#preset=metricom-desk&tolerence=2dB', /tolerance/],
  ['#preset=metricom-desk&duty=5%&duty=1%', /twice/],
  ['#preset=metricom-desk&theme=pink', /theme/],
  ['#r2.frequency=1GHz&r2.power=1W&r2.gain=0dBi', /radio 1/],
  ['#r1001.power=1W', /1000/],
  [`#title=${'x'.repeat(200_000)}`, /200 kB/],
])('a damaged link says what is wrong: case %#', (link, cause) =>
  expect(refusalOf(() => open(link))).toMatch(cause),
);

test('no fragment makes the reader throw anything but its own error', () => {
  expect(() =>
    fc.assert(
      fc.property(fc.string({ unit: 'binary' }), (text) => void unlessRefused(() => open(`#${text}`))),
    ),
  ).not.toThrow();
});
