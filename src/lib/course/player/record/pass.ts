import { today } from '../../../wording/today';
import { COURSE_IDS, type CourseId } from '../catalogue';

/** One learner's pass of one course on one day. It never changes. */
export interface Pass {
  name: string;
  number?: string;
  course: CourseId;
  edition: number;
  /** Of the link or package that it was earned on. The first edition kept neither this nor the pass mark. */
  reference?: string;
  passMark?: number;
  employer?: string;
  /** The title of the trainer's scenario, if there was one. It may be empty. */
  scenario?: string;
  /** The ids of those that were done, and how many there were. */
  lessons?: { done: string[]; count: number };
  score: number;
  /** YYYY-MM-DD. */
  date: string;
  /** Until a refresher is due. */
  months?: number;
}

export const isCount = (value: unknown): value is number => Number.isInteger(value) && (value as number) >= 0;

export const isScore = (value: unknown): boolean => isCount(value) && value <= 100;

export const isDate = (value: unknown): boolean =>
  typeof value === 'string' && /^\d{4}-\d\d-\d\d$/.test(value) && !Number.isNaN(Date.parse(value));

export const areTexts = (...values: unknown[]): boolean =>
  values.every((value) => value === undefined || typeof value === 'string');

export const isPass = (pass: Pass): boolean =>
  typeof pass.name === 'string' &&
  areTexts(pass.number, pass.reference, pass.employer, pass.scenario) &&
  COURSE_IDS.includes(pass.course) &&
  isCount(pass.edition) &&
  isScore(pass.score) &&
  isScore(pass.passMark ?? 0) &&
  pass.score >= (pass.passMark ?? 0) &&
  isCount(pass.months ?? 0) &&
  isDate(pass.date) &&
  (!pass.lessons || (isCount(pass.lessons.count) && Array.isArray(pass.lessons.done)));

/** A day that the later month lacks becomes its last. */
export function monthsAfter(date: string, months: number): string {
  const [year, month, day] = date.split('-').map(Number);
  const last = new Date(Date.UTC(year, month + months, 0)).getUTCDate();
  return new Date(Date.UTC(year, month - 1 + months, Math.min(day, last))).toISOString().slice(0, 10);
}

export const dueOn = ({ date, months }: Pass): string | undefined =>
  months ? monthsAfter(date, months) : undefined;

export const isDue = (pass: Pass): boolean => (dueOn(pass) ?? '9999') <= today();
