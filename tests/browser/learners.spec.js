import spanish from '../../src/lib/course/text/languages/es.ts';
import { button, downloaded, expect, field, fill, pickFrom, test } from './fixtures.js';
import { answerStaffQuiz, takeLessons } from './staff-learner.js';

const record = (page) => page.getByRole('region', { name: 'Training record' });
const quizLink = (page) => page.getByRole('link', { name: /^Quiz/ });
const openMenu = (page) => page.getByRole('button', { name: /^Learner:/ }).click();

test('two learners share a browser, each with their own record, and both reach the roster', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.clock.setFixedTime('2026-03-01T12:00:00');
  await page.goto('learn/#course=staff&employer=Acme&refresher=6&lesson=quiz');
  await fill(page, { 'Your name': 'Ana Muñoz', 'Staff number, if you have one': '0042' });
  await button(page, 'Start the quiz').click();
  await answerStaffQuiz(page, 9);
  await expect(record(page)).toContainText(
    /Ana Muñoz.*0042.*edition 2.*Score: 90%.*80%.*2026-03-01.*Acme.*0 of 6.*2026-09-01.*signature/s,
  );
  await expect(field(page, 'Your name')).toHaveCount(0);
  const file = await downloaded(page, 'Save my result');

  await button(page, 'Take the quiz again').click();
  await expect(record(page)).toBeVisible();
  await button(page, 'Leave the quiz').click();

  await page.clock.setFixedTime('2026-12-01T12:00:00');
  await button(page, 'New learner').click();
  await expect(page.getByRole('heading', { name: 'What it is' })).toBeVisible();
  await quizLink(page).click();
  await fill(page, { 'Your name': '=Bo' });
  await button(page, 'Start the quiz').click();
  await answerStaffQuiz(page, 0);
  await expect(record(page)).toHaveCount(0);
  await button(page, 'Take the quiz again').click();
  await answerStaffQuiz(page, 8);
  await button(page, 'Copy my result').click();
  const copied = await page.evaluate(() => navigator.clipboard.readText());

  await page.reload();
  await openMenu(page);
  await button(page, 'Remove my progress').click();
  await button(page, 'Erase them').click();
  await openMenu(page);
  await expect(page.getByRole('button', { name: /^Switch to/ })).toHaveText(['Switch to Ana Muñoz (0042)']);
  await page.getByRole('button', { name: /^Switch to/ }).click();
  await expect(page.getByText('refresher has been due since 2026-09-01')).toBeVisible();
  await expect(record(page)).toContainText('Ana Muñoz');

  await page.goto('roster/');
  await expect(page.getByText('not against cheating')).toBeVisible();
  const text = (name, buffer) => ({ name, buffer, mimeType: 'text/plain' });
  await page
    .getByLabel('Open files')
    .setInputFiles([text('a.txt', file), text('b.txt', file), text('c.txt', file.subarray(0, 90))]);
  await expect(page.getByRole('alert')).toHaveText(
    /^“c.txt”: the result of “Ana Muñoz, .*cut short or changed\.$/,
  );
  await page.getByLabel('Open files').setInputFiles(text('d.pdf', Buffer.from('%PDF-1.7')));
  await expect(page.getByRole('alert')).toContainText('“d.pdf”: it is not a small text file');
  await field(page, 'Results').fill(copied);
  await button(page, 'Add').click();
  await page.reload();
  await expect(page.getByRole('row')).toHaveText([
    /^Name/,
    /Ana Muñoz\s*0042\s*Due\s*2026-03-01/,
    /=Bo\s*Passed\s*2026-12-01\s*2027-06-01\s*80%/,
  ]);
  expect(String(await downloaded(page, 'Download CSV'))).toMatch(
    /\r\nAna Muñoz,0042,Due,.*\r\n'=Bo,,Passed,.*\r\n$/,
  );
});

