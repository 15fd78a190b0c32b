import { densityAt } from '../waves';
import { efficiencyOf } from './dish';

/** The regions along a dish's axis, as OET Bulletin 65 gives them and earth-station filings print them. */
export interface Aperture {
  surfaceMwCm2: number;
  nearMwCm2: number;
  nearFieldCm: number;
  farMwCm2: number;
  farFieldCm: number;
}

export function apertureOf(
  powerMw: number,
  gain: number,
  diameterCm: number,
  wavelengthCm: number,
): Aperture {
  const surfaceMwCm2 = (16 * powerMw) / (Math.PI * diameterCm ** 2);
  const farFieldCm = (0.6 * diameterCm ** 2) / wavelengthCm;
  return {
    surfaceMwCm2,
    nearMwCm2: efficiencyOf(gain, diameterCm, wavelengthCm) * surfaceMwCm2,
    nearFieldCm: diameterCm ** 2 / (4 * wavelengthCm),
    farMwCm2: densityAt(powerMw * gain, farFieldCm),
    farFieldCm,
  };
}

/** The bulletin's density on a dish's axis. Between the near and the far field it falls as 1/R. */
export const onAxis = ({ nearMwCm2, nearFieldCm, farMwCm2, farFieldCm }: Aperture, cm: number): number =>
  cm < farFieldCm ? nearMwCm2 * Math.min(1, nearFieldCm / cm) : farMwCm2 * (farFieldCm / cm) ** 2;

/** The bulletin's cylindrical figure: an average over the antenna's height, in its beam. */
export const cylindrical = (powerMw: number, beamwidth: number, lengthCm: number, cm: number): number =>
  ((180 / beamwidth) * powerMw) / (Math.PI * cm * lengthCm);
