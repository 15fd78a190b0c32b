import type { Assessment } from '../../assessment/assess';
import { PER_MW_CM2 } from '../../physics/waves';
import type { Display } from '../../scenario/display';
import type { Scenario } from '../../scenario/scenario';
import { compact, distanceToKeep, percent, separation } from '../../wording/format';
import { shareInBrief, uncountedWhy } from '../../wording/sentences';
import { towardPerson } from '../../wording/site-steps';
import { hint, present, section, tableOf, type Section, type Subject, type Table } from './blocks';

function resultsUnder(assessment: Assessment, { system, unitOf }: Subject): Table {
  const { radios, scenario, site, personState, mpeDistanceCm } = assessment;
  const unit = unitOf(assessment);
  const table = tableOf(`Each radio under ${scenario.standard.name}`, radios, [
    [scenario.standard.name, (result) => ({ text: result.name, note: uncountedWhy(result) })],
    ['f, MHz', ({ frequencyMHz }) => compact(frequencyMHz, 7)],
    !site && ['R', ({ pointDistanceCm }) => separation(pointDistanceCm, system)],
    site && ['R', (result) => separation(towardPerson(assessment, result).cm, system)],
    site && ['Pattern', (result) => towardPerson(assessment, result).pattern],
    [`S, ${unit}`, ({ densityMwCm2 }) => compact(densityMwCm2 * PER_MW_CM2[unit])],
    [`Limit, ${unit}`, ({ limitMwCm2 }) => compact(limitMwCm2 * PER_MW_CM2[unit])],
    ['Share', ({ ratio }) => percent(ratio)],
    !site && ['MPE distance', (result) => distanceToKeep(result.mpeDistanceCm, system)],
  ]);
  const total = [
    { text: shareInBrief(assessment), tone: personState === 'within' ? undefined : personState },
    ...(site ? [] : [distanceToKeep(mpeDistanceCm, system)]),
  ];
  if (radios.length > 1)
    table.rows.push({
      cells: ['Together', ...table.head.slice(1, -total.length).fill(''), ...total],
      total: true,
    });
  return { ...table, even: !site };
}

export const resultsSection = (subject: Subject): Section =>
  section(subject.scenario.site ? 'Results at the person' : 'Results for each radio', [
    ...subject.judgement.rulings.map(({ assessment }) => resultsUnder(assessment, subject)),
    hint(
      subject.worst.site?.body === 'average'
        ? 'R and the pattern are taken at the worst point of the person, and S is the average over their height.'
        : (subject.worst.apart || subject.worst.site) &&
            'R and S are taken at the point of the person where the total is highest.',
      'Figures are rounded only for print, so the parts may not add up to a total in its last digit. Distances to keep are rounded up, and the person’s are rounded down.',
    ),
  ]);

/** Unless the display says, the place is pictured only where it bears on the result. */
export const showsScene = ({ placement, radios }: Scenario, { scene }: Display): boolean =>
  scene ? scene === 'true' : placement !== 'desk' || radios.some(({ position }) => position);

export function picturesSection({ scenario, display, judgement, worst }: Subject): Section {
  const under = `under ${worst.scenario.standard.name}`;
  const common = { kind: 'figure', judgement, display: { ...display, theme: 'light' } } as const;
  const pictured = showsScene(scenario, display);
  return section(
    pictured ? 'Figures' : 'Figure',
    present([
      pictured && {
        ...common,
        view: 'scene',
        caption: `Figure 1. ${scenario.site ? 'The site from above and from the side' : 'The set-up from above'}, to scale, ${under}.${scenario.site ? ' The cross marks the worst place.' : ''}`,
      },
      {
        ...common,
        view: 'curve',
        caption: `Figure ${pictured ? 2 : 1}. Exposure against distance, ${under}. The hatched part is over the limit.`,
      },
    ]),
  );
}
