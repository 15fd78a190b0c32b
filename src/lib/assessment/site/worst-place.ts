import type { Point } from '../../physics/geometry';
import { Memory } from '../../physics/remembered';
import type { Work } from '../../physics/work';
import { isWithin } from '../../places/site/mount';
import { onFloor } from '../../places/site/stand';
import { EXACTLY, keyOf, mostOnPerson, ratioOnPerson, type Effort, type SiteMap } from './site-map';
import { search, wholeFloor, type Area } from './search';

export interface Peak {
  place: Point;
  ratio: number;
}

/** Nearer than this to an antenna, the floor's searches leave that one out. The others still count. */
export const CLEARANCE_CM = 20;
const RATIO_TOLERANCE = 0.02;
const SMALLEST_CM = 0.005;

/** A map as the floor's searches count it. */
interface Counted {
  at: (place: Point) => number;
  /** The most within a radius of a place. */
  most: (place: Point, radius: number, effort: Effort) => number;
}

/** With `clearOfAll`, a place that is close to any antenna counts for nothing. */
export function counted(ratios: SiteMap, clearOfAll = false): Counted {
  const turns = ratios.turns.map((turn) =>
    turn.map((source) => ({ ...source, cap: source.weight * source.mount.model.inBeam(CLEARANCE_CM) })),
  );
  const [whole, sources] = [{ ...ratios, turns }, turns.flat()];
  const around = (place: Point, radius: number): SiteMap => {
    const close =
      radius < CLEARANCE_CM && sources.filter(({ mount }) => isWithin(mount, place, CLEARANCE_CM - radius));
    if (!close || !close.length) return whole;
    return {
      ...ratios,
      turns: clearOfAll ? [] : turns.map((turn) => turn.filter((source) => !close.includes(source))),
    };
  };
  return {
    at: (place) => ratioOnPerson(around(place, 0), place),
    most: (place, radius, effort) => mostOnPerson(around(place, radius), place, radius, effort),
  };
}

/** A place that is over a level, if there is one. One that the search cannot tell from the level counts as over. */
export function* placeOver(
  ratios: SiteMap,
  area: Area,
  level: number,
  clearOfAll = false,
): Work<Peak | undefined> {
  const { at, most } = counted(ratios, clearOfAll);
  const effort = { ...EXACTLY, floor: level };
  const isOver = (place: Point): boolean =>
    most(place, 0, { ...effort, enough: level }) > level && at(place) > level;
  const cell = yield* search(
    wholeFloor(ratios, area),
    (cell) => {
      const bound = most(cell, cell.radius, effort);
      return bound <= level ? undefined : bound;
    },
    (cell) => cell.radius < SMALLEST_CM || isOver(cell),
  );
  return cell && { place: { x: cell.x, y: cell.y }, ratio: isOver(cell) ? at(cell) : cell.promise };
}

function* highest(ratios: SiteMap, area: Area, clearOfAll: boolean): Work<Peak> {
  const { at, most } = counted(ratios, clearOfAll);
  const bound = (place: Point, radius: number, floor: number): number =>
    most(place, radius, { tolerance: RATIO_TOLERANCE / 4, floor });
  let best = { place: onFloor({ x: 1e6, y: 1e6 }, area), ratio: 0 };
  const beats = (place: Point, factor: number): boolean =>
    bound(place, 0, best.ratio * factor) > best.ratio * factor;
  const wanted = (): number => best.ratio * (1 + RATIO_TOLERANCE);

  function* climbFrom(start: Point, firstStep: number): Work<false> {
    best = { place: { x: start.x, y: start.y }, ratio: at(start) };
    for (let step = firstStep, moves = 0; step > 0.01 && moves < 60; moves++) {
      const from = best.place;
      for (let turn = 0; turn < 8; turn++) {
        // The directions turn from move to move, so that a slanting ridge is followed too.
        const angle = (turn * Math.PI) / 4 + moves;
        const place = onFloor(
          { x: from.x + step * Math.cos(angle), y: from.y + step * Math.sin(angle) },
          area,
        );
        const ratio = beats(place, 1) ? at(place) : 0;
        if (ratio > best.ratio) best = { place, ratio };
        yield;
      }
      if (best.place === from) step /= 2;
    }
    return false;
  }

  const left = yield* search(
    wholeFloor(ratios, area),
    (cell) => {
      const promise = bound(cell, cell.radius, wanted());
      return promise > wanted() && cell.radius > SMALLEST_CM ? promise : undefined;
    },
    (cell) =>
      cell.promise <= wanted() ||
      ((cell.radius < 1000 || !best.ratio) &&
        beats(cell, 1 + RATIO_TOLERANCE / 2) &&
        climbFrom(cell, Math.min(1000, cell.radius))),
  );
  if (!best.ratio) best.ratio = at(best.place);
  if (left && left.promise > wanted()) return { ...best, ratio: left.promise };

  // The tolerance must not hide a peak that is just over the limit.
  const over = best.ratio <= 1 && wanted() > 1 && (yield* placeOver(ratios, area, 1, clearOfAll));
  if (!over) return best;
  yield* climbFrom(over.place, 10);
  return best.ratio > over.ratio ? best : over;
}

const known = new Memory<Peak>(32);

/** The place on the floor with the highest ratio. */
export const worstPlace = (ratios: SiteMap, area: Area, clearOfAll = false): Work<Peak> =>
  known.recalling(`${clearOfAll} ${area?.text}\n${keyOf(ratios)}`, () => highest(ratios, area, clearOfAll));

/** Where a person stands who was given no place: the worst that is clear of every antenna. */
export function* standingPlace(ratios: SiteMap, area: Area): Work<Point> {
  const { place } = yield* worstPlace(ratios, area);
  const isClose = ratios.turns.flat().some(({ mount }) => isWithin(mount, place, CLEARANCE_CM));
  return isClose ? (yield* worstPlace(ratios, area, true)).place : place;
}
