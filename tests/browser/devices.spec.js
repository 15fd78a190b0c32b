import { dragUntil } from '../support/gestures.js';
import { HOSTILE, MODEM, TABLE_WITH_SLIP } from '../support/samples.js';
import {
  button,
  downloaded,
  expect,
  field,
  fill,
  openTab,
  pickFrom,
  reads,
  test,
  verdict,
  saved,
} from './fixtures.js';

const open = (page, content, name = 'device.json') =>
  page
    .locator('input[type=file]')
    .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });

test('two radios that are over the limit only in total are reported so', async ({ page }) => {
  await page.goto('./');
  await fill(page, { Frequency: '900 MHz', Power: '1.8 W', 'Antenna gain': '0 dBi', Distance: '20 cm' });
  await expect(verdict(page)).toContainText('Within the limit: 59.7%');
  await button(page, 'Add radio').click();
  await fill(page, {
    Name: HOSTILE,
    Frequency: '2450 MHz',
    Power: '3 W',
    'Antenna gain': '0 dBi',
  });
  await expect(verdict(page)).toContainText('Over the limit: 119.4%');
  await expect(page.getByRole('img', { name: /^Power density/ })).toContainText('% of the limit');

  await page.getByRole('link', { name: 'Report' }).click();
  const report = page.getByRole('article');
  await expect(report).toContainText('Each radio alone is within the limit; together they are over it.');
  await expect(report).toContainText('keep at least 21.86 cm');
  await expect(report).toContainText('Not exempt');
  await expect(report.getByRole('row', { name: /59\.7%/ })).toHaveCount(2);
  await expect(report).toContainText(HOSTILE);
});

test('radios are muted, grouped, duplicated and removed, with undo', async ({ page }) => {
  await page.goto(
    './#r1.name=GS+modem&r1.frequency=902MHz&r1.power=1W&r1.gain=1dBi&r2.frequency=2GHz&r2.power=1uW+EIRP&distance=12in',
  );
  await button(page, 'Duplicate').click();
  await expect(verdict(page)).toContainText('35.9%');
  await button(page, 'Mute').click();
  await expect(verdict(page)).toContainText('17.9%');
  await expect(page.getByText(/Muted radios are left out.*GS modem copy/)).toBeVisible();
  await button(page, 'Undo').click();
  await page.getByText('More about').click();
  await field(page, 'Group').fill('A');
  await page.getByRole('radio', { name: /^GS modem \d/ }).check();
  await field(page, 'Group').fill('A');
  await expect(verdict(page)).toContainText('17.9%');
  await button(page, 'Remove').click();
  await expect(field(page, 'Name')).toHaveValue('GS modem copy');
  await button(page, 'Undo').click();
  await expect(field(page, 'Name')).toHaveValue('GS modem');
});

test('a radio is pulled out, dragged to the person, and put back', async ({ page }) => {
  await page.goto('./#preset=wifi-router');
  const together = await verdict(page).innerText();
  await button(page, 'Pull out').click();
  await dragUntil(button(page, 'Antenna of Wi-Fi 2.4 GHz'), reads(verdict(page), /^Over/), {
    dx: -6,
    dy: 2.5,
  });
  await expect(page).toHaveURL(/r1\.position=/);
  await button(page, 'Put back').click();
  expect(parseFloat((await verdict(page).innerText()).split(': ')[1])).toBeCloseTo(
    parseFloat(together.split(': ')[1]),
    0,
  );
});

test('the standards are compared, and one that does not cover the band refuses', async ({ page }) => {
  await page.goto('./#preset=metricom-desk&distance=20cm');
  await openTab(page, 'Compare');
  await expect(page.getByRole('listitem').filter({ hasText: 'ISED' })).toContainText('91.4%');
  await page.getByLabel('Standard', { exact: true }).selectOption('icnirp-2020');
  await expect(verdict(page)).toContainText('55.5%');
  await field(page, 'Frequency').fill('7 MHz');
  await expect(page.getByRole('alert')).toContainText('nerve stimulation');
});

