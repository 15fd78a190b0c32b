import { centreOf, swipe } from '../support/gestures.js';
import { linkOf, msiFile, PANEL } from '../support/sites.js';
import { radioSheet, workbookOf } from '../support/workbook.js';
import { button, expect, field, fill, test, verdict } from './fixtures.js';

const JUST_OVER = '#frequency=902-928MHz&power=1W&gain=1dBi&distance=5in';
const kind = (page) => page.getByRole('combobox', { name: 'Antenna', exact: true });
const choose = (page, name, buffer) =>
  page.locator('input[type=file]').last().setInputFiles({ name, mimeType: 'text/plain', buffer });

async function retype(input, text) {
  await input.press('End');
  for (let left = (await input.inputValue()).length; left; left--) await input.press('Backspace');
  await input.pressSequentially(text);
  await input.blur();
}

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true });

  for (const name of ['Power slider', 'Distance slider', /^Person|^Distance.* on the/])
    test(`scrolling from ${name} changes nothing, and sliding it does`, async ({ page }) => {
      await page.goto(JUST_OVER);
      const slider = page.getByRole('slider', { name });
      await slider.evaluate((element) => element.scrollIntoView({ block: 'center' }));
      const [from, link, top] = [await centreOf(slider), page.url(), await page.evaluate('scrollY')];
      await swipe(page, from, { x: from.x + 30, y: from.y + 150 });
      await expect.poll(() => page.evaluate('scrollY')).toBeLessThan(top);
      await expect(verdict(page)).toContainText('Over the limit: 103.3%');
      expect(page.url()).toBe(link);

      await page.reload();
      await slider.evaluate((element) => element.scrollIntoView({ block: 'center' }));
      const again = await centreOf(slider);
      await swipe(page, again, { x: again.x + 60, y: again.y + 3 });
      await expect(verdict(page)).not.toContainText('103.3%');
    });
});

test('a value that is erased and typed again keeps its unit', async ({ page }) => {
  await page.goto('#frequency=915MHz&power=2.5W+ERP&distance=50mm');
  await retype(field(page, 'Distance'), '60');
  await retype(field(page, 'Power'), '3');
  await expect(field(page, 'Distance')).toHaveValue('60 mm');
  await expect(field(page, 'Power')).toHaveValue('3 W ERP');
});

test('a bare length is in the chosen system, which converts all but what was typed', async ({ page }) => {
  await page.goto(JUST_OVER);
  await retype(field(page, 'Distance'), '20');
  await expect(field(page, 'Distance')).toHaveValue('20 cm');

  await page.goto(linkOf({ ...PANEL, size: '1.524 m' }));
  await button(page, 'Imperial').click();
  await expect(field(page, 'Length')).toHaveValue('5 ft');
  await retype(field(page, 'Height'), '8');
  await expect(field(page, 'Height')).toHaveValue('8 ft');
  await button(page, 'Metric').click();
  await expect(field(page, 'Length')).toHaveValue('1.524 m');
  await expect(field(page, 'Height')).toHaveValue('8 ft');
});

test('a duty of 0.5 is asked about', async ({ page }) => {
  await page.goto(JUST_OVER);
  await fill(page, { 'Duty cycle': '0.5' });
  await expect(page.getByRole('alert')).toContainText(/50%.*0\.5%|0\.5%.*50%/);
  await expect(verdict(page)).toContainText('No verdict');
});

test('stepping through the kinds of antenna keeps every typed figure, and the pattern', async ({ page }) => {
  await page.goto('#frequency=1900MHz&power=10W&gain=29dBi&height=2m');
  await kind(page).selectOption('panel');
  await expect(field(page, 'Antenna gain')).toHaveValue('29 dBi');
  await expect(verdict(page)).toContainText('example figures');
  await fill(page, { Length: '0.9 m', 'Beam tilt': '6 deg' });
  await choose(page, 'AB-65 T2.msi', Buffer.from(msiFile()));
  const pattern = page.getByRole('group', { name: 'Pattern' });
  await expect(pattern).toContainText(/AB-65 T2\.msi.*beam tilt of 6 deg is set aside/s);
  for (const each of ['dish', 'point', 'collinear', 'panel']) await kind(page).selectOption(each);
  await expect(field(page, 'Antenna gain')).toHaveValue('29 dBi');
  await expect(field(page, 'Length')).toHaveValue('0.9 m');
  await expect(pattern).toContainText('AB-65 T2.msi');
  await page.getByRole('link', { name: 'Report' }).click();
  await expect(page.getByText(/AB-65 T2\.msi/).first()).toBeVisible();
});

test('a gain beside an ERP on a panel leaves the power alone', async ({ page }) => {
  await page.goto(linkOf({ ...PANEL, power: '2 kW ERP' }));
  await fill(page, { 'Antenna gain': '15 dBi' });
  await expect(field(page, 'Power')).toHaveValue('2 kW ERP');
  await expect(page).toHaveURL(/power=2kWERP&gain=15dBi/);
});

test('a roof outlasts an edit at the desk', async ({ page }) => {
  await page.goto('#preset=rooftop');
  await expect(verdict(page)).toContainText('Keep out');
  const before = await verdict(page).innerText();
  await button(page, 'Desk').click();
  await fill(page, { Name: 'North' });
  await button(page, 'Site').click();
  await expect(field(page, 'Name')).toHaveValue('North');
  await expect(field(page, 'Floor area')).toHaveValue('30 m, 20 m');
  await expect(verdict(page)).toHaveText(before, { useInnerText: true });
});

