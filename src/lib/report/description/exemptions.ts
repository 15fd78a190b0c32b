import type { Ruling } from '../../assessment/judgement';
import type { ExemptionTest } from '../../assessment/result-types';

import { DIPOLE_GAIN } from '../../physics/decibels';
import { quote } from '../../scenario/text';
import type { LengthSystem } from '../../scenario/units';
import { modelOf } from '../../assessment/places';
import { placeIn } from './places';
import { comparedPowers, exemptionHeadline, exemptionOf, STATUS_WORDS } from '../../wording/exemption';
import { compact, percent, separation } from '../../wording/format';
import { hint, section, type Block, type Cell, type Section, type Subject } from './blocks';

function testCell({ status, reason, valueMw, thresholdMw }: ExemptionTest, withShare: boolean): Cell {
  if (valueMw === undefined || thresholdMw === undefined) return { text: STATUS_WORDS[status], note: reason };
  const share = withShare ? ` (${percent(valueMw / thresholdMw)})` : '';
  return `${STATUS_WORDS[status]}: ${comparedPowers(valueMw, thresholdMw).join(status === 'passes' ? ' ≤ ' : ' > ')}${share}`;
}

function exemptionUnder(ruling: Ruling, system: LengthSystem): Block[] {
  const exemption = exemptionOf(ruling);
  const { name, exemption: rule } = ruling.standard;
  if (!exemption || !rule) return [];
  const live = modelOf(ruling.assessment.scenario)
    .atExemption(ruling.assessment)
    .filter(({ radio }) => !radio.muted);
  const several = exemption.radios.length > 1;
  const thresholds = rule.tests.map(
    ({ name, quantity, formula }) => `The ${name} compares ${quantity} with ${formula}.`,
  );
  return [
    {
      kind: 'text',
      lead: `${exemptionHeadline(exemption)} under ${exemption.citation}.`,
      text: exemption.reason,
    },
    {
      kind: 'table',
      name: `Exemption tests under ${name}`,
      wordy: true,
      head: [name, 'R', ...rule.tests.map((test) => test.name)],
      rows: exemption.radios.map(({ name, tests }, row) => ({
        cells: [
          { text: name, note: live[row].radio.group && `group ${quote(live[row].radio.group)}` },
          separation(live[row].distanceCm, system),
          ...tests.map((test, index) => testCell(test, several && rule.tests[index].adds)),
        ],
      })),
    },
    ...thresholds.map((threshold) => hint(threshold)),
  ];
}

/** Nothing where no standard has an exemption. */
export function exemptionsSection(subject: Subject): Section | false {
  const { judgement, worst, system } = subject;
  const blocks = judgement.rulings.flatMap((ruling) => exemptionUnder(ruling, system));
  return (
    blocks.length > 0 &&
    section('Exemptions', [
      ...blocks,
      hint(
        `Power is power × tolerance × chains × duty, and ERP is EIRP ÷ ${compact(DIPOLE_GAIN, 5)}. A band takes its lowest threshold.`,
        placeIn(subject).exemptionDistance,
        worst.radios.length > 1 && 'Radios that transmit together each add their lowest share.',
        worst.radios.some(({ radio }) => radio.group) &&
          'Of a group, only the radio with the highest one counts.',
        'An exemption spares the routine evaluation, and never lifts the limit.',
      ),
    ])
  );
}
