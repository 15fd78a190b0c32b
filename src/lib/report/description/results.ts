import type { Assessment } from '../../assessment/assess';
import { PER_MW_CM2 } from '../../physics/waves';
import type { Display } from '../../scenario/display';
import type { Scenario } from '../../scenario/scenario';
import { compact, percent } from '../../wording/format';
import { shareInBrief, uncountedWhy } from '../../wording/sentences';
import { placeIn } from './places';
import { hint, present, section, tableOf, type Section, type Subject, type Table } from './blocks';

function resultsUnder(assessment: Assessment, subject: Subject): Table {
  const { radios, scenario, personState } = assessment;
  const unit = subject.unitOf(assessment);
  const last = placeIn(subject).lastColumns(subject);
  const table = tableOf(`Each radio under ${scenario.standard.name}`, radios, [
    [scenario.standard.name, (result) => ({ text: result.name, note: uncountedWhy(result) })],
    ['f, MHz', ({ frequencyMHz }) => compact(frequencyMHz, 7)],
    ...placeIn(subject).whereColumns(assessment, subject),
    [`S, ${unit}`, ({ densityMwCm2 }) => compact(densityMwCm2 * PER_MW_CM2[unit])],
    [`Limit, ${unit}`, ({ limitMwCm2 }) => compact(limitMwCm2 * PER_MW_CM2[unit])],
    ['Share', ({ ratio }) => percent(ratio)],
    ...last,
  ]);
  const total = [
    { text: shareInBrief(assessment), tone: personState === 'within' ? undefined : personState },
    ...last.map(([, cell]) => cell(assessment)),
  ];
  if (radios.length > 1)
    table.rows.push({
      cells: ['Together', ...table.head.slice(1, -total.length).fill(''), ...total],
      total: true,
    });
  return { ...table, even: last.length > 0 };
}

export const resultsSection = (subject: Subject): Section =>
  section(placeIn(subject).resultsHeading, [
    ...subject.judgement.rulings.map(({ assessment }) => resultsUnder(assessment, subject)),
    hint(
      placeIn(subject).whereTaken(subject.worst),
      'Figures are rounded only for print, so the parts may not add up to a total in its last digit. Distances to keep are rounded up, and the person’s are rounded down.',
    ),
  ]);

/** Unless the display says, the place is pictured only where it bears on the result. */
export const showsScene = ({ placement, radios }: Scenario, { scene }: Display): boolean =>
  scene ? scene === 'true' : placement !== 'desk' || radios.some(({ position }) => position);

export function picturesSection(subject: Subject): Section {
  const { scenario, display, judgement, worst } = subject;
  const under = `under ${worst.scenario.standard.name}`;
  const common = { kind: 'figure', judgement, display: { ...display, theme: 'light' } } as const;
  const pictured = showsScene(scenario, display);
  return section(
    pictured ? 'Figures' : 'Figure',
    present([
      pictured && {
        ...common,
        view: 'scene',
        caption: `Figure 1. ${placeIn(subject).caption(under)}`,
      },
      {
        ...common,
        view: 'curve',
        caption: `Figure ${pictured ? 2 : 1}. Exposure against distance, ${under}. The hatched part is over the limit.`,
      },
    ]),
  );
}
