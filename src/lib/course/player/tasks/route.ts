import { siteField } from '../../../assessment/site/field';
import { crossesOver } from '../../../assessment/site/walk';
import type { Point } from '../../../physics/geometry';
import type { Scenario } from '../../../scenario/scenario';

/** Whether any step along a way over a site is over the limit, however quickly it is taken. */
export function strays(scenario: Scenario, way: Point[]): boolean {
  const field = siteField(scenario);
  return way.slice(1).some((to, index) => crossesOver(field, way[index], to));
}
