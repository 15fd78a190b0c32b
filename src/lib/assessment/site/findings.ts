import { isFenced, stanceOf } from '../../places/site/floors';
import { groundOf } from '../../places/site/ground';
import type { Stance } from '../../places/site/mount';
import { partLabel } from '../../scenario/parts';
import type { Scenario, Site } from '../../scenario/scenario';
import type { Operator, Result } from '../result-types';
import { categoryOf } from './category';
import { siteExposure, type SiteExposure } from './exposure';

type Found = NonNullable<Result['site']>;

/** 47 CFR 1.1307(b)(5): whoever gives more at a place that is over shares the duty to mend it. */
export const ANSWERABLE = 0.05;

const exposureAt = (scenario: Scenario, place: Stance): SiteExposure =>
  siteExposure(scenario, scenario.site as Site, place);

function operatorsIn({ radios }: SiteExposure): Operator[] {
  const sums = new Map<string, number>();
  for (const { radio, counted, ratio } of radios) {
    const name = radio.antenna?.operator ?? '';
    sums.set(name, (sums.get(name) ?? 0) + (counted ? ratio : 0));
  }
  return [...sums].map(([name, ratio]) => ({ name, ratio }));
}

/* A verdict asks for these in every frame of a drag. */
const known = new WeakMap<object, Map<string, unknown>>();

function remembered<T>(
  { radios, site, standard, environment, reflection }: Scenario,
  what: unknown,
  work: () => T,
): T {
  const kept = known.get(radios) ?? new Map<string, unknown>();
  known.set(radios, kept);
  const key = JSON.stringify([
    what,
    groundOf(site as Site).key,
    site?.body,
    standard.id,
    environment,
    reflection,
  ]);
  if (!kept.has(key)) kept.set(key, work());
  return kept.get(key) as T;
}

export const operatorsAt = (scenario: Scenario, place: Stance): Operator[] =>
  remembered(scenario, place, () => operatorsIn(exposureAt(scenario, place)));

export function spotsOf(scenario: Scenario): Found['spots'] {
  const site = scenario.site as Site;
  return remembered(scenario, site.spots, () =>
    site.spots.map((spot, index) => {
      const exposure = exposureAt(scenario, stanceOf(site, spot));
      return {
        name: partLabel('spots', spot, index),
        ratio: exposure.ratio,
        category: categoryOf(exposure) ?? null,
        fenced: isFenced(site, exposure.site.person),
        operators: operatorsIn(exposure),
      };
    }),
  );
}

export const isOver = ({ ratio }: { ratio: number }): boolean => !(ratio <= 1);

/** The names of the spots that are over the limit, with no barrier round them. */
export const openAndOver = (scenario: Scenario): string[] =>
  spotsOf(scenario).flatMap((spot) => (isOver(spot) && !spot.fenced ? spot.name : []));
