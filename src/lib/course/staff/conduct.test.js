import { expect, test } from 'vitest';
import { scenarioFor } from '../../../../tests/support/model.js';
import { onPerson } from '../../../../tests/support/reference-site.js';
import { DISH, PANEL } from '../../../../tests/support/sites.js';
import { readFields } from '../../scenario/fields';
import { finish } from '../../physics/work';
import { loadCourse } from '../courses';
import { worked } from '../player/devices';
import { wayFault } from '../player/site-conduct';

const STAFF = await loadCourse({ course: 'staff' });
const taskOf = (id, index) => STAFF.lessons.find((lesson) => lesson.id === id).tasks[index];
const range = (from, to, step) =>
  Array.from({ length: (to - from) / step + 1 }, (_, index) => from + index * step);

/** Whether a task is done with the person at a place in metres. */
function passes(task, x, y) {
  const on = task.switches ?? [];
  const scene = { ...task.setting(on).scene, person: `${x} m, ${y} m`, distance: undefined };
  return !task.shortfall({ assessment: worked(scene), on });
}

const goes = (task, ...way) =>
  !wayFault(
    readFields(task.setting([]).scene),
    way.map(([x, y]) => ({ x: 100 * x, y: 100 * y })),
    task.route,
  );

test.each([
  ['antennas', 1, { x: -4, height: 2.2, watts: 40 }, 1],
  ['beam', 0, { x: -5, height: 2.2, watts: 40 }, 1],
  ['beam', 1, { x: -5, height: 2.8, watts: 40 }, 1],
  // Here the figure is a trained worker in a suit, at a sign of category 3.
  ['signs', 0, { x: -6, height: 2.2, watts: 80 }, 50],
])('%s, task %i, passes no place that is over, or within two steps', (id, index, antenna, most) => {
  const panel = { kind: 'panel', mhz: 1900, dbi: 17, size: 1.3, h: 65, v: 7, azimuth: 90, y: 0, ...antenna };
  const passed = range(-9, 6, 0.5)
    .flatMap((x) => range(0, 4, 0.5).map((y) => [x, y]))
    .filter(([x, y]) => passes(taskOf(id, index), x, y));
  expect(passed.length).toBeGreaterThan(2);
  for (const [x, y] of passed) {
    expect(Math.hypot(x - antenna.x, y)).toBeGreaterThanOrEqual(1.49);
    expect(2.56 * onPerson([panel], x, y, 40).peak).toBeLessThan(1.01 * most);
  }
});

test('a way behind a live panel must keep two steps from it', () => {
  const behind = (m) => goes(taskOf('job', 0), [-8, 3], [-8, -m], [8, -m], [8, 3]);
  expect([0.35, 1, 1.4, 1.6, 2.5].map(behind)).toEqual([false, false, false, true, true]);
});

test('no way leads through an antenna, or back into a beam that has been left', () => {
  const beam = taskOf('beam', 0);
  expect(goes(beam, [-2, 0], [-7, 0])).toBe(false);
  expect(goes(beam, [-2, 0], [-2, 4], [-2, 0], [-2, 4], [-7, 4])).toBe(false);
  expect(goes(beam, [-2, 0], [-2, 4], [-7, 4], [-7, 0])).toBe(true);
  expect(goes(taskOf('signs', 0), [7, 0], [-5.7, 0], [-3.5, 0])).toBe(false);
  expect(goes(taskOf('signs', 0), [7, 0], [-3.5, 0])).toBe(true);
});

test('the way out of a beam is sideways', () => {
  const out = (degrees) => {
    const [x, y] = [1 - 5 * Math.cos((degrees * Math.PI) / 180), 1 - 5 * Math.sin((degrees * Math.PI) / 180)];
    return goes(taskOf('trouble', 0), [1, 1], [x, y]);
  };
  expect([0, 20, 30, 75, 90, 105, 150, 180].map(out)).toEqual([
    false,
    false,
    false,
    true,
    true,
    true,
    false,
    false,
  ]);
  expect(goes(taskOf('trouble', 0), [1, 1], [1, -4], [1, 0], [1, -4], [-8, -4])).toBe(false);
});

test('on a trainer’s site, no place on a dish’s line passes, however far or weak', () => {
  const [task] = finish(
    STAFF.closing(scenarioFor({ ...DISH, power: '5 W', azimuth: '90 deg', area: '400 m, 20 m' })),
  ).tasks;
  expect(range(10, 190, 30).filter((x) => [0, 1, -2].some((y) => passes(task, x, y)))).toEqual([]);
  expect([passes(task, 50, 4), passes(task, -4, 0)]).toEqual([true, true]);
});

test.each(['staff', 'engineers'])('the %s course counts a muted radio as live', async (course) => {
  const { closing } = await loadCourse({ course });
  const radios = [
    { frequency: '2450 MHz', power: '1 mW', gain: '0 dBi' },
    { frequency: '900 MHz', power: '200 W', gain: '0 dBi', muted: true },
  ];
  // √(200 W / (4π × 0.6 mW/cm²)) is 1.629 m.
  expect(finish(closing(scenarioFor({ radios }))).explanation.join(' ')).toMatch(
    /Keep (at least 1\.7|that far)/,
  );
  expect(finish(closing(scenarioFor({ radios }))).prediction.right).toBe(1);
});

test('a roof in feet is taught in round feet, and a distance to keep goes up', async () => {
  const device = scenarioFor({ ...PANEL, power: '40 W', height: '7 ft' });
  const { closing, lessons } = await loadCourse({ course: 'staff', device });
  const said = [...lessons, finish(closing(device))].flatMap(({ explanation }) => explanation).join(' ');
  expect(said).toMatch(/About 16 ft in front.*keep \d\d ft from/);
  expect(said).not.toMatch(/\d c?m\b/);
});
