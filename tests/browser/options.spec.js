import AxeBuilder from '@axe-core/playwright';
import { centreOf, pressUntil } from '../support/gestures.js';
import { button, downloaded, expect, field, fill, openTab, plot, test, verdict } from './fixtures.js';

const MODEM = '#frequency=902-928MHz&power=1W&gain=3dBi';
const option = (page, name) =>
  page.getByRole('radiogroup', { name: 'What the inputs edit' }).getByRole('radio', { name });

test('an option is added, edited, compared, linked, adopted and undone', async ({ page }) => {
  await page.goto(MODEM);
  await button(page, 'Add option').click();
  await fill(page, { 'Antenna gain': '8 dBi' });
  await expect(option(page, /^8 dBi 208\.7%/)).toBeChecked();
  await expect(verdict(page)).toContainText(/Within the limit: 66\.0%.*for the scenario/s);
  await expect(plot(page)).toContainText('8 dBi');

  await option(page, /^The scenario/).check();
  await expect(field(page, 'Antenna gain')).toHaveValue('3 dBi');
  await fill(page, { Power: '0.5 W' });
  await page.reload();
  await openTab(page, 'Compare');
  await expect(page.getByRole('row', { name: /^8 dBi/ })).toContainText(/104\.4% over the limit\s*20\.44 cm/);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  await option(page, /^8 dBi/).check();
  await button(page, 'Make it the scenario').click();
  await expect(verdict(page)).toContainText('Over the limit: 104.4%');
  await expect(option(page, /^3 dBi 33\.0%/)).toBeVisible();
  await button(page, 'Undo').click();
  await button(page, 'Remove option').click();
  await expect(verdict(page)).toContainText('Within the limit: 33.0%');
  await expect(page).not.toHaveURL(/o1\./);
});

test('markets that are chosen while one option is edited hold for them all', async ({ page }) => {
  await page.goto(`${MODEM}&o1.power=0.9W&o2.power=2W`);
  await option(page, /^2W/).check();
  await page.getByRole('button', { name: /^Other markets/ }).click();
  await page.getByRole('checkbox', { name: /Canada/ }).check();
  await expect(option(page, /^0\.9W 130\.4%/)).toBeVisible();
});

test('an option’s key follows its radio when another is removed', async ({ page }) => {
  await page.goto('#preset=wifi-router&o1.r3.power=20dBm&o1.r1.gain=9dBi');
  await button(page, 'Remove').click();
  await expect(page).toHaveURL(/&o1\.r2\.power=20dBm&end/);
});

test('on a site, an option raises the antenna, and the least height is found', async ({ page }) => {
  await page.goto('#frequency=2GHz&power=100W+EIRP&height=3m');
  await button(page, 'Add option').click();
  await fill(page, { Height: '4 m' });
  // 256 W at 2 m above a head.
  await expect(option(page, /^height 4 m 50\.9% at worst/)).toBeVisible();
  await expect(verdict(page)).toHaveAttribute('data-state', 'over');
  await openTab(page, 'Working');
  await expect(page.getByText('With this antenna at 3.5 m')).toBeVisible();
});

test('the sweep’s marker sets its input, and its range travels in the link', async ({ page }) => {
  await page.goto(MODEM);
  await button(page, 'Sweep').click();
  await page.getByRole('combobox', { name: 'Vary' }).selectOption('gain');
  await field(page, 'Range').fill('0 dBi, 8 dBi');
  await field(page, 'Range').press('Enter');
  await expect(page).toHaveURL(/view=sweep&sweep=gain&range=0\+dBi/);
  const marker = page.getByRole('slider', { name: 'Marker on the sweep' });
  await pressUntil(marker, 'ArrowRight', async () => /^Over/.test(await verdict(page).innerText()));
  await expect(field(page, 'Antenna gain')).toHaveValue('5 dBi');
});

test('the curve zooms by keys and by Ctrl and the wheel, and a plain wheel is left to the page', async ({
  page,
}) => {
  await page.goto(MODEM);
  const { x, y } = await centreOf(plot(page));
  await page.mouse.move(x, y);
  await page.mouse.wheel(0, -100);
  await plot(page).press('+');
  // A third less of 1 cm to 100 cm, about its middle.
  await expect(page).toHaveURL(/span=2\.154\+cm%2C\+46\.42\+cm/);
  await button(page, 'Reset range').click();
  await expect(page).not.toHaveURL(/span=/);
  await page.mouse.move(x, y);
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, -100);
  await expect(page).toHaveURL(/span=/);
});

test('the scene and the curve make one slide', async ({ page }) => {
  await page.goto('#preset=three-antennas');
  await button(page, 'Share').click();
  await page.getByLabel('As a slide, 16:9').check();
  await button(page, 'Both').click();
  const png = await downloaded(page, 'Download PNG');
  expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([2560, 1440]);
  await button(page, 'Share').click();
  expect(String(await downloaded(page, 'Download SVG'))).toContain(
    'width="1280" height="720" href="data:image/png',
  );
});

test('an element shows options and a sweep from its attributes', async ({ page, site, host }) => {
  await host(
    `<script src="${site}mpe-explorer.js"></script><mpe-explorer preset="metricom-desk" o1.name="Weak" o1.power="0.1 W" view="sweep"></mpe-explorer>`,
  );
  await expect(page.getByRole('img', { name: /^MPE distance/ })).toContainText('Weak');
});

test.describe('on a tablet', () => {
  test.use({ viewport: { width: 768, height: 1024 }, hasTouch: true, isMobile: true });

  test('two fingers zoom the curve, and change no input', async ({ page }) => {
    await page.goto(MODEM);
    const { x, y } = await centreOf(plot(page));
    const session = await page.context().newCDPSession(page);
    const touch = (type, apart) =>
      session.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: apart ? [-1, 1].map((side, id) => ({ id, x: x + side * apart, y: y + 70 })) : [],
      });
    await touch('touchStart', 20);
    for (const apart of [35, 50, 65, 80]) await touch('touchMove', apart);
    await touch('touchEnd');
    await expect(page).toHaveURL(/distance=20cm&span=/);
  });
});
