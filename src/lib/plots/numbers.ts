import type { Settled } from '../assessment/judgement';
import { finish } from '../physics/work';
import type { Display } from '../scenario/display';
import { refuse } from '../scenario/refusal';
import { curveCsv, toCsv } from '../tables/csv';
import { asSpreadsheetText } from '../tables/reader/cells/spreadsheet-text';
import { comparedIn, curveRange } from './curve/curve-data';
import { sweeping, sweepOf, sweepRows } from './sweep/sweep-data';

/** The numbers behind the curve or the sweep. */
export function plotCsv(judgement: Settled, display: Display, selected?: number): string {
  if (display.view === 'limits') refuse('view', 'only the curve and the sweep are written as CSV.');
  if (display.view === 'sweep') {
    const [headings, ...rows] = sweepRows(finish(sweeping(sweepOf(judgement.scenario, display))));
    return toCsv([headings.map((heading) => asSpreadsheetText(String(heading))), ...rows]);
  }
  const { assessment } = judgement.deciding;
  const compared = comparedIn(judgement);
  const { fromCm, toCm } = curveRange(assessment, { span: display.span }, selected, compared);
  return curveCsv(assessment, fromCm, toCm, selected, compared);
}
