import type { Judgement } from '../../assessment/judgement';
import { readying } from '../../assessment/profile';
import type { Work } from '../../physics/work';
import type { Display } from '../../scenario/display';
import { comparedIn, curveRange } from '../curve/curve-data';

/** Works out a site's lines ahead, for a picture with no radio picked, so that `curveData` has them at once. */
export function readyingCurve(judgement: Judgement, display: Display): Work<true> {
  const [{ assessment }, compared] = [judgement.deciding, comparedIn(judgement)];
  const { toCm } = curveRange(assessment, display, undefined, compared);
  return readying([assessment, ...compared.map((option) => option.assessment)], { toCm });
}
