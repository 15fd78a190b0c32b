import { describe, expect, test } from 'vitest';
import { HOSTILE } from '../../../../tests/support/samples.js';
import { rowsOf, sheetOf } from '../roster/rows';
import { readCourseLink } from './course-link';
import { newLearner, readProgress } from './progress';
import { attemptOf, marked, recordOf, termsOf } from './quiz/standing';
import { today } from '../../wording/today';
import { monthsAfter } from './record/pass';
import { readResults, writeResult } from './record/result';

const termsFor = (link) => termsOf(readCourseLink(`#course=staff&${link}`), false);

function afterQuiz(progress, terms, rights) {
  let now = { ...progress, quiz: { seed: 1, marks: [] } };
  for (let index = 0; index < 10; index++)
    now = { ...now, ...marked(now, terms, index < rights, { name: 'Ana' }) };
  return now;
}

describe('a pass', () => {
  const terms = termsFor('employer=Acme&refresher=12');
  const passed = afterQuiz(newLearner(1), terms, 9);

  test('counts on its own link, in any language and units, and on no other', () => {
    const links = [
      'employer=Acme&refresher=12&lang=es&units=imperial',
      'employer=Other&refresher=12',
      'employer=Acme',
      'pass=50',
      'employer=Acme&refresher=12&preset=rooftop',
    ];
    expect(links.map((link) => recordOf(passed, termsFor(link))?.counts)).toEqual([
      true,
      undefined,
      undefined,
      undefined,
      undefined,
    ]);
  });

  test('outlasts a failed retake, and a refresher has its own date and score', () => {
    const old = { ...passed, passes: [{ ...passed.passes[0], date: '2020-01-01' }] };
    expect(recordOf(afterQuiz(old, terms, 0), terms).pass).toMatchObject({ date: '2020-01-01', score: 90 });
    expect(recordOf(afterQuiz(old, terms, 8), terms).pass).toMatchObject({ date: today(), score: 80 });
  });

  test('lapses, and is not renewed by finishing a quiz from another day', () => {
    const old = { ...passed, passes: [{ ...passed.passes[0], date: '2020-01-01' }] };
    expect(recordOf(old, terms).counts).toBe(false);
    const quiz = { seed: 1, marks: Array(9).fill(true), reference: terms.reference };
    expect(
      [today(), '2020-01-01'].map((date) => Boolean(attemptOf({ quiz: { ...quiz, date } }, terms))),
    ).toEqual([true, false]);
  });

  test('is due on the last day of a shorter month', () =>
    expect([
      monthsAfter('2026-12-31', 2),
      monthsAfter('2024-02-29', 12),
      monthsAfter('2026-01-15', 24),
    ]).toEqual(['2027-02-28', '2025-02-28', '2028-01-15']));
});

describe('saved progress', () => {
  test.each([
    ['08afe2a', { lessons: { density: { prediction: 2, tasks: 1 } }, at: 'quiz', name: 'A' }],
    [
      '76b8d96',
      { lessons: { waves: { prediction: 0, tasks: 2 }, 'own-1x2y': { prediction: 1, tasks: 1 } }, at: 'job' },
    ],
  ])('of release %s opens whole, and its pass shows', (_, kept) => {
    const [quiz, best] = [
      { seed: 7, marks: [true, false] },
      { score: 90, date: '2026-12-21' },
    ];
    const {
      learners: [progress],
    } = readProgress(JSON.stringify({ version: 1, ...kept, quiz, best }));
    expect(progress).toMatchObject({ ...kept, quiz });
    const pass = { ...best, name: kept.name ?? '', edition: 1 };
    expect(recordOf(progress, termsFor(''))).toMatchObject({ pass, counts: true });
    // It did not keep its link, so it is no pass for any one trainer.
    expect(recordOf(progress, termsFor('employer=Acme'))).toMatchObject({ pass, counts: false });
    expect(recordOf(progress, termsFor('pass=100'))).toBeUndefined();
  });

  test.each([
    '{',
    'null',
    '[]',
    '{"version":1}',
    '{"version":1,"lessons":{"a":null}}',
    '{"version":1,"lessons":{},"best":{"score":"all"}}',
    '{"version":2,"current":2,"learners":[{"id":1,"lessons":{},"passes":[]}]}',
    '{"version":2,"current":1,"learners":[{"id":1,"lessons":{},"passes":[{}]}]}',
  ])('%s is damaged', (text) => expect(readProgress(text)).toBe('damaged'));

  test('of a newer version says so', () => expect(readProgress('{"version":3}')).toBe('newer'));
});

