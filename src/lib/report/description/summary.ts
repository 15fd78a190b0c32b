import { PORTABLE_CM } from '../../assessment/doubts';
import { liveRadios } from '../../assessment/exposure';
import type { Market, Ruling } from '../../assessment/judgement';
import { isExample } from '../../scenario/presets';
import { radioLabel, type Scenario } from '../../scenario/scenario';
import { listed, quote, quotedList, shorten } from '../../scenario/text';
import { writeFields } from '../../scenario/write';
import { conclusionOf, manualStatementOf } from '../../wording/conclusion';
import { doubtsInBrief } from '../../wording/doubts';
import { exemptionOf } from '../../wording/exemption';
import { counted, distanceToKeep, inBothSystems, percent, separation } from '../../wording/format';
import { STATE_WORDS, uncovered } from '../../wording/markets';
import { disclaimerOf } from '../../wording/sentences';
import { keepOutInWords } from '../../wording/site';
import { firstSentence, verdictLines, verdictOf } from '../../wording/verdict';
import {
  hint,
  present,
  section,
  tableOf,
  text,
  type Cell,
  type Section,
  type Subject,
  type Tone,
} from './blocks';
import { worstCell } from './site';

export interface Verdict {
  tone: Tone;
  headline: string;
  lines: string[];
}

const MOST_NAMED = 6;

function examplesIn(scenario: Scenario): string | false {
  const names = writeFields(scenario).radios.flatMap((radio, index) =>
    isExample(radio) ? radioLabel(radio, index) : [],
  );
  return (
    names.length > 0 &&
    `Check ${quotedList(names, 3)} before signing: the frequency, power and gain are the example figures that “Add radio” starts with.`
  );
}

/** Paper cannot unfold, so the reasons follow the two lines. */
export function verdictFor({ judgement, scenario, system }: Subject): Verdict {
  const verdict = verdictOf(judgement, system);
  const [keep, ...second] = verdictLines(verdict);
  return {
    tone: judgement.state,
    headline: firstSentence(verdict),
    lines: present([`${keep} ${verdict.rules}.`, ...second, ...verdict.reasons, examplesIn(scenario)]),
  };
}

function deviceSection({ scenario, worst, system }: Subject): Section {
  const live = liveRadios(worst);
  const names = live
    .slice(0, MOST_NAMED)
    .map(
      ({ name, radio }) =>
        `${shorten(name, 60)} (${radio.frequency.text}${radio.group && `, group ${quote(radio.group)}`})`,
    );
  const more = live.length > MOST_NAMED ? [`${live.length - MOST_NAMED} more`] : [];
  const inGroups = live.some(({ radio }) => radio.group);
  return section(scenario.site ? 'Site' : 'Device', [
    text(
      `The ${scenario.site ? 'site' : 'device'} has ${counted(live.length, scenario.site ? 'antenna' : 'radio')} in use: ${listed([...names, ...more], 'and')}.`,
      live.length > 1 &&
        (inGroups
          ? 'Those of one group take turns, and all others transmit together.'
          : 'They all transmit together.'),
      scenario.placement === 'lid' && 'It is mounted on the back of a laptop’s display.',
      `It is assessed for ${scenario.environment} exposure, with the nearest part of a person ${inBothSystems(separation, worst.distanceCm, system)} from the ${worst.apart ? 'nearest ' : ''}antenna.`,
    ),
  ]);
}

const resultCell = ({ state, doubts }: Ruling): Cell => ({
  text: STATE_WORDS[state],
  tone: state,
  note: state === 'doubt' ? doubtsInBrief(doubts) : undefined,
});

function exemptionCell(ruling: Ruling): Cell {
  const exemption = exemptionOf(ruling);
  if (!exemption) return 'The rule has none';
  const lifts = exemption.exempt && ruling.state === 'over' ? ', which does not lift the limit' : '';
  return { text: exemption.exempt ? 'Exempt' : 'Not exempt', note: exemption.citation + lifts };
}

function marketsSection({ scenario, judgement: { markets, rulings }, system }: Subject): Section {
  const ifAssessed =
    (cell: (ruling: Ruling) => Cell, otherwise: Cell = '–') =>
    (market: Market): Cell =>
      market.assessment ? cell(market) : otherwise;
  const table = tableOf('Result under each standard', markets, [
    ['Standard', ({ standard }) => ({ text: standard.name, note: standard.citation })],
    scenario.site && ['Worst on the floor', ifAssessed(worstCell)],
    [
      scenario.site ? 'At the person' : 'Share of limit',
      ifAssessed(({ assessment }) => percent(assessment.ratio)),
    ],
    scenario.site
      ? ['Keep out to', ifAssessed(({ floor }) => (floor ? keepOutInWords(floor, system) : ''))]
      : ['MPE distance', ifAssessed(({ assessment }) => distanceToKeep(assessment.mpeDistanceCm, system))],
    [
      'Result',
      ifAssessed(resultCell, { text: 'No result', tone: 'doubt', note: 'a frequency is not covered' }),
    ],
    ['Exemption', ifAssessed(exemptionCell)],
  ]);
  const notes = rulings.flatMap((ruling) => {
    const { name, exemption } = ruling.standard;
    return exemption?.caveat && exemptionOf(ruling)?.exempt ? `${name}: ${exemption.caveat}` : [];
  });
  return section('Results', [{ ...table, wordy: true }, notes.length > 0 && hint(...notes)]);
}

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
        : `That is the ${rulings.length > 1 ? 'largest ' : ''}MPE distance, or ${PORTABLE_CM} cm if that is more.`,
      elsewhere &&
        `The share there is ${rulings.length > 1 || worst.apart ? 'at most ' : ''}${percent(Math.min(1, mpeCm / keepCm) ** 2)}.`,
      elsewhere &&
        isExempt &&
        `The exemption is shown for ${separation(worst.distanceCm, system)}, and not for that distance.`,
    ),
  ]);
}

export const summarySections = (subject: Subject): Section[] =>
  present([
    deviceSection(subject),
    marketsSection(subject),
    section('Conclusion', [
      text(...conclusionOf(subject.judgement, subject.system)),
      hint(disclaimerOf(subject.scenario), 'It covers exposure only, and no other condition of approval.'),
    ]),
    !subject.scenario.site && manualSection(subject),
  ]);
