import type { Assessment, RadioResult } from './assess';
import { modelOf } from './places';

/** The most that one radio could have, the others unchanged. A radiated power is as EIRP, and has no gain. */
interface Headroom {
  powerMw: number;
  gain?: number;
}

/** None if the radio is muted, if the others use up the limit, or with radios apart or on a site, where the worst point would move. */
export function headroomOf(assessment: Assessment): (result: RadioResult) => Headroom | undefined {
  const { radios, ratio, scenario } = assessment;
  const known = modelOf(scenario).hasHeadroom(assessment);
  const groupRatios = new Map(
    radios.filter(({ counted }) => counted).map((result) => [result.radio.group, result.ratio]),
  );
  return ({ radio, ratio: own }) => {
    const groupRatio = radio.group ? (groupRatios.get(radio.group) ?? 0) : own;
    const left = 1 - (ratio - groupRatio);
    if (!known || radio.muted || !(left > 0)) return undefined;
    return { powerMw: (radio.power.base * left) / own, gain: radio.gain && (radio.gain.base * left) / own };
  };
}
