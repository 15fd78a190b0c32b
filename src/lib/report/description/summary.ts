import { liveRadios } from '../../assessment/exposure';
import type { Market, Ruling } from '../../assessment/judgement';
import type { Scenario } from '../../scenario/scenario';
import { capitalised, listed, quote, quotedList, shorten } from '../../scenario/text';
import { conclusionOf } from '../../wording/conclusion';
import { doubtsInBrief } from '../../wording/doubts';
import { exemptionOf } from '../../wording/exemption';
import { counted, inBothSystems, separation } from '../../wording/format';
import { STATE_WORDS } from '../../wording/markets';
import { disclaimerOf } from '../../wording/sentences';
import { wordsFor } from '../../wording/places';
import { firstSentence, verdictLines, verdictOf } from '../../wording/verdict';
import { exampleRadios } from '../examples';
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
import type { Column } from './place-report';
import { placeIn } from './places';

export interface Verdict {
  tone: Tone;
  headline: string;
  lines: string[];
}

const MOST_NAMED = 6;

function examplesIn(scenario: Scenario): string | false {
  const names = exampleRadios(scenario);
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
  const { whole, member } = wordsFor(scenario);
  return section(capitalised(whole), [
    text(
      `The ${whole} has ${counted(live.length, member)} in use: ${listed([...names, ...more], 'and')}.`,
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

function marketsSection(subject: Subject): Section {
  const { markets, rulings } = subject.judgement;
  const ifAssessed =
    (cell: (ruling: Ruling) => Cell, otherwise: Cell = '–') =>
    (market: Market): Cell =>
      market.assessment ? cell(market) : otherwise;
  const table = tableOf('Result under each standard', markets, [
    ['Standard', ({ standard }) => ({ text: standard.name, note: standard.citation })],
    ...placeIn(subject)
      .marketColumns(subject)
      .map(([heading, cell]): Column<Market> => [heading, ifAssessed(cell)]),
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

export const summarySections = (subject: Subject): Section[] =>
  present([
    placeIn(subject).opening?.(subject),
    deviceSection(subject),
    marketsSection(subject),
    section('Conclusion', [
      text(...conclusionOf(subject.judgement, subject.system)),
      hint(disclaimerOf(subject.scenario), 'It covers exposure only, and no other condition of approval.'),
    ]),
    placeIn(subject).closing?.(subject),
  ]);
