import type { Point } from '../../physics/geometry';
import { Memory } from '../../physics/remembered';
import type { Work } from '../../physics/work';
import { mountOf } from '../../places/site/mount';
import type { Radio, Scenario } from '../../scenario/scenario';
import { writeFields } from '../../scenario/write';
import { inOrder } from '../doubt-order';
import { emittersOf, withChainsCorrelated } from '../emission';
import { isExempt } from '../exemption';
import type { Category, Doubt, State } from '../result-types';
import { trialsOf } from '../trials';
import { worstCategory } from './category';
import { ratioOnPerson, siteMap, trialMap, type SiteMap } from './site-map';
import { isTooNear, leastGapOnFloor, nearestCm } from './nearest';
import { overArea } from './over-area';
import { search, wholeFloor, type Cell } from './search';
import { CLEARANCE_CM, placeOver, standingPlace, worstPlace, type Peak } from './worst-place';
import { mostReachCm, reachOfZone, zoneNear, zoneOver, type Reach, type Zone } from './zones';

/** What holds for a whole floor under one standard, wherever the person is. */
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
  /** For a person who was given no place. */
  standing: Point;
}

/** A part of the floor where a doubt holds. */
interface Doubted {
  doubt: Doubt;
  zone: Zone;
  reach: Reach;
}

function* reachOver(ratios: SiteMap, { site }: Scenario): Work<Reach> {
  const reach = yield* reachOfZone(zoneOver(ratios), wholeFloor(ratios, site?.area));
  return { ...reach, cm: Math.min(reach.cm, mostReachCm(ratios)) };
}

/** Nothing if no place is over the map's level. */
function* doubtedBy(doubt: Doubt, ratios: SiteMap, scenario: Scenario): Work<Doubted[]> {
  if (!(yield* placeOver(ratios, scenario.site?.area, 1))) return [];
  return [{ doubt, zone: zoneOver(ratios), reach: yield* reachOver(ratios, scenario) }];
}

/** Those that stand however the open assumptions turn out. */
function* plainlyDoubted(scenario: Scenario, floor: Cell): Work<Doubted[]> {
  const found: Doubted[] = [];
  const sources = emittersOf(scenario);
  const near = scenario.radios.filter((radio) => isTooNear(radio, scenario));
  const atNearest = sources.map((source) => ({
    ...source,
    antenna: mountOf(source.radio),
    distanceCm: nearestCm(source.radio, scenario),
  }));
  if (near.length && !isExempt(scenario, atNearest)) {
    const zone = zoneNear(near.map(mountOf));
    found.push({ doubt: 'near-field', zone, reach: yield* reachOfZone(zone, floor) });
  }
  for (const trial of trialsOf(scenario, sources))
    found.push(...(yield* doubtedBy(trial.doubt, trialMap(scenario, trial), scenario)));
  return found;
}

/** Each zone in doubt. One that only grows if the chains are correlated counts toward the distance, under its own name. */
function* allDoubted(scenario: Scenario, floor: Cell): Work<Doubted[]> {
  const plain = yield* plainlyDoubted(scenario, floor);
  const correlated = withChainsCorrelated(scenario);
  if (!correlated) return plain;
  const further = yield* plainlyDoubted(correlated, floor);
  return [
    ...plain,
    ...further.map((one): Doubted =>
      plain.some(({ doubt }) => doubt === one.doubt) ? one : { ...one, doubt: 'correlated' },
    ),
    ...(yield* doubtedBy('correlated', siteMap(correlated), scenario)),
  ];
}

const MOST_TRIED = 1500;

/** Whether a zone is seen to reach beyond what is over the limit anyway. This decides no state and no distance. */
function* reachesBeyond({ zone, reach }: Doubted, ratios: SiteMap, floor: Cell): Work<boolean> {
  const isBeyond = (place: Point): boolean => Boolean(zone(place, 0)) && ratioOnPerson(ratios, place) <= 1;
  if (reach.line && isBeyond(reach.line.place)) return true;
  const cell = yield* search(floor, (cell) => zone(cell, cell.radius) && cell.radius, isBeyond, MOST_TRIED);
  return Boolean(cell && isBeyond(cell));
}

function* surveyed(scenario: Scenario): Work<Survey> {
  const area = scenario.site?.area;
  const ratios = siteMap(scenario);
  const floor = wholeFloor(ratios, area);
  const worst = yield* worstPlace(ratios, area);
  const over = !(worst.ratio <= 1);
  const doubted = yield* allDoubted(scenario, floor);

  const doubts: Doubt[] = scenario.unread ? ['table-unread'] : [];
  let clear: Survey['clear'] =
    over || doubted.length ? { ...(yield* reachOver(ratios, scenario)), of: 'over' } : { cm: 0 };
  for (const one of doubted) {
    if (one.reach.cm > clear.cm) clear = { ...one.reach, of: 'doubt' };
    if (!doubts.includes(one.doubt) && (!over || (yield* reachesBeyond(one, ratios, floor))))
      doubts.push(one.doubt);
  }
  return {
    state: over ? 'over' : doubts.length ? 'doubt' : 'within',
    worst,
    category: yield* worstCategory(scenario, worst.place),
    overAreaM2: over ? yield* overArea(ratios, area) : 0,
    doubts: inOrder(doubts),
    clear,
    withinReach: scenario.radios.some(
      (radio) => !radio.muted && leastGapOnFloor(radio, scenario) < CLEARANCE_CM,
    ),
    standing: yield* standingPlace(ratios, area),
  };
}

/* A floor is not searched again while only the person moves, or a word changes. */
const surveys = new Memory<Survey>(32);
const radioKeys = new WeakMap<Radio[], string>();

function keyOf(scenario: Scenario): string {
  const { radios, standard, environment, reflection, site, unread } = scenario;
  const key =
    radioKeys.get(radios) ??
    JSON.stringify(writeFields(scenario).radios.map((radio) => ({ ...radio, name: '' })));
  radioKeys.set(radios, key);
  return [standard.id, environment, reflection, site?.body, site?.area?.text, Boolean(unread), key].join();
}

export const surveying = (scenario: Scenario): Work<Survey> =>
  surveys.recalling(keyOf(scenario), () => surveyed(scenario));

export const knownSurvey = (scenario: Scenario): Survey | undefined => surveys.peek(keyOf(scenario));
