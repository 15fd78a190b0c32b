import type { Audit } from '../tables/check/audit-findings';
import type { Notice } from '../assessment/result-types';
import { writeFields } from '../scenario/write';
import type { Scenario } from '../scenario/scenario';
import { keep, readKept } from './tab-storage';

/** What was learnt in reading a table. It is no part of the scenario, so no link or file carries it. */
interface TableCheck {
  radios: string;
  audit?: Audit;
  notices: Notice[];
}

const KEY = 'mpe-explorer:table-check';

/** A check stands while the radios' figures are those of the table, wherever they are placed. */
export const radiosKey = (scenario: Scenario): string =>
  JSON.stringify(writeFields(scenario).radios, [
    'frequency',
    'power',
    'gain',
    'duty',
    'loss',
    'tolerance',
    'chains',
  ]);

export const hasFindings = ({ disagreeingRows, total, claims }: Audit): boolean =>
  disagreeingRows.length > 0 || total?.agrees === false || Boolean(claims);

let remembered: TableCheck | undefined;

/** Keeps it for this tab, so that the report has it, and a reload. */
export function keepCheck(check: TableCheck): void {
  remembered = check;
  // Without storage it lasts only as long as the page.
  keep(KEY, check);
}

export function checkFor(scenario: Scenario): TableCheck | undefined {
  remembered ??= readKept(KEY);
  return remembered && remembered.radios === radiosKey(scenario) ? remembered : undefined;
}
