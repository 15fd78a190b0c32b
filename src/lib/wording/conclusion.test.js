import { expect, test } from 'vitest';
import { judgementFor } from '../../../tests/support/model.js';
import { MODEM } from '../../../tests/support/samples.js';

import { conclusionOf, manualStatementOf } from './conclusion';

test('the conclusion of a failing device never says that it complies', () => {
  const text = conclusionOf(judgementFor({ preset: 'metricom-desk' })).join(' ');
  expect(text).toMatch(/103\.3%.*is over the limit.*SAR/);
  expect(text).not.toMatch(/within|safe/i);
});

test('a manual states the larger of the MPE distance and 20 cm, rounded up', () => {
  // 9 W triples 12.9074 cm.
  const statements = ['1 W', '9 W'].map(
    (power) => manualStatementOf(judgementFor({ ...MODEM, power })).statement,
  );
  expect(statements).toEqual([
    expect.stringContaining('20 cm (7.9 in)'),
    expect.stringContaining('38.73 cm (15.25 in)'),
  ]);
});

test('a conclusion in doubt says why it shows nothing, and never that the device is within the limit', () => {
  const text = conclusionOf(judgementFor({ ...MODEM, distance: '13 cm' })).join(' ');
  expect(text).toMatch(/98\.6%.*does not show compliance.*SAR/);
  expect(text).not.toMatch(/device is within/);
});

// λ/2π at 7 MHz is 681.6 cm, and four correlated chains take four times 12.9074 cm.
test.each([
  [{ frequency: '7 MHz', distance: '10 m' }, /at least 6\.817 m/],
  [{ chains: 4, distance: '2 m' }, /at least 51\.63 cm/],
])('the statement for %j gives the distance that leaves no doubt', (changes, distance) =>
  expect(manualStatementOf(judgementFor({ ...MODEM, ...changes }))).toEqual({
    statement: expect.stringMatching(distance),
  }),
);

test('unread figures hold the statement back', () =>
  expect(manualStatementOf(judgementFor({ ...MODEM, unread: 'Boost: 6' })).caution).toMatch(
    /Do not publish.*Boost: 6/,
  ));

test('while a doubt stands, the statement gives the distance and claims no limit', () => {
  const { statement, caution } = manualStatementOf(judgementFor({ ...MODEM, distance: '13 cm' }));
  expect(statement).toMatch(/^Keep at least 20 cm/);
  expect(statement).not.toMatch(/limit|compl/);
  expect(caution).toMatch(/13 cm is in doubt.*keep 20 cm/);
});

test('the statement gives the distance that meets every market', () => {
  // √(11.33 W / (4π × 0.02619 × 902^0.6834 W/m²)) = 0.57366 m.
  const { statement } = manualStatementOf(
    judgementFor({ ...MODEM, power: '9 W', distance: '1 m', compare: 'ised' }),
  );
  expect(statement).toMatch(/FCC and ISED.*57\.37 cm/);
});
