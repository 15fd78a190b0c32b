import { radioSheet, workbookOf } from '../support/workbook.js';
import { button, cell, expect, field, fill, pickFrom, test, verdict } from './fixtures.js';

const [NAME, FREQUENCY, POWER, GAIN] = [0, 1, 2, 3];

async function paste(page, text, link = './') {
  if (link) await page.goto(link);
  await pickFrom(page, 'File', 'Paste table');
  await field(page, 'Table').fill(text);
  return page.getByRole('dialog');
}

const FROM_A_PDF = `5.1 Results
Mode      Frequency     Output power
            (MHz)          (dBm)
Low          2402           28.0
Middle       2440           29.0
Table 4: Output power`;

test('a gain that the text lacks is typed and filled down, and the verdict follows', async ({ page }) => {
  const dialog = await paste(page, FROM_A_PDF);
  await expect(button(page, 'Use this table')).toBeDisabled();
  await expect(dialog).not.toContainText('--');
  await cell(dialog, 0, GAIN).click();
  await page.keyboard.type('3');
  for (const key of ['Enter', 'Control+d']) await page.keyboard.press(key);
  await expect(dialog).toContainText(/Within the limit: 56\.6% at 20 cm.*FCC, uncontrolled/);
  await page.keyboard.press('Control+z');
  await expect(button(page, 'Use this table')).toBeDisabled();
});

test('a picked cell shows its own figure, and some rows can take turns', async ({ page }) => {
  const dialog = await paste(
    page,
    'Name,Frequency (MHz),Power (dBm),Gain (dBi)\nWiFi 5,5500,29,5\nWiFi 6,5500,30,5\nLoRa,915,30,2',
  );
  await cell(dialog, 0, GAIN).click();
  const fives = button(dialog, '5');
  await expect(fives.nth(1)).toHaveAttribute('aria-current', 'true');
  await expect(fives.nth(0)).toHaveAttribute('aria-current', 'false');
  await cell(dialog, 1, NAME).click({ modifiers: ['Shift'] });
  await button(dialog, 'Take turns').click();
  await button(dialog, 'Use this table').click();
  // 35 dBm against 1 mW/cm², and 32 dBm against 0.61, at 20 cm.
  await expect(verdict(page)).toContainText('Over the limit: 114.6%');
});

test('a missing unit is asked for, and the answer does not outlive its text', async ({ page }) => {
  const dialog = await paste(page, 'Frequency (MHz),Power,Gain (dBi)\n2437,20,3');
  await expect(field(page, 'Table')).toBeFocused();
  await button(dialog, 'dBm').click();
  await expect(dialog).toContainText('Within the limit: 4.0%');
  await field(page, 'Table').fill('Frequency (MHz),Power,Gain (dBi)\n2437,5,3');
  await expect(button(page, 'Use this table')).toBeDisabled();
  await button(dialog, 'W').click();
  await button(page, 'Use this table').press('Enter');
  await expect(verdict(page)).toContainText('Over the limit: 198.5%');
  await expect(button(page, 'File')).toBeFocused();
});

test('a figure with two readings waits in its cell until it is corrected', async ({ page }) => {
  const dialog = await paste(page, 'Frequency (MHz);Power (mW);Gain (dBi)\n2437;1.200;0');
  await expect(cell(dialog, 0, POWER)).toHaveAttribute('aria-invalid', 'true');
  await expect(dialog.getByRole('alert')).toContainText('could mean 1.2 or 1200');
  await cell(dialog, 0, POWER).click();
  await page.keyboard.type('1200 mW\n');
  await expect(dialog).toContainText('Within the limit: 23.9%');
});

test('a table keeps what it does not state, and can be added to the radios on screen', async ({ page }) => {
  await page.goto('#title=Gateway&author=Lab&compare=eu&frequency=2GHz&power=1W+EIRP&group=A&distance=40cm');
  await fill(page, { Distance: '50 cm' });
  const dialog = await paste(page, 'Frequency,EIRP,Group\n5 GHz,2 W,A', null);
  await expect(field(dialog, 'Distance')).toHaveValue('50 cm');
  await button(dialog, 'Add to the 1 radio on screen').click();
  // 3 W at 50 cm, as the two groups are not one.
  await expect(verdict(page)).toContainText(/9\.[56]%/);
  await expect(page).toHaveURL(/title=Gateway.*compare=eu.*author=Lab/);
});

test('accepting settles what the grid showed, and not what it left out', async ({ page }) => {
  const dialog = await paste(page, 'Frequency: 2 GHz\nEIRP: 1 W\nLink distance: 3 m\nBoost: 6 dB');
  await expect(dialog).toContainText(/Check these in the grid.*Link distance/);
  await button(dialog, 'Use this table').click();
  await expect(page).toHaveURL(/unread=Boost[^&]*6[^&;]*dB&/);
});

test('the verdict points to a printed result that is wrong', async ({ page }) => {
  await paste(page, 'Frequency (MHz),EIRP (W),Distance (m),Density (W/m2)\n2400,4,0.2,5.60');
  await button(page, 'Use this table').click();
  await expect(verdict(page)).toContainText('see Table check');
});

test('a workbook with radios on two sheets asks which', async ({ page }) => {
  await page.goto('./');
  const buffer = workbookOf({ Low: radioSheet(10), High: radioSheet(30) });
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'a.xlsx', mimeType: 'application/zip', buffer });
  await page.getByLabel('Which sheet?').selectOption('High');
  await button(page, 'Use this table').click();
  await expect(verdict(page)).toContainText('Within the limit: 39.7%');
});

test('where nothing is recognised, the figures are pressed into the grid one after another', async ({
  page,
}) => {
  const dialog = await paste(page, 'Blatt eins\n2437 / 20 / -3\n5500 / 21 / -4');
  for (const figure of ['2437', '20', '-3', '5500', '21', '-4']) await button(dialog, figure).click();
  await expect(cell(dialog, 1, FREQUENCY)).toHaveText('5500 MHz');
  for (const unit of ['dBm', 'dBi']) await button(dialog, unit).click();
  // Twice 17 dBm, over a sphere of 20 cm.
  await expect(dialog).toContainText('Within the limit: 2.0%');
});
