import { judge } from '../../assessment/judgement';
import type { Scenario } from '../../scenario/scenario';
import { snapDistance } from '../../places/desk/move';
import { writeFields } from '../../scenario/write';
import { MAX_DISTANCE_CM } from '../../scenario/quantity';
import { distanceToKeep, percent } from '../../wording/format';
import type { Lesson } from '../player/lesson';

/** The exercise on a trainer's own device, with no arithmetic. */
export function deskClosing(scenario: Scenario): Lesson {
  const device = judge(scenario);
  const cm = Math.min(MAX_DISTANCE_CM, device.keepCm);
  const keep = distanceToKeep(cm, 'metric');
  const start = { ...scenario, distance: snapDistance(cm / 2, scenario.distance.unit) };
  const scene = writeFields(start);
  const options = { within: 'Within the limit', over: 'Over the limit', doubt: 'The estimate cannot tell' };
  return {
    id: 'own-device',
    title: 'Your own device',
    intro: 'Now for {device}, as your trainer has set it up. The limit here is the one for the public.',
    prediction: {
      question: `People use it from ${scenario.distance.text} away. What do you expect?`,
      options: Object.values(options),
      right: Object.keys(options).indexOf(device.state),
    },
    tasks: [
      {
        kind: 'walk',
        text: `The person sits closer than they should, and gets ${percent(judge(start).person.ratio)} of the limit. Move them to ${keep} or more from the antenna.`,
        hint: 'Drag the person away from the antenna, and watch the distance on the picture.',
        setting: () => ({ scene }),
        shortfall: ({ assessment }) => (assessment.distanceCm >= cm ? '' : `Not yet. They need ${keep}.`),
      },
    ],
    explanation: [
      `From ${scenario.distance.text} away, the estimate is ${percent(device.person.ratio)} of the limit.`,
      scenario.unread
        ? 'Some of its figures were not used, so the real distance could be greater. Ask {contact} before you rely on it.'
        : `Keep at least ${keep} between it and any person. If your work takes you closer, ask {contact} first.`,
    ],
  };
}
