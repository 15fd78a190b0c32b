import { unzipSync } from 'fflate';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { command } from '../support/command.js';
import { serveFolder } from '../support/servers.js';
import { button, expect, field, test } from './fixtures.js';
import { answerQuiz } from './quiz.js';

/** A learning system: it launches the course in a frame with what the last visit committed. */
const PLAYER = `<!doctype html><title>Player</title><script src="scorm12.js"></script><body><script>
  window.errors = [];
  window.finishes = 0;
  window.record = { core: { student_name: 'Learner, Test' } };
  function launch() {
    const system = new Scorm12API({ logLevel: 5 });
    system.loadFromJSON({ cmi: record });
    window.API = Object.fromEntries(['LMSInitialize', 'LMSGetValue', 'LMSSetValue', 'LMSCommit', 'LMSFinish'].map((name) => [name, (...values) => {
      const result = system[name](...values);
      if (system.LMSGetLastError() !== '0') errors.push([name, ...values, system.LMSGetLastError()]);
      if (name === 'LMSFinish') finishes++;
      if (name === 'LMSCommit') {
        window.committed = JSON.parse(JSON.stringify(system.cmi));
        const { student_name, lesson_status, score } = committed.core;
        record = { suspend_data: committed.suspend_data, core: { student_name, lesson_status, ...(score.raw && { score: { raw: score.raw } }) } };
      }
      return result;
    }]));
    document.body.innerHTML = '<iframe src="index.html" width="1400" height="860"></iframe>';
  }
  launch();
</script>`;

test('the package reports a fail and a pass with no API error, and resumes after being closed', async ({
  page,
}, { outputDir }) => {
  command([
    'export',
    'scorm',
    '--preset',
    'rfid-reader',
    '--pass-mark',
    '90',
    '--out',
    `${outputDir}/course.zip`,
  ]);
  for (const [name, bytes] of Object.entries(unzipSync(readFileSync(`${outputDir}/course.zip`))))
    writeFileSync(`${outputDir}/${name}`, bytes);
  copyFileSync('node_modules/scorm-again/dist/scorm12.js', `${outputDir}/scorm12.js`);
  writeFileSync(`${outputDir}/player.html`, PLAYER);
  const { url, close } = await serveFolder(outputDir, 'pluginfile.php/4711/mod_scorm/content/12/');
  const course = page.frameLocator('iframe');
  const core = () => page.evaluate(() => window.committed.core);
  const closeAndReopen = async () => {
    await page.evaluate(() => document.querySelector('iframe').remove());
    await page.evaluate(() => window.launch());
  };

  await page.goto(`${url}player.html`);
  await course.getByRole('link', { name: '9. Your own device' }).click();
  expect(await core()).toMatchObject({ lesson_status: 'incomplete', exit: 'suspend' });
  await button(course, 'Within the limit').click();
  // 1 W into 6 dBi at 902 MHz needs 22.95 cm.
  await field(course, 'Distance').fill('23.5 cm');
  await button(course, 'Check').click();

  await closeAndReopen();
  await expect(course.getByRole('heading', { name: 'Task 2 of 2' })).toBeVisible();
  await field(course, 'Your answer').fill('23 cm');
  await button(course, 'Check').click();
  await course.getByRole('link', { name: 'Next: Quiz' }).click();
  await button(course, 'Start the quiz').click();
  await answerQuiz(course, 8);
  expect(await core()).toMatchObject({
    lesson_status: 'failed',
    score: { raw: '80' },
    session_time: expect.stringMatching(/^00:0\d:\d\d$/),
  });

  await button(course, 'Take the quiz again').click();
  await answerQuiz(course, 10);
  await expect(course.getByRole('region', { name: 'Training record' })).toContainText('Test Learner');

  await closeAndReopen();
  await button(course, 'Take the quiz again').click();
  await answerQuiz(course, 0);
  expect(await core()).toMatchObject({ lesson_status: 'passed', score: { raw: '100' } });
  expect(await page.evaluate(() => [window.errors, window.finishes])).toEqual([[], 2]);
  close();
});
