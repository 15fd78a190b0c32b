import type { Point } from '../physics/geometry';
import type { Scenario } from '../scenario/scenario';
import { deskExposure, type DeskExposure } from './desk/exposure';
import { isApart, jointReachCm, ratioAt, ratioMap, worstPoint } from './desk/ratio-map';
import { siteExposure, type SiteExposure } from './site/exposure';
import { ratioOnPerson, trialMap } from './site/site-map';
import type { RadioResult } from './sum';
import type { Trial } from './trials';

export type { RadioResult } from './sum';

/** What the formula, or on a site the antennas' models, give at the person. */
export type Exposure = DeskExposure | SiteExposure;

/** On a site, `place` stands in for the one that the scenario gives the person. */
export const exposureOf = (scenario: Scenario, place?: Point): Exposure =>
  scenario.site ? siteExposure(scenario, scenario.site, place) : deskExposure(scenario);

/** Another scenario, with the person where they are in this exposure. */
export const exposureLike = (like: Exposure, scenario: Scenario): Exposure =>
  like.site ? exposureOf(scenario, like.site.person) : deskExposure(scenario, like.layout);

export const liveRadios = ({ radios }: Exposure): RadioResult[] => radios.filter(({ radio }) => !radio.muted);

/** A trial's summed share at the person. */
export function shareOf(exposure: Exposure, trial: Trial): number {
  if (exposure.site) return ratioOnPerson(trialMap(exposure.scenario, trial), exposure.site.person);
  const ratios = ratioMap(trial.emitters, exposure.layout.modem);
  if (!isApart(ratios)) return (jointReachCm(ratios) / exposure.distanceCm) ** 2;
  const { x, y } = worstPoint(ratios, exposure.layout.body);
  return ratioAt(ratios, x, y);
}
