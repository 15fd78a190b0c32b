const LIGHT_CM_MHZ = 29_979.2458;
const FREE_SPACE_OHMS = 376.73;

export type DensityUnit = 'mW/cm²' | 'W/m²';

/** How many of each unit make 1 mW/cm². */
export const PER_MW_CM2: Record<DensityUnit, number> = { 'mW/cm²': 1, 'W/m²': 10 };

/** OET Bulletin 65: ground reflection raises the field 1.6 times, full reflection doubles it. */
export const REFLECTION_FACTORS = { none: 1, ground: 2.56, full: 4 };

export type Reflection = keyof typeof REFLECTION_FACTORS;

/** The far-field formula, S = EIRP / 4πR², in mW/cm². */
export const densityAt = (eirpMw: number, distanceCm: number): number =>
  eirpMw / (4 * Math.PI * distanceCm ** 2);

/** The distance in cm at which the far-field density has fallen to `densityMwCm2`. */
export const distanceForDensity = (eirpMw: number, densityMwCm2: number): number =>
  Math.sqrt(eirpMw / (4 * Math.PI * densityMwCm2));

/** The EIRP in mW that gives a field of so many V/m at a distance: (E d)²/30 W, with d in m. */
export const eirpForField = (voltsPerM: number, distanceCm: number): number =>
  (voltsPerM * distanceCm) ** 2 / 300;

export const fieldForEirp = (eirpMw: number, distanceCm: number): number =>
  Math.sqrt(300 * eirpMw) / distanceCm;

export const wavelengthCm = (frequencyMHz: number): number => LIGHT_CM_MHZ / frequencyMHz;

/** λ/2π, inside which the far-field formula can err either way. */
export const nearFieldCm = (frequencyMHz: number): number => wavelengthCm(frequencyMHz) / (2 * Math.PI);

/** The density in W/m² of a plane wave that reaches the stricter of an E (V/m) and an H (A/m) limit. */
export const planeWaveDensity = (electric: number, magnetic: number): number =>
  Math.min(electric ** 2 / FREE_SPACE_OHMS, magnetic ** 2 * FREE_SPACE_OHMS);

/** Plane-wave equivalent densities of E and H, in mW/cm², broadside to a thin half-wave dipole. */
export function dipoleDensities(
  eirpMw: number,
  frequencyMHz: number,
  distanceCm: number,
): { fromE: number; fromH: number } {
  const quarterWaveCm = wavelengthCm(frequencyMHz) / 4;
  return {
    fromE: densityAt(eirpMw, Math.hypot(distanceCm, quarterWaveCm)),
    fromH: densityAt(eirpMw, distanceCm),
  };
}
