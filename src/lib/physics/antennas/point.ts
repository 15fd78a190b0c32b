import { beyond, inverseSquare, norm, type Model } from './model';

const gap = (ahead: number, aside: number, above: number, across = 0, along = 0): number =>
  norm(beyond(norm(ahead, aside), across), beyond(above, along));

/** Peak gain in every direction, at the true slant distance: from a point, or from the nearest part of a line. */
export const point = (wavelengthCm: number, lengthCm = 0): Model => ({
  falloff: (ahead, aside, above, across, along) =>
    inverseSquare(gap(ahead, aside, above, across, along + lengthCm / 2)),
  inBeam: inverseSquare,
  gap: (ahead, aside, above) => gap(ahead, aside, above, 0, lengthCm / 2),
  // It may be the middle of an antenna half a wavelength long.
  unseenCm: wavelengthCm / 4,
  holdsFromCm: wavelengthCm / (2 * Math.PI),
});
