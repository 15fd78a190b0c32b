import { pressUntil } from '../support/gestures.js';
import { button, expect, reads, verdict } from './fixtures.js';

/** `ArrowUp 3` is three presses, and each is 50 cm. */
const steps =
  (...moves) =>
  async (scope) => {
    for (const [key, count] of moves.map((move) => move.split(' ')))
      for (let press = 0; press < count; press++) await button(scope, 'Person').press(key);
  };
const until = (handle, key, pattern) => (scope) =>
  pressUntil(button(scope, handle), key, reads(verdict(scope), pattern));
const press =
  (...names) =>
  async (scope) => {
    for (const name of names) await scope.getByRole('button', { name }).press('Enter');
  };
const both =
  (...actions) =>
  async (scope) => {
    for (const action of actions) await action(scope);
  };
const sort = (pattern, yes, no) => async (scope) => {
  for (const group of await scope.getByRole('radiogroup').all())
    await group
      .getByRole('radio', { name: pattern.test(await group.innerText()) ? yes : no, exact: true })
      .press('Space');
};

/** What a learner does in each task, with the keyboard alone. */
const TASKS = {
  waves: [until('Laptop', 'ArrowRight', /Over/), until('Laptop', 'ArrowLeft', /: \d\.\d%/)],
  antennas: [
    press('thin rod', 'chimney', 'bowl', 'two stubs', 'pale box'),
    until('Person', 'ArrowDown', /Within/),
  ],
  beam: [steps('ArrowLeft 10'), both(press('Climb the ladder'), until('Person', 'ArrowRight', /Within/))],
  signs: [steps('ArrowLeft 21'), sort(/technician/, 'A trained worker', 'The public')],
  job: [
    steps('ArrowUp 10', 'ArrowRight 32', 'ArrowDown 10'),
    both(press('power cut', 'Lock out and tag out'), steps('ArrowRight 16')),
  ],
  trouble: [steps('ArrowUp 10', 'ArrowLeft 18'), sort(/Report|Seek/, 'Do', 'Do not')],
};

/** Does every lesson. `look` is called at the start of each task. */
export async function takeLessons(scope, look = () => {}) {
  for (const [id, tasks] of Object.entries(TASKS)) {
    await scope.getByRole('group', { name: 'Your prediction' }).getByRole('button').first().press('Enter');
    for (const task of tasks) {
      await button(scope, 'Check').press('Enter');
      await expect(scope.getByRole('alert'), id).toContainText('Not yet');
      await look();
      await task(scope);
      await button(scope, 'Check').press('Enter');
      await expect(scope.getByRole('alert'), id).toHaveCount(0);
    }
    await expect(scope.getByRole('heading', { name: 'Lesson complete' })).toBeFocused();
    if (id !== 'trouble') await scope.getByRole('link', { name: /^Next/ }).press('Enter');
  }
}

const GOOD_SENSE =
  /^(Carry on|Go in only with|Paint as|Strong ones|Injury is unlikely|Do the job|Ordinary|With a trained worker who|No one$|The word|The public, so|As live|Keep away|Wait for a lock|Leave|Your doctor)/;

/** Answers from the words and the picture's description alone, as the lessons teach. */
function rightAnswer(prompt, picture, options) {
  const lettered = (pattern) =>
    options.find((option) => new RegExp(`${option.at(-1)} (is|passes) ${pattern}\\.`).test(picture));
  const verdictFor = (over) => (over ? 'Over the limit' : 'Within the limit');
  if (/Which one place is over/.test(prompt)) return lettered('[\\d.]+ m in front');
  if (/^(Place|Way)/.test(options[0])) return lettered('[^A-C]*(behind|behind it|to the side)');
  if (/^Panel \d is off/.test(prompt)) return verdictFor(!picture.includes(`of panel ${prompt[6]}`));
  if (/Is this place/.test(prompt)) return verdictFor(!/tall pole/.test(prompt));
  return options.find((option) => GOOD_SENSE.test(option));
}

/** Answers rightly up to number `lastRight`, and then wrongly. */
export async function answerStaffQuiz(scope, lastRight) {
  for (let number = 1; number <= 10; number++) {
    await expect(scope.getByRole('heading', { name: `Question ${number} of 10` })).toBeVisible();
    const options = await scope.getByRole('radio').evaluateAll((inputs) => inputs.map(({ value }) => value));
    const picture = await scope.getByRole('main').getByRole('img').getAttribute('aria-label');
    const answer = rightAnswer(await scope.locator('.prompt').innerText(), picture, options);
    const right = number <= lastRight;
    await scope
      .getByRole('radio', { name: options.find((option) => (option === answer) === right), exact: true })
      .check();
    await button(scope, 'Submit answer').click();
    await expect(scope.getByRole('alert')).toContainText(right ? 'Right.' : /Not right\..*See the lesson/s);
    await button(scope, 'Continue').click();
  }
}
