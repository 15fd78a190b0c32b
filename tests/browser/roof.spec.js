import { extractText } from 'unpdf';
import { centreOf, swipe } from '../support/gestures.js';
import { roofLink } from '../support/roofs.js';
import { linkOf, PANEL } from '../support/sites.js';
import { button, expect, field, pickFrom, saved, test, verdict } from './fixtures.js';

/** Its beam passes well over a person on the roof, and through one who stands 3 m higher. */
const HIGH_PANEL = linkOf({ ...PANEL, height: '5.5 m', azimuth: '90 deg', position: '0 m, 0 m' });
const SHARED = './#preset=shared-roof';

const drawing = (page) => page.getByRole('application', { name: 'Drawing' });

async function edit(page, address) {
  await page.goto(address);
  await button(page, 'Draw the site').click();
  await expect(drawing(page).locator('canvas').first()).toBeVisible();
}

async function printed(page, format) {
  const { text } = await extractText(new Uint8Array(await page.pdf({ format })));
  return text.map((sheet) => sheet.normalize('NFKC').replace(/\s+/g, ' '));
}

const file = async (page) => JSON.parse(await saved(page));

test('an L with a lift house is traced and fenced, the verdict turns, and its plan is one page', async ({
  page,
}) => {
  await edit(page, HIGH_PANEL);
  const foot = await centreOf(button(page, 'Antenna of Radio 1'));
  const at = (x, y) => [foot.x + x, foot.y + y];

  await button(page, 'Floor').click();
  for (const corner of [
    at(-100, -100),
    at(300, -100),
    at(300, 80),
    at(60, 80),
    at(60, 200),
    at(-100, 200),
    at(-100, -100),
  ])
    await page.mouse.click(...corner);
  await expect(page.getByRole('textbox', { name: /^Corner/ })).toHaveCount(6);
  await expect(verdict(page)).toContainText('The whole floor is within the limit');

  await button(page, 'Floor').click();
  await page.mouse.move(...at(70, -40));
  await page.mouse.down();
  await page.mouse.move(...at(150, 40), { steps: 4 });
  await page.mouse.up();
  // Its level is asked for, and nothing is green meanwhile.
  await expect(field(page, 'Level')).toBeFocused();
  await expect(verdict(page)).toContainText('No verdict');
  await page.keyboard.type('3 m');
  await expect(verdict(page)).toContainText('Part of the floor is over the limit');

  await button(page, 'Spot').click();
  await page.mouse.click(...at(-50, 150));
  await field(page, 'Name').fill('Hatch');
  await button(page, 'Suggest barriers').click();
  await expect(verdict(page)).toContainText('within the limit because of its barriers');
  await button(page, 'Undo').click();
  await expect(verdict(page)).toContainText('Part of the floor is over the limit');
  await button(page, 'Redo').click();

  await page.getByRole('link', { name: 'Safety plan' }).click();
  await field(page, 'Contact').fill('Control room, 555 0100');
  await expect(page.getByRole('img', { name: 'The live map' })).toBeVisible();
  for (const format of ['A4', 'Letter'])
    expect(await printed(page, format)).toEqual([
      expect.stringMatching(
        /Stay outside the barriers.*Hatch\. Within the limit.*555 0100.*Radio 1.*category/,
      ),
    ]);
  await page.getByText('Español').click();
  expect(await printed(page, 'Letter')).toEqual([expect.stringMatching(/Quédese fuera.*555 0100/)]);
});

test('keys draw a floor, and its corners can be typed and removed', async ({ page }) => {
  await edit(page, HIGH_PANEL);
  await button(page, 'Floor').press('Enter');
  for (const arrow of ['ArrowRight', 'ArrowDown', 'ArrowLeft']) {
    await page.keyboard.press('Enter');
    for (let step = 0; step < 8; step++) await page.keyboard.press(arrow);
  }
  await page.keyboard.press('Enter');
  await page.keyboard.press('Enter');
  await field(page, 'Corner 1').fill('-5 m, -5 m');
  await button(page, 'Remove corner 3').click();
  const [{ outline }] = (await file(page)).floors;
  expect(outline.split('; ')).toEqual(['-5 m, -5 m', expect.any(String), expect.any(String)]);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 900 }, hasTouch: true });

  test('a finger drags a barrier and taps a spot', async ({ page }) => {
    await edit(page, SHARED);
    await button(page, 'Barrier').tap();
    const { x, y } = await centreOf(drawing(page));
    await swipe(page, { x: x - 60, y: y - 20 }, { x: x - 20, y: y + 20 });
    await button(page, 'Spot').tap();
    await drawing(page).tap({ position: { x: 60, y: 200 } });
    const { barriers, spots } = await file(page);
    expect([barriers.length, spots.length]).toEqual([1, 3]);
  });
});

