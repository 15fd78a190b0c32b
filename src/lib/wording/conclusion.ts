import { PORTABLE_CM } from '../assessment/doubts';
import type { Settled } from '../assessment/judgement';
import { quote } from '../scenario/text';
import type { LengthSystem } from '../scenario/units';
import { doubtsInBrief } from './doubts';
import { distanceToKeep, inBothSystems, keepOutDistance, margin, percent, separation } from './format';
import { namesOf, uncovered } from './markets';
import { otherNotices } from './notices';
import { wordsFor } from './places';
import { NO_PROOF } from './sentences';

const sentences = (all: unknown[]): string[] => all.filter((sentence) => typeof sentence === 'string');

/** What holds of the device or the site as a whole. */
function outcomeOf(judgement: Settled): string[] {
  const { state, rulings, markets, scenario } = judgement;
  const under =
    markets.length > 1 ? ` under ${namesOf(markets.filter((market) => market.state === state))}` : '';
  if (state !== 'doubt')
    return [
      `The ${wordsFor(scenario).whole} is ${state} the limit${judgement.floor ? '' : ` at that ${judgement.person.apart ? 'place' : 'distance'}`}${under}${state === 'within' && judgement.floor?.fenced ? ', as long as its barriers keep people out' : ''}.`,
    ];
  const doubts = [...new Set(rulings.flatMap((ruling) => ruling.doubts))];
  return sentences([
    NO_PROOF,
    doubts.length > 0 && `In doubt: ${doubtsInBrief(doubts)}.`,
    uncovered(judgement).length > 0 && `There is no result under ${namesOf(uncovered(judgement))}.`,
  ]);
}

/** What the results come to. It speaks of the market that decides. */
export function conclusionOf(judgement: Settled, system: LengthSystem = 'metric'): string[] {
  const { state, rulings, deciding, person, floor, keepCm } = judgement;
  const { scenario, ratio, distanceCm, radios, leader, apart } = person;
  const counted = radios.filter((result) => result.counted);
  const codes = otherNotices(deciding).map(({ code }) => code);
  const over = person.verdict === 'over';
  const limits =
    rulings.length > 1 ? `the limits of ${namesOf(rulings)}` : `the ${scenario.standard.name} limit`;
  const atPerson = `At ${inBothSystems(separation, distanceCm, system)} from the ${apart ? 'nearest ' : ''}antenna, the calculated exposure is ${percent(ratio)} of the ${scenario.standard.name} ${scenario.environment} limit, or ${margin(ratio)} it.`;
  return sentences([
    ...(floor ? [...outcomeOf(judgement), atPerson] : [atPerson, ...outcomeOf(judgement)]),
    counted.length > 1 &&
      (over && !apart && !counted.some((result) => result.over)
        ? 'Each radio alone is within the limit; together they are over it.'
        : `The largest share, ${percent(leader.ratio)}, is that of ${quote(leader.name)}.`),
    floor?.clear.cm &&
      `On the floor, keep people ${inBothSystems(keepOutDistance, floor.clear.cm, system)} from every antenna’s foot.`,
    !scenario.unread &&
      `${floor ? 'Off the floor, as on a ladder, keeping' : 'Keeping'} ${inBothSystems(distanceToKeep, keepCm, system)} from ${apart ? 'every' : 'the'} antenna meets ${limits}${floor ? ' in any direction, main beams included' : ''}.`,
    floor?.state === 'over'
      ? 'Keep people out of the zone that is over the limit, raise or turn the antennas, or lower the power.'
      : over && 'To comply, increase the distance, or lower the power, the gain or the duty cycle.',
    state !== 'doubt' &&
      codes.includes('portable') &&
      `The person is closer than ${distanceToKeep(PORTABLE_CM, system)}, where SAR normally applies${over ? '' : '; the device is exempt from that evaluation'}.`,
    codes.includes('near-field') &&
      'Part of this calculation lies in the near field, where it can err either way.',
    codes.includes('correlated') && 'The chains are taken as uncorrelated, except in the distance to keep.',
    codes.includes('duty') && 'The result holds only while the stated duty cycle is not exceeded.',
    codes.includes('muted') && 'It holds only while the muted radios do not transmit.',
  ]);
}

function cautionOf({ scenario, rulings, keepCm }: Settled, system: LengthSystem): string | undefined {
  if (scenario.unread)
    return `Do not publish this distance yet. Some figures were not used, and could lengthen it: ${scenario.unread}.`;
  const doubted = rulings.find(({ state }) => state === 'doubt');
  return (
    doubted &&
    `The result at ${separation(doubted.assessment.distanceCm, system)} is in doubt, so this statement makes no claim. If people do keep ${distanceToKeep(keepCm, system)} away, assess the device there.`
  );
}

/** For a device, and not a site. While there is a caution, it claims nothing of a limit. */
export function manualStatementOf(
  judgement: Settled,
  system: LengthSystem = 'metric',
): { statement: string; caution?: string } {
  const { scenario, rulings, keepCm } = judgement;
  const who =
    scenario.environment === 'controlled'
      ? 'a controlled environment, where people know of the exposure and can control it'
      : 'an uncontrolled environment';
  const several = scenario.radios.filter(({ muted }) => !muted).length > 1;
  const apart = `at least ${inBothSystems(distanceToKeep, keepCm, system)} between ${several ? 'every' : 'the'} antenna and any person while the device transmits.`;
  const caution = cautionOf(judgement, system);
  if (caution) return { statement: `Keep ${apart}`, caution };
  return {
    statement: `To stay within the ${namesOf(rulings)} radio-frequency exposure ${rulings.length > 1 ? 'limits' : 'limit'} for ${who}, keep ${apart}`,
  };
}
