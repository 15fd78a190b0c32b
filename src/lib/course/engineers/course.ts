import { placeOf } from '../../scenario/place-kinds';
import { allLive } from '../../scenario/scenario';
import { GLOSSARY } from '../../wording/glossary';
import type { Course } from '../player/course';
import type { Voice } from '../text/voice';
import type { Lesson } from '../player/lesson';
import { QUIZ_LENGTH } from '../player/quiz/quiz';
import { siteClosing } from '../player/site-closing';
import { closingLesson } from './closing';
import { BANK } from './questions';

export default (voice: Voice): Course => ({
  id: 'engineers',
  voice,
  // Every file in `lessons/` is a lesson, in the order of their names.
  lessons: Object.values(import.meta.glob<Lesson>('./lessons/*.ts', { eager: true, import: 'default' })),
  closing: (scenario) =>
    ({ desk: closingLesson, site: siteClosing })[placeOf(scenario)](allLive(scenario), voice),
  drawQuiz: ({ shuffled, pick }) =>
    shuffled(BANK)
      .slice(0, QUIZ_LENGTH)
      .map((make) => make(pick)),
  quizIntro: [
    'Have a calculator to hand, and give each number with its unit.',
    "You may need: density = EIRP ÷ (4π × distance²), and the FCC's public limit of f/1500 mW/cm² from 300 to 1500 MHz.",
  ],
  glossary: GLOSSARY,
});
