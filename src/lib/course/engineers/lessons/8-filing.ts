import type { Assessment } from '../../../assessment/assess';
import { fixed, multiple, percent } from '../../../wording/format';
import { PORTABLE_CM } from '../../../assessment/doubts';
import { keepCm } from '../../../assessment/keep';
import { FILING } from '../../../wording/filing';
import { PRESETS } from '../../../scenario/presets';
import { modem, ring, walking, worked } from '../../player/devices';
import { near } from '../../player/answer';
import type { Lesson } from '../../player/lesson';

const [desk, lidNear, lidFar] = (['metricom-desk', 'metricom-lid-12', 'metricom-lid-15'] as const).map((id) =>
  worked(PRESETS[id].fields),
);
const times = ({ distanceCm, mpeDistanceCm }: Assessment): string => multiple(distanceCm / mpeDistanceCm);
const said = ({ scenario }: Assessment): string => scenario.distance.text;
const readout = (now: Assessment): string => `The person is at ${times(now)} the MPE distance`;

export default {
  id: 'filing',
  title: 'Review a real filing',
  intro: `The FCC filing for the Metricom modem finds an [MPE distance](mpeDistance) of ${FILING.printed}. It says that users sit ${said(desk)} or more away with the modem on the desk, or ${said(lidNear)} to ${said(lidFar)} with it on the lid: “2 to 3 times” that distance.`,
  scene: { scene: PRESETS['metricom-lid-15'].fields, technical: true },
  prediction: {
    question: 'Does “2 to 3 times” hold?',
    options: ['In both places', 'On the lid only', 'On the desk only'],
    right: 1,
  },
  tasks: [
    {
      kind: 'number',
      text: `Redo its sum, with a power of ${FILING.powerMw} mW, a gain of ${FILING.gain} and a limit of ${FILING.limitMwCm2} mW/cm². The distance is √(power × gain ÷ (4π × limit)), in cm.`,
      hint: `4π × limit is ${fixed(4 * Math.PI * FILING.limitMwCm2, 2)}. Divide power × gain by that, then take the square root.`,
      answer: {
        kind: 'length',
        unit: 'cm',
        value: FILING.distanceCm,
        slips: [
          [FILING.distanceCm ** 2, 'The square root is still to be taken.'],
          [FILING.distanceCm / Math.sqrt(FILING.gain), 'The gain was left out.'],
        ],
      },
    },
    {
      ...walking(modem('8 in', {}, { placement: 'lid' })),
      readout,
      text: `Test the lid. Slide the laptop until the person is ${said(lidNear)} to ${said(lidFar)} away.`,
      hint: 'Push the laptop away from the person, or type the distance.',
      done: ({ distanceCm }) => distanceCm >= lidNear.distanceCm && distanceCm <= lidFar.distanceCm,
    },
    {
      ...walking(modem('12 in')),
      readout,
      text: `Test the desk. Bring the person to the filing's ${said(desk)}.`,
      hint: 'Typing the distance moves things to it exactly.',
      done: ({ distanceCm }) => near(distanceCm, desk.distanceCm, 0.015),
    },
    {
      kind: 'number',
      text: "Write the manual's advice. Complete this: “Keep at least … between the antenna and any person.”",
      hint: 'Remember the last lesson: how close can a person be before MPE no longer shows compliance?',
      answer: {
        kind: 'length',
        unit: 'cm',
        value: keepCm(desk.scenario),
        slips: [[desk.mpeDistanceCm, 'That is the MPE distance, but so close a device is judged by SAR.']],
      },
    },
  ],
  explanation: [
    `The sum is sound, though its roundings shorten it a little: unrounded it is ${ring(desk)}.`,
    `On the lid the claim holds, at ${times(lidNear)} to ${times(lidFar)}. On the desk it does not: ${said(desk)} is ${times(desk)}, which is ${percent(desk.ratio)} of the limit if the modem sends all the time.`,
    `So the manual should give the larger of the MPE distance and ${PORTABLE_CM} cm. Always test a conclusion against the closest use.`,
  ],
} satisfies Lesson;
