import AxeBuilder from '@axe-core/playwright';
import { centreOf, dragUntil, pressUntil, swipe } from '../support/gestures.js';
import { roofLink } from '../support/roofs.js';
import { DISH, linkOf, msiFile, PANEL } from '../support/sites.js';
import { button, expect, field, fill, openTab, plot, reads, test, verdict, pickFrom } from './fixtures.js';

const IN_THE_BEAM = linkOf({ ...PANEL, distance: '3 m' });

const plan = (scope) => scope.getByRole('img', { name: /^Site from above/ });

test('a person walks out of a beam, and the verdict still says that the floor is over', async ({ page }) => {
  await page.goto(IN_THE_BEAM);
  await expect(verdict(page)).toContainText(/category 4.*Over the limit: 819\.4%/s);
  await dragUntil(button(page, 'Person'), reads(verdict(page), /Within the limit/));
  await expect(verdict(page)).toContainText(/Part of the floor is over the limit.*Keep out to 9\.0[3-6] m/s);
  await button(page, 'Worst place').click();
  await expect(verdict(page)).toContainText(/Over the limit: 12,2\d\d%/);
  await pressUntil(button(page, 'Person'), 'ArrowDown', reads(verdict(page), /Within the limit: [1-9]\d\./));
});

test('keys turn, tilt and raise an antenna, and the person stays put', async ({ page }) => {
  await page.goto(IN_THE_BEAM);
  for (const [handle, key, name, value] of [
    ['Turn Radio 1', 'ArrowRight', 'Azimuth', '5 deg'],
    ['Tilt Radio 1', 'Shift+ArrowDown', 'Tilt', '1 deg'],
    ['Raise or lower Radio 1', 'ArrowUp', 'Height', '3 m'],
    ['Antenna of Radio 1', 'ArrowDown', 'Distance', '3.5 m'],
  ]) {
    await button(page, handle).press(key);
    await expect(field(page, name)).toHaveValue(value);
  }
});

test('while an antenna is dragged, the last keep-out distance is not shown as true', async ({ page }) => {
  await page.goto(IN_THE_BEAM);
  const { x, y } = await centreOf(button(page, 'Raise or lower Radio 1'));
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x, y + 25);
  await expect(verdict(page)).toContainText('may be over');
  await expect(verdict(page)).not.toContainText('Keep out');
  await page.mouse.up();
  await expect(verdict(page)).toContainText('Keep out to 9.0');
});

test('the largest site takes typing while it is searched, and the newest edit gets the verdict', async ({
  page,
}) => {
  await page.goto(`./${roofLink(300, { body: 'average', person: '2 m, 6 m' })}`);
  const searching = verdict(page).getByRole('progressbar');
  await expect(searching).toBeVisible();
  const share = () =>
    verdict(page)
      .getByText(/at the person/)
      .innerText();
  const before = await share();
  await field(page, 'Power').selectText();
  await page.keyboard.type('9000 W');
  await expect(field(page, 'Power')).toHaveValue('9000 W');
  await expect.poll(share).not.toBe(before);
  await expect(verdict(page)).toHaveAttribute('data-state', 'pending');
  await button(page, 'Examples').click();
  await page.getByRole('button', { name: /^Rooftop/ }).click();
  await expect(searching).toHaveCount(0);
  await expect(verdict(page)).not.toHaveAttribute('data-state', 'pending');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true });

  test('a finger turns the panel away', async ({ page }) => {
    await page.goto(linkOf({ ...PANEL, distance: '7 m' }));
    // The plan is fitted again once the floor has been searched, which moves the handles.
    await expect(verdict(page)).toContainText('Keep out to');
    const [knob, foot] = [
      await centreOf(button(page, 'Turn Radio 1')),
      await centreOf(button(page, 'Antenna of Radio 1')),
    ];
    await swipe(page, knob, { x: foot.x + 60, y: foot.y });
    await expect(field(page, 'Azimuth')).toHaveValue(/^(89|90|91) deg$/);
    await expect(verdict(page)).toContainText('Within the limit');
  });
});

test('changing to a site, to each antenna and back never gives an error', async ({ page }) => {
  await page.goto('./');
  await button(page, 'Site').click();
  for (const kind of ['panel', 'dish', 'collinear', 'point']) {
    await page.getByRole('combobox', { name: 'Antenna' }).selectOption(kind);
    await expect(verdict(page)).toContainText('the limit:');
    await expect(field(page, 'Horizontal beamwidth')).toHaveCount(kind === 'panel' ? 1 : 0);
  }
  await fill(page, { Height: '7 m' });
  await button(page, 'Desk').click();
  await expect(verdict(page)).toContainText('MPE distance');
  await expect(page.getByRole('alert')).toHaveCount(0);
  await button(page, 'Site').click();
  await expect(field(page, 'Height')).toHaveValue('7 m');
});

test('a radiated power keeps its EIRP when the antenna becomes a panel', async ({ page }) => {
  await page.goto('./#frequency=2GHz&power=1kW+EIRP&height=9m');
  await page.getByRole('combobox', { name: 'Antenna' }).selectOption('panel');
  await expect(verdict(page)).toContainText('Fill in the gain');
  await expect(field(page, 'Power')).toHaveValue('1 kW EIRP');
});

