import { shorten } from '../../../scenario/text';
import { today } from '../../../wording/today';
import { CATALOGUE } from '../catalogue';
import { referenceOf, type Setup } from '../course-link';
import type { Progress } from '../progress';
import { isDue, type Pass } from '../record/pass';
import { QUIZ_LENGTH, scoreOf, USUAL_PASS_MARK } from './quiz';

/** What a quiz is taken under. */
export interface Terms extends Setup {
  passMark: number;
  reference: string;
  /** Whether what version 1 saved can be taken to belong here: no trainer's link has changed anything. */
  inherits: boolean;
}

const LONGEST_TITLE = 120;

/** A learning system keeps each package's progress apart, also when its pass mark is changed there. */
export function termsOf(setup: Setup, enrolled: boolean): Terms {
  const reference = referenceOf(enrolled ? { ...setup, passMark: undefined } : setup);
  return {
    ...setup,
    passMark: setup.passMark ?? USUAL_PASS_MARK,
    reference,
    inherits: enrolled || reference === referenceOf({ course: setup.course }),
  };
}

/** The record to show, and whether it still counts under these terms. */
export function recordOf(
  { passes, earlier }: Progress,
  terms: Terms,
): { pass: Pass; counts: boolean } | undefined {
  const pass = passes.findLast(
    ({ reference, score }) => reference === terms.reference && score >= terms.passMark,
  );
  if (pass) return { pass, counts: !isDue(pass) };
  return earlier && earlier.score >= terms.passMark
    ? {
        pass: { ...earlier, name: earlier.name ?? '', course: terms.course, edition: 1 },
        counts: terms.inherits,
      }
    : undefined;
}

/** The latest attempt, if it is for these terms. It is finished on the day that it began, unless version 1 saved it. */
export function attemptOf({ quiz }: Progress, terms: Terms): Progress['quiz'] {
  if (!quiz) return undefined;
  const open = quiz.marks.length < QUIZ_LENGTH;
  if (!quiz.reference) return open || terms.inherits ? quiz : undefined;
  return quiz.reference === terms.reference && (!open || quiz.date === today()) ? quiz : undefined;
}

/** What one more mark changes. Of two passes on one day, the better stands. */
export function marked(
  progress: Progress,
  terms: Terms,
  right: boolean,
  holder: Pick<Pass, 'name' | 'number' | 'lessons'>,
): Partial<Progress> {
  const { course, reference, passMark, employer, months, device } = terms;
  const { seed = 0, marks: before = [] } = progress.quiz ?? {};
  const quiz = { seed, marks: [...before, right], reference, date: today() };
  if (quiz.marks.length < QUIZ_LENGTH) return { quiz };
  const [score, date] = [scoreOf(quiz.marks), today()];
  const best = Math.max(score, progress.best ?? 0);
  const isToday = (pass: Pass): boolean => pass.reference === reference && pass.date === date;
  if (score < passMark || progress.passes.some((pass) => isToday(pass) && pass.score > score))
    return { quiz, best };
  const pass: Pass = {
    ...holder,
    ...{ course, edition: CATALOGUE[course].edition, reference, passMark, employer, score, date, months },
    scenario: device && shorten(device.title, LONGEST_TITLE),
  };
  return { quiz, best, passes: [...progress.passes.filter((other) => !isToday(other)), pass] };
}
