import AxeBuilder from '@axe-core/playwright';
import { centreOf, swipe } from '../support/gestures.js';
import { button, cell, expect, openTab, pickFrom, test, verdict } from './fixtures.js';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const [NAME, FREQUENCY, POWER, GAIN] = [0, 1, 2, 3];

async function keys(page, ...steps) {
  for (const step of steps)
    await (/^(Tab|Enter|Escape|Delete|\w+\+.+|Arrow\w+)$/.test(step)
      ? page.keyboard.press(step)
      : page.keyboard.type(step));
}

async function paste(page, text) {
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.keyboard.press('Control+v');
}

async function open(page, link) {
  await page.goto(link);
  await openTab(page, 'Radios');
  await cell(page, 0, NAME).click();
}

test('ten radios go in by keys alone; a column of gains is pasted over them, and undone', async ({
  page,
}) => {
  await page.goto('');
  await pickFrom(page, 'File', 'New');
  await page.getByRole('tab', { name: 'Radios' }).press('Enter');
  await cell(page, 0, NAME).focus();
  for (let radio = 1; radio <= 10; radio++)
    await keys(page, `Band ${radio}`, 'Tab', '2400', 'Tab', '100 mW', 'Tab', '0', 'Enter');
  // 1,000 mW over 4π(20 cm)², against 1 mW/cm².
  await expect(verdict(page)).toContainText('Within the limit: 19.9%');
  await keys(page, 'Control+Home', 'ArrowRight', 'ArrowRight', 'ArrowRight');
  await paste(page, '10\r\n'.repeat(10));
  await expect(verdict(page)).toContainText('Over the limit: 198.9%');
  await expect(page.getByRole('row', { name: /^Together/ })).toContainText('198.9%');
  await keys(page, 'Control+z');
  await expect(verdict(page)).toContainText('Within the limit: 19.9%');
});

test('a range is copied, filled down, duplicated and deleted, each as one step', async ({ page }) => {
  await open(page, '#preset=lora-gateway');
  await keys(page, 'ArrowRight', 'Shift+ArrowRight', 'Shift+ArrowDown', 'Control+c');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
    /^923-928 MHz\t27 dBm\r?\n699-716 MHz\t24 dBm$/,
  );
  await keys(page, 'Control+d');
  await expect(cell(page, 1, POWER)).toHaveText('27 dBm');
  await button(page, 'Duplicate rows').click();
  await expect(cell(page, 2, NAME)).toHaveText('LoRa copy');
  await button(page, 'Delete row').click();
  await expect(cell(page, 2, NAME)).toHaveText('LTE band 12 copy');
  await keys(page, 'Control+z', 'Control+z', 'Control+z');
  await expect(cell(page, 1, POWER)).toHaveText('24 dBm');
  await expect(button(page, 'Undo')).toBeDisabled();
});

test('a bad cell keeps its text and says why, and Escape drops an edit', async ({ page }) => {
  await open(page, '#preset=wifi-router');
  await keys(page, 'Tab', 'lots', 'Escape');
  await expect(cell(page, 0, FREQUENCY)).toHaveText('2412-2462 MHz');
  await keys(page, 'Tab', '20 dBx', 'Enter');
  await expect(cell(page, 0, POWER)).toHaveText('20 dBx');
  await expect(cell(page, 0, POWER)).toHaveAttribute('aria-invalid', 'true');
  await expect(page.getByRole('row').nth(1)).toContainText(/power: .*dBx/);
  await expect(verdict(page)).toContainText('No verdict');
  expect((await new AxeBuilder({ page }).include('[role=tabpanel]').analyze()).violations).toEqual([]);
  await keys(page, 'Escape', 'Tab');
  await expect(page.getByRole('grid').locator(':focus')).toHaveCount(0);
});

test('pasted powers without a unit are asked about, and a block that does not fit is refused', async ({
  page,
}) => {
  await open(page, '#preset=wifi-router');
  await cell(page, 0, POWER).click();
  await paste(page, '5\n5\n5\n');
  await expect(verdict(page)).toContainText('No verdict');
  await button(page, 'W').click();
  await expect(cell(page, 2, POWER)).toHaveText('5 W');
  await cell(page, 0, GAIN).click();
  await paste(page, '9 dBi\t1\t6 dB\n');
  await expect(page.getByText(/Nothing was changed.*1 column too wide/)).toBeVisible();
  await cell(page, 0, GAIN).click();
  await paste(page, 'Gain (dBd)\n5\n5\n');
  await expect(page.getByText(/Nothing was changed.*starts with headings/)).toBeVisible();
  await expect(cell(page, 0, GAIN)).toHaveText('3 dBi');
});

test('a thousand rows are all counted, and only those in sight are drawn', async ({ page }) => {
  await open(page, '');
  await paste(page, 'R\t2400 MHz\t1 mW\t0 dBi\n'.repeat(1000));
  // 1,000 mW over 4π(30.48 cm)².
  await expect(verdict(page)).toContainText('8.6%');
  await keys(page, 'Control+End');
  await expect(cell(page, 999, NAME)).toBeVisible();
  expect(await page.getByRole('row').count()).toBeLessThan(40);
});

test.describe('on a tablet', () => {
  test.use({ viewport: { width: 768, height: 1024 }, hasTouch: true, isMobile: true });

  test('a second tap edits, and the grip selects a range', async ({ page }) => {
    await page.goto('#preset=wifi-router');
    await openTab(page, 'Radios');
    await cell(page, 0, GAIN).tap();
    await cell(page, 0, GAIN).tap();
    await page.getByRole('textbox', { name: 'Antenna gain, row 1' }).fill('9');
    await keys(page, 'Enter');
    await cell(page, 0, GAIN).tap();
    const to = await centreOf(cell(page, 2, GAIN));
    await swipe(page, await centreOf(page.locator('.grip')), to);
    // Chromium drops a tap that comes straight after a flick.
    await button(page, 'Fill down').click();
    await expect(cell(page, 2, GAIN)).toHaveText('9 dBi');
  });
});
