import { MODEM } from '../support/samples.js';
import { PANEL } from '../support/sites.js';
import { dragIntoTheRing, expect, test, verdict } from './fixtures.js';

const script = (site) => `<script src="${site}mpe-explorer.js"></script>`;
const set = (page, name, value) =>
  page.locator('mpe-explorer').evaluate((element, pair) => element.setAttribute(...pair), [name, value]);

test('attributes are live, and a bad one shows its message in place of a verdict', async ({
  page,
  host,
  site,
}) => {
  await host(
    `${script(site)}<mpe-explorer preset="metricom-desk" id="a" class="b" data-c aria-label="d"></mpe-explorer>`,
  );
  await expect(verdict(page)).toContainText('103.3%');
  await set(page, 'duty', '5%');
  await expect(verdict(page)).toContainText('5.2%');
  await set(page, 'tolerence', '2 dB');
  await expect(page.getByRole('alert')).toContainText('Did you mean “tolerance”');
  await expect(verdict(page)).toHaveCount(0);
});

test('the scenario property takes a file’s JSON, even before the script runs, and assess carries the result', async ({
  page,
  host,
  site,
}) => {
  const scenario = { version: 1, distance: '5 in', radios: [MODEM, MODEM] };
  await host(`<mpe-explorer power="9 W"></mpe-explorer><script>
    window.heard = [];
    addEventListener('assess', ({ detail }) => heard.push(detail.ratio));
    addEventListener('refuse', ({ detail }) => heard.push(detail.message));
    document.querySelector('mpe-explorer').scenario = ${JSON.stringify(scenario)};
  </script>${script(site)}`);
  await expect(verdict(page)).toContainText('206.6%');
  expect(await page.locator('mpe-explorer').evaluate((element) => element.scenario)).toEqual(scenario);
  await page.locator('mpe-explorer').evaluate((element) => (element.scenario = { version: 2 }));
  await expect
    .poll(() => page.evaluate(() => window.heard))
    .toEqual([expect.closeTo(2.06584, 4), expect.stringContaining('newer')]);
});

test('a change of theme keeps what the reader has dragged', async ({ page, host, site }) => {
  await host(`${script(site)}<mpe-explorer></mpe-explorer>`);
  await dragIntoTheRing(page);
  await set(page, 'theme', 'dark');
  await expect(page.locator('.themed')).toHaveCSS('color-scheme', 'dark');
  await expect(verdict(page)).toContainText('Over the limit');
});

test('its styles and the host’s do not touch', async ({ page, host, site }) => {
  await host(
    `<style>* { color: lime !important; letter-spacing: 9px; font-size: 40px } p, canvas { display: none }</style>${script(site)}<button class="primary">Host</button><mpe-explorer></mpe-explorer>`,
  );
  const line = page.getByText('MPE distance', { exact: false }).first();
  await expect(line).toHaveCSS('color', 'rgb(27, 36, 48)');
  await expect(line).toHaveCSS('letter-spacing', 'normal');
  await expect(page.getByRole('button', { name: 'Host' })).toHaveCSS('border-radius', '0px');
  expect(await page.evaluate(() => document.styleSheets.length)).toBe(1);
});

test('twenty are independent, those off screen draw nothing, and the script may load twice', async ({
  page,
  host,
  site,
}) => {
  await host(script(site) + '<mpe-explorer view="desk"></mpe-explorer>'.repeat(20) + script(site));
  const elements = page.locator('mpe-explorer');
  await dragIntoTheRing(elements.first());
  await expect(page.getByRole('status').filter({ hasText: 'Within the limit: 17.9%' })).toHaveCount(19);
  await expect(elements.last().locator('canvas')).toHaveCount(0);
  await elements.last().scrollIntoViewIfNeeded();
  await expect(elements.last().locator('canvas')).toHaveCount(2);
});

test('a removed element is collected, and a moved one still works', async ({ page, host, site }) => {
  await host(`${script(site)}<mpe-explorer view="desk"></mpe-explorer><mpe-explorer></mpe-explorer>`);
  await expect(page.locator('canvas')).toHaveCount(4);
  await page.evaluate(() => {
    const [kept, removed] = document.querySelectorAll('mpe-explorer');
    window.removed = new WeakRef(removed);
    removed.remove();
    document.body.prepend(kept);
  });
  await dragIntoTheRing(page);
  await expect
    .poll(async () => {
      await page.requestGC();
      return page.evaluate(() => window.removed.deref() === undefined);
    })
    .toBe(true);
});

test('while a site is searched, the host hears that its last result no longer holds', async ({
  page,
  host,
  site,
}) => {
  const panel = Object.entries({ ...PANEL, power: '1 W', height: '30 m' }).map(
    ([key, value]) => `${key}="${value}"`,
  );
  await host(`<mpe-explorer ${panel.join(' ')}></mpe-explorer><script>
    window.heard = [];
    for (const type of ['assess', 'pending'])
      addEventListener(type, ({ detail }) => heard.push(detail?.state ?? type));
  </script>${script(site)}`);
  const heard = () =>
    page.evaluate(() => window.heard.filter((one, index, all) => one !== all[index - 1]).slice(-3));
  await expect.poll(async () => (await heard()).at(-1)).toBe('within');
  await page.locator('mpe-explorer').evaluate((element) => {
    element.setAttribute('power', '100 W');
    element.setAttribute('height', '1.5 m');
  });
  await expect.poll(heard).toEqual(['within', 'pending', 'over']);
});
