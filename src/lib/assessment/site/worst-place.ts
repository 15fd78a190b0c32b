import { Memory } from '../../physics/remembered';
import type { Work } from '../../physics/work';
import { approachesTo, nearestIn, type Ground } from '../../places/site/ground';
import { isWithin, type Stance } from '../../places/site/mount';
import { EXACTLY, mostOnPerson, ratioOnPerson, type Effort } from './on-person';
import { keyOf, type SiteMap, type Source } from './site-map';
import { nearby } from './nearby';
import { mostReachCm } from './zones';
import { search, wholeFloor } from './search';

export interface Peak {
  place: Stance;
  ratio: number;
}

/** Nearer than this to an antenna, the floor's searches leave that one out. The others still count. */
export const CLEARANCE_CM = 20;
const RATIO_TOLERANCE = 0.02;
const SMALLEST_CM = 0.005;

/** A map as the floor's searches count it. */
interface Counted {
  at: (place: Stance) => number;
  /** The most within a radius of a place. */
  most: (place: Stance, radius: number, effort: Effort) => number;
}

/** With `clearOfAll`, a place that is close to any antenna counts for nothing. */
export function counted(ratios: SiteMap, clearOfAll = false): Counted {
  const turns = ratios.turns.map((turn) =>
    turn.map((source) => ({ ...source, cap: source.weight * source.mount.model.inBeam(CLEARANCE_CM) })),
  );
  const whole = { ...ratios, turns };
  const around = (map: SiteMap, place: Stance, radius: number): SiteMap => {
    const isClose = ({ mount }: Source): boolean => isWithin(mount, place, CLEARANCE_CM - radius);
    if (radius >= CLEARANCE_CM || !map.turns.some((turn) => turn.some(isClose))) return map;
    return clearOfAll
      ? { body: map.body, turns: [] }
      : { ...map, turns: map.turns.map((turn) => turn.filter((source) => !isClose(source))) };
  };
  return {
    at: (place) => ratioOnPerson(around(whole, place, 0), place),
    most(place, radius, effort) {
      const map = around(nearby(whole, place, radius, effort.floor ?? 0), place, radius);
      return mostOnPerson(map, place, radius, effort);
    },
  };
}

/** A place that is over a level, if there is one. One that the search cannot tell from the level counts as over. */
export function* placeOver(
  ratios: SiteMap,
  ground: Ground,
  level: number,
  clearOfAll = false,
): Work<Peak | undefined> {
  const { at, most } = counted(ratios, clearOfAll);
  const effort = { ...EXACTLY, floor: level };
  const isOver = (place: Stance): boolean =>
    most(place, 0, { ...effort, enough: level }) > level && at(place) > level;
  const cell = yield* search(
    wholeFloor(ratios, ground),
    (cell) => {
      const bound = most(cell, cell.radius, effort);
      return bound <= level ? undefined : bound;
    },
    (cell) => cell.radius < SMALLEST_CM || isOver(cell.at),
  );
  return cell && { place: cell.at, ratio: isOver(cell.at) ? at(cell.at) : cell.promise };
}

function* highest(ratios: SiteMap, ground: Ground, clearOfAll: boolean): Work<Peak> {
  const { at, most } = counted(ratios, clearOfAll);
  const bound = (place: Stance, radius: number, floor: number): number =>
    most(place, radius, { tolerance: RATIO_TOLERANCE / 4, floor });
  const [first] = approachesTo(ground, { x: 1e6, y: 1e6 });
  if (!first) {
    // All is fenced off, so the person waits beyond every antenna's reach.
    const feet = ratios.turns.flat().map(({ mount }) => mount);
    return {
      place: { x: Math.max(...feet.map(({ x }) => x)) + 2 * mostReachCm(ratios) + 300, y: feet[0].y },
      ratio: 0,
    };
  }
  let best = { place: first, ratio: 0 };
  for (const place of ground.spots) {
    const ratio = at(place);
    if (ratio > best.ratio) best = { place, ratio };
  }
  const beats = (place: Stance, factor: number): boolean =>
    bound(place, 0, best.ratio * factor) > best.ratio * factor;
  const wanted = (): number => best.ratio * (1 + RATIO_TOLERANCE);

  function* climbFrom(start: Stance, firstStep: number): Work<false> {
    best = { place: start, ratio: at(start) };
    const region = ground.spots.includes(start)
      ? undefined
      : ground.regions.find(({ level }) => level === start.level);
    for (let step = firstStep, moves = 0; region && step > 0.01 && moves < 60; moves++) {
      const from = best.place;
      for (let turn = 0; turn < 8; turn++) {
        // The directions turn from move to move, so that a slanting ridge is followed too.
        const angle = (turn * Math.PI) / 4 + moves;
        const place = nearestIn(region, {
          x: from.x + step * Math.cos(angle),
          y: from.y + step * Math.sin(angle),
        });
        const ratio = beats(place, 1) ? at(place) : 0;
        if (ratio > best.ratio) best = { place, ratio };
        yield;
      }
      if (best.place === from) step /= 2;
    }
    return false;
  }

  const left = yield* search(
    wholeFloor(ratios, ground),
    (cell) => {
      const promise = bound(cell, cell.radius, wanted());
      return promise > wanted() && cell.radius > SMALLEST_CM ? promise : undefined;
    },
    (cell) =>
      cell.promise <= wanted() ||
      ((cell.radius < 1000 || !best.ratio) &&
        beats(cell.at, 1 + RATIO_TOLERANCE / 2) &&
        climbFrom(cell.at, Math.min(1000, cell.radius))),
  );
  if (!best.ratio) best.ratio = at(best.place);
  if (left && left.promise > wanted()) return { ...best, ratio: left.promise };

  // The tolerance must not hide a peak that is just over the limit.
  const over = best.ratio <= 1 && wanted() > 1 && (yield* placeOver(ratios, ground, 1, clearOfAll));
  if (!over) return best;
  yield* climbFrom(over.place, 10);
  return best.ratio > over.ratio ? best : over;
}

/** No place is above this, on the ground whose worst place that is. */
export const boundOf = ({ ratio }: Peak): number =>
  Math.min(ratio * (1 + RATIO_TOLERANCE), ratio <= 1 ? 1 : Infinity);

const known = new Memory<Peak>(32);

/** The place on the floor with the highest ratio. */
export const worstPlace = (ratios: SiteMap, ground: Ground, clearOfAll = false): Work<Peak> =>
  known.recalling(`${clearOfAll} ${ground.key}\n${keyOf(ratios)}`, () => highest(ratios, ground, clearOfAll));

/** Where a person stands who was given no place: the worst that is clear of every antenna. */
export function* standingPlace(ratios: SiteMap, ground: Ground): Work<Stance> {
  const { place } = yield* worstPlace(ratios, ground);
  const isClose = ratios.turns.flat().some(({ mount }) => isWithin(mount, place, CLEARANCE_CM));
  return isClose ? (yield* worstPlace(ratios, ground, true)).place : place;
}
