import { centreOf } from '../support/gestures.js';
import { firstViewBytes, idleActivity } from '../support/measure.js';
import { button, expect, field, openTab, pickFrom, plot, test, verdict } from './fixtures.js';

test('the first screen holds the verdict, desk, plot and five inputs', async ({ page }) => {
  await page.goto('./');
  await expect(verdict(page)).toContainText('12.91 cm (5.09 in)');
  await expect(plot(page)).toContainText(/f\/1500\s+=\s0\.6013/);
  for (const part of [
    verdict(page),
    plot(page),
    ...['Frequency', 'Power', 'Antenna gain', 'Duty cycle', 'Distance'].map((name) => field(page, name)),
  ])
    await expect(part).toBeInViewport({ ratio: 0.99 });
});

test('Back undoes a change of preset', async ({ page }) => {
  await page.goto('./');
  await field(page, 'Power').fill('2 W');
  await pickFrom(page, 'Examples', 'Desk, 5 in');
  await expect(verdict(page)).toContainText('Over the limit: 103.3%');
  await page.goBack();
  await expect(verdict(page)).toContainText('Within the limit: 35.9%');
  await page.goForward();
  await expect(verdict(page)).toContainText('103.3%');
});

test('Back from the report returns to the scenario as it was left', async ({ page }) => {
  await page.goto('./');
  await field(page, 'Power').fill('2 W');
  await page.getByRole('link', { name: 'Report' }).click();
  await expect(page.getByRole('heading', { name: 'Conclusion' })).toBeVisible();
  await page.goBack();
  await expect(field(page, 'Power')).toHaveValue('2 W');
});

test('bad input is kept, explained at its field, and leaves no verdict', async ({ page }) => {
  await page.goto('./');
  await field(page, 'Power').fill('1,000 mW');
  await field(page, 'Distance').fill('5 in');
  await expect(page.getByRole('alert')).toHaveText(/Power: .*1000 or 1\./);
  await expect(field(page, 'Power')).toHaveValue('1,000 mW');
  await expect(page.getByText(/(Within|Over) the limit/)).toHaveCount(0);
  await expect(verdict(page)).toContainText('out of date');
  await field(page, 'Power').fill('1000 mW');
  await expect(verdict(page)).toContainText('103.3%');
});

test('a bare number takes the unit that the field shows, and a typed unit wins', async ({ page }) => {
  await page.goto('./');
  await field(page, 'Power').fill('2');
  await expect(field(page, 'Power')).toHaveAccessibleDescription(/^W /);
  await expect(verdict(page)).toContainText('35.9%');
  await field(page, 'Power').pressSequentially('0 dBm');
  await expect(verdict(page)).toContainText('1.8%');
  await field(page, 'Power').fill('30');
  await field(page, 'Power').blur();
  await expect(field(page, 'Power')).toHaveValue('30 dBm');
});

test('a radiated power sets the gain aside, and gives it back', async ({ page }) => {
  await page.goto('./');
  await field(page, 'Power').fill('31 dBm EIRP');
  await expect(field(page, 'Antenna gain')).toBeDisabled();
  await expect(verdict(page)).toContainText('17.9%');
  await field(page, 'Power').fill('1 W');
  await expect(field(page, 'Antenna gain')).toHaveValue('1 dBi');
});

test('a slider changes its field, and the address catches up with a flood of changes', async ({ page }) => {
  await page.goto('./');
  await page.getByRole('slider', { name: 'Duty cycle slider' }).focus();
  for (let count = 0; count < 50; count++) await page.keyboard.press('ArrowLeft');
  await expect(field(page, 'Duty cycle')).toHaveValue('50%');
  await expect(page).toHaveURL(/duty=50%25/);
});

test('a damaged link says why and shows no figures, at first and when pasted over a good one', async ({
  page,
}) => {
  await page.goto('./#v=1&frequency=915MHz&power=1W&gain=1dBi&distance=2');
  await expect(page.getByRole('alert')).toContainText('cut short');
  await expect(verdict(page)).toHaveCount(0);
  await page.getByRole('link', { name: /Start with/ }).click();
  await expect(verdict(page)).toContainText('17.9%');
  await page.goto('./#preset=metricom-desk&tolerence=2dB');
  await expect(page.getByRole('alert')).toContainText('Did you mean “tolerance”');
  await expect(verdict(page)).toHaveCount(0);
});

test('a link pasted over another replaces it', async ({ page }) => {
  await page.goto('./');
  await field(page, 'Power').fill('1 mW');
  await page.goto('./#preset=metricom-desk');
  await expect(verdict(page)).toContainText('103.3%');
  await expect(page).toHaveURL(/power=1W.*distance=5in/);
});

test('no page holds figures before its script has run', async ({ request }) => {
  for (const path of ['./', 'report/', 'embed/'])
    expect(await (await request.get(path)).text()).not.toMatch(/the limit:|12\.9|Metricom/);
});

test('the site opens by the name of its index file too', async ({ page }) => {
  await page.goto('index.html#preset=metricom-desk');
  await expect(verdict(page)).toContainText('103.3%');
  await page.reload();
  await page.getByRole('link', { name: 'Report' }).click();
  await expect(page.getByRole('heading', { name: 'Conclusion' })).toBeVisible();
});

test('the curve reads under the pointer, changes scale and unit, and shows a dipole', async ({ page }) => {
  await page.goto('./');
  const { x, y } = await centreOf(plot(page).getByText('10', { exact: true }).first());
  await page.mouse.move(x, y - 200);
  await expect(page.getByText(/^(9\.9|10)[.\d]* cm: (1|0\.99)[.\d]* mW\/cm²/)).toBeVisible();

  await field(page, 'Power').fill('4 W');
  await button(page, 'Axes').click();
  await button(page, 'W/m²').click();
  await button(page, 'Dipole').click();
  await expect(plot(page)).toContainText(/6\.013\sW\/m²[^]*Dipole E/);
  await button(page, 'Linear').click();
  await page.reload();
  await button(page, 'Axes').click();
  await expect(button(page, 'Linear')).toHaveAttribute('aria-pressed', 'true');
});

test('the working shows the numbers, and the filing’s figure beside the exact one', async ({ page }) => {
  await page.goto('./#preset=metricom-desk');
  await openTab(page, 'Working');
  await expect(page.getByRole('tabpanel')).toContainText(
    /1259 mW[^]*0\.6211[^]*0\.6013[^]*12\.87 cm \/ 5\.06 in[^]*12\.907 cm/,
  );
});

// Its target is 130 kB, which it misses: see docs/performance.md.
test('the first view does not grow past 143 kB', async ({ page, site }) =>
  expect(await firstViewBytes(page, site)).toBeLessThanOrEqual(143_000));

test('an idle page runs no timers and no frames', async ({ page, site }) =>
  expect(await idleActivity(page, site)).toBe(0));
