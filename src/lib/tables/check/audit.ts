import { erpOf, fromDecibels } from '../../physics/decibels';
import { densityAt, distanceForDensity, REFLECTION_FACTORS } from '../../physics/waves';
import { radioLabel, type Radio } from '../../scenario/scenario';
import type { Reading } from '../reader/radios/cell';
import { type Column } from '../reader/labels/columns';
import { environmentNamed, standardNamed } from '../reader/labels/rules';
import { distanceInHeading, readStated } from '../reader/radios/distance';
import type { Sourced, TableRow } from '../reader/radios/row';
import { TIME_AVERAGED } from '../reader/labels/vocabulary';
import type { Table } from '../reader/table';
import { STANDARDS } from '../../standards';
import { covers, limitFor } from '../../standards/standard';
import type { Audit, Check } from './audit-findings';
import { emissionOf, inTurns, totalOf, type Rules } from '../../assessment/emission';
import { PORTABLE_CM } from '../../assessment/doubts';
import { placeRowOf } from '../../scenario/place-kinds';
import { claimsIn } from './claims';
import { slipsFor, type Slip } from './slips';

/** Room for π taken as 3.14. */
const SLACK = 1.0006;

/** The most that rounding may excuse in one input, or in a result that comes out too low. */
const MOST_ROUNDING = 1.03;
/** Below this share of the limit, a result may be rounded as far as its digits allow. */
const SLIGHT = 0.01;

/** An input moved by its rounding: down for a `side` of −1, up for 1. A whole number is exact. */
function nudged({ unit, amount, halfStep, whole, base }: Reading, side: number): number {
  const moved = unit.toBase(amount + (whole ? 0 : side * halfStep));
  return unit.symbol === 'dB' ? moved : Math.min(base * MOST_ROUNDING, Math.max(base / MOST_ROUNDING, moved));
}

const isRated = (power?: Reading): boolean =>
  Boolean(power && !power.unit.symbol.startsWith('dB') && power.amount < 200 * power.halfStep);

interface Case {
  radio: Radio;
  row: TableRow;
  rules: Rules;
  column: Column;
  /** A stated distance is exact. */
  distanceCm: number;
}

function limitsOf({ row, rules, radio }: Case): number[] {
  const [low, high] = [row.frequencies.at(0)?.reading, row.frequencies.at(-1)?.reading];
  const bands =
    low && high
      ? [-1, 1].map((side) => ({
          lowMHz: nudged(low, side),
          highMHz: Math.max(nudged(low, side), nudged(high, side)),
        }))
      : [];
  return [radio.frequency, ...bands]
    .filter((band) => covers(rules.standard, band))
    .map((band) => limitFor(rules.standard, rules.environment, band).limitMwCm2);
}

/** The column's result from the row's inputs, each rounded toward less exposure (−1), not at all (0) or more (1). */
function recalculate(given: Case, side: number, slip?: Slip): number {
  const { radio, row, rules, column } = given;
  const { power, gain, arrayGain, duty, loss, tolerance } = row.inputs;
  const factor = (input?: Sourced): number => (input ? nudged(input.reading, side) / input.reading.base : 1);
  const shiftDb = (input?: Sourced): number => (input ? nudged(input.reading, side) - input.reading.base : 0);
  const eirpMw =
    emissionOf(radio, rules).eirpMw *
    // So is a rated power, such as 0.5 W. One with more digits was converted, or measured.
    (isRated(power?.reading) ? 1 : factor(power)) *
    factor(gain) *
    factor(duty) *
    fromDecibels(shiftDb(arrayGain) + shiftDb(loss) + shiftDb(tolerance)) *
    (slip?.eirp ?? 1);
  if (column.role === 'eirp') return eirpMw;
  if (column.role === 'erp') return erpOf(eirpMw);

  const limits = limitsOf(given);
  const limit = (side ? (side > 0 ? Math.min : Math.max)(...limits) : limits[0]) * (slip?.limit ?? 1);
  if (column.role === 'limit') return limit;
  const effectiveMw = eirpMw * REFLECTION_FACTORS[rules.reflection] * (slip?.density ?? 1);
  if (column.role === 'mpeDistance') return distanceForDensity(effectiveMw, limit);
  return densityAt(effectiveMw, given.distanceCm) / (column.role === 'ratio' ? limit : 1);
}

