import { placeRowOf } from '../../../scenario/place-kinds';
import { DEFAULT_CM, type Scenario } from '../../../scenario/scenario';
import { shorten } from '../../../scenario/text';
import type { Proposal } from '../proposal';

/** Words anywhere in a table that speak against something which lowers its result, each with when that is so. */
const AGAINST: [words: RegExp, lowers: (scenario: Scenario) => boolean][] = [
  [/\b(agl|a?msl|asl)\b|above (the )?(ground|grade|sea|street)/i, (scenario) => placeRowOf(scenario).mounted],
  [
    /^(?!.*\b(not|never|no|cannot|different)\b).*\bgroup\b.*(simultan|together|same time)/i,
    ({ radios }) => radios.some(({ group }) => group),
  ],
  [
    /^\W*(rx|receiver?|receiving)( (side|end|station|site))?\W*$/i,
    ({ radios }) => radios.some(({ loss }) => loss.base),
  ],
];

/** Beyond this a plain "distance" is more likely a link's length than a person's. */
const FARTHEST_CM = 2500 * DEFAULT_CM;

export function contradictionsIn({ sheet, columns, distances }: Proposal, scenario: Scenario): string[] {
  if (sheet.literal) return [];
  const texts = [...sheet.asides, ...columns.flatMap(({ role, cells }) => (role === 'unused' ? cells : []))];
  const lines = [...new Set(texts)].map((text) => shorten(text, 120));
  return [
    ...AGAINST.flatMap(([words, lowers]) =>
      lowers(scenario) ? lines.filter((line) => words.test(line)) : [],
    ),
    ...(distances[0]?.base > FARTHEST_CM && scenario.distance.base === distances[0].base
      ? [`A distance of ${distances[0].text}, which may be a link’s length`]
      : []),
  ];
}
