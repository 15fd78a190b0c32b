import { radioSheet, workbookOf } from '../support/workbook.js';
import { button, expect, field, fill, test, verdict, pickFrom } from './fixtures.js';

const FROM_A_PDF = `5.1 Results
Mode      Frequency     Output power
            (MHz)          (dBm)
Low          2402           28.0
Middle       2440           29.0
Table 4: Output power`;

test('text from a PDF is marked, one question is answered, and the verdict follows', async ({ page }) => {
  await page.goto('./');
  await pickFrom(page, 'File', 'Paste table');
  await field(page, 'Table').fill(FROM_A_PDF);
  await expect(button(page, 'Use this table')).toBeDisabled();
  await button(page, '29.0: Conducted power').click();
  await expect(page.getByLabel('Meaning of Output power (dBm)')).toBeFocused();
  await fill(page, { 'What is the antenna’s gain?': '3 dBi' });
  await expect(page.getByRole('dialog')).toContainText('Within the limit: 56.6%');
  await page.getByLabel('Do these rows take turns?').selectOption('alternatives');
  await button(page, 'Use this table').click();
  await expect(verdict(page)).toContainText('Within the limit: 31.5%');
});

test('a missing unit is asked for, and the keyboard can walk to the right one', async ({ page }) => {
  await page.goto('./');
  await pickFrom(page, 'File', 'Paste table');
  await expect(field(page, 'Table')).toBeFocused();
  await field(page, 'Table').fill('Frequency (MHz),Power,Gain (dBi)\n2437,20,3');
  const unit = page.getByLabel('Which unit is “Power” in?');
  await unit.press('ArrowDown');
  await expect(unit).toBeFocused();
  await unit.selectOption('dBm');
  await expect(page.getByRole('dialog')).toContainText('Within the limit: 4.0%');
  await button(page, 'Use this table').press('Enter');
  await expect(button(page, 'File')).toBeFocused();
});

test('a workbook with radios on two sheets asks which', async ({ page }) => {
  await page.goto('./');
  const buffer = await workbookOf({ Low: radioSheet(10), High: radioSheet(30) });
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'a.xlsx', mimeType: 'application/zip', buffer });
  await page.getByLabel('Which sheet?').selectOption('High');
  await button(page, 'Use this table').click();
  await expect(verdict(page)).toContainText('Within the limit: 39.7%');
});

test('where nothing is recognised, the user says what each figure is', async ({ page }) => {
  await page.goto('./');
  await pickFrom(page, 'File', 'Paste table');
  await field(page, 'Table').fill('Blatt eins\n2437 / 20 / -3');
  for (const [index, [figure, role, unit]] of [
    ['2437', 'frequency', 'MHz'],
    ['20', 'power', 'dBm'],
    ['-3', 'gain', 'dBi'],
  ].entries()) {
    await button(page, `${figure}: not taken`).click();
    await expect(page.getByLabel(`Meaning of Picked figure ${index + 1}`)).toBeFocused();
    await page.getByLabel(`Meaning of Picked figure ${index + 1}`).selectOption(role);
    await page.getByLabel(`Unit of Picked figure ${index + 1}`).selectOption(unit);
  }
  // 17 dBm over a sphere of 20 cm.
  await expect(page.getByRole('dialog')).toContainText('Within the limit: 1.00%');
});