test('dragging along the limits plot sets the frequency, and the row in use follows', async ({ page }) => {
  await page.goto('./');
  await openTab(page, 'Limits');
  const inUse = page.getByRole('row', { name: /in use/ });
  await expect(inUse).toContainText('f/1500');
  await dragUntil(page.getByRole('img', { name: /^Limit against frequency/ }), reads(inUse, /180\/f²/), {
    dx: -10,
  });
  expect(parseFloat(await field(page, 'Frequency').inputValue())).toBeLessThan(30.1);
});

test('a saved file and the radios’ CSV open again', async ({ page }) => {
  await page.goto('./#preset=lora-gateway&standard=ised');
  const before = await verdict(page).textContent();
  const fromMenu = (item) =>
    button(page, 'Share')
      .click()
      .then(() => downloaded(page, item));
  const [json, csv] = [await saved(page), await fromMenu('Download radios as CSV')];
  expect(String(await fromMenu('Download curve as CSV'))).toContain('Distance (cm),Total');
  await pickFrom(page, 'Examples', 'Desk, 5 in');
  await open(page, json);
  await expect(verdict(page)).toHaveText(before);
  await pickFrom(page, 'Examples', 'Desk, 5 in');
  await open(page, csv, 'radios.csv');
  await button(page, 'Use this table').click();
  await expect(verdict(page)).toHaveText(before);
});

test('a dropped file with one bad radio is refused, and the scenario stays', async ({ page }) => {
  await page.goto('./');
  await expect(verdict(page)).toBeVisible();
  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], 'bad.json'));
      return transfer;
    },
    JSON.stringify({ version: 1, radios: [MODEM, { ...MODEM, power: '30' }] }),
  );
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await expect(page.getByRole('alert')).toContainText(/bad\.json[^]*radio 2, power/);
  await expect(verdict(page)).toContainText('17.9%');
});

test('cells pasted on the page open the table reader', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-write']);
  await page.goto('./');
  await verdict(page).click();
  await page.evaluate((text) => navigator.clipboard.writeText(text), TABLE_WITH_SLIP);
  await page.keyboard.press('ControlOrMeta+V');
  await expect(field(page, 'Table')).toHaveValue(TABLE_WITH_SLIP);
});

test('1,000 radios open and add up', async ({ page }) => {
  await page.goto('./');
  await open(page, JSON.stringify({ version: 1, radios: Array(1000).fill({ ...MODEM, power: '1 mW' }) }));
  await expect(verdict(page)).toContainText('Within the limit: 41.6%');
  await expect(page.getByText('1–12 of 1000')).toBeVisible();
});

test('a pasted table is corrected, and its wrong figure is flagged in the page and the report', async ({
  page,
}) => {
  await page.goto('./');
  await pickFrom(page, 'File', 'Paste table');
  await field(page, 'Table').fill(TABLE_WITH_SLIP);
  await expect(page.getByRole('alert')).toContainText('power: the table does not give it');
  await page.getByLabel('Meaning of Level').selectOption('power');
  await expect(page.getByRole('group', { name: 'Which unit is the power in?' })).toBeVisible();
  await expect(button(page, 'Use this table')).toBeDisabled();
  await page.getByLabel('Unit of Level').selectOption('dBm');
  const finding = page
    .getByRole('listitem')
    .filter({ hasText: /Understates exposure.*Row 2 \(Panel\).*0\.0792.*\/20/ });
  await expect(finding).toBeVisible();
  await expect(page).toHaveURL(/GS\+modem/);

  await button(page, 'Use this table').click();
  await expect(verdict(page)).toContainText('11.1%');
  await expect(finding).toBeVisible();
  await page.getByRole('link', { name: 'Report' }).click();
  await expect(page.getByRole('heading', { name: 'Check of the printed table' })).toBeVisible();
  await page.reload();
  await expect(finding).toBeVisible();
});
