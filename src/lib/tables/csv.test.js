import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { anyScenario, assessmentFor } from '../../../tests/support/model.js';
import { HOSTILE, MODEM } from '../../../tests/support/samples.js';
import { writeFields } from '../scenario/write';
import { readSource } from './source';
import { auditOf } from './check/audit';
import { finish } from '../physics/work';
import { curveCsv, radiosCsv } from './csv';

function expectRoundTrip(input) {
  const assessment = assessmentFor(input);
  const { scenario, table } = readSource(Buffer.from(radiosCsv(assessment)));
  const { standard, environment, reflection, unread } = assessment.scenario;
  expect(scenario).toMatchObject({ standard, environment, reflection, unread });
  expect(writeFields(scenario).radios).toEqual(
    writeFields(assessment.scenario).radios.map((radio, index) => ({
      ...radio,
      name: assessment.radios[index].name,
      position: undefined,
    })),
  );
  expect(auditOf(table).disagreeingRows).toEqual([]);
}

test.each([{}, { height: '3 m' }])(
  'names and groups that look like something else read back: %j',
  (place) => {
    const names = [
      'Total',
      'Note: see page 2',
      '"',
      '-',
      'Power (W)',
      '100 W booster',
      'Frequency',
      '25²',
      'Limit',
    ];
    const keys = names.flatMap((name, index) =>
      Object.entries({ ...MODEM, ...place, name, group: ['TBD', 'none', '-'][index % 3] }).map(
        ([key, value]) => [`r${index + 1}.${key}`, value],
      ),
    );
    const assessment = assessmentFor({ ...Object.fromEntries(keys), compare: 'ised' });
    expect(writeFields(readSource(radiosCsv(assessment)).scenario)).toEqual(writeFields(assessment.scenario));
  },
);

test('the radios read back from their CSV', () => fc.assert(fc.property(anyScenario, expectRoundTrip)));

test.each([
  HOSTILE,
  '=1+1',
  "'=x",
  '@a',
  'Total',
  'Note: one',
  '-',
  '1,000',
  'a, "b"',
  'Name',
  '915 MHz',
  '```',
  'a\tb;c|d',
])('a radio named %s reads back', (name) => {
  expectRoundTrip({
    radios: [
      { ...MODEM, name },
      { name, group: `${name} group`, frequency: '2.412 GHz', power: '1.585 W ERP', muted: true },
      { frequency: '433 MHz', power: '96.7 dBuV/m at 3 m' },
    ],
  });
});

test('no cell starts as a formula does', () => {
  const assessment = assessmentFor({ radios: [{ ...MODEM, name: '=cmd()', group: '+1', gain: '-1 dBi' }] });
  const cells = [radiosCsv(assessment), finish(curveCsv(assessment, 1, 100))].flatMap((csv) =>
    Papa.parse(csv).data.flat(),
  );
  expect(cells).toContain("'=cmd()");
  expect(cells.filter((cell) => /^[=+\-@]/.test(cell))).toEqual([]);
});

test('the curve’s CSV follows the formula', () => {
  const [cm, total, density] = Papa.parse(finish(curveCsv(assessmentFor(MODEM), 20, 100)), {
    dynamicTyping: true,
  }).data[1];
  expect([cm, total, density]).toEqual([20, expect.closeTo(41.65, 2), expect.closeTo(0.250455, 5)]);
});
