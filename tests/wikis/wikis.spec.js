import { downloaded, dragIntoTheRing, expect, field, test, verdict, pickFrom } from '../browser/fixtures.js';
import { DOCS, WIKIS } from './hosts.js';

const MODEM = 'frequency="902-928 MHz" power="1 W" gain="1 dBi"';
const HOSTILE = `</title><img src=x onerror=alert(1)> "'&{{x}}[[y]]|`;

/** What the explorer's dialog offers for a wiki. */
async function snippetFor(page, wiki, form) {
  await page.goto(`./#preset=metricom-desk&distance=12in&title=${encodeURIComponent(HOSTILE)}`);
  await pickFrom(page, 'Share', 'Embed');
  await page.getByLabel('Which wiki?').selectOption(wiki);
  if (form) await page.getByLabel('Form', { exact: true }).selectOption(form);
  return field(page, 'Snippet').inputValue();
}

async function useAsReader(page) {
  await expect(page.getByText(HOSTILE, { exact: true })).toBeVisible();
  await expect(verdict(page.locator('mpe-explorer'))).toContainText('Within the limit: 17.9%');
  await field(page, 'Power').fill('2 W');
  await dragIntoTheRing(page.locator('mpe-explorer'));
  const [explorer] = await Promise.all([
    page.waitForEvent('popup'),
    page.getByRole('link', { name: 'Open in the explorer' }).click(),
  ]);
  await expect(verdict(explorer)).toContainText('Over the limit');
  await explorer.getByRole('link', { name: 'Learn' }).click();
  await expect(explorer).toHaveURL(/\/team\/.*\/learn\//);
}

for (const [name, start] of Object.entries(WIKIS))
  test.describe(name, () => {
    let wiki;
    test.beforeAll(async () => void (wiki = await start()));
    test.afterAll(() => wiki?.close());

    test('the dialog’s tag is live, keeps a hostile title as text, and opens the explorer', async ({
      page,
    }) => {
      await page.goto(wiki.save('Live', await snippetFor(page, name)));
      await useAsReader(page);
    });

    test('several tags share one script, and a page with none loads nothing of ours', async ({ page }) => {
      const ours = [];
      page.on('request', (request) => /mpe-?explorer/i.test(request.url()) && ours.push(request.url()));
      await page.goto(wiki.save('Plain', 'No tag.'), { waitUntil: 'networkidle' });
      expect(ours).toEqual([]);
      const tags = [
        `<mpe-explorer ${MODEM} distance="15 in" view="curve" />`,
        `<mpe-explorer\n  preset=metricom-desk view='desk'></mpe-explorer>`,
        `<mpe-explorer link="https://wiki.example/#v=1&preset=metricom-desk&end=1" distance="12 in" />`,
      ];
      await page.goto(wiki.save('Several', tags.join('\n\n')));
      await expect(verdict(page.locator('mpe-explorer'))).toContainText(['11.5%', '103.3%', '17.9%']);
      expect(ours.filter((url) => url.includes('mpe-explorer.js'))).toHaveLength(1);
    });

    for (const [fault, rest, message] of [
      ['a mistyped key', 'distanse="5 cm" />', 'Did you mean “distance”?'],
      ['a handler', 'onclick="alert(1)" />', '“onclick” is not a known key'],
      ['a colon for an equals sign', 'distance:"5 cm" />', 'distance:"5 cm"'],
      ['a repeated key', 'distance="5 cm" distance="50 cm" />', 'distance'],
      ['attributes after an early end', '/>\n distance="5 cm" />', 'shows no result'],
      ['content', '> distance="5 cm"</mpe-explorer>', 'has content'],
      ['markup in place of an attribute', '<img/src=x/onerror=alert(1) />', '<img/src=x'],
    ])
      test(`${fault} shows a message and no verdict`, async ({ page }) => {
        await page.goto(wiki.save('Faulty', `<mpe-explorer ${MODEM} ${rest}`), { waitUntil: 'networkidle' });
        await expect(page.getByRole('alert').filter({ hasText: 'shows no result' })).toContainText(message);
        await expect(page.getByText('the limit')).toHaveCount(0);
      });

    test('a tag is live in the editor’s preview', async ({ page }) => {
      await page.goto(wiki.editor);
      await page.locator(wiki.source).fill('<mpe-explorer preset="metricom-desk" />');
      await page.locator(wiki.preview).click();
      await expect(verdict(page.locator('mpe-explorer'))).toContainText('103.3%');
    });

    test('without JavaScript the tag says so', async ({ browser }) => {
      const page = await browser.newPage({ javaScriptEnabled: false });
      await page.goto(wiki.save('Still', '<mpe-explorer preset="metricom-desk" />'));
      await expect(page.locator('mpe-explorer')).toHaveText(
        'This exposure plot needs JavaScript, so no result is shown.',
      );
    });

    if (name === 'MediaWiki')
      test('a template passes its parameters, and is checked as a page is', async ({ page }) => {
        wiki.save(
          'Template:Modem',
          `{{#tag:mpe-explorer||${MODEM.replaceAll('" ', '"|')}|distance={{{1}}}}}`,
        );
        wiki.save('Template:Faulty', `<mpe-explorer ${MODEM} distance:"5 cm" />`);
        await page.goto(wiki.save('Templates', '{{Modem|5 in}}\n\n{{Modem|12 in}}\n\n{{Faulty}}'));
        await expect(verdict(page.locator('mpe-explorer'))).toContainText(['103.3%', '17.9%']);
        await expect(page.getByRole('alert')).toContainText('distance:"5 cm"');
      });
    else
      test('the dialog’s picture shows, and links to the explorer', async ({ page }) => {
        const snippet = await snippetFor(page, name, 'dokuwiki');
        wiki.upload(/\{\{(.*?)\?/.exec(snippet)[1], await downloaded(page, 'Download PNG'));
        await page.goto(wiki.save('Picture', snippet));
        const picture = page.getByRole('img', { name: /17\.9%/ });
        await expect(picture).not.toHaveJSProperty('naturalWidth', 0);
        await picture.click();
        await expect(verdict(page)).toContainText('17.9%');
      });
  });

for (const [name, docs] of Object.entries(DOCS))
  test(`${name} serves a live plot from its own static folder`, async ({ page }) => {
    const { url, close } = await docs.build(await snippetFor(page, name));
    try {
      await page.goto(url + docs.page);
      await useAsReader(page);
    } finally {
      close();
    }
  });
