import { judge } from '../../assessment/judgement';
import { toWorstPlace, walk } from '../../places/site/stand';
import { writeFields } from '../../scenario/write';
import type { Scenario } from '../../scenario/scenario';
import { keepOutDistance, percent } from '../../wording/format';
import { placeShortfall } from './clear';
import type { Lesson, Task } from './lesson';

const SHARES = [-0.5, -0.375, -0.25, -0.125, 0, 0.125, 0.25, 0.375, 0.5];

/** The exercise on a trainer's own roof or yard, for either course. */
export function siteClosing(scenario: Scenario): Lesson {
  const { person: worst, floor, state } = judge(toWorstPlace(scenario));
  const { widthCm, depthCm } = scenario.site?.area ?? {
    widthCm: 4 * worst.mpeDistanceCm + 2000,
    depthCm: 4 * worst.mpeDistanceCm + 2000,
  };
  const zone = floor?.clear.cm ? keepOutDistance(floor.clear.cm, 'metric') : '';
  const hasClearPlace = SHARES.some((x) =>
    SHARES.some((y) => !placeShortfall(judge(walk(scenario, { x: x * widthCm, y: y * depthCm })).person)),
  );
  const answers = ['Nowhere', 'In some places, or everywhere'];
  const scene = writeFields(toWorstPlace(scenario));
  const task: Task =
    hasClearPlace && placeShortfall(worst)
      ? {
          kind: 'walk',
          text: 'The figure stands at the worst place on the site. Walk them to a place that is within the limit, and at least two steps from every antenna. The names are those of the antennas.',
          hint: 'Drag the figure out of the red, striped area, and away from the antennas. The arrow keys work too.',
          setting: () => ({ scene, only: 'plan' }),
          shortfall: ({ assessment }) => placeShortfall(assessment),
        }
      : {
          kind: 'sort',
          text: `At the worst place, a step from an antenna or more, a person gets ${percent(worst.ratio)} of the limit.`,
          hint: 'Up to 100% is within the limit.',
          choices: ['Within the limit', 'Over the limit'],
          items: [
            ['That place is', worst.verdict === 'over' ? 'Over the limit' : 'Within the limit', { scene }],
          ],
        };
  return {
    id: 'own-device',
    title: 'Your own site',
    intro: `Now for {device}, as your trainer has drawn it. The limit here is the one for ${scenario.environment === 'controlled' ? 'trained workers' : 'the public'}.`,
    scene: { scene, only: 'plan', blind: 'Your site from above, with its antennas.', alone: true },
    prediction: {
      question: 'Where on its floor would a person be over the limit?',
      options: answers,
      right: Number(state === 'over'),
    },
    tasks: [task],
    explanation: [
      {
        over: 'The red, striped areas are over the limit.',
        doubt:
          'The estimate cannot be trusted everywhere on this site, so it does not show that the limit is met.',
        within: 'No place on the floor is over the limit.',
      }[state] + (zone && ` Keep ${zone} from the bottom of every antenna’s pole, and you are clear.`),
      'This is an estimate for people who stand on the floor. The signs and barriers on the real site come first. If they differ from this picture, or your job needs a ladder, ask {contact}.',
    ],
  };
}
