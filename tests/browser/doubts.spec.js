import { DOCUMENTS } from '../support/documents.js';
import { centreOf } from '../support/gestures.js';
import { button, expect, field, test, verdict, pickFrom } from './fixtures.js';

const AMBER = 'rgb(138, 82, 0)';
const CLOSE = '#preset=metricom-desk&distance=13cm';
const WHY = /^\s*Within the limit: 98\.6%[^]*Keep 20 cm[^]*does not show compliance[^]*SAR/;

async function paste(page, text) {
  await page.goto('./');
  await pickFrom(page, 'File', 'Paste table');
  await field(page, 'Table').fill(text);
  await button(page, 'Use this table').click();
}

const PAGES = ['./', 'report/'].map((path) => path + CLOSE);
const EMBEDS = ['all', 'curve', 'desk', 'limits'].map((view) => `embed/${CLOSE}&view=${view}`);

for (const address of [...PAGES, ...EMBEDS])
  test(`${address} is amber and says why inside the verdict, on a laptop and a phone`, async ({ page }) => {
    await page.goto(address);
    for (const viewport of [
      { width: 1366, height: 768 },
      { width: 360, height: 740 },
    ]) {
      await page.setViewportSize(viewport);
      await expect(verdict(page)).toHaveText(WHY);
      await expect(verdict(page).getByText('Within the limit')).toHaveCSS('color', AMBER);
      await expect(verdict(page)).toBeInViewport({ ratio: 0.99 });
    }
  });

test('the plot flags the doubt, and the report concludes with it', async ({ page }) => {
  await page.goto(PAGES[0]);
  await expect(page.getByText('98.6%, in doubt')).toHaveCSS('background-color', AMBER);
  await expect(page.getByRole('img', { name: /^Power density.*does not show compliance/ })).toBeVisible();
  await page.getByRole('link', { name: 'Report' }).click();
  await expect(page.locator('section', { hasText: 'Conclusion' })).toContainText('does not show compliance');
});

test('a doubt that arises during a drag does not move the desk', async ({ page }) => {
  await page.goto('./#frequency=915MHz&power=1W+EIRP&distance=25cm&standard=icnirp-2020');
  const desk = page.getByRole('img', { name: /^Desk from above/ });
  const before = await desk.boundingBox();
  const { x, y } = await centreOf(button(page, 'Laptop'));
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 36, y, { steps: 6 });
  await expect(verdict(page)).toContainText('does not show compliance');
  expect(await desk.boundingBox()).toEqual(before);
});

test('chains are in doubt until it is said whether they are correlated', async ({ page }) => {
  await page.goto('./#frequency=2450MHz&power=1W&gain=3dBi&chains=4&distance=30cm');
  await expect(verdict(page)).toHaveText(/Within the limit: 70\.6%[^]*correlated[^]*282\.3%/);

  await page.getByLabel('Correlated', { exact: true }).selectOption('Yes');
  await expect(verdict(page)).toContainText('Over the limit: 282.3%');
  await page.getByLabel('Correlated', { exact: true }).selectOption('No');
  await expect(page).toHaveURL(/correlated=false/);
  await expect(verdict(page)).not.toContainText('compliance');
});

test('a field strength can be typed as the power', async ({ page }) => {
  await page.goto('./#frequency=916.5MHz&power=1W&gain=1dBi');
  await field(page, 'Power').fill('108.4 dBµV/m at 3 m');
  await expect(verdict(page)).toContainText('Within the limit: 0.68%');
  await field(page, 'Power').fill('118.4');
  await expect(verdict(page)).toContainText('Within the limit: 6.8%');
});

test('an unread figure stays in the verdict through a reload, until it is set aside', async ({ page }) => {
  await paste(page, 'Frequency (MHz),Power (dBm),Gain (dBi),Boost\n2437,20,3,6');
  await expect(page).toHaveURL(/unread=/);
  await page.reload();
  await expect(verdict(page)).toHaveText(/does not show compliance[^]*Boost: 6/);
  await button(page, 'Set aside the unread figures').click();
  await expect(verdict(page)).not.toContainText('compliance');
  await expect(page).not.toHaveURL(/unread=/);
});

for (const [name, { text, keys, expected }] of Object.entries(DOCUMENTS))
  test(`the page reads ${name}`, async ({ page }) => {
    await paste(page, text);
    if (keys) await field(page, 'Distance').fill(keys.distance);
    await expect(verdict(page)).toContainText(`Over the limit: ${expected.shown}`);
  });
