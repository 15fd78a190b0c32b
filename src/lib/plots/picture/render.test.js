import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyScenario, judgementFor, refusalOf } from '../../../../tests/support/model.js';
import { HOSTILE, MODEM } from '../../../../tests/support/samples.js';
import { renderSvg } from './render';

test.each(['curve', 'limits'])('the %s picture of a result in doubt is amber, and says why', (view) => {
  const svg = renderSvg(judgementFor({ preset: 'metricom-desk', distance: '13 cm' }), { view });
  expect(svg).toMatch(/#8a5200">Within the limit: 98\.6%[^]*does not show compliance[^]*SAR/);
  expect(svg).not.toContain('#0b6b4a');
});

test.each([
  ['curve', { preset: 'metricom-desk' }, {}],
  ['limits', { preset: 'metricom-desk' }, { view: 'limits' }],
  [
    'router-dark',
    { preset: 'wifi-router' },
    { theme: 'dark', units: 'imperial', scale: 'linear', width: 480 },
  ],
])('the %s picture is as it was reviewed', async (name, input, options) => {
  await expect(renderSvg(judgementFor(input), options)).toMatchFileSnapshot(`__snapshots__/${name}.svg`);
});

test('a picture stands alone, with title, inputs, standard and result', () => {
  const words = renderSvg(judgementFor({ preset: 'metricom-desk' }), {})
    .replace(/<[^>]*>/g, '')
    .replace(/\s+/g, ' ');
  for (const part of [
    'Metricom GS modem',
    '902-928 MHz, 1 W, 1 dBi',
    '47 CFR 1.1310',
    'Over the limit: 103.3%',
    'f/1500 = 0.601',
    '12.91 cm',
  ])
    expect(words).toContain(part);
});

test('a title stays text, and nothing is used that wikis refuse or draw wrongly', () => {
  const svg = renderSvg(judgementFor({ ...MODEM, title: HOSTILE, name: HOSTILE }), {});
  expect(svg).toContain('&lt;/script');
  expect(svg).not.toMatch(/<script|<img|<!--|<style|foreignObject|var\(|&nbsp;|\]\]>/);
});

const EXTREMES = [
  { frequency: '100 GHz', power: '1 µW', gain: '-60 dBi', distance: '100 km' },
  { frequency: '0.3 MHz', power: '1 µW', gain: '0 dBi', distance: '1 mm' },
  { frequency: '100 MHz', power: '1000 kW', gain: '80 dBi', distance: '1 mm' },
];

test('every scenario can be drawn', () => {
  const options = fc.record({
    view: fc.constantFrom('curve', 'limits'),
    scale: fc.constantFrom('log', 'linear'),
  });
  fc.assert(
    fc.property(fc.oneof(anyScenario, fc.constantFrom(...EXTREMES)), options, (input, chosen) => {
      expect(renderSvg(judgementFor(input), chosen)).not.toMatch(/NaN|Infinity|undefined/);
    }),
  );
});

test.each([
  [{ view: 'desk' }, /view/],
  [{ width: 10 }, /width/],
  [{ theme: 'pink' }, /theme/],
])('%j is refused', (options, cause) => {
  expect(refusalOf(() => renderSvg(judgementFor(MODEM), options))).toMatch(cause);
});
