import { judging, type Settled } from '../../assessment/judgement';
import type { Category } from '../../assessment/result-types';
import { behindBarriers } from '../../assessment/site/barriers';
import { ANSWERABLE, isOver, spotsOf } from '../../assessment/site/findings';
import { keepOutOf, reachesInto } from '../../assessment/site/keep-out';
import { reachesInZone } from '../../assessment/site/own-reach';
import { wholeFloor } from '../../assessment/site/search';
import { siteMap } from '../../assessment/site/site-map';
import { distanceBetween, type Point } from '../../physics/geometry';
import type { Work } from '../../physics/work';
import { levelsAt, stanceOf } from '../../places/site/floors';
import { groundOf } from '../../places/site/ground';
import { mountOf } from '../../places/site/mount';
import { toWorstPlace } from '../../places/site/stand';
import { allLive, radioLabel, type Scenario, type Site } from '../../scenario/scenario';
import { quotedList } from '../../scenario/text';
import { unplacedInWords } from '../../wording/site-verdict';
import { exampleRadios } from '../examples';
import type { PlanWords } from './words';

/** All that a safety plan says, before it is put into a language. Every instruction follows from the judgement. */
export interface SitePlan {
  judgement: Settled;
  state: keyof PlanWords['states'];
  /** The user's choices that lower the result. */
  eased: (keyof PlanWords['eased'])[];
  spots: { name: string; level?: number; state: keyof PlanWords['at']; operators: string[] }[];
  /** Each is all that stands on one foot. Its distance clears what is over the limit or in doubt. One with none may still stand `inside` a zone. */
  antennas: { radios: number[]; name: string; operator?: string; cm: number; inside: boolean }[];
  /** With no category under rules that have none, or where the zone is only in doubt. */
  barriers: { signed: boolean; category?: Category }[];
}

/** Whoever is handed the plan counts as the public, and cannot know that a muted antenna will stay off. */
const judgedForPlan = (scenario: Scenario): Work<Settled> =>
  judging({ ...allLive(toWorstPlace(scenario)), environment: 'uncontrolled', options: [] });

/** Why the inputs cannot bear a plan yet. */
export function unreadyIn(scenario: Scenario): string[] {
  const examples = exampleRadios(scenario);
  return [
    ...unplacedInWords(scenario),
    ...(examples.length ? [`These still have example figures: ${quotedList(examples, 3)}.`] : []),
  ];
}

/** The antennas' indices, the gravest first, as the sheet lists them and the map numbers them. */
export const byGravity = ({ antennas }: SitePlan): number[] =>
  [...antennas.keys()].sort(
    (a, b) => antennas[b].cm - antennas[a].cm || Number(antennas[b].inside) - Number(antennas[a].inside),
  );

/** Two marks for one foot would give it two distances, and invite the shorter. */
const SAME_FOOT_CM = 30;

function onEachFoot(scenario: Scenario): number[][] {
  const feet: number[][] = [];
  const apart = (a: number, b: number): number =>
    distanceBetween(mountOf(scenario.radios[a]), mountOf(scenario.radios[b]));
  for (const index of scenario.radios.keys()) {
    const foot = feet.find(([first]) => apart(first, index) < SAME_FOOT_CM);
    if (foot) foot.push(index);
    else feet.push([index]);
  }
  return feet;
}

export function* planning(judgement: Settled): Work<SitePlan> {
  const { scenario, rulings, floor } = judgement;
  const site = scenario.site as Site;
  const keepOut = keepOutOf(judgement);
  const cases = rulings.map(({ assessment }) => assessment.scenario);
  const reaches = yield* reachesInZone(judgement.deciding.assessment.scenario, keepOut.holds);
  const inside = [];
  for (const under of cases) inside.push(yield* behindBarriers(under));
  const barriers: SitePlan['barriers'] = [];
  for (const [index, barrier] of site.barriers.entries()) {
    const category =
      inside.map((found) => found[index].category).find((number) => number && number > 1) ?? undefined;
    const cells = wholeFloor(siteMap(scenario), groundOf(site, barrier));
    barriers.push({ category, signed: Boolean(category) || (yield* reachesInto(keepOut, cells)) });
  }
  const unknown = keepOut.everywhere || unreadyIn(scenario).length > 0;
  const fenced = floor?.worst.ratio ? 'fenced' : 'closed';
  const mounts = scenario.radios.map(mountOf);
  const isInZone = ({ x, y }: Point): boolean =>
    mounts.some(
      (other, index) => reaches[index] && distanceBetween(other, { x, y }) < reaches[index] + SAME_FOOT_CM,
    ) && levelsAt(site, { x, y }, SAME_FOOT_CM).some((level) => keepOut.holds({ x, y, level }, SAME_FOOT_CM));
  return {
    judgement,
    state: unknown ? 'unknown' : judgement.state === 'within' && floor?.fenced ? fenced : judgement.state,
    eased: [
      ...(scenario.reflection === 'none' ? (['none'] as const) : []),
      ...(site.body === 'average' ? [site.body] : []),
    ],
    spots: site.spots.map((spot, index) => {
      const [worst] = cases.map((under) => spotsOf(under)[index]).sort((a, b) => b.ratio - a.ratio);

      const inDoubt = unknown || keepOut.inDoubt(stanceOf(site, spot), 0);
      return {
        name: spot.name,
        level: stanceOf(site, spot).level,
        state: worst.fenced ? 'fenced' : isOver(worst) ? 'over' : inDoubt ? 'doubt' : 'within',
        operators: isOver(worst)
          ? worst.operators.flatMap(({ name, ratio }) => (ratio > ANSWERABLE ? name : []))
          : [],
      };
    }),
    antennas: onEachFoot(scenario).map((radios) => ({
      radios,
      name: radios.map((index) => radioLabel(scenario.radios[index], index)).join(', '),
      operator: [...new Set(radios.flatMap((index) => mounts[index].antenna.operator ?? []))].join(', '),
      cm: Math.max(
        ...radios.map(
          (index) => reaches[index] && reaches[index] + distanceBetween(mounts[radios[0]], mounts[index]),
        ),
      ),
      inside: isInZone(mounts[radios[0]]),
    })),
    barriers,
  };
}

export function* safetyPlan(scenario: Scenario): Work<SitePlan> {
  return yield* planning(yield* judgedForPlan(scenario));
}
