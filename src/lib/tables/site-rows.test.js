import { expect, test } from 'vitest';
import { assessmentFor, refusalOf } from '../../../tests/support/model.js';
import { writeDocument } from '../scenario/document';
import { radiosCsv } from './csv';
import { readSource } from './source';

test.each(['rooftop', 'satellite-dish', 'amateur-station'])('the CSV of %s opens again whole', (preset) => {
  const assessment = assessmentFor({ preset, title: '=Roof, "north"', body: 'average', reflection: 'full' });
  const csv = radiosCsv(assessment);
  expect(csv).toContain(`"'=Roof`);
  expect(writeDocument(readSource(csv).scenario)).toEqual(writeDocument(assessment.scenario));
});

const HEAD = 'antenna,height,frequency,power';

test.each([
  [`${HEAD},position\npoint,3 m,900 MHz,1 W EIRP,1 m, 2 m`, /more cells than there are headings/],
  [`${HEAD},height\npoint,3 m,900 MHz,1 W EIRP,9 m`, /height: there are several values/],
  [
    `${HEAD},body\npoint,3 m,900 MHz,1 W EIRP,peak\npoint,3 m,900 MHz,1 W EIRP,average`,
    /^body: the rows differ/,
  ],
  ['Type,Azimuth,Height AGL (ft),Frequency,ERP\nYagi,90,120,900 MHz,1 W', /height: it is required/],
])('a site’s table that could hide a figure is refused: %#', (text, message) =>
  expect(refusalOf(() => readSource(text))).toMatch(message),
);

test('a site’s table has the guards of any other', () => {
  const { scenario } = readSource(`${HEAD},eirp,boost\npoint,3 m,900 MHz,1 W EIRP,1 W,6 dB`);
  expect([scenario.radios[0].power.text, scenario.unread]).toEqual(['1 W EIRP', 'boost: 6 dB']);
});
