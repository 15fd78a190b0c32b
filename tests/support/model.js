import fc from 'fast-check';
import { expect } from 'vitest';
import { assess } from '../../src/lib/assessment/assess';
import { judge } from '../../src/lib/assessment/judgement';
import { resultOf } from '../../src/lib/wording/result';
import { readDocument } from '../../src/lib/scenario/document';
import { readFields } from '../../src/lib/scenario/fields';
import { InputError } from '../../src/lib/scenario/input-error';

/** From keys, or from a scenario file's JSON. */
export const scenarioFor = (input) =>
  readFields(readDocument(input.radios ? { version: 1, ...input } : input));

export const assessmentFor = (input) => assess(scenarioFor(input));

export const judgementFor = (input) => judge(scenarioFor(input));

export const resultFor = (input) => resultOf(judgementFor(input));

/** The same object, with each number matched to five significant digits. */
export const closeTo = (expected) =>
  Object.fromEntries(
    Object.entries(expected).map(([key, value]) => [
      key,
      typeof value === 'number' ? expect.closeTo(value, -Math.log10(Math.abs(value) * 2e-5)) : value,
    ]),
  );

/** Holds the values at dotted paths of a result, numbers to 0.2% unless another share is given. */
export function expectValues(result, values, tolerance = 0.002) {
  for (const [path, value] of Object.entries(values)) {
    const found = path.split('.').reduce((part, key) => part?.[key], result);
    if (value && typeof value === 'number')
      expect(Math.abs(found / value - 1), `${path} is ${found}`).toBeLessThan(tolerance);
    else expect(found, path).toEqual(value);
  }
}

/** The message of the reader's own error. Any other outcome fails the test. */
export function refusalOf(read) {
  try {
    read();
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
  throw new Error('It was not refused.');
}

/** What `read` gives, or nothing if it refuses. Any other error fails the test. */
export function unlessRefused(read) {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}

const tenths = (min, max, unit) =>
  fc.integer({ min: min * 10, max: max * 10 }).map((value) => `${value / 10} ${unit}`);

const anyPlace = fc.tuple(tenths(-60, 60, 'cm'), tenths(-40, 60, 'cm')).map((parts) => parts.join(', '));

export const anyRadio = fc.record(
  {
    name: fc.string({ unit: 'grapheme', maxLength: 12 }),
    frequency: fc
      .tuple(fc.integer({ min: 10, max: 9000 }), fc.nat(900))
      .map(([low, width]) => `${low}-${low + width} MHz`),
    power: fc.oneof(tenths(-20, 50, 'dBm'), tenths(1, 900, 'mW')),
    gain: fc.oneof(tenths(-10, 20, 'dBi'), tenths(1, 9, 'x')),
    duty: fc.oneof(
      { weight: 3, arbitrary: tenths(1, 100, '%') },
      fc.tuple(tenths(0.1, 9, 'min'), tenths(0, 40, 'min')).map(([on, off]) => `${on} on, ${off} off`),
    ),
    loss: tenths(0, 5, 'dB'),
    tolerance: tenths(0, 3, 'dB'),
    chains: fc.integer({ min: 1, max: 4 }),
    correlated: fc.boolean(),
    group: fc.constantFrom('', 'A', 'B'),
  },
  { requiredKeys: ['frequency', 'power', 'gain'] },
);

const placedRadio = fc
  .tuple(anyRadio, fc.option(anyPlace, { nil: undefined, freq: 2 }))
  .map(([radio, position]) => ({ ...radio, position }));

const scenarioOf = (radio) =>
  fc.record({
    title: fc.string({ unit: 'binary', maxLength: 12 }),
    distance: fc.oneof(tenths(0.1, 60, 'cm'), tenths(0.1, 400, 'in')),
    standard: fc.constantFrom('fcc', 'ised', 'eu', 'icnirp-2020', 'icnirp-1998'),
    environment: fc.constantFrom('uncontrolled', 'controlled'),
    reflection: fc.constantFrom('none', 'ground', 'full'),
    unread: fc.constantFrom('', '', '', 'Boost: 6 dB; "Array", yes'),
    placement: fc.constantFrom('desk', 'lid'),
    modem: fc.option(anyPlace, { nil: undefined }),
    person: fc.option(anyPlace, { nil: undefined }),
    radios: fc.array(radio, { minLength: 1, maxLength: 5 }),
  });

export const anyTogether = scenarioOf(anyRadio);

export const anyScenario = scenarioOf(placedRadio);