function reproduces(given: Case, printed: Reading, slip?: Slip): boolean {
  const { role, words } = given.column;
  const ends = [-1, 1].map((side) => recalculate(given, side, slip));
  // A limit of 0.6 must not pass as "1", and a distance to keep may be rounded up.
  const halfStep = role === 'limit' && printed.whole ? printed.amount / 100 : printed.halfStep;
  const low = printed.unit.toBase(printed.amount - halfStep * (role === 'mpeDistance' && !slip ? 2 : 1));
  const share = recalculate({ ...given, column: { ...given.column, role: 'ratio' } }, 0);
  const high = Math.min(
    printed.unit.toBase(printed.amount + halfStep),
    share < SLIGHT || slip ? Infinity : printed.base * MOST_ROUNDING ** 2,
  );
  const meets = (factor: number): boolean =>
    low <= Math.max(...ends) * factor * SLACK && high >= (Math.min(...ends) * factor) / SLACK;
  if (role === 'mpeDistance' && !slip && printed.base === PORTABLE_CM && ends[0] < PORTABLE_CM) return true;
  const mayBePeak = (role === 'eirp' || role === 'erp') && !TIME_AVERAGED.test(words);
  return meets(1) || (mayBePeak && meets(1 / emissionOf(given.radio, given.rules).duty));
}

function check(given: Case, printed: Reading): Omit<Check, 'row' | 'name'> {
  const { column, radio, rules } = given;
  const calculated = recalculate(given, 0);
  const agrees = reproduces(given, printed);
  return {
    column: column.label,
    quantity: column.role as Check['quantity'],
    printed: printed.amount,
    calculated: printed.unit.fromBase(calculated),
    unit: printed.unit.symbol,
    agrees,
    unsafe: !agrees && (column.role === 'limit' ? printed.base > calculated : printed.base < calculated),
    cause: agrees
      ? null
      : (slipsFor(radio, rules).find((slip) => reproduces(given, printed, slip))?.cause ?? null),
  };
}

/** A total may be the sum of the rounded ratios above it, so their rounding counts as well as its own. */
function checkTotal(ratios: { given: Case; printed: Reading }[], total: Reading): Audit['total'] {
  const turns = inTurns(ratios.map((ratio) => ({ ...ratio, radio: ratio.given.radio })));
  const sum = (side: number): number =>
    totalOf(
      turns,
      ({ given, printed }) => recalculate(given, side) + side * printed.unit.toBase(printed.halfStep),
    );
  const half = total.unit.toBase(total.halfStep);
  return {
    printed: total.amount,
    calculated: total.unit.fromBase(sum(0)),
    agrees: total.base - half <= sum(1) * SLACK && total.base + half >= sum(-1) / SLACK,
  };
}

/** Recalculates each printed result from its own row. Nothing, if the table prints none. */
export function auditOf(table: Table): Audit | undefined {
  const { printedScenario: scenario, rows, mark, total } = table;
  // A site's densities come from models that its table does not name.
  const isCheckable = ({ column }: Sourced): boolean =>
    !placeRowOf(scenario).mounted || ['eirp', 'erp', 'limit'].includes(column.role);
  const ratios: { given: Case; printed: Reading }[] = [];
  const checks = rows.flatMap((row, index) =>
    row.printed.filter(isCheckable).map(({ column, reading }): Check => {
      const radio = scenario.radios[index];
      // A heading such as "ISED limit" names its own rules.
      const standard = STANDARDS.find(
        (standard) => standard.id === standardNamed(column.words) && covers(standard, radio.frequency),
      );
      const rules = {
        standard: standard ?? scenario.standard,
        environment: environmentNamed(column.words) ?? scenario.environment,
        reflection: scenario.reflection,
      };
      const stated = distanceInHeading(column);
      const own = row.inputs.distance?.reading;
      const distanceCm = (stated ? readStated(stated, column, mark) : (own ?? scenario.distance)).base;
      const given = { radio, row, rules, column, distanceCm };
      if (column.role === 'ratio' && ratios.at(-1)?.given.row !== row)
        ratios.push({ given, printed: reading });
      return {
        row: index + 1,
        name: radioLabel(radio, index),
        ...check(given, reading),
      };
    }),
  );
  const claims = claimsIn(table);
  if (!checks.length && !claims.length) return undefined;
  const severity = ({ agrees, unsafe }: Check): number => Number(!agrees) + Number(unsafe);
  return {
    disagreeingRows: [...new Set(checks.filter(({ agrees }) => !agrees).map(({ row }) => row))],
    checks: checks.sort((a, b) => severity(b) - severity(a)),
    ...(claims.length && { claims }),
    ...(total && ratios.length === rows.length && { total: checkTotal(ratios, total) }),
  };
}
