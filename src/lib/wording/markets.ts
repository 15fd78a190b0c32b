import type { Judgement, Ruling } from '../assessment/judgement';
import type { State } from '../assessment/result-types';
import type { Scenario } from '../scenario/scenario';
import { listed } from '../scenario/text';
import { coverageInWords, covers, type Standard } from '../standards/standard';
import { percent } from './format';

export const namesOf = (markets: { standard: Standard }[]): string =>
  listed(
    markets.map(({ standard }) => standard.name),
    'and',
  );

export const STATE_WORDS: Record<State, string> = {
  within: 'Within the limit',
  doubt: 'In doubt',
  over: 'Over the limit',
};

/** The share that a market is judged by: at the person, or on a site at its worst place. */
export const shareIn = ({ floor, assessment }: Ruling): string =>
  floor ? `${percent(floor.worst.ratio)} at worst` : percent(assessment.ratio);

export const marketInBrief = (ruling: Ruling): string =>
  `${ruling.standard.name}: ${STATE_WORDS[ruling.state].toLowerCase()}, ${shareIn(ruling)}.`;

function uncoveredInWords(standard: Standard, { radios }: Scenario): string {
  const outside = radios.filter(({ frequency }) => !covers(standard, frequency));
  const frequencies = [...new Set(outside.map(({ frequency }) => frequency.text))];
  const named = frequencies.length > 3 ? [...frequencies.slice(0, 3), 'others'] : frequencies;
  return `${standard.name} does not cover ${listed(named, 'and')}, so it gives no result: its table runs from ${coverageInWords(standard)}.`;
}

export const uncovered = ({ markets }: Judgement): { standard: Standard }[] =>
  markets.filter(({ assessment }) => !assessment);

/** A sentence for each market that has no result. */
export const uncoveredIn = (judgement: Judgement): string[] =>
  uncovered(judgement).map(({ standard }) => uncoveredInWords(standard, judgement.scenario));

export const uncoveredInBrief = (judgement: Judgement): string =>
  uncovered(judgement).length ? `no result under ${namesOf(uncovered(judgement))}` : '';

/** Each sentence once. One that is not true of every market names those that it is true of. */
export function acrossMarkets(rulings: Ruling[], sentencesOf: (ruling: Ruling) => string[]): string[] {
  const said = new Map<string, Ruling[]>();
  for (const ruling of rulings)
    for (const sentence of sentencesOf(ruling)) said.set(sentence, [...(said.get(sentence) ?? []), ruling]);
  return [...said].map(([sentence, where]) =>
    where.length < rulings.length ? `${namesOf(where)}: ${sentence}` : sentence,
  );
}