test('a high gain on the desk offers the site', async ({ page }) => {
  await page.goto('./');
  await fill(page, { 'Antenna gain': '24 dBi' });
  await button(page, 'Open it as a site').click();
  await expect(plan(page)).toBeVisible();
});

test('a pattern file is drawn and survives a reload, and a turned one changes nothing', async ({ page }) => {
  await page.goto(linkOf({ ...PANEL, gain: '10 dBi', distance: '3 m' }));
  const choose = (text) =>
    page
      .getByRole('group', { name: 'Pattern' })
      .locator('input')
      .setInputFiles({ name: 'a.msi', mimeType: 'text/plain', buffer: Buffer.from(text) });
  await choose(msiFile({ vertical: (degrees) => Math.abs(degrees - 90) }));
  await expect(page.getByRole('alert')).toContainText('vertical cut peaks 90°');
  await choose(msiFile());
  await expect(page).toHaveURL(/pattern=cuts1/);
  await page.reload();
  await expect(page.getByRole('img', { name: /^The pattern from/ })).toHaveCount(2);
  await expect(field(page, 'Antenna gain')).toHaveValue('17 dBi');
  await expect(verdict(page)).toContainText(/Over the limit: 8(19|2[0-3])/);
});

test('a dropped pattern file never lowers the gain, and taking it away brings the beamwidths back', async ({
  page,
}) => {
  await page.goto(linkOf({ ...PANEL, gain: '19 dBi', 'h-beamwidth': '90 deg', distance: '3 m' }));
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'panel.msi'));
    return transfer;
  }, msiFile());
  await plan(page).dispatchEvent('drop', { dataTransfer });
  await expect(button(page, 'Use its gain, 17 dBi')).toBeVisible();
  await button(page, 'Antenna of Radio 1').press('ArrowLeft');
  await button(page, 'Drop the pattern').click();
  await expect(field(page, 'Antenna gain')).toHaveValue('19 dBi');
  await expect(field(page, 'Horizontal beamwidth')).toHaveValue('90 deg');
});

test('the plan draws a beam that is narrower than a pixel', async ({ page }) => {
  const pencil = { ...DISH, frequency: '80 GHz', size: '20 cm', gain: '43 dBi', power: '500 W' };
  await page.goto(linkOf({ ...pencil, azimuth: '77 deg', area: '600 m, 200 m', person: '0 m, 80 m' }));
  const columnsWithRed = () =>
    plan(page)
      .locator('canvas')
      .first()
      .evaluate((canvas) => {
        const { data, width } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
        const columns = new Set();
        for (let at = 0; at < data.length; at += 4)
          if (data[at] > data[at + 1] + 110) columns.add((at / 4) % width);
        return (Math.max(...columns) - Math.min(...columns)) / width;
      });
  // It is over the limit for 282 m, which is 0.46 of the floor's width, and 0.43 of the picture's.
  await expect.poll(columnsWithRed).toBeGreaterThan(0.42);
});

test('the working and the report give a dish’s regions, and call the result a screening estimate', async ({
  page,
}) => {
  await page.goto(linkOf({ ...DISH, distance: '10 m' }));
  await openTab(page, 'Working');
  await expect(page.getByRole('tabpanel')).toContainText(/Near field, to 17\.12 m\s*20\.04 mW/);
  await page.getByRole('link', { name: 'Report' }).click();
  await expect(page.getByRole('article')).toContainText(
    /screening estimate.*Far field, at 41\.07 m\s*8\.586 mW/s,
  );
  await expect(page.getByRole('article')).not.toContainText(/laptop|desk|user manual/);
  await expect(plan(page)).toBeVisible();
});

test('the dialog’s tag keeps the person’s place, and the element shows the site in every view', async ({
  page,
  host,
  site,
}) => {
  await page.goto(linkOf({ ...PANEL, person: '0 m, 1.5 m' }));
  await pickFrom(page, 'Share', 'Embed');
  await page.getByLabel('Which wiki?').selectOption('MediaWiki');
  const tag = (await field(page, 'Snippet').inputValue()).replace('/>', '');
  const views = ['desk', 'curve', 'limits'].map((view) => `${tag} view="${view}"></mpe-explorer>`);
  await host(`<script src="${site}mpe-explorer.js"></script>${views.join('')}`);
  await expect(verdict(page)).toContainText(Array(3).fill(/Keep out to 9\.0.*Within the limit: 16\.4%/s));
  await expect(plan(page)).toBeVisible();
  await verdict(page).nth(1).scrollIntoViewIfNeeded();
  await expect(plot(page)).toContainText('Along the floor');
});

for (const colorScheme of ['light', 'dark'])
  test(`a site passes axe, ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.goto('./#preset=rooftop');
    await openTab(page, 'Working');
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  });

test('a new radio shows the distance that it will be judged at, and not the last site’s', async ({
  page,
}) => {
  await page.goto(IN_THE_BEAM);
  await pickFrom(page, 'File', 'New');
  await expect(field(page, 'Distance')).toHaveValue('20 cm');
});

test('a course on the largest site can be left while its last lesson is worked out', async ({ page }) => {
  await page.goto(`learn/${roofLink(300, { body: 'average', course: 'staff', lesson: 'own-device' })}`);
  await expect(page.getByRole('progressbar')).toBeVisible();
  await page.evaluate(() => (location.hash = '#course=staff&lesson=beam'));
  await expect(page.getByRole('heading', { name: 'Where the beam goes' })).toBeVisible();
});
