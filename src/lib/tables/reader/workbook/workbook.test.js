import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { refusalOf } from '../../../../../tests/support/model.js';
import { radioSheet, workbookOf } from '../../../../../tests/support/workbook.js';
import { writeFields } from '../../../scenario/write';
import { readSource } from '../../source';
import { readWorkbook, sheetIn } from './workbook';

test('percentages, formulas and merged cells are read as they show, from the one sheet with radios', async () => {
  const bytes = workbookOf({
    Cover: [['Exposure study'], ['Issue', 3]],
    Radios: {
      rows: [
        ['Gateway'],
        ['Name', 'Frequency (MHz)', 'Power', '', 'Gain (dBi)', 'Duty (%)'],
        ['', '', 'dBm', 'mW'],
        [
          'A',
          915,
          { value: 20.44, format: '0' },
          { formula: '10^(C4/10)', value: 110.66 },
          6,
          { value: 0.5, format: '0%' },
        ],
        ['B', 2437, 10, { formula: '10^(C5/10)', value: 10 }, '', { value: 1, format: '0%' }],
      ],
      merges: ['A1:F1', 'A2:A3', 'B2:B3', 'C2:D2', 'E2:E3', 'F2:F3', 'E4:E5'],
    },
  });
  const { radios } = writeFields(readSource(sheetIn(await readWorkbook(bytes)).text).scenario);
  expect(radios).toEqual([
    { name: 'A', frequency: '915 MHz', power: '20.44 dBm', gain: '6 dBi', duty: '50%' },
    { name: 'B', frequency: '2437 MHz', power: '10 dBm', gain: '6 dBi' },
  ]);
});

const HEADINGS = ['Frequency (MHz)', 'Power (mW)', 'Gain (dBi)', 'Duty (%)', 'Distance (cm)', 'Loss (dB)'];
const PLAIN = [915, 1500, 2.5, 50, 25, 0];
const fieldsOf = async (sheet, name = 'Radios') =>
  writeFields(readSource(sheetIn(await readWorkbook(workbookOf({ [name]: sheet })))).scenario);

test.each([
  ['a unit escaped in the format', 1, { value: 5, format: '0.0\\ \\W' }, { power: '5 W' }],
  ['a unit quoted in the format', 1, { value: 1.5, format: '0.00" W"' }, { power: '1.5 W' }],
  ['a format that counts in thousands', 1, { value: 1540, format: '0.0," W"' }, { power: '1.54 W' }],
  ['a format with separators', 1, { value: 1500, format: '#,##0' }, { power: '1500 mW' }],
  ['a negative number in brackets', 2, { value: -2, format: '0;(0)' }, { gain: '-2 dBi' }],
  ['a per cent sign that is only a label', 3, { value: 50, format: '0\\%' }, { duty: '50%' }],
  ['a formula that gives an empty text', 5, { value: '', formula: 'T(0)' }, { power: '1500 mW' }],
  ['a footnote mark', 2, { value: '2', mark: '1' }, { gain: '2 dBi' }],
])('%s is read as it shows', async (_, column, cell, radio) =>
  expect((await fieldsOf([HEADINGS, PLAIN.with(column, cell)])).radios).toMatchObject([radio]),
);

test.each([
  [{ value: 10, format: ';;;' }, /its format hides/],
  [{ value: 45000, format: 'd-mmm' }, /a date/],
  [{ formula: 'A1' }, /no saved result/],
])('a loss of %j is refused', (cell, cause) =>
  expect(fieldsOf([HEADINGS, PLAIN.with(5, cell)])).rejects.toThrow(cause),
);

test('a filter or a merge on whole columns, and a sheet named History, change nothing', async () => {
  const sheet = { rows: [HEADINGS, PLAIN], filter: 'A1:XFD1048576', merges: ['H1:XFD1048576'] };
  expect(await fieldsOf(sheet, 'History')).toEqual(await fieldsOf([HEADINGS, PLAIN]));
});

test('what is hidden is never used unsaid', async () => {
  const rows = [HEADINGS, PLAIN.with(5, 10), PLAIN];
  const { radios, unread } = await fieldsOf({ rows, hiddenColumns: [6], hiddenRows: [3], hidden: true });
  expect(radios.map(({ loss }) => loss)).toEqual([undefined, undefined]);
  expect(unread).toMatch(
    /sheet “Radios” is hidden.*hidden column, left out: Loss \(dB\), 10.*Hidden rows.*: 3/,
  );
});

test('of two sheets with radios, one must be named', async () => {
  const sheets = await readWorkbook(workbookOf({ Low: radioSheet(10), High: radioSheet(30) }));
  expect(refusalOf(() => sheetIn(sheets))).toMatch(/“Low” and “High” each hold radios.*--sheet/);
  expect(refusalOf(() => sheetIn(sheets, 'Mid'))).toMatch(/no such sheet/);
  expect(sheetIn(sheets, 'high').text).toContain('\t30\t');
});

test('a workbook that is cut short, unpacks too far or is no workbook is refused', async () => {
  const whole = workbookOf({ Radios: radioSheet(10) });
  await expect(readWorkbook(whole.subarray(0, 900))).rejects.toThrow(/damaged or cut short/);
  await expect(readWorkbook(zipSync({ 'xl/worksheets/a.xml': new Uint8Array(21e6) }))).rejects.toThrow(
    /more than 20 MB/,
  );
  await expect(readWorkbook(zipSync({ 'word/document.xml': new Uint8Array(9) }))).rejects.toThrow(
    /no .xlsx workbook/,
  );
});
