import { PORTABLE_CM } from '../../assessment/doubts';
import { listed } from '../../scenario/text';
import { manualStatementOf } from '../../wording/conclusion';
import { exemptionOf } from '../../wording/exemption';
import { distanceToKeep, percent, separation } from '../../wording/format';
import { uncovered } from '../../wording/markets';
import { hint, section, type Section, type Subject } from './blocks';
import type { PlaceReport } from './place-report';

function manualSection({ judgement, worst, system }: Subject): Section {
  const { keepCm, rulings } = judgement;
  const { statement, caution } = manualStatementOf(judgement, system);
  const left = uncovered(judgement).map(({ standard }) => standard.name);
  const elsewhere = Math.abs(worst.distanceCm / keepCm - 1) > 1e-9;
  const isExempt = rulings.some((ruling) => ruling.state !== 'over' && exemptionOf(ruling)?.exempt);
  const mpeCm = Math.max(...rulings.map(({ assessment }) => assessment.mpeDistanceCm));
  return section('Statement for the user manual', [
    { kind: 'text', style: 'quote', text: statement },
    caution && { kind: 'text', style: 'caution', text: caution },
    left.length > 0 && {
      kind: 'text',
      style: 'caution',
      text: `This distance is not shown to meet ${listed(left, 'or')}.`,
    },
    hint(
      keepCm > Math.max(PORTABLE_CM, mpeCm) * (1 + 1e-9)
        ? 'That is more than the MPE distance, so as to leave no doubt about chains, peaks or the near field.'
        : `That is the ${rulings.length > 1 ? 'largest ' : ''}MPE distance, or ${distanceToKeep(PORTABLE_CM, system)} if that is more.`,
      elsewhere &&
        `The share there is ${rulings.length > 1 || worst.apart ? 'at most ' : ''}${percent(Math.min(1, mpeCm / keepCm) ** 2)}.`,
      elsewhere &&
        isExempt &&
        `The exemption is shown for ${separation(worst.distanceCm, system)}, and not for that distance.`,
    ),
  ]);
}

export const DESK_REPORT: PlaceReport = {
  marketColumns: ({ system }) => [
    ['Share of limit', ({ assessment }) => percent(assessment.ratio)],
    ['MPE distance', ({ assessment }) => distanceToKeep(assessment.mpeDistanceCm, system)],
  ],
  closing: manualSection,
  inputColumns: ({ worst, placed }) => (worst.apart ? [['Place', ({ antenna }) => placed(antenna)]] : []),
  inputBlocks: () => [],
  method: 'The far-field formula of FCC OET Bulletin 65 is used, with peak gain in every direction.',
  formulas: ({ scenario }) => [
    `At a distance R, the power density is S = ${scenario.reflection === 'none' ? '' : 'k × '}EIRP / (4π R²). The MPE distance is the R at which S equals the limit.`,
  ],
  joint: 'Their joint MPE distance is the root of the sum of the squares of their own.',
  resultsHeading: 'Results for each radio',
  whereColumns: (_, { system }) => [['R', ({ pointDistanceCm }) => separation(pointDistanceCm, system)]],
  lastColumns: ({ system }) => [
    ['MPE distance', ({ mpeDistanceCm }) => distanceToKeep(mpeDistanceCm, system)],
  ],
  whereTaken: ({ apart }) =>
    apart && 'R and S are taken at the point of the person where the total is highest.',
  exemptionDistance: 'R runs to the nearest part of the person.',
  caption: (under) => `The set-up from above, to scale, ${under}.`,
};
