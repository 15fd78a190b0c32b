import type { SiteAssessment } from '../../assessment/assess';
import { isOver } from '../../assessment/site/findings';
import { keepOutOf } from '../../assessment/site/keep-out';
import { isHeavy } from '../../assessment/site/site-map';
import type { Work } from '../../physics/work';
import { floorsOf, isNear, levelsAt } from '../../places/site/floors';
import type { Stance } from '../../places/site/mount';
import type { View } from '../../scene/view';
import { sampling } from '../../scene/zones';
import type { SitePlan } from './site-plan';

const CELL_PX = 2.5;
/** Stand for a place in doubt and one that is not. They put the outline nearer to the second. */
const [IN_DOUBT, CLEAR] = [100, 0.3];

/** In px, and whether the key must name it. */
interface Zone {
  path: Path2D;
  any: boolean;
}

/** Where the floors are over the limit, and where in doubt. */
export function* zonesOn({ judgement, state }: SitePlan, view: View): Work<Record<'over' | 'doubt', Zone>> {
  const { site } = judgement.deciding.assessment as SiteAssessment;
  const [floors, keepOut, radius] = [floorsOf(site), keepOutOf(judgement), CELL_PX / view.scale / 2];
  function* zoneOf(ratioAt: (place: Stance) => number, isSeen?: (place: Stance) => boolean): Work<Zone> {
    let any = false;
    const sample = (place: Stance): number => {
      const ratio = ratioAt(place);
      any ||= isOver({ ratio }) && (isSeen?.(place) ?? true);
      return ratio;
    };
    const zones = yield* sampling(
      ({ x, y }) =>
        floors.length && !floors.some((floor) => isNear(floor, { x, y }, radius))
          ? 0
          : Math.max(...levelsAt(site, { x, y }, radius).map((level) => sample({ x, y, level }))),
      view,
      CELL_PX,
      isHeavy(site.ratios),
    );
    return { path: zones(1), any };
  }
  return {
    doubt: yield* zoneOf(
      (place) => (state === 'unknown' || keepOut.inDoubt(place, radius) ? IN_DOUBT : CLEAR),
      (place) => !keepOut.over(place, radius),
    ),
    over: yield* zoneOf((place) => keepOut.most(place, radius)),
  };
}
