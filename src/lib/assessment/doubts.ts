import { wavelengthCm } from '../physics/waves';
import { inOrder } from './doubt-order';
import { withChainsCorrelated } from './emission';
import { isExempt } from './exemption';
import { liveRadios, type Exposure, type RadioResult } from './exposure';
import { modelOf } from './places';
import type { Doubt } from './result-types';
import { trialsOf, type Trial } from './trials';

/** Closer than this, a device is portable (47 CFR 2.1093), and the other standards draw the same line. */
export const PORTABLE_CM = 20;

export const portableRadios = (exposure: Exposure): RadioResult[] =>
  liveRadios(exposure).filter(
    ({ radio, distanceCm }) =>
      distanceCm < PORTABLE_CM && radio.frequency.lowMHz <= exposure.scenario.standard.portableUpToMHz,
  );

/** Those that have the person in their near field. */
export const nearFieldRadios = (exposure: Exposure): RadioResult[] =>
  liveRadios(exposure).filter((result) => result.distanceCm < result.nearFieldCm);

/** Nothing if every radio's chains are stated. */
export function ifCorrelated(exposure: Exposure): Exposure | undefined {
  const scenario = withChainsCorrelated(exposure.scenario);
  return scenario && modelOf(scenario).like(exposure, scenario);
}

/** With radios apart, a person who was placed by the nearest antenna could as well be that near another. */
export const ifGathered = (exposure: Exposure): Exposure | undefined =>
  modelOf(exposure.scenario).gathered(exposure);

/** Those known only by their gain, which takes an antenna so large that the person is short of its far field. */
export const largeRadios = (exposure: Exposure): RadioResult[] =>
  liveRadios(exposure).filter(
    ({ radio: { antenna, frequency, gain }, distanceCm }) =>
      !antenna?.size &&
      distanceCm >= PORTABLE_CM &&
      // With less gain, its far field starts inside λ/2π, which has its own notice.
      (gain?.base ?? 0) > 1 / (0.12 * Math.PI) &&
      distanceCm < 0.06 * wavelengthCm(frequency.lowMHz) * (gain?.base ?? 0),
  );

/** The trials that fail at the person, with the summed share of each. */
export const failedTrials = (exposure: Exposure): (Trial & { share: number })[] =>
  trialsOf(exposure.scenario, exposure.radios)
    .map((trial) => ({ ...trial, share: modelOf(exposure.scenario).share(exposure, trial) }))
    .filter(({ share }) => !(share <= 1));

/** Those that stand however the open assumptions turn out. */
function plainDoubts(exposure: Exposure): Doubt[] {
  const close: Doubt[] = [];
  if (portableRadios(exposure).length) close.push('portable');
  if (nearFieldRadios(exposure).length) close.push('near-field');
  const lifted = close.length > 0 && isExempt(exposure.scenario, exposure.radios);
  return [...(lifted ? [] : close), ...failedTrials(exposure).map(({ doubt }) => doubt)];
}

function physicalDoubts(exposure: Exposure): Doubt[] {
  const doubts = plainDoubts(exposure);
  const correlated = ifCorrelated(exposure);
  if (
    correlated &&
    (correlated.verdict === 'over' || plainDoubts(correlated).some((doubt) => !doubts.includes(doubt)))
  )
    doubts.push('correlated');
  const together = ifGathered(exposure);
  if (together && (together.verdict === 'over' || physicalDoubts(together).length)) doubts.push('placement');
  return doubts;
}

/** What keeps an exposure that is within the limit at the person from showing compliance there. */
export const doubtsOf = (exposure: Exposure): Doubt[] =>
  inOrder([...physicalDoubts(exposure), ...(exposure.scenario.unread ? (['table-unread'] as const) : [])]);
