import { centreOf } from '../support/gestures.js';
import {
  button,
  dragIntoTheRing,
  expect,
  field,
  fill,
  openTab,
  pickFrom,
  plot,
  scene,
  test,
  verdict,
} from './fixtures.js';

const WHOLE = { ratio: 0.99 };
const select = (page, name) => page.getByRole('combobox', { name, exact: true });

test.use({ viewport: { width: 1366, height: 768 } });

test('the verdict, the scene and the curve stay in sight whatever is edited or opened', async ({ page }) => {
  const expectInSight = async () => {
    for (const part of [verdict(page), scene(page), plot(page)]) await expect(part).toBeInViewport(WHOLE);
  };
  await page.goto('./#preset=wifi-router');
  await fill(page, { Distance: '16 cm', 'Cable loss': '0.1 dB', Group: 'A' });
  await expectInSight();
  for (const name of ['Working', 'Radios', 'Compare', 'Limits', 'Exemptions']) {
    await openTab(page, name);
    await expect(page.getByRole('tabpanel', { name })).toBeInViewport(WHOLE);
    await expectInSight();
  }
});

test('a two-radio device is entered from New and judged under Canada’s rules', async ({ page }) => {
  await page.goto('./');
  await pickFrom(page, 'File', 'New');
  await expect(verdict(page)).toHaveText(/No verdict[^]*Fill in the frequency, power and gain/);
  await expect(page.getByRole('alert')).toHaveCount(0);
  await fill(page, { Title: 'Gateway', Frequency: '900', Power: '1.8 W', 'Antenna gain': '0' });
  await button(page, 'Add radio').click();
  await expect(field(page, 'Name')).toBeFocused();
  await expect(page.getByText('These are example figures')).toBeVisible();
  await expect(page.getByText('More about “Radio 2”')).toBeInViewport(WHOLE);
  await fill(page, { Frequency: '2450 MHz', Power: '3 W', 'Antenna gain': '0 dBi' });
  await select(page, 'Standard').selectOption('ised');
  // The limits are 2.7357 and 5.4236 W/m², so the shares at 20 cm are 130.9% and 110.0%.
  await expect(verdict(page)).toHaveText(/Over the limit: 240\.9%[^]*MPE distance 31\.05 cm/);
  await expect(page.getByRole('radiogroup')).toHaveText(/Radio 1\s+130\.9%\s*Radio 2\s+110\.0%/);
  await expect(page).toHaveTitle(/^Gateway/);
});

test('a radio picked in the list, the scene or the plot is picked in all three', async ({ page }) => {
  await page.goto('./#preset=wifi-router&r3.position=45cm,-15cm');
  const tag = (name) => plot(page).locator('g[data-radio]', { hasText: name });
  const expectPicked = async (name) => {
    await expect(page.getByRole('radio', { name })).toBeChecked();
    await expect(field(page, 'Name')).toHaveValue(name);
    await expect(tag(name).locator('rect')).not.toHaveAttribute('fill', '#ffffff');
    await expect(
      page.getByRole('group', { name: 'Radios in the modem' }).getByRole('button', { pressed: true }),
    ).toHaveText(name === 'Bluetooth' ? [] : [name]);
  };
  await page.getByRole('radio', { name: 'Wi-Fi 5 GHz' }).check();
  await expectPicked('Wi-Fi 5 GHz');
  await button(page, 'Antenna of Bluetooth').click();
  await expectPicked('Bluetooth');
  await tag('Wi-Fi 5 GHz').click();
  await expectPicked('Wi-Fi 5 GHz');
  await button(page, 'Wi-Fi 2.4 GHz').click();
  await expectPicked('Wi-Fi 2.4 GHz');
});

test('the lesser inputs are folded away until they are set', async ({ page }) => {
  await page.goto('./');
  await expect(verdict(page)).toBeVisible();
  await expect(field(page, 'Cable loss')).toHaveCount(0);
  await page.goto('./#preset=metricom-desk&loss=2dB');
  await expect(field(page, 'Cable loss')).toHaveValue('2 dB');
  await page.getByText('More about this radio').click();
  await expect(page.locator('summary')).toContainText('2 dB loss');
});

