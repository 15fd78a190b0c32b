import { expect, test } from 'vitest';
import { figuresOf, originOf } from './origin';

/** The text with a caret before the figure that a cell came from. */
function marked(text, row, column) {
  const at = originOf(text, row, column);
  return `${text.slice(0, at)}^${text.slice(at)}`;
}

test.each([
  ['Name,Frequency (GHz),Power (dBm),Gain (dBi)\nWiFi 5,5,5,^5\nWiFi 6,5,5,5', 0, 3],
  ['Name,Frequency (GHz),Power (dBm),Gain (dBi)\nWiFi 5,5,5,5\nWiFi 6,5,^5,5', 1, 2],
  ['Name\tFrequency (MHz)\tPower (dBm)\tGain (dBi)\nA\t915\t3\t^3\nB\t915\t3\t"', 1, 3],
  ['Model 20, issue 20\nFrequency: 915 MHz\nPower: ^20 dBm\nGain: 2 dBi\nDistance: 20 cm', 0, 1],
])('a cell is traced to its own figure among equal ones: %#', (text, row, column) =>
  expect(marked(text.replace('^', ''), row, column)).toBe(text),
);

test('a figure is offered with its sign, its tolerance and its unit', () =>
  expect(
    figuresOf('Sends 2 minutes at -3 dBm, 16.0±1 or 2 W ERP on 902-928 MHz').map(({ value }) => value),
  ).toEqual(['2 minutes', '-3 dBm', '16.0±1', '2 W ERP', '902-928 MHz']));
