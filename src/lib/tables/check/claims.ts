import { assess } from '../../assessment/assess';
import { placeRowOf } from '../../scenario/place-kinds';
import { quote, shorten } from '../../scenario/text';
import { percent } from '../../wording/format';
import type { Table } from '../reader/table';

const PASS = /^(pass(ed|es)?|compl(y|ies|ied|iant)|ok)\W*$/i;
const CONCLUSION =
  /^(result|verdict|conclusion|overall|total|sum)\b.*\b(?<!not )(pass(ed|es)?|complies|compliant)\W*$/i;
/** `0.31 + 0.42 = 0.73 < 1`, or `Total ratio: 73%`. */
const SUM =
  /(?:\+[^=+]*=|\b(?:total|sum)\b[^\d=:]{0,30}\bratios?\b[^\d=:]{0,20}(?:[=:]| is)) ?(\d+(?:\.\d+)?) ?(%?) ?(?:$|[<≤,;(]|\.(?!\d))/i;
const OF_RATIOS = /ratio|[<≤]=? ?1(\.0+|00 ?%)?(?![\d.]\d|\d| ?mW)|simultaneous/i;
const MOST_CLAIMS = 20;

/** What a table concludes in words, or in a note's sum, that its own figures do not bear out. */
export function claimsIn({ printedScenario, sheet, columns }: Table): string[] {
  if (placeRowOf(printedScenario).mounted) return [];
  const { radios, ratio, personState } = assess(printedScenario);
  const passes = columns.filter(({ role }) => role === 'unused' || role === 'name');
  const ofRows = radios.flatMap(({ over, name, ratio }, row) => {
    const cell = over && passes.map(({ cells }) => cells[row]).find((text) => PASS.test(text));
    return cell
      ? `Row ${row + 1} (${name}) is marked ${quote(cell)}, but gives ${percent(ratio)} of the limit.`
      : [];
  });
  const ofNotes = sheet.asides.flatMap((aside) => {
    const line = aside.slice(0, 500);
    const [, sum, share] = (OF_RATIOS.test(line) && SUM.exec(line)) || [];
    const room = 10 ** -(sum?.split('.')[1]?.length ?? 0) / (share ? 100 : 1);
    const printed = Number(sum) / (share ? 100 : 1);
    const wrong = Math.abs(printed - ratio) > 0.03 * ratio + Math.min(room, 0.01);
    return wrong || (personState === 'over' && CONCLUSION.test(line))
      ? `The table says ${quote(shorten(line, 120))}, but its radios give ${percent(ratio)} of the limit together.`
      : [];
  });
  const allPass =
    !ofRows.length &&
    personState === 'over' &&
    passes.some(({ cells }) => cells.every((cell) => PASS.test(cell)));
  const together = allPass
    ? [`Each row is marked as passing, but together they give ${percent(ratio)} of the limit.`]
    : [];
  return [...ofRows, ...together, ...ofNotes].slice(0, MOST_CLAIMS);
}
