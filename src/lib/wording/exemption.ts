import type { Comparison, ExemptionRule } from '../standards/standard';

import type { Ruling } from '../assessment/judgement';
import { modelOf } from '../assessment/places';
import { wordsFor } from './places';
import { passes, testExemption, type Ground } from '../assessment/exemption';
import { percent, power } from './format';
import type { Exemption, ExemptionTest } from '../assessment/result-types';

export const STATUS_WORDS = { passes: 'passes', fails: 'fails', 'not-applicable': 'does not apply' };

/** A value and its threshold. One that fails must not read the same. */
export const comparedPowers = (valueMw: number, thresholdMw: number): [value: string, threshold: string] =>
  !passes({ valueMw, thresholdMw }) && power(valueMw) === power(thresholdMw)
    ? [power(valueMw, 'up'), power(thresholdMw, 'down')]
    : [power(valueMw), power(thresholdMw)];

function testInWords(
  { name, quantity }: ExemptionRule['tests'][number],
  comparison: Comparison,
): ExemptionTest {
  if ('inapplicable' in comparison)
    return { name, status: 'not-applicable', reason: comparison.inapplicable };
  const { valueMw, thresholdMw } = comparison;
  const [value, threshold] = comparedPowers(valueMw, thresholdMw);
  return {
    name,
    status: passes(comparison) ? 'passes' : 'fails',
    valueMw,
    thresholdMw,
    reason: `${quantity}, ${value}, is ${passes(comparison) ? 'not above' : 'above'} the threshold of ${threshold}`,
  };
}

function groundInWords(ground: Ground, rule: ExemptionRule, count: number): string {
  switch (ground.by) {
    case 'each':
      if (count === 1)
        return ground.exempt ? 'The radio passes a test, and one is enough.' : 'The radio passes no test.';
      return `The radios take turns, and ${ground.exempt ? 'each passes' : 'not all of them pass'} a test.`;
    case 'total':
      return `The radios' powers total ${power(ground.totalMw, 'down')}, which is under ${rule.totalUnderMw} mW.`;
    case 'spacing':
      return `Each radio has at most ${rule.apart?.eachMw} mW, and their antennas stand at least ${rule.apart?.cm} cm apart.`;
    case 'shares':
      return ground.share === Infinity
        ? 'The radios transmit together, and for one of them no test applies whose share can be added.'
        : `The radios transmit together, and their shares of the thresholds total ${percent(ground.share)}, where 100% is allowed.`;
  }
}

/** Whether the device is exempt from routine evaluation, and why; null where the standard has no exemption. */
export function exemptionOf({ assessment, state }: Ruling): Exemption | null {
  const tested = testExemption(assessment.scenario, modelOf(assessment.scenario).atExemption(assessment));
  if (!tested) return null;
  const { rule, ground, radios } = tested;
  const stillOver = ground.exempt && state === 'over';
  return {
    exempt: ground.exempt,
    reason: [
      groundInWords(ground, rule, radios.length),
      stillOver && 'An exemption does not lift the limit, which is exceeded here.',
      wordsFor(assessment.scenario).exemptAt,
      rule.caveat,
    ]
      .filter(Boolean)
      .join(' '),
    citation: rule.citation,
    radios: radios.map(({ name, comparisons }) => ({
      name,
      tests: comparisons.map((comparison, index) => testInWords(rule.tests[index], comparison)),
    })),
  };
}

export const exemptionHeadline = ({ exempt }: Exemption): string =>
  `${exempt ? 'Exempt' : 'Not exempt'} from routine evaluation`;
