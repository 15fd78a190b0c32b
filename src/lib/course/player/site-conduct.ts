import { assess, type Assessment } from '../../assessment/assess';
import { isOver } from '../../assessment/site/findings';
import { siteMap, type SiteMap } from '../../assessment/site/site-map';
import { ratiosAlong } from '../../assessment/site/walk';
import { between, distanceBetween, minus, type Point } from '../../physics/geometry';
import { finish } from '../../physics/work';
import { isFenced } from '../../places/site/floors';
import { mountOf, type Mount } from '../../places/site/mount';
import { firstMount, standing } from '../../places/site/stand';
import type { Scenario } from '../../scenario/scenario';
import type { Text } from '../text/language';

/* What the staff course forbids on a site. Every task and every answer is held to all of it. */

type PlaceFault = keyof Text['walk']['places'];
export type WayFault = keyof Text['walk']['ways'];

/** A low figure right against a live antenna must not teach anyone to stand there. */
const TWO_STEPS_CM = 150;
const BESIDE_DISH_CM = 200;
const SAMPLE_CM = 15;
/** For an unsteady hand. */
const SLACK_CM = 50;

function seenFrom(mount: Mount, place: Point): { ahead: number; aside: number } {
  const [{ x, y }, { facing }] = [minus(place, mount), mount];
  return { ahead: x * facing.x + y * facing.y, aside: Math.abs(x * facing.y - y * facing.x) };
}

const isBeforeDish = ({ radios }: Scenario, place: Point): boolean =>
  radios.some((radio) => {
    if (radio.muted || radio.antenna?.kind !== 'dish') return false;
    const { ahead, aside } = seenFrom(mountOf(radio), place);
    return ahead > 0 && aside < (radio.antenna.size?.base ?? 0) / 2 + BESIDE_DISH_CM;
  });

export const isTooClose = ({ distanceCm }: Assessment): boolean => distanceCm < TWO_STEPS_CM;

/** Why the person may not stand where they do; nothing if they may, or at a desk. */
export function placeFault(assessment: Assessment): PlaceFault | undefined {
  const { site, scenario, personState } = assessment;
  if (!site) return undefined;
  if (isFenced(site, site.person)) return 'barrier';
  if (personState !== 'within') return personState;
  if (isTooClose(assessment)) return 'close';
  return isBeforeDish(scenario, site.person) ? 'dish' : undefined;
}

/**
 * What is asked of every step. A way `across` breaks no rule. One that leads `away` may start where it should not be,
 * but breaks no new rule. One that leads `out` also leaves the first antenna's beam sideways. A `trained` worker may
 * enter a beam.
 */
export type Route = 'across' | 'away' | 'out' | 'trained';

/** Whether any step of a straight walk is over the limit. */
function crossesOver(ratios: SiteMap, from: Point, to: Point): boolean {
  const cm = distanceBetween(from, to);
  return cm > 0 && finish(ratiosAlong(ratios, from, to, cm, true)).some(([, ratio]) => isOver({ ratio }));
}

/** Why a straight step may not be taken, however quickly, on a way that began at `start`. */
export function stepFault(
  scenario: Scenario,
  route: Route,
  start: Point,
  from: Point,
  to: Point,
): WayFault | undefined {
  if (route === 'across' && crossesOver(siteMap(scenario), from, to)) return 'over';
  const mount = firstMount(scenario);
  const count = Math.ceil(distanceBetween(from, to) / SAMPLE_CM);
  let last = assess(standing(scenario, from));
  for (let step = 1; step <= count; step++) {
    const place = between(from, to, step / count);
    const now = assess(standing(scenario, place));
    const fault = placeFault(now);
    if (isTooClose(now) && !isTooClose(last)) return 'close';
    if (fault && route !== 'trained' && !placeFault(last)) return fault;
    const [first, here] = [start, place].map((point) => seenFrom(mount, point));
    if (fault && route === 'out' && Math.abs(here.ahead - first.ahead) > SLACK_CM + here.aside / 2)
      return 'along';
    last = now;
  }
  return undefined;
}

export const wayFault = (scenario: Scenario, way: Point[], route: Route = 'across'): WayFault | undefined =>
  way
    .slice(1)
    .reduce<WayFault | undefined>(
      (fault, to, index) => fault ?? stepFault(scenario, route, way[0], way[index], to),
      undefined,
    );

/** What to tell a learner who stands where they may not. */
export function placeShortfall(assessment: Assessment, { walk }: Text): string {
  const fault = placeFault(assessment);
  return fault ? walk.places[fault] : '';
}
