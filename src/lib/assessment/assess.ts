import type { Point } from '../physics/geometry';
import type { Scenario } from '../scenario/scenario';
import type { DeskExposure } from './desk/exposure';
import { doubtsOf } from './doubts';
import { modelOf } from './places';
import type { Doubt, State } from './result-types';
import type { SiteExposure } from './site/exposure';

export type { RadioResult } from './exposure';

interface Doubted {
  /** Why a result within the limit does not show compliance. Empty when it is over. */
  doubts: Doubt[];
  /** For the person's own marker. It answers a narrower question than a verdict does: see `judge`. */
  personState: State;
}

export type DeskAssessment = DeskExposure & Doubted;
export type SiteAssessment = SiteExposure & Doubted;
export type Assessment = DeskAssessment | SiteAssessment;

/** Whether only the person has moved between two assessments. Any edit makes new radios. */
export function sameMap(a: Assessment, b: Assessment): boolean {
  if (a.scenario.radios !== b.scenario.radios || a.scenario.standard !== b.scenario.standard) return false;
  return modelOf(a.scenario).sameMap(a, b);
}

/** One person, under one standard. On a site, `place` stands in for the one that the scenario gives them. */
export function assess(scenario: Scenario, place?: Point): Assessment {
  const exposure = modelOf(scenario).exposure(scenario, place);
  const doubts = exposure.verdict === 'over' ? [] : doubtsOf(exposure);
  return { ...exposure, doubts, personState: doubts.length ? 'doubt' : exposure.verdict };
}
