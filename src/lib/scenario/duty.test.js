import { expect, test } from 'vitest';
import { refusalOf, resultFor } from '../../../tests/support/model.js';
import { readDuty } from './duty';

const dutyFor = (duty, keys) =>
  resultFor({ frequency: '900 MHz', power: '1 W EIRP', duty, ...keys }).radios[0].eirpMw / 1000;

test.each([
  ['2 min on, 3 min off', {}, 0.4],
  ['2 min on, 3 min off', { environment: 'controlled' }, 0.5],
  ['2 min on, 3 min off', { standard: 'ised' }, 0.5],
  ['2 min on, 3 min off', { standard: 'icnirp-2020', environment: 'controlled' }, 0.4],
  ['2minon,3minoff', { standard: 'eu' }, 0.5],
  ['6 min on / 24 min off', { environment: 'controlled' }, 1],
  ['30 s every 3 min', {}, 1 / 6],
  ['1 min every 2 h', {}, 1 / 30],
  ['577 µs every 4.616 ms', {}, 0.125],
  ['1/2 × 1 s on, 3 s off', {}, 0.125],
  ['1/8', {}, 0.125],
  // At 60 GHz the window is 68 / 60^1.05 = 0.92352 min.
  ['30 s on, 5 min off', { standard: 'icnirp-1998', frequency: '60 GHz' }, 0.5414],
  // From 30 to 60 GHz the windows run from 1.912 min down to that. One of 1.5 min holds two bursts whole.
  ['30 s on, 30 s off', { standard: 'icnirp-1998', frequency: '30-60 GHz' }, 2 / 3],
])('%s under %j counts as %d', (duty, keys, share) => expect(dutyFor(duty, keys)).toBeCloseTo(share, 4));

test.each([
  ['2 on, 3 off', /“2” has no unit/],
  ['2 min on', /not two times/],
  ['2 m on, 3 m off', /“m” is not a unit/],
  ['5 min every 3 min', /longer than it takes to repeat/],
  ['0 s on, 3 s off', /above 0/],
  ['2 min on, -3 min off', /0 or more/],
  ['140% x 2 min on, 3 min off', /at most 100%/],
  ['9/8', /at most 100%/],
  ['1/0', /at most 100%/],
])('%s is refused', (duty, cause) => expect(refusalOf(() => readDuty(duty))).toMatch(cause));
