import { Memory } from '../../physics/remembered';
import type { Work } from '../../physics/work';
import { groundOf } from '../../places/site/ground';
import { partLabel } from '../../scenario/parts';
import type { Scenario, Site } from '../../scenario/scenario';
import type { Result } from '../result-types';
import { worstCategory } from './category';
import { siteMap } from './site-map';
import { siteKey } from './survey';
import { worstPlace } from './worst-place';

type Inside = NonNullable<Result['site']>['barriers'];

function* insideEach(scenario: Scenario): Work<Inside> {
  const site = scenario.site as Site;
  const found: Inside = [];
  for (const [index, barrier] of site.barriers.entries()) {
    const ground = groundOf(site, barrier);
    const worst = yield* worstPlace(siteMap(scenario), ground);
    const category = (yield* worstCategory(scenario, ground, worst)) ?? null;
    found.push({ name: partLabel('barriers', barrier, index), worstRatio: worst.ratio, category });
  }
  return found;
}

const insides = new Memory<Inside>(8);

/** What lies inside each barrier. */
export const behindBarriers = (scenario: Scenario): Work<Inside> =>
  insides.recalling(
    JSON.stringify([siteKey(scenario), scenario.site?.barriers.map(({ name }) => name)]),
    () => insideEach(scenario),
  );