describe('a roster', () => {
  const ANA = {
    name: 'Ana Muñoz',
    course: 'staff',
    edition: 2,
    passMark: 80,
    score: 90,
    date: '2026-03-01',
    months: 12,
  };

  test('reads a result that mail has wrapped and quoted, whatever the name', () => {
    const passes = [ANA, { ...ANA, name: HOSTILE }];
    const mail = passes
      .map((pass) => writeResult(pass).replace(/(?<=MPE1.*).{40}/g, '$&\r\n> '))
      .join('\nThanks!\n');
    expect(readResults(mail)).toEqual({ passes, damaged: [] });
  });

  test('names a result with any one character changed or lost, or with an end missing', () => {
    const result = writeResult(ANA).trim();
    const start = result.indexOf('[');
    const broken = [...result.slice(start + 6)].flatMap((letter, at) => [
      result.slice(0, start + 6 + at) + (letter === 'a' ? 'b' : 'a') + result.slice(start + 7 + at),
      result.slice(0, start + 6 + at) + result.slice(start + 7 + at),
      result.slice(0, start + 6 + at),
    ]);
    for (const text of [...broken, result.replace('[MPE1:ey', '')])
      expect(readResults(`${text}\n${writeResult(ANA)}`), text).toMatchObject({
        passes: [ANA],
        damaged: [{ near: 'Ana Muñoz, 2026-03-01, 90%' }],
      });
  });

  test('keeps another link’s pass apart, and trusts no date in the future', () => {
    const rows = rowsOf(
      [
        { ...ANA, reference: 'a' },
        { ...ANA, reference: 'b', date: '2026-09-01' },
      ],
      '2026-12-24',
    );
    expect(rows.map(({ note }) => note)).toEqual(Array(2).fill('Another row has this name'));
    const ahead = { ...ANA, date: '2035-03-01' };
    expect(rowsOf([ahead], '2026-12-24')[0].status).toBe('Check the date');
    expect(rowsOf([ANA, ahead], '2026-12-24')[0].pass).toBe(ANA);
  });

  test('merges repeats to the latest pass, keeps namesakes apart, and puts who is due first', () => {
    const passes = [
      ANA,
      { ...ANA, name: 'ana  munoz', date: '2025-03-01' },
      { ...ANA, number: '7', date: '2025-12-24' },
      { ...ANA, name: 'Bo', date: '2026-01-10' },
      { ...ANA, name: '=Cy', months: undefined },
    ];
    expect(sheetOf(rowsOf(passes, '2026-12-24')).map((row) => row.slice(0, 5).join())).toEqual([
      'Name,Staff number,Status,Passed on,Due on',
      'Ana Muñoz,7,Due,2025-12-24,2026-12-24',
      'Bo,,Due soon,2026-01-10,2027-01-10',
      "'=Cy,,Passed,2026-03-01,",
      'Ana Muñoz,,Passed,2026-03-01,2027-03-01',
    ]);
    expect(rowsOf([ANA], '2026-12-24', 6)[0]).toMatchObject({ status: 'Due', due: '2026-09-01' });
    expect(rowsOf([ANA], '2026-12-24', 36)[0].due).toBe('2027-03-01');
  });
});
