import { cross } from 'd3';
import { assess, type SiteAssessment } from '../../assessment/assess';
import { planExtent } from '../../scene/site/plan';
import { judging } from '../../assessment/judgement';
import type { Work } from '../../physics/work';
import { toWorstPlace, walk } from '../../places/site/stand';
import type { Scenario, Site } from '../../scenario/scenario';
import { writeFields } from '../../scenario/write';
import { fill } from '../../scenario/text';
import type { Voice } from '../text/voice';
import type { Lesson, Task } from './lesson';
import { placeFault, placeShortfall } from './site-conduct';

const SHARES = Array.from({ length: 9 }, (_, step) => step / 8);

/** The exercise on a trainer's own roof or yard, for either course. */
export function* siteClosing(scenario: Scenario, { text, length, share }: Voice): Work<Lesson> {
  const { ownSite: say, staff } = text;
  const atWorst = toWorstPlace(scenario);
  const { person: worst, floor, state } = yield* judging(atWorst);
  const { left, right, top, bottom } = planExtent(worst as SiteAssessment, floor);
  let hasClearPlace = false;
  for (const [x, y] of cross(SHARES, SHARES)) {
    const place = { x: left + x * (right - left), y: top + y * (bottom - top) };
    if ((hasClearPlace = !placeFault(assess(walk(scenario, place))))) break;
    yield;
  }
  const scene = writeFields(atWorst);
  const task: Task =
    hasClearPlace && placeFault(worst)
      ? {
          kind: 'walk',
          ...say.walk,
          route: 'away',
          setting: () => ({ scene, only: 'plan' }),
          shortfall: ({ assessment }) => placeShortfall(assessment, text),
        }
      : {
          kind: 'sort',
          text: fill(say.sort.text, { share: share(worst.ratio) }),
          hint: say.sort.hint,
          choices: [staff.within, staff.over],
          items: [[say.item, staff[worst.verdict], { scene }]],
        };
  const isOverInside =
    floor?.fenced &&
    (yield* judging({ ...atWorst, site: { ...(atWorst.site as Site), barriers: [] } })).state === 'over';
  const keep = floor?.clear.cm && fill(say.keep, { keep: length(Math.max(150, floor.clear.cm), 'up') });
  return {
    id: 'own-device',
    title: say.title,
    intro: say.intro[scenario.environment],
    scene: { scene, only: 'plan', blind: say.shows, alone: true },
    prediction: {
      question: say.question,
      options: say.options,
      right: Number(state === 'over' || isOverInside),
    },
    tasks: [task],
    explanation: [
      [say.states[state], floor?.fenced && text.walk.places.barrier, keep].filter(Boolean).join(' '),
      say.limits,
    ],
  };
}
