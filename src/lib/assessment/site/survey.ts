import { Memory } from '../../physics/remembered';
import type { Work } from '../../physics/work';
import { groundOf, openGround, type Ground } from '../../places/site/ground';
import type { Stance } from '../../places/site/mount';
import type { Radio, Scenario, Site } from '../../scenario/scenario';
import { writeFields } from '../../scenario/write';
import { inOrder } from '../doubt-order';
import type { Category, Doubt, State } from '../result-types';
import { worstCategory } from './category';
import { siteMap, type SiteMap } from './site-map';
import { leastGapOnFloor } from './nearest';
import { overArea } from './over-area';
import { search, wholeFloor, type Cell } from './search';
import { suspectsOf } from './suspects';
import { CLEARANCE_CM, placeOver, standingPlace, worstPlace, type Peak } from './worst-place';
import { isOver, mostReachCm, reachOfZone, zoneOver, type Reach, type Zone } from './zones';

/** What holds for all that people can reach, under one standard, wherever the person is. */
export interface Survey {
  state: State;
  worst: Peak;
  /** The FCC's highest. */
  category?: Category;
  overAreaM2: number;
  /** Those that hold at some place which is itself within the limit. */
  doubts: Doubt[];
  /** How far from every antenna's foot nothing is over or in doubt, and which of the two sets that. */
  clear: Reach & { of?: 'over' | 'doubt' };
  /** Whether anyone can come within 20 cm of an antenna, where the search leaves that one out. */
  withinReach: boolean;
  /** Whether nothing is over, even with the barriers gone and every antenna counted close up. */
  allClear: boolean;
  /** For a person who was given no place. */
  standing: Stance;
  /** Whether it is within the limit only because of its barriers. */
  fenced: boolean;
}

/** A part of the floor where a doubt holds. */
interface Doubted {
  doubt: Doubt;
  zone: Zone;
  reach: Reach;
}

function* reachOver(ratios: SiteMap, ground: Ground): Work<Reach> {
  const reach = yield* reachOfZone(zoneOver(ratios), ratios, ground);
  return { ...reach, cm: Math.min(reach.cm, mostReachCm(ratios)) };
}

/** Each zone in doubt. One that only grows if the chains are correlated counts toward the distance, under its own name. */
function* allDoubted(scenario: Scenario, ground: Ground): Work<Doubted[]> {
  const found: Doubted[] = [];
  for (const { doubt, zone, ratios, further } of suspectsOf(scenario)) {
    if (ratios && !(yield* placeOver(ratios, ground, 1))) continue;
    const reach = yield* ratios ? reachOver(ratios, ground) : reachOfZone(zone, siteMap(scenario), ground);
    const isNew = further && !found.some((one) => one.doubt === doubt);
    if (ratios || reach.line) found.push({ doubt: isNew ? 'correlated' : doubt, zone, reach });
  }
  return found;
}

function* needsBarriers(scenario: Scenario, ratios: SiteMap, site: Site): Work<boolean> {
  const open = openGround(site);
  if (yield* placeOver(ratios, open, 1)) return true;
  const unfenced = { ...scenario, site: { ...site, barriers: [] } };
  return (yield* allDoubted(unfenced, open)).length > 0;
}

const MOST_TRIED = 1500;

/** Whether a zone is seen to reach beyond what is over the limit anyway. This decides no state and no distance. */
function* reachesBeyond({ zone, reach }: Doubted, ratios: SiteMap, floor: Cell[]): Work<boolean> {
  const isBeyond = (place: Stance): boolean => Boolean(zone(place, 0)) && !isOver(ratios, place, 0);
  if (reach.line && isBeyond(reach.line.place)) return true;
  const cell = yield* search(
    floor,
    (cell) => zone(cell, cell.radius) && cell.radius,
    ({ at }) => isBeyond(at),
    MOST_TRIED,
  );
  return Boolean(cell && isBeyond(cell.at));
}

function* surveyed(scenario: Scenario): Work<Survey> {
  const site = scenario.site as Site;
  const ground = groundOf(site);
  const ratios = siteMap(scenario);
  const floor = wholeFloor(ratios, ground);
  const worst = yield* worstPlace(ratios, ground);
  const over = !(worst.ratio <= 1);
  const doubted = yield* allDoubted(scenario, ground);

  const doubts: Doubt[] = scenario.unread ? ['table-unread'] : [];
  let clear: Survey['clear'] =
    over || doubted.length ? { ...(yield* reachOver(ratios, ground)), of: 'over' } : { cm: 0 };
  for (const one of doubted) {
    if (one.reach.cm > clear.cm) clear = { ...one.reach, of: 'doubt' };
    if (!doubts.includes(one.doubt) && (!over || (yield* reachesBeyond(one, ratios, floor))))
      doubts.push(one.doubt);
  }
  const withinReach = scenario.radios.some(
    (radio) => !radio.muted && leastGapOnFloor(radio, scenario) < CLEARANCE_CM,
  );
  return {
    state: over ? 'over' : doubts.length ? 'doubt' : 'within',
    worst,
    category: yield* worstCategory(scenario, ground, worst),
    fenced:
      !over && !doubts.length && site.barriers.length > 0 && (yield* needsBarriers(scenario, ratios, site)),
    overAreaM2: over ? yield* overArea(ratios, ground) : 0,
    doubts: inOrder(doubts),
    clear,
    withinReach,
    allClear: !over && !withinReach && !site.barriers.length,
    standing: yield* standingPlace(ratios, ground),
  };
}

/* A floor is not searched again while only the person moves, or a word changes. */
const surveys = new Memory<Survey>(32);
const radioKeys = new WeakMap<Radio[], string>();

/** All that a search of the floor depends on. */
export function siteKey(scenario: Scenario): string {
  const { radios, standard, environment, reflection, site, unread } = scenario;
  const key =
    radioKeys.get(radios) ??
    JSON.stringify(writeFields(scenario).radios.map((radio) => ({ ...radio, name: '' })));
  radioKeys.set(radios, key);
  return [
    standard.id,
    environment,
    reflection,
    site?.body,
    groundOf(site as Site).key,
    openGround(site as Site).key,
    Boolean(unread),
    key,
  ].join();
}

export const surveying = (scenario: Scenario): Work<Survey> =>
  surveys.recalling(siteKey(scenario), () => surveyed(scenario));

export const knownSurvey = (scenario: Scenario): Survey | undefined => surveys.peek(siteKey(scenario));
