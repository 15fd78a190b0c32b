import { PORTABLE_CM } from '../../assessment/doubts';
import { judge, judging } from '../../assessment/judgement';
import type { Work } from '../../physics/work';
import { rulesInWords } from '../../wording/sentences';
import { verdictInText, verdictOf } from '../../wording/verdict';
import { manualStatementOf } from '../../wording/conclusion';
import { writeFields } from '../../scenario/write';
import { snapDistance } from '../../places/desk/move';
import { MAX_DISTANCE_CM, MIN_DISTANCE_CM } from '../../scenario/quantity';

import type { Scenario } from '../../scenario/scenario';
import { distanceToKeep, inSystem } from '../../wording/format';
import { AT_THE_RING, findingTheRing } from '../player/devices';
import type { Voice } from '../text/voice';
import type { Lesson, Task } from '../player/lesson';

/** The exercise on a company's own device. */
export function* closingLesson(scenario: Scenario, { system }: Voice): Work<Lesson> {
  const judgement = yield* judging(scenario);
  const { person: device, keepCm } = judgement;
  const at = (cm: number): Scenario => ({ ...scenario, distance: snapDistance(cm, scenario.distance.unit) });
  const hasRing =
    judge(at(MIN_DISTANCE_CM)).person.ratio > 25 && judge(at(MAX_DISTANCE_CM)).person.ratio < 0.25;
  const findRing: Task = {
    ...findingTheRing(writeFields(at(2.5 * device.mpeDistanceCm))),
    text: `Bring the person as close as the limit allows, ${AT_THE_RING}.`,
    hint: 'Go in until the verdict turns, then back a little.',
  };
  const manual = manualStatementOf(judgement);
  return {
    id: 'own-device',
    title: 'Your own device',
    intro: `Now for {device}, with every radio on, judged under ${rulesInWords(device.scenario)}.`,
    prediction: {
      question: `It is used at ${inSystem(scenario.distance, system === 'imperial' ? system : undefined)}. What do you expect?`,
      options: ['Within the limit', 'Over the limit', 'Within the limit, but in doubt'],
      right: ['within', 'over', 'doubt'].indexOf(judgement.state),
    },
    tasks: [
      ...(hasRing ? [findRing] : []),
      {
        kind: 'number',
        text: `Its [MPE distance](mpeDistance) is ${distanceToKeep(device.mpeDistanceCm, system)}. What distance should its manual tell people to keep?`,
        hint:
          keepCm > Math.max(PORTABLE_CM, device.mpeDistanceCm) * 1.001
            ? `The MPE distance leaves a doubt here. ${verdictOf(judgement, system).keep}`
            : `The larger of the MPE distance and ${PORTABLE_CM} cm.`,
        answer: { kind: 'length', unit: 'cm', value: keepCm },
      },
    ],
    explanation: [
      verdictInText(judgement, system),
      `Its manual could say: “${manual.statement}” ${manual.caution ?? ''}`,
    ],
  };
}
