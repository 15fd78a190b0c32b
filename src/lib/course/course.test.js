import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { refusalOf, scenarioFor } from '../../../tests/support/model.js';
import { HOSTILE, MODEM } from '../../../tests/support/samples.js';
import { finish } from '../physics/work';
import { GLOSSARY } from '../wording/glossary';
import { answerInWords, markNumber } from './player/answer';
import { loadCourse } from './courses';
import { BANK } from './engineers/questions';
import { worked } from './player/devices';

import { chanceFrom } from './player/quiz/quiz';
import { findApi, nameInOrder } from './scorm/scorm';
import { scormPackage } from './scorm/scorm-package';

const ENGINEERS = await loadCourse({ course: 'engineers' });
const LESSONS = ENGINEERS.lessons;
const quizFor = (seed) => ENGINEERS.drawQuiz(chanceFrom(seed));

const OWN_DEVICES = [
  { preset: 'wifi-router' },
  { ...MODEM, power: '1 µW' },
  { ...MODEM, power: '1000 kW', gain: '80 dBi' },
];

describe.each([...LESSONS, ...OWN_DEVICES.map((input) => finish(ENGINEERS.closing(scenarioFor(input))))])(
  'lesson $id',
  (lesson) => {
    test('links only to terms of the glossary, and has no broken number', () => {
      const text = JSON.stringify(lesson);
      expect([...text.matchAll(/\]\((\w+)\)/g)].filter(([, term]) => !GLOSSARY[term])).toEqual([]);
      expect(text).not.toMatch(/NaN|undefined/);
    });

    test('has no task that is done from the start', () => {
      expect(lesson.tasks.filter((task) => task.kind === 'bench' && task.done(worked(task.start)))).toEqual(
        [],
      );
    });
  },
);

describe('the quiz', () => {
  const prompts = (seed) => quizFor(seed).map(({ prompt }) => prompt);
  const first = (index) => BANK[index]((values) => values[0]);

  test('has ten different questions, the same for a seed and others for the next', () => {
    expect(new Set(prompts(1)).size).toBe(10);
    expect(prompts(1)).toEqual(prompts(1));
    expect(prompts(2)).not.toEqual(prompts(1));
  });

  test('takes the answer that it shows, and tells each slip from it', () => {
    for (const question of Array.from({ length: 150 }, (_, seed) => quizFor(seed)).flat()) {
      if (question.options) expect(question.options).toContain(question.right);
      else expect(markNumber(question.answer, answerInWords(question.answer)).right).toBe(true);
      for (const [value] of question.answer?.slips ?? [])
        expect(Math.abs(value / question.answer.value - 1), question.prompt).toBeGreaterThan(0.06);
    }
  });

  // 500 mW into 3 dBi at 20 cm is 0.1985 mW/cm².
  test.each([
    ['0.2 mW/cm2', { right: true }],
    ['1.98 W/m²', { right: true }],
    ['0.21 mW/cm2', { right: false }],
    ['0.298 mW/cm2', { slip: expect.stringContaining('dBi was used as a ratio') }],
    ['3.97 mW/cm2', { slip: expect.stringContaining('not squared') }],
    ['0.1985 W/m2', { slip: expect.stringContaining('mixed up') }],
  ])('marks %s', (text, marking) => expect(markNumber(first(2).answer, text)).toMatchObject(marking));

  test('asks for the unit of a bare number', () =>
    expect(refusalOf(() => markNumber(first(2).answer, '0.2'))).toMatch(/no unit/));
});

test('a distance that is too short is never right, in any task or question', () => {
  const answers = [
    ...[...LESSONS, finish(ENGINEERS.closing(scenarioFor({ ...MODEM, power: '477 W' })))].flatMap(
      ({ tasks }) => tasks,
    ),
    ...Array.from({ length: 30 }, (_, seed) => quizFor(seed)).flat(),
  ].flatMap(({ answer }) => (answer?.kind === 'length' ? answer : []));
  expect(answers.length).toBeGreaterThan(20);
  for (const answer of answers)
    expect(
      [0.9, 0.972, 0.999, 1, 1.02, 1.1].map(
        (times) => markNumber(answer, `${answer.value * times} cm`).right,
      ),
    ).toEqual([false, false, false, true, true, false]);
});

describe('SCORM', () => {
  test.each([
    ['Smith, John', 'John Smith'],
    ['Smith, John, Jr.', 'Smith, John, Jr.'],
    ['John Smith, Jr.', 'John Smith, Jr.'],
    ['Ana Ruiz', 'Ana Ruiz'],
  ])('“%s” is named %s', (written, shown) => expect(nameInOrder(written)).toBe(shown));
  test('the manifest is at the root, lists every file, and keeps a title as text', async () => {
    const files = unzipSync(
      await scormPackage('', {
        course: 'engineers',
        passMark: 90,
        device: scenarioFor({ ...MODEM, title: HOSTILE }),
      }),
    );
    const manifest = strFromU8(files['imsmanifest.xml']);
    expect([...manifest.matchAll(/<file href="(.*?)"/g)].map(([, name]) => name)).toEqual(
      Object.keys(files).slice(1),
    );
    expect(manifest).toMatch(/ADL SCORM[^]*1\.2[^]*adlcp:scormtype="sco" href="index.html"/);
    expect(manifest).toMatch(/<\/title>\s*<adlcp:masteryscore>90<\/adlcp:masteryscore>\s*<\/item>/);
    expect(manifest).not.toContain('<img');
    expect(strFromU8(files['index.html']).match(/<\/script>/g)).toHaveLength(1);
  });

  test('the API is found past a window of another origin, and through the opener', () => {
    const top = { API: {} };
    top.parent = top;
    const foreign = {
      parent: top,
      get API() {
        throw new Error('Blocked');
      },
    };
    const popup = { opener: { parent: foreign } };
    popup.parent = popup;
    expect(findApi({ parent: popup, top: popup, opener: null })).toBe(top.API);
  });
});
