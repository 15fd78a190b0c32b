import { distanceBetween, type Point } from '../../physics/geometry';
import { Memory } from '../../physics/remembered';
import { finish, type Work } from '../../physics/work';
import { isFenced, levelsAt } from '../../places/site/floors';
import type { Mount, Stance } from '../../places/site/mount';
import { alongFloor, firstMount, statedPlace } from '../../places/site/stand';
import type { Scenario, Site } from '../../scenario/scenario';
import { emissionOf, inTurns, type Emitter } from '../emission';
import type { Category } from '../result-types';
import type { RadioResult } from '../sum';
import type { Trial } from '../trials';
import { categoryOf } from './category';
import { isOnFloor, siteExposure, type SiteExposure } from './exposure';
import { nearestCm } from './nearest';
import { ratioOnPerson } from './on-person';
import { beamReachCm, sourceOf, trialMap } from './site-map';
import { knownSurvey, surveying, type Survey } from './survey';
import { ratiosAlong, type Samples } from './walk';

/** Which line a site's curve follows, and how far. */
export interface Course {
  /** The index of the radio at whose foot it starts. Without it, the first that transmits. */
  from?: number;
  toCm: number;
  rough?: boolean;
}

export const startOf = ({ site, radios }: SiteExposure, from?: number): Mount =>
  site.mounts[from ?? -1] ?? site.mounts[radios.findIndex(({ radio }) => !radio.muted)];

const exposure = (scenario: Scenario, place?: Point): SiteExposure =>
  siteExposure(scenario, scenario.site as Site, place);

/** A search that ends on an antenna's foot misses it by a fraction of a millimetre. */
const aboveNoise = (cm: number): number => (cm < 0.1 ? 0 : cm);

const traces = new Memory<Samples>(16);

/** The curve along the floor, of the total or of one radio. */
function tracing(of: SiteExposure, { from, toCm, rough }: Course, result?: RadioResult): Work<Samples> {
  const { ratios, person, body, key } = of.site;
  const start = startOf(of, from);
  const through = alongFloor(start, person, 100);
  const own = result && sourceOf({ radio: result.radio, ...emissionOf(result.radio, of.scenario) });
  const work = (): Work<Samples> =>
    ratiosAlong(own ? { turns: [[own]], body } : ratios, start, through, toCm, rough, (place, radius) =>
      levelsAt(of.site, place, radius),
    );
  return own || rough
    ? work()
    : traces.recalling([start.x, start.y, through.x, through.y, toCm, key].join(), work);
}

/** A site's row in the table of places. */
export const SITE = {
  exposure,
  like: ({ site }: SiteExposure, scenario: Scenario): SiteExposure => exposure(scenario, site.person),
  share: ({ scenario, site }: SiteExposure, trial: Trial): number =>
    ratioOnPerson(trialMap(scenario, trial), site.person),
  reachCm: (emitters: Emitter[]): number => beamReachCm(inTurns(emitters).map((turn) => turn.map(sourceOf))),
  gathered: (): undefined => undefined,
  sameMap: (): boolean => true,
  hasHeadroom: (): boolean => false,
  atExemption: ({ radios, scenario }: SiteExposure): RadioResult[] =>
    radios.map((result) => ({
      ...result,
      distanceCm: Math.min(result.distanceCm, nearestCm(result.radio, scenario)),
    })),
  placesPerson: (scenario: Scenario): boolean => Boolean(statedPlace(scenario)),
  personAlong: (of: SiteExposure, from?: number): number =>
    aboveNoise(distanceBetween(startOf(of, from), of.site.person)),
  profile: (of: SiteExposure, course: Course, result?: RadioResult): { samples: Samples } => ({
    samples: finish(tracing(of, course, result)),
  }),
  floor: {
    tracing,
    surveying,
    knownSurvey,
    placeFor(scenario: Scenario, near?: Stance): Stance {
      const { x, y, level }: Stance = statedPlace(scenario) ?? near ?? firstMount(scenario);
      return { x, y, level };
    },
    personIn: ({ site }: SiteExposure): Point => site.person,
    /** The search keeps 20 cm from the antennas, and a person who stands nearer still counts. */
    withPerson(survey: Survey, of: SiteExposure): Survey {
      if (of.ratio <= survey.worst.ratio || !isOnFloor(of) || isFenced(of.site, of.site.person))
        return survey;
      const category = survey.category && (Math.max(survey.category, categoryOf(of) ?? 1) as Category);
      return { ...survey, worst: { place: of.site.person, ratio: of.ratio }, category };
    },
  },
};
