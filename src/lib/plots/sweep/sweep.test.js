import { expect, test } from 'vitest';
import { refusalOf, scenarioFor } from '../../../../tests/support/model.js';
import { judge } from '../../assessment/judgement';
import { finish } from '../../physics/work';
import { plotCsv } from '../numbers';
import { renderSvg } from '../picture/render';
import { sweeping, sweepOf } from './sweep-data';

const RADIO = { frequency: '900 MHz', power: '1 W', gain: '0 dBi' };
const swept = (keys, display) => finish(sweeping(sweepOf(scenarioFor({ ...RADIO, ...keys }), display)));
const at = ({ xs, lines }, x, line = 0) => lines[line].points[xs.indexOf(x)];
/** Of 1 W, in cm, under a limit in mW/cm². */
const reach = (limit) => Math.sqrt(1000 / (4 * Math.PI * limit));

test('a sweep of frequency has a point on each corner of the table, and on each side of a jump', () => {
  const sweep = swept({}, { range: '1 MHz, 6 GHz' });
  for (const [mhz, limit] of [
    [1.33999987, 100],
    [1.34000013, 180 / 1.34 ** 2],
    [30, 0.2],
    [300, 0.2],
    [1500, 1],
  ])
    expect(at(sweep, mhz).y).toBeCloseTo(reach(limit), 4);
  // The near field of 30 MHz reaches past the person, who is within the limit.
  expect([at(sweep, 30).doubt, at(sweep, 1500).doubt]).toEqual([true, false]);
});

test('a market has a gap where its table gives no result', () => {
  const sweep = swept({ compare: 'ised' }, { range: '3 MHz, 6 GHz' });
  expect([at(sweep, 3).y, at(sweep, 3, 1).y]).toEqual([expect.closeTo(reach(20), 4), undefined]);
  // RSS-102: 0.02619 f^0.6834 W/m².
  expect(at(sweep, 1500, 1).y).toBeCloseTo(reach(0.002619 * 1500 ** 0.6834), 2);
});

test('each option has a line, of the share or of the most gain', () => {
  const share = (100 * 1000) / (4 * Math.PI * 400 * 0.6);
  const shares = swept({ 'o1.duty': '50%' }, { sweep: 'gain', range: '0 dBi, 10 dBi', show: 'share' });
  expect([at(shares, 10).y, at(shares, 10, 1).y]).toEqual([
    expect.closeTo(10 * share, 6),
    expect.closeTo(5 * share, 6),
  ]);
  const gains = swept({}, { sweep: 'power', range: '100 mW, 1 W', show: 'gain' });
  expect(at(gains, 20).y).toBeCloseTo(10 + 10 * Math.log10(100 / share), 6);
});

test('on a site, a sweep of height gives the share at the worst place', () => {
  const sweep = swept({ height: '3 m' }, { sweep: 'height', range: '3 m, 4 m', show: 'share' });
  expect(at(sweep, 4).y / ((100 * 2560) / (4 * Math.PI * 200 ** 2 * 0.6))).toBeCloseTo(1, 2);
});

test('a picture says what a named option changes, since that may be an easier rule', () =>
  expect(
    renderSvg(judge(scenarioFor({ ...RADIO, 'o1.name': 'Panel', 'o1.environment': 'controlled' })), {}),
  ).toMatch(/Panel \(environment Controlled/));

test('the limits are written at the corners of their table', () =>
  expect(finish(plotCsv(judge(scenarioFor(RADIO)), { view: 'limits' }))).toMatch(
    /\r\n30,0\.2\r\n300,0\.2\r\n1500,1\r\n/,
  ));

test('its numbers and its slide come with their units and shape', () => {
  const judgement = judge(scenarioFor({ ...RADIO, 'o1.name': '=High', 'o1.power': '2 W' }));
  const display = { view: 'sweep', sweep: 'gain' };
  expect(finish(plotCsv(judgement, display)).split('\r\n')[0]).toBe(
    "\ufeffAntenna gain (dBi),Scenario: MPE distance (cm),'=High: MPE distance (cm)",
  );
  expect(renderSvg(judgement, { ...display, width: 1280, aspect: '16:9' })).toContain(
    'width="1280" height="720"',
  );
});

test.each([
  [{ sweep: 'height' }, /^sweep: this radio has no height/],
  [{ sweep: 'r2.gain' }, /^sweep: there is no radio 2/],
  [{ sweep: 'gain', range: '9 dBi, 2 dBi' }, /^range: /],
  [{ range: '1 W, 2 W' }, /^range: /],
])('%j is refused', (display, message) => expect(refusalOf(() => swept({}, display))).toMatch(message));
