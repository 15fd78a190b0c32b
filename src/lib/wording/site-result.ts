import type { Settled } from '../assessment/judgement';
import type { Result } from '../assessment/result-types';
import { categoryOf } from '../assessment/site/category';
import { keepOut } from '../assessment/site/nearest-foot';
import { behindBarriers } from '../assessment/site/barriers';
import { operatorsAt, spotsOf } from '../assessment/site/findings';
import { openGround } from '../places/site/ground';
import type { Work } from '../physics/work';

/** The public form of a site's survey; nothing at the desk. */
export function* siteResult(judgement: Settled): Work<Result['site']> {
  const [{ assessment, floor }] = judgement.rulings;
  if (!assessment.site || !floor) return undefined;
  return {
    clearCm: (judgement.floor ?? floor).clear.cm,
    keepOutCm: floor.allClear
      ? 0
      : yield* keepOut(assessment.site.ratios, openGround({ ...assessment.site, spots: [] })),
    worstRatio: floor.worst.ratio,
    worstCategory: floor.category ?? null,
    overAreaM2: floor.overAreaM2,
    doubts: floor.doubts,
    category: categoryOf(assessment) ?? null,
    operators: operatorsAt(assessment.scenario, floor.worst.place),
    spots: spotsOf(assessment.scenario),
    barriers: yield* behindBarriers(assessment.scenario),
  };
}
