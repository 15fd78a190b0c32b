import type { Work } from '../../physics/work';
import type { Ground } from '../../places/site/ground';

import type { Scenario } from '../../scenario/scenario';
import type { Environment } from '../../standards/standard';
import type { Category } from '../result-types';
import type { SiteExposure } from './exposure';
import { ratioOnPerson } from './on-person';
import { siteMap } from './site-map';
import { boundOf, counted, placeOver, type Peak } from './worst-place';

/** 47 CFR 1.1307(b)(4): the level that a place must pass to leave each category. Each tier is summed by itself. */
const CEILINGS: [Category, Environment, number][] = [
  [1, 'uncontrolled', 1],
  [2, 'controlled', 1],
  [3, 'controlled', 10],
];

const hasCategories = ({ standard }: Scenario): boolean => standard.id === 'fcc';

const known = new WeakMap<object, Category>();

/** The FCC's category where the person stands; nothing under another standard. */
export function categoryOf({ scenario, site, ratio }: SiteExposure): Category | undefined {
  if (!hasCategories(scenario)) return undefined;
  const under = (environment: Environment): number =>
    environment === scenario.environment
      ? ratio
      : ratioOnPerson(siteMap({ ...scenario, environment }), site.person);
  const category =
    known.get(site) ?? CEILINGS.find(([, environment, level]) => under(environment) <= level)?.[0] ?? 4;
  known.set(site, category);
  return category;
}

/** The highest category on some ground, whose `worst` place under the scenario's own tier often settles it. */
export function* worstCategory(scenario: Scenario, ground: Ground, worst: Peak): Work<Category | undefined> {
  if (!hasCategories(scenario)) return undefined;
  const own = siteMap(scenario).turns.flat();
  for (const [category, environment, level] of CEILINGS) {
    const ratios = siteMap({ ...scenario, environment });
    const factor = Math.max(...ratios.turns.flat().map(({ weight }, index) => weight / own[index].weight));
    if (factor * boundOf(worst) <= level) return category;
    if (counted(ratios).at(worst.place) <= level && !(yield* placeOver(ratios, ground, level)))
      return category;
  }
  return 4;
}
