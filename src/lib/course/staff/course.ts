import { placeOf } from '../../scenario/place-kinds';
import type { Course } from '../player/course';
import type { Lesson } from '../player/lesson';
import { QUIZ_LENGTH } from '../player/quiz/quiz';
import { siteClosing } from '../player/site-closing';
import { deskClosing } from './desk-closing';
import { GLOSSARY } from './glossary';
import { PLACE_QUESTIONS } from './questions/places';
import { CALM_QUESTIONS, CAREFUL_QUESTIONS } from './questions/situations';

const FROM_PLACES = 4;
const FROM_CALM = 3;

export const STAFF: Course = {
  id: 'staff',
  lessons: Object.values(import.meta.glob<Lesson>('./lessons/*.ts', { eager: true, import: 'default' })),
  closing(given) {
    // Whoever takes this course counts as the public.
    const scenario = { ...given, environment: 'uncontrolled' } as const;
    return { desk: deskClosing, site: siteClosing }[placeOf(scenario)](scenario);
  },
  // Three answers are always neither the longest nor the most cautious, so neither habit reaches 80%.
  drawQuiz: (chance) =>
    chance
      .shuffled([
        ...chance.shuffled(PLACE_QUESTIONS).slice(0, FROM_PLACES),
        ...chance.shuffled(CALM_QUESTIONS).slice(0, FROM_CALM),
        ...chance.shuffled(CAREFUL_QUESTIONS).slice(0, QUIZ_LENGTH - FROM_PLACES - FROM_CALM),
      ])
      .map((make) => make(chance)),
  quizIntro: [
    'Each shows a situation, and has one right answer. There is no arithmetic. Answer as someone who has taken only this course.',
  ],
  glossary: GLOSSARY,
  caveat:
    'This course does not replace your employer’s site rules, gives no medical advice, and does not by itself qualify anyone to enter a controlled area: one that is for trained workers only.',
};
