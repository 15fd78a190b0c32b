import { allowedIn, atTheMost, type Allowed } from '../assessment/allowed';
import type { Judgement } from '../assessment/judgement';
import { toDecibels } from '../physics/decibels';
import { doubtsInBrief } from './doubts';
import { fixed, power } from './format';

export const allowedGain = ({ gain }: Allowed): string =>
  gain ? `${fixed(toDecibels(gain), 2, 'down')} dBi` : '';

/** The most that one radio may have where the person is; empty if that is not known. */
export function allowedInWords(judgement: Judgement, radio: number): string {
  const { scenario, markets } = judgement;
  const allowed = allowedIn(judgement)(radio);
  if (!allowed) return '';
  const watts = power(allowed.powerMw, 'down');
  const most = allowed.gain ? `${allowedGain(allowed)} or ${watts}` : `${watts} EIRP`;
  const doubts = [...new Set(atTheMost(scenario, radio, allowed).rulings.flatMap((ruling) => ruling.doubts))];
  const decides = markets.length > 1 ? `; ${allowed.standard.name} decides` : '';
  return `At most ${most} here${decides}.${doubts.length ? ` A doubt would stand there: ${doubtsInBrief(doubts)}.` : ''}`;
}
