import { whenDone } from '../look/slices';
import type { Lesson } from './player/lesson';
import { CATALOGUE } from './player/catalogue';
import type { Course } from './player/course';
import { systemOfCourse, type Setup } from './player/course-link';
import { loadText } from './text/language';
import { voiceOf, type Voice } from './text/voice';

const COURSES: Record<Setup['course'], () => Promise<{ default: (voice: Voice) => Course }>> = {
  engineers: () => import('./engineers/course'),
  staff: () => import('./staff/course'),
};

/** A learner downloads one course, in one language. */
export async function loadCourse(setup: Setup): Promise<Course> {
  const lang = (CATALOGUE[setup.course].translated && setup.lang) || 'en';
  const [text, course] = await Promise.all([loadText(lang), COURSES[setup.course]()]);
  return course.default(voiceOf(text, lang, systemOfCourse(setup)));
}

/** The exercise on the trainer's scenario, if there is one. A site is searched first, in slices. */
export function closingOf(course: Course, { device }: Setup): Lesson | Promise<Lesson> | undefined {
  const work = device && course.closing(device);
  const step = work?.next();
  return step?.done ? step.value : work && whenDone(work);
}
