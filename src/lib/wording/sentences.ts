import { density, percent } from './format';
import type { DensityUnit } from '../physics/waves';
import { quote } from '../scenario/text';
import type { Radio, Scenario } from '../scenario/scenario';

import type { LengthSystem } from '../scenario/units';
import { isFormula, type Standard } from '../standards/standard';
import type { Assessment, RadioResult } from '../assessment/assess';
import { bodyOf } from '../assessment/site/site-map';
import { wordsFor } from './places';
import { antennaInWords } from './site';

export const disclaimerOf = (scenario: Scenario): string =>
  `A ${wordsFor(scenario).estimate} estimate, not a certification.`;

/** `Within the limit: 17.9%`. That is true of one person under one standard, and is no verdict by itself. */
export const personInWords = ({ verdict, ratio }: Assessment): string =>
  `${verdict === 'within' ? 'Within' : 'Over'} the limit: ${percent(ratio)}`;

export const NO_PROOF = 'This does not show compliance.';

/** `98.6%`, or `98.6%, in doubt`, where there is no room for more. */
export const shareInBrief = ({ ratio, doubts }: Assessment): string =>
  percent(ratio) + (doubts.length ? ', in doubt' : '');

export const titleOf = ({ title }: Pick<Scenario, 'title'>): string => title || 'RF exposure assessment';

export function assumptionsInWords(scenario: Scenario): string {
  const { environment, reflection } = scenario;
  return `${environment}${reflection === 'none' ? '' : `, ${reflection} reflection`}${bodyOf(scenario) === 'average' ? ', body average' : ''}`;
}

export const rulesInWords = (scenario: Scenario): string =>
  `${scenario.standard.name}, ${assumptionsInWords(scenario)}`;

/** Those of a radio's lesser inputs that are set. */
export const extrasInWords = ({ loss, tolerance, chains, correlated, group }: Radio): string[] =>
  [
    tolerance.base && `${tolerance.text} tolerance`,
    loss.base && `${loss.text} loss`,
    chains > 1 &&
      `${chains} ${correlated === undefined ? '' : correlated ? 'correlated ' : 'uncorrelated '}chains`,
    group && `takes turns in group ${quote(group)}`,
  ].filter((words) => typeof words === 'string' && words !== '') as string[];

export const radioInWords = (radio: Radio, system?: LengthSystem): string =>
  [
    radio.frequency.text,
    radio.power.text,
    radio.gain?.text,
    `${radio.duty.text} duty`,
    ...extrasInWords(radio),
    radio.antenna && antennaInWords(radio.antenna, system),
  ]
    .filter(Boolean)
    .join(', ');

/** Why a radio is not in the total; empty if it is. */
export const uncountedWhy = ({ radio, counted }: RadioResult): string =>
  counted ? '' : radio.muted ? 'muted' : 'not the worst of its group';

/** ` (muted)`, to follow a radio's name or figures; empty if it is counted. */
export const uncountedNote = (result: RadioResult): string =>
  result.counted ? '' : ` (${uncountedWhy(result)})`;

/** `f/1500 = 0.6013 mW/cm²`. A formula gives the standard's own unit, so another unit is added after it. */
export function limitInWords(
  { row, limitMwCm2 }: RadioResult,
  standard: Standard,
  unit: DensityUnit = standard.unit,
): string {
  const value = density(limitMwCm2, standard.unit);
  const formula = isFormula(row) ? `${row.formula} = ` : '';
  return formula + value + (unit === standard.unit ? '' : ` = ${density(limitMwCm2, unit)}`);
}
