import { expect, test } from 'vitest';
import { refusalOf, scenarioFor } from '../../../../tests/support/model.js';
import { onPerson } from '../../../../tests/support/reference-site.js';
import { PANEL } from '../../../../tests/support/sites.js';
import { finish } from '../../physics/work';
import { readCourseLink } from '../player/course-link';
import { worked } from '../player/devices';
import { chanceFrom } from '../player/quiz/quiz';
import { loadCourse } from '../courses';
import { PLACE_QUESTIONS } from './questions/places';
import { CALM_QUESTIONS, CAREFUL_QUESTIONS } from './questions/situations';

const STAFF = await loadCourse({ course: 'staff' });
const QUIZZES = Array.from({ length: 200 }, (_, seed) => STAFF.drawQuiz(chanceFrom(seed)));

test('every question has a picture, a lesson and exactly one right answer', () => {
  expect(PLACE_QUESTIONS.length + CALM_QUESTIONS.length + CAREFUL_QUESTIONS.length).toBe(27);
  for (const quiz of QUIZZES) {
    expect(new Set(quiz.map(({ prompt }) => prompt)).size).toBe(10);
    for (const { prompt, options, right, figure, lesson } of quiz) {
      expect(
        options.filter((option) => option === right),
        prompt,
      ).toHaveLength(1);
      expect(figure).toBeDefined();
      expect(STAFF.lessons.map(({ id }) => id)).toContain(lesson);
    }
  }
});

/** The ratio at a place in cm, by the models written out apart from the product. */
function ratioAt({ radios }, { x, y }) {
  const antennas = radios
    .filter(({ muted }) => muted !== 'true')
    .map((radio) => {
      const [east, south] = radio.position.split(',').map((part) => parseFloat(part));
      const number = (key) => parseFloat(radio[key]);
      return {
        kind: radio.antenna,
        mhz: number('frequency') * (/GHz/.test(radio.frequency) ? 1000 : 1),
        height: number('height') / (/cm/.test(radio.height) ? 100 : 1),
        ...{ watts: number('power'), dbi: number('gain'), size: number('size'), azimuth: number('azimuth') },
        ...{ h: number('h-beamwidth'), v: number('v-beamwidth'), x: east, y: south },
      };
    });
  return 2.56 * onPerson(antennas, x / 100, y / 100, 40).peak;
}

test('a separate calculation gives each answer about a place, and none is a close call', () => {
  for (let seed = 0; seed < 24; seed++)
    for (const { prompt, options, right, figure } of PLACE_QUESTIONS.map((make) =>
      make(chanceFrom(seed), STAFF.voice),
    )) {
      const [x, y] = figure.scene.person.split(',').map((metres) => 100 * parseFloat(metres));
      const along = (way) =>
        way.slice(1).flatMap((to, index) =>
          [...Array(41).keys()].map((step) => ({
            x: way[index].x + ((to.x - way[index].x) * step) / 40,
            y: way[index].y + ((to.y - way[index].y) * step) / 40,
          })),
        );
      const ratios = (figure.marks ?? [{ at: { x, y } }]).map(({ at, way }) =>
        Math.max(...(way ? along(way) : [at]).map((place) => ratioAt(figure.scene, place))),
      );
      expect(
        ratios.filter((ratio) => ratio > 0.7 && ratio < 1.4),
        prompt,
      ).toEqual([]);
      if (figure.marks)
        expect(
          options.filter((_, index) => ratios[index] > 1 === /is over/.test(prompt)),
          prompt,
        ).toEqual([right]);
      else expect(right, prompt).toBe(ratios[0] > 1 ? 'Over the limit' : 'Within the limit');
    }
});

test('always taking the longest answer, or the most cautious, or the first, does not pass', () => {
  const CAUTIOUS = /^(Stay off|No one may|Wait until|They act like|They are certain|Call it off|A disguised)/;
  for (const quiz of QUIZZES) {
    const longest = quiz.filter(({ options, right }) =>
      options.every(({ length }) => length <= right.length),
    );
    expect(longest.length).toBeLessThan(8);
    // Even if caution found every other answer.
    const overcautious = quiz.filter(({ options, right }) =>
      options.some((option) => CAUTIOUS.test(option) && option !== right),
    );
    expect(overcautious.length).toBeGreaterThan(2);
  }
  const firsts = QUIZZES.flat().filter(({ options, right }) => options[0] === right);
  expect(firsts.length / 2000).toBeLessThan(0.45);
});

test('the lessons have no decibels, never promise safety, and link only to their glossary', () => {
  const words = JSON.stringify(STAFF.lessons, (key, value) => (key === 'radios' ? undefined : value));
  expect(words).not.toMatch(/\bdB|decibel|\bsafe(ly)?\b|NaN|undefined/i);
  const terms = [...words.matchAll(/\]\((\w+)\)/g)].map(([, term]) => term);
  expect(terms.length).toBeGreaterThan(10);
  expect(Object.keys(STAFF.glossary)).toEqual(expect.arrayContaining(terms));
});

test.each([
  ['a roof', { preset: 'rooftop' }, 'walk', 1],
  [
    'a roof that was judged for workers',
    { ...PANEL, power: '1 W', height: '2 m', environment: 'controlled' },
    'walk',
    1,
  ],
  ['a mast with no zone', { ...PANEL, height: '30 m' }, 'sort', 0],
  ['a floor that is over everywhere', { ...PANEL, area: '1 m, 1 m', power: '5 kW' }, 'sort', 1],
  ['a device', { preset: 'metricom-desk' }, 'walk', 1],
])('the closing exercise on %s is not done from the start', (_, keys, kind, right) => {
  const {
    tasks: [task],
    prediction,
  } = finish(STAFF.closing(scenarioFor(keys)));
  expect([task.kind, prediction.right]).toEqual([kind, right]);
  if (kind === 'sort') return;
  const assessment = worked(task.setting([]).scene);
  expect(assessment.scenario.environment).toBe('uncontrolled');
  expect(task.shortfall({ assessment, on: [] })).not.toBe('');
});

test('a link with no course is the engineers’, and a mistyped key is refused', () => {
  expect(readCourseLink('#lesson=duty&pass=90')).toEqual({ course: 'engineers', passMark: 90 });
  expect(refusalOf(() => readCourseLink('#refresher=0'))).toMatch(/^refresher: .*months/);
  expect(refusalOf(() => readCourseLink('#lang=fr'))).toMatch(/Use en or es/);
  expect(refusalOf(() => readCourseLink('#cours=staff'))).toMatch(/Did you mean “course”/);
  expect(refusalOf(() => readCourseLink('#course=all'))).toMatch(/Use engineers or staff/);
});
