import { assess } from '../../dist/node/index.js';
import { roofLink, roofPanels } from '../support/roofs.js';

/** Ms to assess each, once, since the largest takes about a minute. */
const timed = (scenarios) =>
  scenarios.map((scenario) => {
    const start = performance.now();
    assess({
      version: 1,
      ...scenario,
      radios: scenario.radios.map((radio) => ({ ...radio, power: '40 W' })),
    });
    return performance.now() - start;
  });

const ROOFS = {
  'Low panels, 120 against 12': [12, {}, 12],
  'Masts 40 m apart, 120 against 12': [12, {}, 40],
  'Panels 6 m up, 300 against 30': [30, { height: '6 m' }, 12],
};

/** For each roof, ms with a number of antennas and with ten times as many. */
export function* siteScaling() {
  timed([{ radios: roofPanels(6) }]);
  for (const [name, [count, more, apartM]] of Object.entries(ROOFS)) {
    const roof = (panels) => {
      const side = 2 * apartM * Math.ceil(Math.sqrt(panels / 3));
      return { area: `${side} m, ${side} m`, radios: roofPanels(panels, more, apartM) };
    };
    yield { name, ms: timed([roof(count), roof(10 * count)]) };
  }
}

const BANDS = [
  ['750 MHz', '14 dBi', '2 m', '11 deg'],
  ['850 MHz', '14 dBi', '2 m', '11 deg'],
  ['1900 MHz', '17 dBi', '1.3 m', '7 deg'],
  ['2100 MHz', '17 dBi', '1.3 m', '7 deg'],
];
const SECTORS = [
  [0, 0, -1],
  [120, 0.9, 0.5],
  [240, -0.9, 0.5],
];

/** Ms at the body's peak and for its average, with three masts of three sectors of four bands. */
export function bodyCosts() {
  const radios = [-8, 0, 8].flatMap((mast) =>
    SECTORS.flatMap(([degrees, x, y]) =>
      BANDS.map(([frequency, gain, size, beamwidth]) => ({
        antenna: 'panel',
        frequency,
        gain,
        size,
        height: '3.5 m',
        'h-beamwidth': '65 deg',
        'v-beamwidth': beamwidth,
        'beam-tilt': '4 deg',
        azimuth: `${degrees} deg`,
        position: `${(mast + x).toFixed(1)} m, ${y} m`,
      })),
    ),
  );
  return timed(['peak', 'average'].map((body) => ({ area: '40 m, 30 m', body, radios })));
}

/** The longest ms for which the page is held, from opening a site to some seconds after its power is typed. */
async function longestHold(browser, address) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.addInitScript(() => {
    window.held = [0];
    new PerformanceObserver((list) =>
      window.held.push(...list.getEntries().map(({ duration }) => duration)),
    ).observe({ type: 'longtask', buffered: true });
  });
  await page.goto(address);
  const power = page.getByRole('textbox', { name: 'Power', exact: true });
  await power.waitFor();
  await page.waitForTimeout(2000);
  await power.fill('41 W');
  // An averaged site of this size is searched for minutes, in slices that are all alike.
  for (
    let second = 0;
    second < 20 && (!second || (await page.locator('[data-state=pending]').count()));
    second++
  )
    await page.waitForTimeout(1000);
  await page.waitForTimeout(2000);
  const ms = await page.evaluate(() => Math.max(...window.held));
  await page.close();
  return ms;
}

export const holds = async (browser, site) => ({
  rooftop: await longestHold(browser, `${site}#preset=rooftop`),
  peak: await longestHold(browser, site + roofLink(300)),
  average: await longestHold(browser, site + roofLink(300, { body: 'average' })),
});
