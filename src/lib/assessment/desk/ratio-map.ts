import { between, distanceBetween, nearestOn, type Capsule, type Point } from '../../physics/geometry';
import { inTurns, totalOf, type Emitter } from '../emission';

/** An antenna whose exposure ratio is (reachCm / distance)². */
interface Source extends Point {
  reachCm: number;
}

/** Ratios add across the outer list; within an inner list only the worst counts. */
export type RatioMap = Source[][];

/** Antennas that all stand in one place merge into one source. */
export function ratioMap(radios: Emitter[], modem: Point): RatioMap {
  const ratios = inTurns(radios).map((turn) =>
    turn.map(({ radio, mpeDistanceCm }): Source => {
      const { x, y } = radio.position ?? modem;
      return { x, y, reachCm: mpeDistanceCm };
    }),
  );
  const { x, y } = ratios[0][0];
  const together = ratios.every((turn) => turn.every((source) => source.x === x && source.y === y));
  return together ? [[{ x, y, reachCm: jointReachCm(ratios) }]] : ratios;
}

export const jointReachCm = (ratios: RatioMap): number =>
  Math.sqrt(totalOf(ratios, ({ reachCm }) => reachCm ** 2));

export const isApart = (ratios: RatioMap): boolean => ratios.length > 1 || ratios[0].length > 1;

export function ratioAt(ratios: RatioMap, x: number, y: number): number {
  let total = 0;
  for (const turn of ratios) {
    let worst = 0;
    for (const source of turn) {
      const dx = source.x - x;
      const dy = source.y - y;
      worst = Math.max(worst, (source.reachCm * source.reachCm) / (dx * dx + dy * dy));
    }
    total += worst;
  }
  return total;
}

/** How far the zone over the limit reaches from an antenna, straight up (−1) or down (1), to a step. */
export function reachFrom(ratios: RatioMap, { x, y }: Point, direction: number, stepCm: number): number {
  let steps = 1;
  while (steps < 200 && ratioAt(ratios, x, y + direction * steps * stepCm) > 1) steps++;
  return steps * stepCm;
}

/** A straight or circular stretch of an outline, walked from 0 to 1. */
interface Edge {
  at: (share: number) => Point;
  lengthCm: number;
  curvature: number;
}

function edgesOf({ from, to, radius }: Capsule): Edge[] {
  const across = Math.atan2(to.y - from.y, to.x - from.x) + Math.PI / 2;
  const around = (centre: Point, angle: number): Point => ({
    x: centre.x + radius * Math.cos(angle),
    y: centre.y + radius * Math.sin(angle),
  });
  return [across, across + Math.PI].flatMap((angle, side): Edge[] => {
    const [start, end] = [around(from, angle), around(to, angle)];
    return [
      { at: (share) => between(start, end, share), lengthCm: distanceBetween(from, to), curvature: 0 },
      {
        at: (share) => around(side ? to : from, angle + share * Math.PI),
        lengthCm: Math.PI * radius,
        curvature: 1 / radius,
      },
    ];
  });
}

const TOLERANCE = 1e-9;

/**
 * The point of a body with the highest ratio, by branch and bound along its outline. Along an edge, R²/r² bends
 * down by at most 2R²(1/r⁴ + curvature/r³), which caps how far a stretch can rise above its ends. So no peak can
 * hide between samples, however sharp.
 */
export function worstPoint(ratios: RatioMap, body: Capsule[]): Point {
  const sources = ratios.flat();
  const closestCm = sources.map((source) => nearestOn(body, source).distanceCm);
  let best = { point: body[0].from, ratio: -1 };
  const visit = (point: Point): number => {
    const ratio = ratioAt(ratios, point.x, point.y);
    if (ratio > best.ratio) best = { point, ratio };
    return ratio;
  };

  let stretches = body
    .flatMap(edgesOf)
    .map((edge) => ({ edge, start: 0, first: visit(edge.at(0)), last: visit(edge.at(1)) }));
  for (let span = 1; stretches.length && span > 2 ** -40; span /= 2) {
    const halves: typeof stretches = [];
    for (const { edge, start, first, last } of stretches) {
      const middle = edge.at(start + span / 2);
      const lengthCm = edge.lengthCm * span;
      let bend = 0;
      for (let index = 0; index < sources.length; index++) {
        const r = Math.max(closestCm[index], distanceBetween(sources[index], middle) - lengthCm / 2);
        bend += (2 * sources[index].reachCm ** 2 * (1 / r + edge.curvature)) / (r * r * r);
      }
      if (Math.max(first, last) + (bend * lengthCm ** 2) / 8 <= best.ratio * (1 + TOLERANCE)) continue;
      const ratio = visit(middle);
      halves.push({ edge, start, first, last: ratio }, { edge, start: start + span / 2, first: ratio, last });
    }
    stretches = halves;
  }
  return best.point;
}
