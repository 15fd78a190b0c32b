import { strFromU8, unzipSync } from 'fflate';
import { roofLink } from '../support/roofs.js';
import { extractText } from 'unpdf';
import { GATEWAY, GATEWAY_FIGURES, PARTICULARS } from '../support/gateway.js';
import { button, downloaded, expect, field, fill, test, verdict, saved } from './fixtures.js';

const FIGURES = Object.values(GATEWAY_FIGURES).flat();
const ENTERED = Object.values(PARTICULARS).flatMap((text) => text.split('\n'));

async function open(page, keys) {
  await page.goto(`report/#${new URLSearchParams(keys)}`);
  await expect(page.getByRole('img', { name: /^Power density/ })).toBeVisible();
}

async function printed(page, format) {
  const { text } = await extractText(new Uint8Array(await page.pdf({ format })));
  return text.map((sheet) => sheet.normalize('NFKC').replace(/\s+/g, ' '));
}

test('three radios in three markets print on four numbered pages, of which the first stands alone', async ({
  page,
}) => {
  await open(page, { ...GATEWAY, ...PARTICULARS });
  for (const format of ['A4', 'Letter']) {
    const pages = await printed(page, format);
    expect(pages.length).toBeLessThanOrEqual(4);
    pages.forEach((text, index) => {
      expect(text).toContain(`page ${index + 1} of ${pages.length}`);
      expect(text).toContain(PARTICULARS.model);
    });
    for (const text of [...ENTERED, ...GATEWAY_FIGURES.totals, 'keep at least 20 cm', 'Signature'])
      expect(pages[0]).toContain(text);
    for (const figure of FIGURES) expect(pages.join()).toContain(figure);
    expect(pages.join()).toMatch(/MPE Explorer \d+\.\d+\.\d+/);
    expect(pages.join()).not.toMatch(/desk|laptop|Also in the report/i);
  }
});

test('doubts and a picture still fit four pages, and empty particulars do not print', async ({ page }) => {
  await open(page, { ...GATEWAY, distance: '19 cm', unread: 'Boost: 6', model: 'GW-300', scene: 'true' });
  const pages = await printed(page, 'Letter');
  expect(pages.length).toBeLessThanOrEqual(4);
  expect(pages[0]).toMatch(/does not show compliance.*Boost: 6.*Keep at least 20 cm/);
  expect(pages.join()).not.toMatch(/Applicant|Identifiers|Remarks/);
});

test('the Word file has real headings, tables and pictures, and every cell of the page', async ({ page }) => {
  await open(page, { ...GATEWAY, ...PARTICULARS, scene: 'true' });
  const files = unzipSync(await downloaded(page, 'Download for Word'));
  const word = await page.evaluate((xml) => {
    const parsed = new DOMParser().parseFromString(xml, 'application/xml');
    const all = (name) => [...parsed.getElementsByTagName(`w:${name}`)];
    const headings = all('pStyle').filter((style) => style.getAttribute('w:val') === 'Heading1');
    return {
      text: parsed.documentElement.textContent,
      cells: all('tc').map((cell) => cell.textContent),
      headings: headings.map((style) => style.parentNode.parentNode.textContent),
    };
  }, strFromU8(files['word/document.xml']));
  const squeezed = (texts) => texts.map((text) => text.replace(/\s/g, ''));

  for (const text of [...ENTERED, ...FIGURES]) expect(word.text).toContain(text);
  expect(word.headings).toEqual(await page.getByRole('heading', { level: 2 }).allTextContents());
  expect(squeezed(word.cells)).toEqual(squeezed(await page.locator('th, td').allTextContents()));
  expect(Object.keys(files).filter((name) => name.endsWith('.png'))).toHaveLength(2);
  expect(strFromU8(files['word/footer1.xml'])).toMatch(/GW-300.*PAGE.*NUMPAGES/);
});

test('what is entered in the report outlasts a reload and the way back, and is in the file', async ({
  page,
}) => {
  await page.goto('./');
  await page.getByRole('link', { name: 'Report' }).click();
  await field(page, 'Applicant').pressSequentially('Example Radio');
  await fill(page, { Remarks: PARTICULARS.remarks });
  await page.getByLabel('ISED (Canada)', { exact: true }).check();
  await expect(verdict(page)).toContainText('ISED (Canada) decides');
  await page.goBack();
  await expect(page).toHaveURL(/applicant=Example\+Radio/);
  const file = JSON.parse(await saved(page));
  expect(file).toMatchObject({ applicant: 'Example Radio', remarks: PARTICULARS.remarks, compare: 'ised' });

  await page.getByRole('link', { name: 'Report' }).click();
  await fill(page, { Model: 'GS' });
  await page.reload();
  await expect(field(page, 'Model')).toHaveValue('GS');
  await expect(field(page, 'Remarks')).toHaveValue(PARTICULARS.remarks);
  await page.getByRole('link', { name: 'Open the live scenario' }).click();
  await expect(button(page, 'Laptop')).toBeVisible();
  await expect(page).toHaveURL(/model=GS/);
});

test('a report that is printed before its search ends says so', async ({ page }) => {
  await page.goto(`report/${roofLink(300, { body: 'average' })}`);
  await expect(page.getByText('Searching the floor')).toBeVisible();
  expect((await printed(page, 'A4')).join()).toContain('Searching the floor');
});
