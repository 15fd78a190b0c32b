import type { SiteAssessment } from '../../assessment/assess';
import type { Category } from '../../assessment/result-types';
import { between, distanceBetween, plus, type Point } from '../../physics/geometry';
import { polygonOf } from '../../places/site/floors';
import { groundOf } from '../../places/site/ground';
import { toPixels, type View } from '../../scene/view';
import type { SitePlan } from './site-plan';

/** A sign, in px, on each side of a barrier that people can reach. */
export function signsOn(plan: SitePlan, view: View): (Point & { category?: Category })[] {
  const { site } = plan.judgement.deciding.assessment as SiteAssessment;
  const { regions } = groundOf(site);
  const isClear = (place: Point): boolean =>
    site.mounts.every((mount) => distanceBetween(mount, place) * view.scale > 24);
  return site.barriers.flatMap((barrier, index) => {
    const { edges, level, holds } = polygonOf(barrier);
    const isMet = (place: Point): boolean =>
      [0, 1, 2, 3].some((turn) => {
        const beside = plus(place, {
          x: 5 * Math.cos(0.4 + (turn * Math.PI) / 2),
          y: 5 * Math.sin(0.4 + (turn * Math.PI) / 2),
        });
        return !holds(beside) && regions.some((region) => region.level === level && region.holds(beside));
      });
    const met = edges.flatMap(({ from, to }) => {
      const places = [0.5, 0.25, 0.75, 0.1, 0.9].map((share) => between(from, to, share)).filter(isMet);
      const place = places.find(isClear) ?? places[0];
      return place && distanceBetween(from, to) * view.scale > 30 ? place : [];
    });
    // A barrier round a whole floor is met where people climb to it.
    const { signed, category } = plan.barriers[index];
    const places = met.length
      ? met
      : edges
          .map(({ from, to }) => between(from, to, 0.5))
          .sort((a, b) => Number(isClear(b)) - Number(isClear(a)))
          .slice(0, 1);
    return signed ? places.map((place) => ({ ...toPixels(view, place), category })) : [];
  });
}