test('only the open tab is rendered, and the arrow keys move between tabs', async ({ page }) => {
  await page.goto('./');
  await expect(page.getByRole('tab')).toHaveCount(5);
  await expect(page.locator('math, table')).toHaveCount(0);
  await page.getByRole('tab', { name: 'Working' }).press('ArrowRight');
  await expect(page.getByRole('tabpanel', { name: 'Radios' })).toContainText('1259 mW');
  await expect(page.locator('math')).toHaveCount(0);
  await button(page, 'Hide').click();
  await expect(page.getByRole('tabpanel')).toHaveCount(0);
});

test('one switch sets the units of the verdict, the scene, the plot and the report', async ({ page }) => {
  // 250 W of EIRP at 2450 MHz needs 141.05 cm.
  await page.goto('./#frequency=2450MHz&power=250W+EIRP&distance=2.2m');
  await expect(plot(page)).toContainText('MPE 1.411 m');
  await button(page, 'Imperial').click();
  await expect(verdict(page)).toHaveText(/at 7\.2 ft[^]*MPE distance 4\.628 ft/);
  await expect(plot(page)).toContainText('MPE 4.628 ft');
  await expect(scene(page)).toHaveAccessibleName(/7\.2 ft.*4\.628 ft/);
  await page.getByRole('link', { name: 'Report' }).click();
  await expect(page.getByRole('group', { name: 'Each radio under FCC' })).toHaveText(/7\.2 ft[^]*4\.628 ft/);
  await expect(page.getByRole('blockquote')).toContainText('4.628 ft (1.411 m)');
});

test('undo and redo step through every change, with a drag or a slide as one step', async ({ page }) => {
  await page.goto('./');
  const links = [];
  const note = async () => {
    await expect(page).toHaveURL((url) => url.hash.startsWith('#v=1') && url.href !== links.at(-1));
    links.push(page.url());
  };
  await note();
  const slide = async () => {
    const { x, y } = await centreOf(page.getByRole('slider', { name: 'Power slider' }));
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x - 40, y, { steps: 5 });
    await page.mouse.up();
  };
  for (const change of [
    () => dragIntoTheRing(page),
    slide,
    async () => {
      await field(page, 'Title').pressSequentially('A ');
      await expect(page).toHaveURL(/title=A\+Metricom/);
    },
    () => select(page, 'Standard').selectOption('ised'),
    () => select(page, 'Standard').selectOption('icnirp-1998'),
    () => button(page, 'Imperial').click(),
    () => pickFrom(page, 'Examples', 'RFID reader'),
  ]) {
    await change();
    await note();
  }
  await field(page, 'Power').focus();
  for (const link of links.slice(0, -1).reverse()) {
    await page.keyboard.press('ControlOrMeta+Z');
    await expect(page).toHaveURL(link);
  }
  await expect(button(page, 'Undo')).toBeDisabled();
  await page.keyboard.press('ControlOrMeta+Shift+Z');
  await page.keyboard.press('Control+Y');
  await button(page, 'Redo').click();
  await expect(page).toHaveURL(links[3]);
});

test('Explore returns to what was left, with its unfinished input and its undo', async ({ page }) => {
  const go = (name) => page.getByRole('link', { name, exact: true }).click();
  await page.goto('./');
  await field(page, 'Power').fill('2 W');
  for (const name of ['Report', 'Learn', 'Explore']) await go(name);
  await expect(verdict(page)).toContainText('35.9%');
  await field(page, 'Antenna gain').fill('3 dB');
  await go('Learn');
  await button(page, 'It falls to a quarter').click();
  await go('Explore');
  await expect(field(page, 'Antenna gain')).toHaveValue('3 dB');
  await button(page, 'Undo').click();
  await button(page, 'Undo').click();
  await expect(verdict(page)).toContainText('17.9%');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true });

  test('the scene comes first, and a slim verdict stays pinned while typing', async ({ page }) => {
    await page.goto('./');
    const [sceneBox, fieldBox, plotBox] = [
      await scene(page).boundingBox(),
      await field(page, 'Frequency').boundingBox(),
      await plot(page).boundingBox(),
    ];
    expect(sceneBox.y).toBeLessThan(Math.min(fieldBox.y, plotBox.y));
    await field(page, 'Distance').tap();
    await field(page, 'Distance').fill('13 cm');
    await expect(verdict(page).getByText('does not show compliance')).toBeInViewport(WHOLE);
    await expect(verdict(page).getByText('Keep 20 cm')).toBeInViewport(WHOLE);
    await expect(field(page, 'Distance')).toBeInViewport(WHOLE);
    expect((await verdict(page).boundingBox()).height).toBeLessThan(120);
  });
});
