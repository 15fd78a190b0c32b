import type { Cuts } from './cuts';
import { beyond, clamp, inverseSquare, LEAST_CM, norm, RADIANS, type Model } from './model';

/** Against NEC-2, a pattern needs this margin, and understates if more of it than the floor is trusted. */
export const MARGIN_DB = 1.5;
export const FLOOR_DB = 20;

export const patternFactor = (lossDb: number): number =>
  lossDb <= MARGIN_DB ? 1 : Math.exp(Math.min(lossDb - MARGIN_DB, FLOOR_DB) * (-Math.LN10 / 10));

/** The figures behind one result, for the working. */
export interface LineWorking {
  azimuth: number;
  down: number;
  horizontalDb: number;
  lossDb: number;
}

export interface LineModel extends Model {
  falloff: (...args: [...Parameters<Model['falloff']>, working?: Partial<LineWorking>]) => number;
}

const fromZenith = (slope: number): number => 90 + Math.atan(slope) / RADIANS;

/**
 * A collinear or a panel: the lesser of the far-field formula and the power spread over a cylinder, both taken from
 * the nearest part of a line. Angles below the horizon are held as their slopes.
 */
export function line(cuts: Cuts, lengthCm: number, gain: number, wavelengthCm: number): LineModel {
  const half = lengthCm / 2;
  const peak = Math.tan(cuts.peakDown * RADIANS);
  const cylinder = 4 / (lengthCm * cuts.share * gain);
  return {
    falloff(ahead, aside, above, across, along, working) {
      const radius = norm(ahead, aside);
      const near = Math.max(1e-9, radius - across);
      const far = radius + across + 1e-9;
      // Of the slopes from all parts of the line, the one nearest the peak counts. Over a drum it has a range.
      const least = (drop: number): number => drop / (drop < 0 ? near : far);
      const most = (drop: number): number => drop / (drop < 0 ? far : near);
      const low = clamp(peak, least(-half - above - along), least(half - above - along));
      const high = clamp(peak, most(-half - above + along), most(half - above + along));
      const down = fromZenith(clamp(peak, low, high));

      const azimuth = Math.atan2(Math.abs(aside), ahead) / RADIANS;
      const spread = across >= radius ? 180 : across && Math.asin(across / radius) / RADIANS;
      const horizontalDb = cuts.horizontal(azimuth - spread, azimuth + spread);
      let lossDb = horizontalDb / (1 + Math.max(low * low, high * high)) + cuts.front(down);
      if (cuts.rear && azimuth + spread > 90)
        lossDb = Math.min(lossDb, cuts.rear(fromZenith(low), fromZenith(high)));
      if (working) Object.assign(working, { azimuth, down: down - 90, horizontalDb, lossDb });

      const cm = Math.max(LEAST_CM, norm(near, beyond(above, half + along)));
      return Math.min(patternFactor(lossDb) / cm, patternFactor(horizontalDb) * cylinder) / cm;
    },
    inBeam: (cm) => Math.min(inverseSquare(cm), cylinder / Math.max(LEAST_CM, cm)),
    gap: (ahead, aside, above) => norm(norm(ahead, aside), beyond(above, half)),
    holdsFromCm: Math.max(20, 1.5 * wavelengthCm),
    cuts,
  };
}
