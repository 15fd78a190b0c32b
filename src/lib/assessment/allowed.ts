import type { Work } from '../physics/work';
import { readFields } from '../scenario/fields';
import type { Scenario } from '../scenario/scenario';
import { writeFields } from '../scenario/write';
import type { Standard } from '../standards/standard';
import { worstOf } from './emission';
import { headroomOf } from './headroom';
import { judge, judging, type Judgement } from './judgement';

/** The most that a radio may have in every market, and the one that decides. */
export interface Allowed {
  powerMw: number;
  gain?: number;
  standard: Standard;
}

/** Nothing where a market gives no result, or leaves no room. */
export function allowedIn({ markets, rulings }: Judgement): (radio: number) => Allowed | undefined {
  const rooms = rulings.map(({ assessment }) => headroomOf(assessment));
  return (radio) => {
    const all = rulings.flatMap(({ assessment, standard }, index) => {
      const most = rooms[index](assessment.radios[radio]);
      return most ? { ...most, standard } : [];
    });
    return all.length === markets.length ? worstOf(all, ({ powerMw }) => -powerMw) : undefined;
  };
}

/** The judgement with a radio just under the most that it may have. */
export function atTheMost(scenario: Scenario, index: number, { powerMw }: Allowed): Judgement {
  const radio = scenario.radios[index];
  const radios = scenario.radios.with(index, { ...radio, power: { ...radio.power, base: 0.9999 * powerMw } });
  return judge({ ...scenario, radios, options: [] });
}

const HIGHEST_CM = 100_000;

/**
 * The least height of one antenna, to 10 cm, at which no place is over the limit; nothing if there is none. It is
 * found by halving, and the height that it gives has been judged.
 */
export function* leastHeightCm(scenario: Scenario, index: number): Work<number | undefined> {
  const fields = writeFields({ ...scenario, options: [] });
  function* clears(cm: number): Work<boolean> {
    const radios = fields.radios.with(index, { ...fields.radios[index], height: `${cm} cm` });
    return (yield* judging(readFields({ ...fields, radios }))).state !== 'over';
  }
  if (!(yield* clears(HIGHEST_CM))) return undefined;
  if (yield* clears(0)) return 0;
  let [low, high] = [0, 320];
  while (!(yield* clears(high))) [low, high] = [high, Math.min(HIGHEST_CM, 2 * high)];
  while (high - low > 10) {
    const middle = 10 * Math.round((low + high) / 20);
    if (yield* clears(middle)) high = middle;
    else low = middle;
  }
  return high;
}
