import { bisector } from 'd3';
import { distanceBetween, toward, type Point } from '../physics/geometry';
import { alongFloor } from '../places/site/stand';
import type { Mount } from '../places/site/mount';
import type { Assessment, RadioResult, SiteAssessment } from './assess';
import { ratioAt, type RatioMap } from './desk/ratio-map';
import { emissionOf } from './emission';
import { sourceOf } from './site/site-map';
import { ratiosAlong, type Samples } from './site/walk';

/** On the desk, from the largest contributor through the worst point. */
interface DeskProfile {
  ratios: RatioMap;
  start: Point;
  through: Point;
}

/** The exposure along the line of the curve. Plain data. */
export type Profile = DeskProfile | { samples: Samples };

/** Which line a site's curve follows, and how far. */
interface Course {
  /** The index of the radio at whose foot it starts. Without it, the first that transmits. */
  from?: number;
  toCm: number;
  rough?: boolean;
}

const MOST_PEAKS = 30;
const ORIGIN = { x: 0, y: 0 };

export const startOf = ({ site, radios }: SiteAssessment, from?: number): Mount =>
  site.mounts[from ?? -1] ?? site.mounts[radios.findIndex(({ radio }) => !radio.muted)];

/** How far along the curve the person stands. */
export const personAlong = (assessment: Assessment, from?: number): number =>
  assessment.site
    ? distanceBetween(startOf(assessment, from), assessment.site.person)
    : assessment.leader.pointDistanceCm;

/** Of the total, or of one radio. With a desk's antennas in one place, it stays the same during a drag. */
export function profileOf(assessment: Assessment, course: Course, result?: RadioResult): Profile {
  if (assessment.site) {
    const { ratios, person, body } = assessment.site;
    const start = startOf(assessment, course.from);
    const own = result && sourceOf({ radio: result.radio, ...emissionOf(result.radio, assessment.scenario) });
    const through = alongFloor(start, person, 100);
    return {
      samples: ratiosAlong(
        own ? { turns: [[own]], body } : ratios,
        start,
        through,
        course.toCm,
        course.rough,
      ),
    };
  }
  const { apart, ratios, leader, worstPoint, mpeDistanceCm } = assessment;
  const reachCm = result?.mpeDistanceCm ?? mpeDistanceCm;
  if (!apart) return { ratios: [[{ ...ORIGIN, reachCm }]], start: ORIGIN, through: { x: 1, y: 0 } };
  return {
    ratios: result ? [[{ ...result.antenna, reachCm }]] : ratios,
    start: leader.antenna,
    through: worstPoint,
  };
}

const byDistance = bisector(([cm]: Samples[number]) => cm);

export function ratioAlong(profile: Profile, distanceCm: number): number {
  if ('samples' in profile) {
    const { samples } = profile;
    const index = byDistance.left(samples, distanceCm, 1, samples.length - 1);
    const [[from, first], [to, last]] = [samples[index - 1], samples[index]];
    return first + (last - first) * Math.max(0, Math.min(1, (distanceCm - from) / (to - from)));
  }
  const { x, y } = toward(profile.start, profile.through, distanceCm);
  return ratioAt(profile.ratios, x, y);
}

/** Distances from `fromCm` to `toCm` in equal ratios, and those where antennas beside the line make the highest peaks. */
export function sampleDistances(profile: Profile, fromCm: number, toCm: number, count: number): number[] {
  if ('samples' in profile) return profile.samples.map(([cm]) => cm);
  const { ratios, start, through } = profile;
  const even = Array.from({ length: count }, (_, index) => fromCm * (toCm / fromCm) ** (index / (count - 1)));
  const length = distanceBetween(start, through);
  const [ux, uy] = [(through.x - start.x) / length, (through.y - start.y) / length];
  const passes = ratios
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
