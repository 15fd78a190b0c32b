import { centreOf, dragUntil, pressUntil, swipe } from '../support/gestures.js';
import { button, dragIntoTheRing, expect, field, reads, test, verdict } from './fixtures.js';

const marker = (page) => page.getByRole('slider', { name: 'Person on the curve' });

/** How many pixels of the upper canvas have the colour of a body inside the ring. */
const litPixels = (page) =>
  page
    .locator('canvas')
    .last()
    .evaluate((canvas) => {
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      let count = 0;
      for (let index = 0; index < data.length; index += 4)
        if (data[index] > 220 && data[index + 1] < 10 && data[index + 3] === 255) count++;
      return count;
    });

const GESTURES = {
  pointer: dragIntoTheRing,
  keyboard: (page) => pressUntil(button(page, 'Laptop'), 'ArrowRight', reads(verdict(page), /^Over/)),
  'the person': (page) => dragUntil(button(page, 'Person'), reads(verdict(page), /^Over/), { dx: 6 }),
  'the person’s keys': (page) =>
    pressUntil(button(page, 'Person'), 'ArrowRight', reads(verdict(page), /^Over/)),
  modem: (page) => dragUntil(button(page, 'Modem'), reads(verdict(page), /^Over/), { dx: -6 }),
  marker: (page) => dragUntil(marker(page), reads(verdict(page), /^Over/), { dx: -6 }),
};

for (const [name, gesture] of Object.entries(GESTURES))
  test(`moving in by ${name} turns the verdict, the marker and the canvas, and all hold one distance`, async ({
    page,
  }) => {
    await page.goto('./');
    await expect(verdict(page)).toContainText('Within the limit: 17.9%');
    const before = await centreOf(marker(page));
    expect(await litPixels(page)).toBe(0);

    await gesture(page);

    const cm = parseFloat(await field(page, 'Distance').inputValue());
    expect(cm).toBeLessThan(12.91);
    expect(cm).toBeGreaterThan(10);
    await expect(verdict(page)).toContainText(`Over the limit: ${(100 * (12.90738 / cm) ** 2).toFixed(1)}%`);
    await expect(marker(page)).toHaveAttribute('aria-valuetext', new RegExp(`at ${String(cm).slice(0, 4)}`));
    await expect(page).toHaveURL(new RegExp(`distance=${cm}cm&`));
    const after = await centreOf(marker(page));
    expect([after.x < before.x - 50, after.y < before.y - 30]).toEqual([true, true]);
    expect(await litPixels(page)).toBeGreaterThan(20);
    await expect(page.locator('[aria-live=polite]')).toHaveText(/^Now: Over the limit/);
    await expect(page.getByRole('img', { name: /^Desk from above.*is inside/ })).toBeVisible();
  });

test('a reload brings back the same picture, and the hint leaves after a drag', async ({ page }) => {
  await page.goto('./');
  await expect(page.getByText('Drag the laptop')).toBeVisible();
  await dragIntoTheRing(page);
  await expect(page.getByText('Drag the laptop')).toBeHidden();
  const picture = () =>
    page
      .locator('canvas')
      .last()
      .evaluate((canvas) => canvas.toDataURL());
  const before = await picture();
  await page.reload();
  await expect.poll(async () => (await picture()) === before).toBe(true);
});

test('the ring is drawn to the scale of the distance', async ({ page }) => {
  await page.goto('./#preset=metricom-lid-12');
  const laptop = await button(page, 'Laptop').boundingBox();
  const pxPerCm = laptop.width / 35;
  const ringWidth = await page
    .locator('canvas')
    .last()
    .evaluate((canvas) => {
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      const rows = Array.from({ length: canvas.height }, () => []);
      for (let index = 0; index < data.length; index += 4)
        if (data[index] === 0xb3 && data[index + 1] === 0x20)
          rows[Math.floor(index / 4 / canvas.width)].push((index / 4) % canvas.width);
      // Rows with only a few red pixels hold the ring and none of its label.
      return Math.max(...rows.filter((xs) => xs.length && xs.length < 5).map((xs) => xs.at(-1) - xs[0]));
    });
  expect(ringWidth / 2 / pxPerCm).toBeCloseTo(12.9, 0);
});

test('on the lid the laptop slides toward a person who stays', async ({ page }) => {
  await page.goto('./#preset=metricom-lid-15');
  await dragUntil(button(page, 'Laptop'), reads(verdict(page), /^Over/), { dx: 0, dy: 6 });
  await expect(page).toHaveURL(/placement=lid.*person=0cm%2C52cm/);
});

test('on the lid the person is dragged toward a laptop that stays', async ({ page }) => {
  await page.goto('./#preset=metricom-lid-15');
  await dragUntil(button(page, 'Person'), reads(verdict(page), /^Over/), { dx: 0, dy: -6 });
  await expect(page).toHaveURL(/placement=lid.*modem=0cm%2C/);
});

test('at 500 m the person is still the size of a thumb, and can be dragged in', async ({ page }) => {
  await page.goto('./#preset=metricom-desk&distance=500m');
  expect((await button(page, 'Person').boundingBox()).width).toBeGreaterThanOrEqual(44);
  await dragUntil(button(page, 'Person'), reads(verdict(page), /at 2\d\d m/), { dx: 8 });
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true, deviceScaleFactor: 3 });

  test('a finger drags the laptop, and elsewhere on the desk scrolls the page', async ({ page }) => {
    await page.goto('./');
    const laptop = await centreOf(button(page, 'Laptop'));
    await swipe(page, laptop, { x: laptop.x + 85, y: laptop.y });
    await expect(verdict(page)).toContainText('Over the limit');
    expect(await page.evaluate(() => scrollY)).toBe(0);
    await swipe(page, { x: 30, y: laptop.y + 100 }, { x: 30, y: laptop.y - 100 });
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);
  });

  test('a finger drags the person', async ({ page }) => {
    await page.goto('./');
    const person = await centreOf(button(page, 'Person'));
    await swipe(page, person, { x: person.x + 85, y: person.y });
    await expect(verdict(page)).toContainText('Over the limit');
  });

  test('the canvas has a pixel for each of the screen’s', async ({ page }) => {
    await page.goto('./');
    await expect
      .poll(() =>
        page
          .locator('canvas')
          .first()
          .evaluate((canvas) => canvas.width / canvas.clientWidth),
      )
      .toBe(3);
  });
});
