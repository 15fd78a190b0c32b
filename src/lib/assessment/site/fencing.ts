import { polygonHull } from 'd3';
import { RADIANS } from '../../physics/antennas/model';
import type { Point } from '../../physics/geometry';
import type { Work } from '../../physics/work';
import { groundOf } from '../../places/site/ground';
import type { Site } from '../../scenario/scenario';
import type { Judgement } from '../judgement';
import { keepOutOf, reachesInto, type KeepOut } from './keep-out';
import { halvesOf, wholeFloor, type Cell } from './search';
import { siteMap } from './site-map';

const MARGIN_CM = 50;
const FINE_CM = 15;
const MOST_CELLS = 3000;
/** A corner is cut only by a run at least this long. */
const SHORTEST_RUN_CM = 200;
/** A fence is set askew only if it then takes no more than this share of the room. */
const WORTH_TURNING = 0.75;

function* cellsIn({ holds }: KeepOut, whole: Cell): Work<Cell[]> {
  let cells = [whole];
  while (cells.length && cells.length < MOST_CELLS && cells[0].radius > FINE_CM) {
    const halves = cells.flatMap(halvesOf);
    cells = [];
    for (const cell of halves) {
      if (holds(cell, cell.radius)) cells.push(cell);
      yield;
    }
  }
  return cells;
}

/** Cells that leave no room to pass between their fences belong to one zone. */
function* zonesOf(cells: Cell[]): Work<Cell[][]> {
  const zones: Cell[][] = [];
  for (let left = cells; left.length;) {
    const zone = left.slice(0, 1);
    left = left.slice(1);
    for (const { x, y, radius } of zone) {
      const isNear = (cell: Cell): boolean =>
        Math.max(Math.abs(cell.x - x), Math.abs(cell.y - y)) < 2 * (radius + MARGIN_CM);
      zone.push(...left.filter(isNear));
      left = left.filter((cell) => !isNear(cell));
      yield;
    }
    zones.push(zone);
  }
  return zones;
}

/** Four to eight straight runs round a zone. Those that are square to the plan stop at the floor's extent. */
function fenceRound(zone: Cell[], whole: Cell): Point[] {
  const corners = zone.flatMap(({ x, y, across, down }) =>
    [-1, 1].flatMap((a) => [-1, 1].map((b): [number, number] => [x + a * across, y + b * down])),
  );
  const hull = polygonHull(corners) ?? corners;
  const reach = (degrees: number, points = hull): number =>
    Math.max(...points.map(([x, y]) => x * Math.cos(degrees * RADIANS) + y * Math.sin(degrees * RADIANS)));
  const room = (turn: number): number =>
    [0, 90].reduce(
      (area, side) => area * (reach(turn + side) + reach(turn + side + 180) + 2 * MARGIN_CM),
      turn ? 1 : WORTH_TURNING,
    );
  const [turn] = Array.from({ length: 18 }, (_, step) => 5 * step).sort((a, b) => room(a) - room(b));
  const extent = [-1, 1].map((side): [number, number] => [
    whole.x + side * whole.across,
    whole.y + side * whole.down,
  ]);
  const sides = Array.from({ length: 8 }, (_, index) => {
    const degrees = turn + 45 * index;
    return {
      angle: degrees * RADIANS,
      cm: Math.min(reach(degrees) + MARGIN_CM, degrees % 90 ? Infinity : reach(degrees, extent)),
    };
  });
  const runs = sides.filter(
    ({ cm }, index) =>
      index % 2 === 0 ||
      Math.SQRT2 * (sides[index - 1].cm + sides[(index + 1) % 8].cm) - 2 * cm > SHORTEST_RUN_CM,
  );
  return runs.map((a, index) => {
    const b = runs[(index + 1) % runs.length];
    const sine = Math.sin(b.angle - a.angle);
    return {
      x: (a.cm * Math.sin(b.angle) - b.cm * Math.sin(a.angle)) / sine,
      y: (b.cm * Math.cos(a.angle) - a.cm * Math.cos(b.angle)) / sine,
    };
  });
}

/** A barrier round each zone that people can still reach, over the limit or in doubt. They prove nothing until judged. */
export function* barriersFor(judgement: Judgement): Work<{ level: number; corners: Point[] }[]> {
  const { scenario } = judgement;
  const keepOut = keepOutOf(judgement);
  const barriers = [];
  for (const whole of wholeFloor(siteMap(scenario), { ...groundOf(scenario.site as Site), spots: [] }))
    for (const zone of yield* zonesOf(yield* cellsIn(keepOut, whole)))
      if (yield* reachesInto(keepOut, zone))
        barriers.push({ level: whole.level ?? 0, corners: fenceRound(zone, whole) });
  return barriers;
}
