import { signAt } from '../../player/site-facts';
import type { Lesson } from '../../player/lesson';
import { KEYS_HINT, metres, panel, roof } from '../roofs';

const scene = roof([panel(metres(-6, 0), 90, { power: '80 W' })], metres(7, 0));
const [PUBLIC, TRAINED] = ['The public', 'A trained worker'];

export default {
  id: 'signs',
  title: 'Signs and barriers',
  intro: [
    'There are two limits: one for the public, and a higher one for [trained workers](trained). A place that may be over the public limit is a [controlled area](controlled). Signs and barriers, such as chains or painted lines, mark where it starts. There are four kinds of sign.',
  ],
  gallery: [
    {
      sign: 1,
      caption:
        'Within the public limit, on the floor. Carry on, but ask first if you need a ladder, or have a pacemaker or the like.',
    },
    {
      sign: 2,
      caption: 'Over the public limit. Go in only if trained, or with a trained worker who supervises you.',
    },
    {
      sign: 3,
      caption:
        'Over the workers’ limit too. Trained workers limit their time, or wear special suits. Go in only with one, who keeps your visit very short.',
    },
    {
      sign: 4,
      caption:
        'Far over. No one goes in, however well trained, until the power is turned down, or off and locked.',
    },
  ],
  prediction: {
    question: 'You finish this course. May you then go past a blue NOTICE sign on your own?',
    options: ['Yes, I will be trained', 'No, this course is not that training'],
    right: 1,
  },
  tasks: [
    {
      kind: 'walk',
      text: 'The sign in the corner is the one for the place where the figure stands. Drag the figure toward the panel, and stop where the sign says CAUTION.',
      hint: `It changes to NOTICE at the red line, and to CAUTION at the dashed one. ${KEYS_HINT}`,
      signs: true,
      setting: () => ({ scene, only: 'plan' }),
      shortfall: ({ assessment }) =>
        signAt(assessment) === 3 ? '' : 'Not yet. The sign for this place does not say CAUTION.',
    },
    {
      kind: 'sort',
      text: 'Which limit is for each of these people: the public’s, or the trained worker’s?',
      hint: 'Being at work is not enough, and nor is being told about the antennas.',
      choices: [PUBLIC, TRAINED],
      items: [
        ['A roofer who has taken only this course', PUBLIC],
        ['A visitor who was told about the antennas at the door', PUBLIC],
        [
          'A technician whose employer has taught her to work near antennas, and who can have them switched off',
          TRAINED,
        ],
        ['A caretaker who has been on this roof every week for years', PUBLIC],
      ],
    },
  ],
  explanation: [
    'Visitors are the public, and so is anyone whose employer has not trained them for work near antennas. This course does not qualify you to enter a controlled area.',
    'At INFORMATION, carry on. At NOTICE or CAUTION, stop, unless a trained worker takes you in and limits your time there. At WARNING, everyone stays out. The last kind may also be red and say DANGER, where even a touch can injure.',
    'Never move or step over a barrier. Older signs use other colours, so go by the word, not the colour. An antenna with no sign at all has not been shown to be within the limit: ask before you go near.',
  ],
} satisfies Lesson;
