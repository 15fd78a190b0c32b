import { expect, test } from 'vitest';
import { closeTo, refusalOf, resultFor, scenarioFor } from '../../../tests/support/model.js';
import { readFields } from './fields';
import { readLink, writeLink } from './link';

const withPower = (power, rest) => ({ frequency: '915 MHz', power, ...rest });

// (E d)²/30 W, calculated separately.
test.each([
  ['96.7 dBuV/m at 3 m', 1.40321],
  ['96.7 dBµV/m at 3 m', 1.40321],
  ['96.7dBμV/m@3m', 1.40321],
  ['96,7 dB(µV/m), at 300 cm', 1.40321],
  ['-10 dBuV/m at 10 m', 3.33333e-10],
  ['50 mV/m at 3 m', 0.75],
  ['500 uV/m at 3 m', 7.5e-5],
  ['6 V/m at 10 ft', 11148.4],
])('%s is an EIRP of %d mW, also after a link', (power, eirpMw) => {
  expect(resultFor(withPower(power)).radios).toMatchObject([closeTo({ eirpMw })]);
  const linked = readFields(readLink(writeLink(scenarioFor(withPower(power)))).fields);
  expect(linked.radios[0].power).toMatchObject(closeTo({ base: eirpMw }));
});

test.each([
  [withPower('96.7 dBuV/m'), /^power: .*distance at which it was measured[^\n]*$/],
  [withPower('96.7 dBuV/m at 3'), /power: .*no unit/],
  [withPower('96.7 dBuV/m at 0 m'), /power: .*1 mm or more/],
  [withPower('-3 V/m at 3 m'), /power: .*above 0 V\/m/],
  [withPower('3 MV/m at 3 m'), /millivolts or megavolts/],
  [withPower('9000 V/m at 1 km'), /120 dBW/],
  [withPower('1 V/m at 3 m', { gain: '2 dBi' }), /gain: a radiated power/],
  [withPower('1 W', { gain: '2 dBi', correlated: 'maybe' }), /correlated: .*true or false/],
])('%j is refused', (input, cause) => expect(refusalOf(() => scenarioFor(input))).toMatch(cause));

test('a field strength leaves the transmitter’s power unknown, so only the MPE-based test applies', () =>
  expect(resultFor(withPower('1 mV/m at 3 m')).exemption.radios[0].tests.map(({ status }) => status)).toEqual(
    ['not-applicable', 'not-applicable', 'passes'],
  ));
