import { auditSummary, disagreementsOf, totalInWords } from '../../tables/check/audit-findings';
import { radioLabel } from '../../scenario/scenario';
import { allowedInWords } from '../../wording/allowed';
import { acrossMarkets } from '../../wording/markets';
import { otherNotices } from '../../wording/notices';
import type { checkFor } from '../../workbench/table-check';
import { section, type Section, type Subject } from './blocks';

export type TableCheck = ReturnType<typeof checkFor>;

export function checkSection(check: TableCheck): Section | undefined {
  if (!check?.audit) return undefined;
  const { audit } = check;
  const items = disagreementsOf(audit);
  return section('Check of the printed table', [
    { kind: 'text', lead: auditSummary(audit), text: totalInWords(audit) },
    items.length > 0 && { kind: 'list', items },
  ]);
}

const MOST_ALLOWED = 20;

export function allowedSection({ scenario, judgement }: Subject): Section | false {
  const items = scenario.radios.slice(0, MOST_ALLOWED).flatMap((radio, index) => {
    const line = allowedInWords(judgement, index);
    return line ? `${radioLabel(radio, index)}: ${line}` : [];
  });
  return items.length > 0 && section('What is allowed', [{ kind: 'list', items }]);
}

/** Doubts stand in the verdict, and the category in its own table. */
export function noticesSection({ scenario, judgement, system }: Subject, check: TableCheck): Section | false {
  const items = [
    ...(scenario.options.length ? ['This report assesses the scenario alone, and none of its options.'] : []),
    ...acrossMarkets(judgement.rulings, (ruling) =>
      otherNotices(ruling, system)
        .filter(({ code }) => code !== 'category')
        .map(({ message }) => message),
    ),
    ...(check?.notices ?? []).map(({ message }) => message),
  ];
  return items.length > 0 && section('Notices', [{ kind: 'list', items }]);
}
