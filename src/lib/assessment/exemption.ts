import type { Comparison, ExemptionRule } from '../standards/standard';
import type { Assessment, RadioResult } from './assess';
import { inTurns, totalOf } from './emission';
import { percent, power } from './format';
import type { Exemption, ExemptionTest } from './result-types';

function judge({ name, quantity }: ExemptionRule['tests'][number], comparison: Comparison): ExemptionTest {
  if ('inapplicable' in comparison)
    return { name, status: 'not-applicable', reason: comparison.inapplicable };
  const { valueMw, thresholdMw } = comparison;
  const passes = valueMw <= thresholdMw;
  const [value, threshold] = passes
    ? [power(valueMw), power(thresholdMw)]
    : [power(valueMw, 'up'), power(thresholdMw, 'down')];
  return {
    name,
    status: passes ? 'passes' : 'fails',
    valueMw,
    thresholdMw,
    reason: `${quantity}, ${value}, is ${passes ? 'not above' : 'above'} the threshold of ${threshold}`,
  };
}

type Tested = RadioResult & { tests: ExemptionTest[] };

function conclude(rule: ExemptionRule, turns: Tested[][]): { exempt: boolean; reason: string } {
  if (turns.length === 1) {
    const exempt = turns[0].every(({ tests }) => tests.some(({ status }) => status === 'passes'));
    const alone = turns[0].length === 1;
    if (exempt)
      return {
        exempt,
        reason: alone
          ? 'The radio passes a test, and one is enough.'
          : 'The radios take turns, and each passes a test.',
      };
    return {
      exempt,
      reason: alone ? 'The radio passes no test.' : 'The radios take turns, and not all of them pass a test.',
    };
  }
  const totalMw = totalOf(turns, ({ availableMw }) => availableMw ?? Infinity);
  if (totalMw < (rule.totalUnderMw ?? 0))
    return {
      exempt: true,
      reason: `The radios' powers total ${power(totalMw, 'down')}, which is under ${rule.totalUnderMw} mW.`,
    };
  const share = totalOf(turns, ({ tests }) =>
    Math.min(
      ...tests.map(({ valueMw, thresholdMw }, index) =>
        rule.tests[index].adds && valueMw && thresholdMw ? valueMw / thresholdMw : Infinity,
      ),
    ),
  );
  if (share === Infinity)
    return {
      exempt: false,
      reason: 'The radios transmit together, and for one of them no test applies whose share can be added.',
    };
  return {
    exempt: share <= 1,
    reason: `The radios transmit together, and their shares of the thresholds total ${percent(share)}, where 100% is allowed.`,
  };
}

/** Whether the device is exempt from routine evaluation; null where the standard has no exemption. */
export function exemptionOf({ scenario, radios }: Assessment): Exemption | null {
  const rule = scenario.standard.exemption;
  if (!rule) return null;
  const tested = radios
    .filter(({ radio }) => !radio.muted)
    .map((result): Tested => {
      const { radio, distanceCm, eirpMw, availableMw } = result;
      return {
        ...result,
        tests: rule.tests.map((test) =>
          judge(test, test.compare({ band: radio.frequency, distanceCm, eirpMw, availableMw })),
        ),
      };
    });
  return {
    ...conclude(rule, inTurns(tested)),
    citation: rule.citation,
    radios: tested.map(({ name, tests }) => ({ name, tests })),
  };
}

export const exemptionHeadline = ({ exempt }: Exemption): string =>
  `${exempt ? 'Exempt' : 'Not exempt'} from routine evaluation`;

export const STATUS_WORDS = { passes: 'passes', fails: 'fails', 'not-applicable': 'does not apply' };
