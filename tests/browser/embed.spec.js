import { readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { command } from '../support/command.js';
import { centreOf } from '../support/gestures.js';
import { HOSTILE } from '../support/samples.js';
import { serveFolder } from '../support/servers.js';
import { button, downloaded, dragIntoTheRing, expect, field, test, verdict, pickFrom } from './fixtures.js';

async function openDialog(page, choices = {}) {
  await page.goto(
    `./#${new URLSearchParams({ preset: 'metricom-desk', distance: '12 in', title: HOSTILE })}`,
  );
  await pickFrom(page, 'Share', 'Embed');
  await expect(page.getByText(/localhost, which colleagues cannot reach/)).toBeVisible();
  for (const [name, value] of Object.entries(choices))
    await page.getByRole('combobox', { name, exact: true }).selectOption(value);
}

async function snippet(page, Form, choices) {
  await openDialog(page, { Form, ...choices });
  return field(page, 'Snippet').inputValue();
}

const FRAMES = {
  'an iframe': ['iframe', (html) => html],
  'a sandboxed iframe': ['iframe', (html) => html.replace('<iframe', '<iframe sandbox="allow-scripts"')],
  'a frame address, 320 px wide': [
    'address',
    (address) =>
      `<iframe src="${address.replaceAll('&', '&amp;')}" width="320" height="800" style="border:0"></iframe>`,
  ],
};

for (const [name, [form, wrap]] of Object.entries(FRAMES))
  test(`${name} works on another origin, and adds nothing to the history`, async ({ page, host, site }) => {
    await host(wrap(await snippet(page, form)));
    const frame = page.frameLocator('iframe');
    const entries = await page.evaluate(() => history.length);
    await dragIntoTheRing(frame);
    await expect(frame.getByText(HOSTILE)).toBeVisible();
    await expect(frame.getByRole('link', { name: 'Open in the explorer' })).toHaveAttribute(
      'href',
      new RegExp(`^${site}#v=1.*distance=[45]`),
    );
    expect(await page.evaluate(() => history.length)).toBe(entries);
    expect(await frame.locator('html').evaluate((root) => root.scrollWidth - root.clientWidth)).toBe(0);
  });

test('the wheel over a frame scrolls the host page', async ({ page, host }) => {
  await host(`${await snippet(page, 'iframe')}<p style="height:3000px">`);
  const { x, y } = await centreOf(button(page.frameLocator('iframe'), 'Laptop'));
  await page.mouse.move(x, y);
  await page.mouse.wheel(0, 300);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(100);
});

test('the element works on another origin', async ({ page, host }) => {
  await host(await snippet(page, 'element'));
  await dragIntoTheRing(page);
  await expect(page.getByText(HOSTILE)).toBeVisible();
});

const LINKS = { link: /^(.*)$/, markdown: /\)\]\((.*)\)$/, mediawiki: /\|link=(.*)\]\]$/ };

for (const form of [...Object.keys(LINKS), 'html'])
  test(`the ${form} snippet leads to the live page`, async ({ page, host }) => {
    const text = await snippet(page, form);
    await host(
      form === 'html' ? text : `<a href="${LINKS[form].exec(text)[1].replaceAll('&', '&amp;')}">Plot</a>`,
    );
    if (form === 'html')
      await expect(page.getByRole('img')).toHaveAttribute(
        'alt',
        `${HOSTILE}: radio-frequency exposure against the limit`,
      );
    await page.getByRole('link').click();
    await dragIntoTheRing(page);
  });

