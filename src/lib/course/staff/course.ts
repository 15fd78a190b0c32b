import { placeOf } from '../../scenario/place-kinds';
import { allLive } from '../../scenario/scenario';
import type { Course } from '../player/course';
import type { Lesson } from '../player/lesson';
import { QUIZ_LENGTH } from '../player/quiz/quiz';
import { siteClosing } from '../player/site-closing';
import type { Voice } from '../text/voice';
import { deskClosing } from './desk-closing';
import { PLACE_QUESTIONS } from './questions/places';
import { CALM_QUESTIONS, CAREFUL_QUESTIONS } from './questions/situations';

const FROM_PLACES = 4;
const FROM_CALM = 3;

const LESSONS = import.meta.glob<(voice: Voice) => Lesson>('./lessons/*.ts', {
  eager: true,
  import: 'default',
});

export default (voice: Voice): Course => ({
  id: 'staff',
  voice,
  lessons: Object.values(LESSONS).map((make) => make(voice)),
  closing(given) {
    // Whoever takes this course counts as the public.
    const scenario = { ...allLive(given), environment: 'uncontrolled' } as const;
    return { desk: deskClosing, site: siteClosing }[placeOf(scenario)](scenario, voice);
  },
  // Three answers are always neither the longest nor the most cautious, so neither habit reaches 80%.
  drawQuiz: (chance) =>
    chance
      .shuffled([
        ...chance.shuffled(PLACE_QUESTIONS).slice(0, FROM_PLACES),
        ...chance.shuffled(CALM_QUESTIONS).slice(0, FROM_CALM),
        ...chance.shuffled(CAREFUL_QUESTIONS).slice(0, QUIZ_LENGTH - FROM_PLACES - FROM_CALM),
      ])
      .map((make) => make(chance, voice)),
  quizIntro: [voice.text.staff.quiz],
  glossary: voice.text.glossary,
  caveat: voice.text.staff.caveat,
});
