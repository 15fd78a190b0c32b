import { expect, test } from 'vitest';
import { assessmentFor } from '../../../tests/support/model.js';
import { MODEM } from '../../../tests/support/samples.js';
import { conclusionOf, manualStatementOf } from './sentences';

test('the conclusion of a failing device never says that it complies', () => {
  const text = conclusionOf(assessmentFor({ preset: 'metricom-desk' })).join(' ');
  expect(text).toMatch(/103\.3%.*is over the limit.*SAR/);
  expect(text).not.toMatch(/within|safe/i);
});

test('a manual states the larger of the MPE distance and 20 cm, rounded up', () => {
  // 9 W triples 12.9074 cm.
  const statements = ['1 W', '9 W'].map(
    (power) => manualStatementOf(assessmentFor({ ...MODEM, power })).statement,
  );
  expect(statements).toEqual([
    expect.stringContaining('20 cm (7.88 in)'),
    expect.stringContaining('38.73 cm (15.25 in)'),
  ]);
});

test('a distance to keep that lies in the near field carries a caution', () => {
  expect(manualStatementOf(assessmentFor({ ...MODEM, frequency: '7 MHz' })).caution).toMatch(/near field/);
});
