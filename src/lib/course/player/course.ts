import type { Work } from '../../physics/work';
import type { Scenario } from '../../scenario/scenario';
import type { Voice } from '../text/voice';
import type { CourseId } from './catalogue';
import type { Lesson } from './lesson';
import type { Chance, Question } from './quiz/quiz';

export type Glossary = Record<string, { term: string; meaning: string }>;

/** All that the player needs of a course. */
export interface Course {
  id: CourseId;
  voice: Voice;
  lessons: Lesson[];
  /** The exercise on a trainer's own device or site. See `allLive`. */
  closing: (scenario: Scenario) => Work<Lesson>;
  /** Must give the same questions for the same chances, since stored progress holds only the seed. */
  drawQuiz: (chance: Chance) => Question[];
  quizIntro: string[];
  glossary: Glossary;
  /** What the course does not do. It stands on the first page and on the record. */
  caveat?: string;
}