test('a wiki gets the form that suits it, and the setting that its admin needs', async ({ page }) => {
  await openDialog(page, { 'Which wiki?': 'BookStack' });
  await expect(page.getByText('ALLOWED_IFRAME_SOURCES')).toBeVisible();
  await page.getByLabel('Which wiki?').selectOption('MediaWiki');
  await page.getByLabel('View', { exact: true }).selectOption('curve');
  await page.getByRole('checkbox', { name: 'power' }).check();
  await expect(field(page, 'Snippet')).toHaveValue(
    /^<mpe-explorer name="GS modem" frequency="902-928 MHz" power="1 W" gain="1 dBi" title="[^"<>]*" distance="12 in" view="curve" inputs="power" \/>$/,
  );
  await expect(page.getByText(/For the admin.*export mediawiki/)).toBeVisible();
  await expect(field(page, 'Site address')).toHaveCount(0);
  await expect(field(page.getByRole('group', { name: 'Preview' }), 'Power')).toBeVisible();
  await page.getByLabel('Form').selectOption('mediawiki');
  await field(page, 'Site address').fill('https://intranet.example/mpe');
  await expect(field(page, 'Snippet')).toHaveValue(/^\[\[File:.*link=https:\/\/intranet\.example\/mpe\/#v=1/);
  await expect(page.getByText(/colleagues cannot reach/)).toBeHidden();
});

for (const view of ['curve', 'limits'])
  test(`the page and the command draw the same ${view} SVG`, async ({ page }) => {
    await openDialog(page, { View: view });
    const files = [
      String(await downloaded(page, 'Download SVG')),
      command(['plot', '--preset', 'metricom-desk', '--distance', '12in', '--title', HOSTILE, '--view', view])
        .stdout,
    ];
    const [fromPage, fromCommand] = await page.evaluate(
      (texts) =>
        texts.map((text) =>
          [...new DOMParser().parseFromString(text, 'image/svg+xml').querySelectorAll('*')].map((node) => [
            node.tagName,
            node.children.length ? '' : node.textContent,
            ...[...node.attributes].map(({ name, value }) => `${name}=${value}`).sort(),
          ]),
        ),
      files,
    );
    expect(fromPage).toEqual(fromCommand);
    expect(fromPage.flat()).toContain(HOSTILE);
  });

for (const View of ['curve', 'limits', 'desk'])
  test(`the ${View} downloads as a PNG of twice its size`, async ({ page }) => {
    await openDialog(page, { View });
    const png = await downloaded(page, 'Download PNG');
    expect([png.toString('latin1', 1, 4), png.readUInt32BE(16), png.length > 30_000]).toEqual([
      'PNG',
      1440,
      true,
    ]);
  });

test('the snippet and the picture can be copied', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const text = await snippet(page, 'markdown');
  await button(page, 'Copy snippet').click();
  await expect
    .poll(() => page.evaluate(async () => (await navigator.clipboard.readText()).replaceAll('\r', '')))
    .toBe(text);
  await button(page, 'Copy PNG').click();
  await expect(page.getByText('The PNG is copied.')).toBeVisible();
  expect(await page.evaluate(async () => (await navigator.clipboard.read())[0].types)).toEqual(['image/png']);
});

test('the single file works offline, from the dialog and from the command', async ({ page, context }, {
  outputDir,
}) => {
  const [fromCommand, fromDialog] = ['command', 'dialog'].map((name) => `${outputDir}/${name}.html`);
  command([
    'export',
    'html',
    '--preset',
    'metricom-desk',
    '--distance',
    '12in',
    '--title',
    HOSTILE,
    '--out',
    fromCommand,
  ]);
  await openDialog(page);
  writeFileSync(fromDialog, await downloaded(page, 'Download one HTML file'));
  await context.setOffline(true);
  for (const path of [fromCommand, fromDialog]) {
    await page.goto(pathToFileURL(path).href);
    await expect(page).toHaveTitle(HOSTILE);
    await dragIntoTheRing(page);
  }
});

test('an exported site works under any path, and opens on its scenario', async ({ page }, { outputDir }) => {
  command(['export', 'site', '--preset', 'metricom-lid-15', '--out', `${outputDir}/site`]);
  const { url, close } = await serveFolder(`${outputDir}/site`, 'a/b/c/');
  for (const path of ['', 'embed/']) {
    await page.goto(url + path);
    await expect(verdict(page)).toContainText('11.5%');
  }
  close();
});

test('the element’s script does not grow past 129 kB gzipped', () =>
  expect(gzipSync(readFileSync('dist/site/mpe-explorer.js')).length).toBeLessThanOrEqual(129_000));
