import { expect, test } from 'vitest';
import { fromClipboard, toClipboard } from './clipboard';

test('a name that a spreadsheet would run is copied as text, and comes back as it was', () => {
  const rows = [['=1+1', '-3 dBi', '@all', 'a "b"', '-2+3']];
  expect(toClipboard(rows)).toBe(`"'=1+1"\t-3 dBi\t"'@all"\t"a ""b"""\t"'-2+3"`);
  expect(fromClipboard(toClipboard(rows))).toEqual(rows);
});

test.each([
  ['1\r\n\r\n3\r\n', [['1'], [''], ['3']]],
  [
    '"6 dish\t1\nnext\t2',
    [
      ['"6 dish', '1'],
      ['next', '2'],
    ],
  ],
  ['"two\nlines"\t1\n', [['two\nlines', '1']]],
])('no row of %j is lost or shifted', (text, rows) => expect(fromClipboard(text)).toEqual(rows));
