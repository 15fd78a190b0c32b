import { standardsOf, type Settled } from '../assessment/judgement';
import type { Work } from '../physics/work';
import type { Display } from '../scenario/display';
import type { Scenario } from '../scenario/scenario';
import { covers, limitFor } from '../standards/standard';
import { curveCsv, toCsv } from '../tables/csv';
import { asSpreadsheetText } from '../tables/reader/cells/spreadsheet-text';
import { comparedIn, curveRange } from './curve/curve-data';
import { sweeping, sweepOf, sweepRows } from './sweep/sweep-data';

/** Each market's limit at the corners of every table, between which it is straight on log scales. */
function limitRows(scenario: Scenario): (string | number)[][] {
  const { environment } = scenario;
  const markets = standardsOf(scenario);
  const corners = markets.flatMap(({ tables }) =>
    tables[environment].rows.flatMap((row) => [row.fromMHz, row.toMHz]),
  );
  return [
    ['Frequency (MHz)', ...markets.map(({ name }) => `${name}, ${environment} (mW/cm2)`)],
    ...[...new Set(corners)]
      .sort((a, b) => a - b)
      .map((mhz) => {
        const band = { lowMHz: mhz, highMHz: mhz };
        return [
          mhz,
          ...markets.map((one) => (covers(one, band) ? limitFor(one, environment, band).limitMwCm2 : '')),
        ];
      }),
  ];
}

/** The numbers behind a plot. */
export function* plotCsv(judgement: Settled, display: Display, selected?: number): Work<string> {
  if (display.view === 'limits') return toCsv(limitRows(judgement.scenario));
  if (display.view === 'sweep') {
    const [headings, ...rows] = sweepRows(yield* sweeping(sweepOf(judgement.scenario, display)));
    return toCsv([headings.map((heading) => asSpreadsheetText(String(heading))), ...rows]);
  }
  const { assessment } = judgement.deciding;
  const compared = comparedIn(judgement);
  const { fromCm, toCm } = curveRange(assessment, { span: display.span }, selected, compared);
  return yield* curveCsv(assessment, fromCm, toCm, selected, compared);
}