const TWO_POINTS = (second) =>
  '#' +
  [1, 2].map((n) => `r${n}.frequency=2GHz&r${n}.power=10W&r${n}.gain=0dBi&r${n}.height=2m`).join('&') +
  `&r2.position=${second}&distance=3m`;

for (const action of ['Mute', 'Remove'])
  test(`“${action}” on the first antenna leaves the person where they stand`, async ({ page }) => {
    await page.goto(TWO_POINTS('4m,0m'));
    await button(page, action).click();
    // 3 m north of the first antenna, and so 5 m from one that is 4 m east of it.
    await expect(field(page, 'Distance')).toHaveValue('5 m');
  });

test('the last live radio cannot be muted, or left muted', async ({ page }) => {
  await page.goto(TWO_POINTS('4m,0m'));
  await button(page, 'Mute').click();
  await page.getByRole('radio', { name: /Radio 2/ }).check();
  await expect(button(page, 'Mute')).toBeDisabled();
  await button(page, 'Remove').click();
  await expect(verdict(page)).not.toContainText('No verdict');
});

test('on a shared pole, the selected antenna is the one that is dragged', async ({ page }) => {
  await page.goto(TWO_POINTS('0m,0m'));
  await expect(verdict(page)).not.toHaveAttribute('data-state', 'pending');
  const { x, y } = await centreOf(button(page, 'Antenna of Radio 1'));
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 60, y, { steps: 4 });
  await page.mouse.up();
  await expect(page).toHaveURL(/r1\.position=/);
  await expect(page.getByRole('radio', { name: /Radio 1/ })).toBeChecked();
});

test('pulling a radio out does not lower the result', async ({ page }) => {
  await page.goto('#preset=wifi-router');
  const share = async () => Number(/([\d.]+)%/.exec(await verdict(page).innerText())[1]);
  const before = await share();
  await page.getByRole('radio', { name: /5 GHz/ }).check();
  await button(page, 'Pull out').click();
  await expect(button(page, 'Put back')).toBeVisible();
  // The two no longer peak at one point of the body.
  expect(await share()).toBeGreaterThan(0.9 * before);
});

test('a reload straight after a long run of edits opens on the last', async ({ page }) => {
  await page.goto(JUST_OVER);
  await field(page, 'Power').evaluate(async (input) => {
    for (let watts = 2; watts <= 60; watts++) {
      input.value = `${watts} W`;
      input.dispatchEvent(new Event('input', { bubbles: true }));
      await new Promise(setTimeout);
    }
  });
  await page.reload();
  await expect(field(page, 'Power')).toHaveValue('60 W');
});

test('undo survives a visit to the report, and an entry there', async ({ page }) => {
  await page.goto(JUST_OVER);
  await fill(page, { Power: '2 W' });
  await page.getByRole('link', { name: 'Report' }).click();
  await fill(page, { Author: 'Test engineer' });
  await page.getByRole('link', { name: 'Explore', exact: true }).click();
  await expect(page).toHaveURL(/author=/);
  for (const power of ['2 W', '1 W']) {
    await button(page, 'Undo').click();
    await expect(field(page, 'Power')).toHaveValue(power);
  }
});

test('a part that does not load says so', async ({ page }) => {
  await page.goto(JUST_OVER);
  await expect(verdict(page)).toContainText('103.3%');
  await button(page, 'Share').click();
  await expect(button(page, 'Copy link')).toBeVisible();
  await page.route('**/*.js', (route) => route.abort());
  await button(page, 'Download radios as CSV').click();
  await expect(page.getByRole('alert')).toContainText(/not saved.*did not load/);
  await choose(page, 'radios.xlsx', workbookOf({ Radios: radioSheet(20) }));
  await expect(page.getByRole('alert')).toContainText(/radios\.xlsx.*not opened.*did not load/s);
});

test('the scene and the plot can each take the whole width, and explain their words', async ({ page }) => {
  await page.goto('');
  for (const [part, picture] of [
    ['scene', /^Desk from above/],
    ['plot', /^Power density/],
  ]) {
    await button(page, `Widen the ${part}`).click();
    const width = async () => (await page.getByRole('img', { name: picture }).boundingBox()).width;
    await expect.poll(width).toBeGreaterThan(0.9 * page.viewportSize().width);
    await expect(verdict(page)).toBeInViewport();
    await button(page, `Widen the ${part}`).click();
  }
  await button(page, 'Explain the plot').click();
  await expect(page.getByRole('term').filter({ hasText: 'Near field' })).toBeVisible();
});

test('a refused value leaves no half-typed figure in the address, nor a green verdict', async ({
  page,
  context,
}) => {
  await page.goto('./#frequency=900MHz&power=10mW&gain=0dBi&distance=1m');
  await field(page, 'Power').selectText();
  await page.keyboard.type('2,500 W');
  await expect(verdict(page)).toContainText('No verdict');
  const copy = await context.newPage();
  await copy.goto(page.url());
  await expect(field(copy, 'Power')).toHaveValue('10 mW');
  await expect(verdict(copy)).toHaveAttribute('data-state', 'doubt');
  await button(copy, 'Why?').click();
  await expect(verdict(copy)).toContainText('2,500');

  await page.reload();
  await expect(field(page, 'Power')).toHaveValue('2,500 W');
  await field(page, 'Power').fill('25 mW');
  await expect(verdict(page)).toHaveAttribute('data-state', 'within');
  expect(page.url()).not.toContain('unread');
});
