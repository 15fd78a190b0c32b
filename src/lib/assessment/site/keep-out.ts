import type { Work } from '../../physics/work';
import type { Stance } from '../../places/site/mount';
import type { Judgement } from '../judgement';
import { search, type Cell } from './search';
import { siteMap } from './site-map';
import { mayHold, suspectsOf } from './suspects';
import { counted } from './worst-place';

type Test = (place: Stance, radius: number) => boolean;

/** Where to keep out of, in any market and whatever the barriers. With a radius, each errs toward yes. */
export interface KeepOut {
  /** The highest share of a limit. Well under it, this is only a bound. */
  most: (place: Stance, radius: number) => number;
  over: Test;
  /** Those doubts that belong to a place. */
  inDoubt: Test;
  holds: Test;
  /** A doubt that no place escapes: unread figures, or a market that gives no result. */
  everywhere: boolean;
}

/** Whether any place in these cells is to be kept out of. One that the search cannot tell counts. */
export function* reachesInto({ holds }: KeepOut, cells: Cell[]): Work<boolean> {
  const found = yield* search(
    cells,
    (cell) => (holds(cell, cell.radius) ? cell.radius : undefined),
    ({ at, radius }) => radius < 0.05 || holds(at, 0),
  );
  return Boolean(found);
}

export function keepOutOf({ rulings, markets, scenario }: Judgement): KeepOut {
  const cases = rulings.map(({ assessment }) => assessment.scenario);
  const [maps, suspects] = [cases.map((one) => counted(siteMap(one))), cases.flatMap(suspectsOf)];
  const most: KeepOut['most'] = (place, radius) =>
    Math.max(...maps.map((map) => map.most(place, radius, { tolerance: 0.002, floor: 0.9, enough: 1.3 })));
  const inDoubt: Test = (place, radius) => suspects.some((suspect) => mayHold(suspect, place, radius));
  const over: Test = (place, radius) => !(most(place, radius) <= 1);
  return {
    most,
    over,
    inDoubt,
    holds: (place, radius) => over(place, radius) || inDoubt(place, radius),
    everywhere: Boolean(scenario.unread) || markets.length > rulings.length,
  };
}
