import type { Assessment } from '../lib/assessment/assess';
import { judge, type Settled } from '../lib/assessment/judgement';
import { finish } from '../lib/physics/work';
import { modelOf } from '../lib/assessment/places';
import { auditOf } from '../lib/tables/check/audit';
import { auditSummary, disagreementsOf, totalInWords, type Audit } from '../lib/tables/check/audit-findings';
import { exemptionHeadline, exemptionOf, STATUS_WORDS } from '../lib/wording/exemption';
import { density, distanceToKeep, frequency, percent, power } from '../lib/wording/format';
import { optionsInWords } from '../lib/wording/comparison';
import { resultOf } from '../lib/wording/result';
import type { Notice, State } from '../lib/assessment/result-types';
import { otherNotices } from '../lib/wording/notices';
import { disclaimerOf, limitInWords, radioInWords, uncountedNote } from '../lib/wording/sentences';
import { figuresOf } from '../lib/wording/figures';
import { floorFigures, partFigures, regionFigures } from '../lib/wording/site-figures';
import { firstSentence, verdictLines, verdictOf } from '../lib/wording/verdict';
import { scenarioFrom, type Flags } from './flags';
import { print } from './output';

const aligned = (pairs: [string, string][]): string[] =>
  pairs.map(([label, value]) => `  ${label.padEnd(24)}${value}`);

function radioLines(assessment: Assessment): string[][] {
  const {
    radios,
    scenario: { standard },
  } = assessment;
  return radios.map((result) => [
    `${result.name}: ${radioInWords(result.radio)}${uncountedNote(result)}`,
    ...aligned([
      ['EIRP', power(result.eirpMw)],
      ['Power density', density(result.densityMwCm2, standard.unit)],
      [`Limit at ${frequency(result.frequencyMHz)}`, limitInWords(result, standard)],
      ...(radios.length > 1
        ? ([
            ['Share of the limit', percent(result.ratio)],
            ['MPE distance alone', distanceToKeep(result.mpeDistanceCm, 'metric')],
          ] as [string, string][])
        : figuresOf(assessment, result, standard.unit).slice(2)),
      ...regionFigures(result, standard.unit, 'metric'),
    ]),
  ]);
}

/** The figures are those of the market that decides. */
function readable(judgement: Settled, tableNotices: Notice[], audit?: Audit): string {
  const { scenario, deciding } = judgement;
  const verdict = verdictOf(judgement);
  const [keep, ...second] = verdictLines(verdict);
  const exemption = exemptionOf(deciding);
  const paragraphs = [
    [
      scenario.title,
      `${firstSentence(verdict)} ${keep}`,
      ...second,
      ...verdict.reasons,
      scenario.unread && 'To set the unread figures aside once you have checked them, add --unread "".',
      `${verdict.rules}. ${disclaimerOf(scenario)}`,
    ].filter(Boolean),
    verdict.markets,
    !judgement.options.length
      ? []
      : [
          'Options, which do not change that verdict',
          ...optionsInWords(judgement, 'metric').map((line) => `  ${line}`),
        ],
    deciding.floor && ['The whole floor', ...aligned(finish(floorFigures(deciding, 'metric')))],
    ...finish(partFigures(deciding, 'metric')).map(([heading, figures]) => [heading, ...aligned(figures)]),
    ...radioLines(deciding.assessment),
    exemption && [
      `${exemptionHeadline(exemption)} under ${exemption.citation}. ${exemption.reason}`,
      ...(exemption.radios.length > 1
        ? []
        : exemption.radios[0].tests.map(
            ({ name, status, reason }) => `  ${name} ${STATUS_WORDS[status]}: ${reason}.`,
          )),
    ],
    audit && [
      `${auditSummary(audit)} ${totalInWords(audit)}`.trim(),
      ...disagreementsOf(audit).map((line) => `  ${line}`),
    ],
    [...otherNotices(deciding), ...tableNotices].flatMap(({ message }) =>
      verdict.reasons.includes(message) ? [] : `Note: ${message}`,
    ),
  ];
  return paragraphs.flatMap((lines) => (lines?.length ? lines.join('\n') : [])).join('\n\n');
}

/** What `--check` and `--strict` judge: the person in each market, or the whole state. */
function statesJudged({ scenario, state, markets }: Settled, everywhere: boolean): State[] {
  if (everywhere || !modelOf(scenario).placesPerson(scenario)) return [state];
  return markets.map(({ assessment }) => assessment?.personState ?? 'doubt');
}

export async function runAssess(file: string | undefined, flags: Flags): Promise<void> {
  const { scenario, table } = await scenarioFrom(file, flags);
  const judgement = judge(scenario);
  const [notices, audit] = [table?.notices ?? [], table && auditOf(table)];
  if (flags.json) {
    const result = resultOf(judgement);
    print(`${JSON.stringify({ ...result, notices: [...result.notices, ...notices], audit }, null, 2)}\n`);
  } else print(`${readable(judgement, notices, audit)}\n`);

  const failing: State[] = flags.strict ? ['over', 'doubt'] : flags.check || flags.everywhere ? ['over'] : [];
  if (statesJudged(judgement, Boolean(flags.everywhere)).some((state) => failing.includes(state)))
    process.exitCode = 1;
}
