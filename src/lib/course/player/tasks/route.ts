import { siteMap } from '../../../assessment/site/site-map';
import { crossesOver } from '../../../assessment/site/walk';
import type { Point } from '../../../physics/geometry';
import type { Scenario } from '../../../scenario/scenario';

/** Whether any step along a way over a site is over the limit, however quickly it is taken. */
export function strays(scenario: Scenario, way: Point[]): boolean {
  const ratios = siteMap(scenario);
  return way.slice(1).some((to, index) => crossesOver(ratios, way[index], to));
}
