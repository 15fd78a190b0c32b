import type { Size } from '../../physics/geometry';
import { ratioAlong, sampleDistances, type Profile } from '../../assessment/profile';
import { isApart } from '../../assessment/desk/ratio-map';
import type { Palette } from '../../look/tokens';
import { decade, frameOf, makeScale, sketchOn, type Drawing, type Points, type Sketch } from '../drawing';
import type { CurveData } from './curve-data';

/** A curve's plot while it is being drawn. */
export interface CurveSketch extends Sketch {
  data: CurveData;
}

export const SAMPLES = 120;
/** Room above the frame for the title of the y axis and the person's flag. */
const TOP = 46;

function scalesOf(
  { range, log, limit, total, options, radios, floorFrom }: CurveData,
  { left, right, top, bottom }: Drawing['frame'],
): Pick<Sketch, 'x' | 'y'> {
  const at = (cm: number): number[] => [
    limit * ratioAlong(total, cm),
    ...options.map(({ profile }) => limit * ratioAlong(profile, cm)),
  ];
  const middles = radios.map(
    ({ profile }) => limit * Math.max(1e-4, ratioAlong(profile, Math.sqrt(range.fromCm * range.toCm))),
  );
  const walked = 'samples' in total ? total.samples.map(([, ratio]) => limit * ratio) : [];
  const least = floorFrom
    ? Math.max(limit * 1e-7, Math.min(...walked))
    : Math.min(...middles, ...at(range.toCm));
  const lowest = decade(Math.min(limit / 10, least), -1);
  const most = floorFrom ? Math.max(...walked) : at(range.fromCm)[0];
  const highest = decade(Math.max(limit * range.topRatio, Math.min(limit * 100, most)), 1);
  const domain = log ? [lowest, highest] : [0, limit * range.topRatio];
  return {
    x: makeScale(log && !floorFrom, [range.fromCm, range.toCm], [left, right]),
    y: makeScale(log, domain, [bottom, top]),
  };
}

export function curveSketch(data: CurveData, size: Size, palette: Palette): CurveSketch {
  const frame = frameOf(size, TOP);
  return { ...sketchOn(frame, scalesOf(data, frame), palette), data };
}

/** The points, in px, of a value along a profile. */
export function pointsOf(
  { data: { range }, x, y }: CurveSketch,
  profile: Profile,
  count: number,
  valueAt: (cm: number) => number,
): Points {
  return sampleDistances(profile, range.fromCm || range.toCm / 500, range.toCm, count).map((cm) => [
    Math.max(-1e5, x(cm)),
    Math.max(-1e5, Math.min(1e5, y(valueAt(cm)))),
  ]);
}

/** The points of a profile whose ratio of 1 is `limit` on the y axis. */
export function trace(sketch: CurveSketch, profile: Profile, limit: number): Points {
  // On log scales one source is a straight line, which needs few points.
  const straight = sketch.data.log && sketch.data.mpeCm && 'ratios' in profile && !isApart(profile.ratios);
  return pointsOf(sketch, profile, straight ? 8 : SAMPLES, (cm) => limit * ratioAlong(profile, cm));
}
