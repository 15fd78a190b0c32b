import { distanceBetween, toward, type Point } from '../physics/geometry';
import type { Assessment } from './assess';
import { ratioAt, type RatioField } from './ratio-field';

/** The line along which the curve runs: from the largest contributor through the worst point. Plain data. */
export interface Profile {
  field: RatioField;
  start: Point;
  through: Point;
}

const MOST_PEAKS = 30;
const ORIGIN = { x: 0, y: 0 };

/** With all antennas in one place the direction does not matter, so the profile stays the same during a drag. */
export function profileOf(
  { apart, field, leader, worstPoint, mpeDistanceCm }: Assessment,
  radio?: Assessment['leader'],
): Profile {
  const reachCm = radio?.mpeDistanceCm ?? mpeDistanceCm;
  if (!apart) return { field: [[{ ...ORIGIN, reachCm }]], start: ORIGIN, through: { x: 1, y: 0 } };
  return {
    field: radio ? [[{ ...radio.antenna, reachCm }]] : field,
    start: leader.antenna,
    through: worstPoint,
  };
}

export function ratioAlong({ field, start, through }: Profile, distanceCm: number): number {
  const { x, y } = toward(start, through, distanceCm);
  return ratioAt(field, x, y);
}

/** Distances from `fromCm` to `toCm` in equal ratios, and those where antennas beside the line make the highest peaks. */
export function sampleDistances(
  { field, start, through }: Profile,
  fromCm: number,
  toCm: number,
  count: number,
): number[] {
  const even = Array.from({ length: count }, (_, index) => fromCm * (toCm / fromCm) ** (index / (count - 1)));
  const length = distanceBetween(start, through);
  const [ux, uy] = [(through.x - start.x) / length, (through.y - start.y) / length];
  const passes = field
    .flat()
    .map(({ x, y, reachCm }) => ({
      cm: (x - start.x) * ux + (y - start.y) * uy,
      miss: Math.abs((x - start.x) * uy - (y - start.y) * ux) / reachCm,
    }))
    .filter(({ cm }) => cm > fromCm && cm < toCm)
    .sort((a, b) => a.miss - b.miss)
    .slice(0, MOST_PEAKS);
  return [...even, ...passes.map(({ cm }) => cm)].sort((a, b) => a - b);
}
