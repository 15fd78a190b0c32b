import { apertureOf, type Aperture } from '../../physics/antennas/bulletin';
import { wavelengthCm } from '../../physics/waves';
import { ANTENNA_KINDS } from '../../scenario/antenna-kinds';
import type { RadioResult } from '../sum';

/** The bulletin's regions for a dish; nothing for any other antenna. */
export const regionsOf = ({
  radio: { antenna, gain, frequency },
  effectiveMw,
}: RadioResult): Aperture | undefined =>
  antenna?.size && gain && ANTENNA_KINDS[antenna.kind].aperture
    ? apertureOf(effectiveMw / gain.base, gain.base, antenna.size.base, wavelengthCm(frequency.lowMHz))
    : undefined;
