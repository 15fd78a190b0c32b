import { judge, judging } from '../../assessment/judgement';
import type { Work } from '../../physics/work';
import type { Scenario } from '../../scenario/scenario';
import { snapDistance } from '../../places/desk/move';
import { writeFields } from '../../scenario/write';
import { MAX_DISTANCE_CM } from '../../scenario/quantity';
import type { Lesson } from '../player/lesson';
import { fill } from '../../scenario/text';
import type { Voice } from '../text/voice';

/** The exercise on a trainer's own device, with no arithmetic. */
export function* deskClosing(scenario: Scenario, { text, length, rounded, share }: Voice): Work<Lesson> {
  const { ownDevice: say, staff } = text;
  const device = yield* judging(scenario);
  const cm = Math.min(MAX_DISTANCE_CM, rounded(device.keepCm, 'up'));
  const [keep, distance] = [length(cm, 'up'), length(scenario.distance.base, 'down')];
  const start = { ...scenario, distance: snapDistance(cm / 2, scenario.distance.unit) };
  const scene = writeFields(start);
  const options = { within: staff.within, over: staff.over, doubt: say.unsure };
  return {
    id: 'own-device',
    title: say.title,
    intro: say.intro,
    scene: { thing: 'access-point' },
    prediction: {
      question: fill(say.question, { distance }),
      options: Object.values(options),
      right: Object.keys(options).indexOf(device.state),
    },
    tasks: [
      {
        kind: 'walk',
        text: fill(say.text, { keep, share: share(judge(start).person.ratio) }),
        hint: say.hint,
        setting: () => ({ scene }),
        shortfall: ({ assessment }) => (assessment.distanceCm >= cm ? '' : fill(say.short, { keep })),
      },
    ],
    explanation: [
      fill(say.result, { distance, share: share(device.person.ratio) }),
      scenario.unread ? say.unread : fill(say.keep, { keep }),
    ],
  };
}