test('a picture takes its scale from two points, survives a reload, and is left out of links', async ({
  page,
  context,
}) => {
  await edit(page, HIGH_PANEL);
  const chooser = page.getByLabel('Picture of the site');
  await chooser.setInputFiles({ name: 'huge.png', mimeType: 'image/png', buffer: Buffer.alloc(26e6) });
  await expect(page.getByRole('alert')).toContainText('“huge.png” is larger than 25 MB');

  const square = await page.screenshot({ clip: { x: 0, y: 0, width: 400, height: 400 } });
  await chooser.setInputFiles({ name: 'roof.png', mimeType: 'image/png', buffer: square });
  await expect(page.getByText('Click two points')).toBeVisible();
  // The square is as high as the drawing, so half of that height is half of its width.
  const { x, y, width, height } = await drawing(page).boundingBox();
  for (const side of [-1, 1]) await page.mouse.click(x + width / 2 + (side * height) / 4, y + height / 2);
  await field(page, 'Their true distance').fill('20 m');
  await button(page, 'Set the scale').click();
  await expect(field(page, 'Width')).toHaveValue(/^(39\.[6-9]|40(\.[0-3]|\b))/);

  await page.reload();
  expect((await file(page)).picture.data).toMatch(/^data:image\/jpeg/);
  await context.grantPermissions(['clipboard-write']);
  await pickFrom(page, 'Share', 'Copy link');
  await expect(page.getByText('It leaves out the picture')).toBeVisible();
  expect(page.url()).not.toContain('base64');
});

test('a plan says to keep out of what is over or in doubt, and counts a muted antenna', async ({ page }) => {
  await page.goto('plan/#preset=shared-roof&r2.muted=true&environment=controlled');
  await expect(verdict(page)).toContainText('Keep out of the striped');
  await expect(page.getByText(/Chiller\.\s+Over the limit/)).toBeVisible();
  await page.goto('about:blank');
  await page.goto(`plan/${HIGH_PANEL.slice(HIGH_PANEL.indexOf('#'))}&unread=Boost&s1.position=9m,9m`);
  await expect(verdict(page)).toContainText('Keep off this site');
  await expect(page.getByText('Within the limit, if')).toHaveCount(0);
});

test('antennas with no place get no barriers and no plan, and two on one foot get one distance', async ({
  page,
}) => {
  const two = (position) =>
    `#${new URLSearchParams([
      ['f1.outline', '-20m,-20m;20m,-20m;20m,20m'],
      ...['Low', 'High'].flatMap((name, index) =>
        Object.entries({ ...PANEL, name, ...position }).map(([key, value]) => [
          `r${index + 1}.${key}`,
          value,
        ]),
      ),
    ])}`;
  await edit(page, `./${two()}`);
  await expect(verdict(page)).toContainText('Not placed');
  await button(page, 'Suggest barriers').click();
  await expect(page.getByText('Place each antenna first')).toBeVisible();
  await page.goto(`plan/${two()}`);
  await expect(verdict(page)).toContainText('Keep off this site');
  await page.goto(`plan/${two({ position: '5m,0m' })}&reflection=none`);
  await expect(page.getByText('1 Low, High')).toBeVisible();
  await expect(page.getByText('leaves out waves that bounce')).toBeVisible();
});

test('a crowded plan loses none of its words, in either language', async ({ page }) => {
  const spots = Array.from({ length: 14 }, (_, index) => [
    [`s${index + 1}.name`, `Air handling unit number ${index + 1}`],
    [`s${index + 1}.position`, `${index - 6} m, -9 m`],
  ]).flat();
  for (const [lang, last] of [
    ['en', /more.*WARNING, category 4.*RF symbol/],
    ['es', /más.*categoría 4.*símbolo de RF/],
  ]) {
    await page.goto(
      `plan/${roofLink(15, { ...Object.fromEntries(spots), 'site-contact': 'Gate, 555 0100', lang })}`,
    );
    await expect(page.locator(`article[lang=${lang}] canvas`)).toBeVisible();
    await expect(page.getByRole('progressbar')).toHaveCount(0);
    expect(await printed(page, 'Letter')).toEqual([expect.stringMatching(last)]);
    expect(await page.locator('.notes').evaluate((notes) => notes.scrollHeight - notes.clientHeight)).toBe(0);
  }
});

test('an embed and a report show the floors, and a desk shows nothing of them', async ({ page }) => {
  await page.goto('embed/#preset=shared-roof');
  await expect(verdict(page)).toContainText('Over the limit at “Chiller”');
  await page.goto('report/#preset=shared-roof');
  await expect(page.getByRole('img', { name: /^Map of the site/ })).toBeVisible();
  const [first] = await printed(page, 'Letter');
  expect(first).toMatch(/From above, for uncontrolled exposure/);
  await page.goto('./');
  await expect(button(page, 'Laptop')).toBeVisible();
  await expect(page.getByText(/Draw the site|Safety plan/)).toHaveCount(0);
});

test('a weak antenna in a strong one’s beam is not listed as having no zone', async ({ page }) => {
  const weak = { ...PANEL, power: '1 mW' };
  const radios = [
    { ...PANEL, name: 'Strong', height: '1.5 m', azimuth: '90 deg', position: '0 m, 0 m' },
    { ...weak, name: 'Ahead', height: '9 m', position: '3 m, 0 m' },
    { ...weak, name: 'Behind', height: '9 m', position: '-25 m, 0 m' },
  ];
  const keys = radios.flatMap((radio, index) =>
    Object.entries(radio).map(([key, value]) => [`r${index + 1}.${key}`, value]),
  );
  await page.goto(`plan/#${new URLSearchParams([['area', '60 m, 30 m'], ...keys])}`);
  await expect(page.getByText(/Ahead\s+in another’s zone/)).toBeVisible();
  await expect(page.getByText(/Behind\s+no zone/)).toBeVisible();
});
