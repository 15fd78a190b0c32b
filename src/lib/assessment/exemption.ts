import { distanceBetween, type Point } from '../physics/geometry';
import type { Scenario } from '../scenario/scenario';
import type { Comparison, ExemptionRule } from '../standards/standard';
import { inTurns, totalOf, type Emission, type Emitter } from './emission';

/** A radio, its antenna's place, and the distance at which its exemption is tested. */
interface Candidate extends Emission, Emitter {
  antenna: Point;
  distanceCm: number;
}

/** With one comparison for each of the rule's tests. */
type Tested<T = Candidate> = T & { comparisons: Comparison[] };

/** What decided: each radio's own tests, or for radios that transmit together their power, spacing or shares. */
export type Ground =
  | { by: 'each'; exempt: boolean }
  | { by: 'total'; exempt: true; totalMw: number }
  | { by: 'spacing'; exempt: true }
  | { by: 'shares'; exempt: boolean; share: number };

export const passes = (comparison: Comparison): boolean =>
  'valueMw' in comparison && comparison.valueMw <= comparison.thresholdMw;

const powerOf = ({ availableMw }: Tested): number => availableMw ?? Infinity;

function areSmallAndApart(turns: Tested[][], { eachMw, cm }: NonNullable<ExemptionRule['apart']>): boolean {
  const sources = turns.flatMap((turn, index) => turn.map((source) => ({ source, turn: index })));
  return (
    sources.every(({ source }) => powerOf(source) <= eachMw) &&
    sources.every((a) =>
      sources.every((b) => a.turn === b.turn || distanceBetween(a.source.antenna, b.source.antenna) >= cm),
    )
  );
}

function groundFor(rule: ExemptionRule, turns: Tested[][]): Ground {
  if (turns.length === 1)
    return { by: 'each', exempt: turns[0].every(({ comparisons }) => comparisons.some(passes)) };
  const totalMw = totalOf(turns, powerOf);
  if (totalMw < (rule.totalUnderMw ?? 0)) return { by: 'total', exempt: true, totalMw };
  const share = totalOf(turns, ({ comparisons }) =>
    Math.min(
      ...comparisons.map((comparison, index) =>
        rule.tests[index].adds && 'valueMw' in comparison
          ? comparison.valueMw / comparison.thresholdMw
          : Infinity,
      ),
    ),
  );
  if (share > 1 && rule.apart && areSmallAndApart(turns, rule.apart)) return { by: 'spacing', exempt: true };
  return { by: 'shares', exempt: share <= 1, share };
}

/** Tests for exemption from routine evaluation; nothing where the standard has none. */
export function testExemption<T extends Candidate>(
  { standard: { exemption: rule } }: Scenario,
  candidates: T[],
): { rule: ExemptionRule; ground: Ground; radios: Tested<T>[] } | undefined {
  if (!rule) return undefined;
  const radios = candidates
    .filter(({ radio }) => !radio.muted)
    .map((candidate) => ({
      ...candidate,
      comparisons: rule.tests.map(({ compare }) =>
        compare({ ...candidate, band: candidate.radio.frequency }),
      ),
    }));
  return { rule, radios, ground: groundFor(rule, inTurns(radios)) };
}

export const isExempt = (scenario: Scenario, candidates: Candidate[]): boolean =>
  testExemption(scenario, candidates)?.ground.exempt ?? false;