test('a new link requires the lessons, and the dialog remembers what the trainer chose', async ({
  page,
  context,
}) => {
  await page.goto('./#preset=rooftop&r1.muted=true&units=imperial');
  await pickFrom(page, 'Share', 'Course');
  await expect(page.getByText('counts every radio as live')).toBeVisible();
  await fill(page, { Employer: 'Acme', 'Months until a refresher': '12' });
  await page.reload();
  await pickFrom(page, 'Share', 'Course');
  const link = await field(page, 'Course link').inputValue();
  expect(link).toMatch(/refresher=12.*employer=Acme&lessons=required.*units=imperial/);
  await page.goto(`${link}&lesson=quiz`);
  await expect(page.getByRole('main').getByRole('list').last().getByRole('link')).toHaveCount(7);
  await expect(button(page, 'Start the quiz')).toHaveCount(0);

  const later = await context.newPage();
  await later.goto('./');
  await later.getByRole('link', { name: 'Learn' }).click();
  await expect(later).toHaveURL(/course=staff.*employer=Acme/);
});

test('a pass that an earlier release saved still shows its record', async ({ page }) => {
  const saved = { version: 1, lessons: {}, at: 'quiz', best: { score: 90, date: '2026-12-21' }, name: 'Ana' };
  await page.addInitScript(
    (text) => (localStorage['mpe-explorer:progress:staff'] ??= text),
    JSON.stringify(saved),
  );
  await page.goto('learn/#course=staff');
  await page.reload();
  await expect(record(page)).toContainText(/Ana.*edition 1.*Score: 90%.*2026-12-21/s);
});

test('the first Tab offers to skip to the lesson', async ({ page }) => {
  await page.goto('learn/#course=staff&lesson=beam');
  await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
  await page.keyboard.press('Tab');
  await expect(page.getByRole('link', { name: 'Skip to the lesson' })).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { level: 1 })).toBeFocused();
});

test('on a controlled roof, the dashed line is the public’s', async ({ page }) => {
  await page.addInitScript(noteCanvasText);
  await page.goto('learn/#lesson=own-device&preset=rooftop&environment=controlled');
  await page.getByRole('group', { name: 'Your prediction' }).getByRole('button').first().click();
  await expect
    .poll(() => page.evaluate(() => [...window.painted].filter((text) => /^limit/.test(text))))
    .toEqual(['limit for the public']);
});

function noteCanvasText() {
  const { fillText } = CanvasRenderingContext2D.prototype;
  window.painted = new Set();
  CanvasRenderingContext2D.prototype.fillText = function (text, ...rest) {
    window.painted.add(text);
    return fillText.call(this, text, ...rest);
  };
}

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 640 }, hasTouch: true });

  test('the staff course in Spanish and feet has no English sentence and no metre', async ({ page }) => {
    test.slow();
    const said = new Set();
    const scripts = [];
    page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.text()));
    await page.addInitScript(noteCanvasText);
    async function look(screen) {
      const found = await page.evaluate(() => [
        document.title,
        ...document.body.innerText.split('\n'),
        ...[...document.querySelectorAll('[aria-label], [title], [hidden], svg text')].map(
          (node) => node.ariaLabel || node.title || node.textContent,
        ),
        ...window.painted,
      ]);
      for (const text of found) said.add(text);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
      if (screen !== 'question') return;
      await expect(page.getByRole('main').getByRole('img').first()).toBeInViewport({ ratio: 1 });
      await expect(page.locator('.predict .stack p').first()).toBeInViewport({ ratio: 1 });
    }

    await page.goto('learn/#course=staff&lang=es&units=imperial&lessons=required');
    await takeLessons(page, look, spanish);
    await page.getByRole('link', { name: 'Siguiente: Examen' }).tap();
    await fill(page, { 'Su nombre': 'Ana' });
    await look();
    await button(page, 'Empezar el examen').tap();
    await answerStaffQuiz(page, 9, spanish, look);
    await expect(page.getByRole('region', { name: 'Constancia del curso' })).toContainText(
      /Ana.*90%.*6 de 6/s,
    );
    await look();
    await page.getByText(/^Índice/).tap();
    await page.getByRole('link', { name: 'Glosario' }).tap();
    await look();

    const ENGLISH =
      /\b(the|and|of|you|your|is|are|for|with|from|limit|not|to|at|in|learner|drag|floor|side)\b/i;
    expect([...said].filter((text) => ENGLISH.test(text) || /\d ?c?m\b|metro|\{\w+\}/.test(text))).toEqual(
      [],
    );
    expect([...said].filter((text) => /\d pies/.test(text)).length).toBeGreaterThan(5);
    await expect(page.locator('html')).toHaveAttribute('lang', 'es');
    expect((await Promise.all(scripts)).filter((code) => code.includes('Distance is your friend'))).toEqual(
      [],
    );
  });
});
