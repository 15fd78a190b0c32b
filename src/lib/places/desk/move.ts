import { distanceBetween, lastHolding, minus, plus, type Point } from '../../physics/geometry';
import { gapTo, liveAntennas, statedGapCm, type Layout } from './layout';
import { tidy } from '../../scenario/number';
import { MAX_DISTANCE_CM, MIN_DISTANCE_CM, readDistance, type Quantity } from '../../scenario/quantity';
import type { Scenario } from '../../scenario/scenario';
import { withUnit, type Unit } from '../../scenario/units';

/** A number is the index of a radio that has its own place. */
export type Movable = 'laptop' | 'modem' | 'person' | number;

export const placeOf = (thing: Movable, scenario: Scenario, layout: Layout): Point =>
  typeof thing === 'number' ? (scenario.radios[thing].position ?? layout.modem) : layout[thing];

/** A distance in range, cut down to the three digits that are shown. */
export function snapDistance(distanceCm: number, unit: Unit): Quantity {
  const amount = unit.fromBase(Math.min(MAX_DISTANCE_CM, Math.max(MIN_DISTANCE_CM, distanceCm)));
  const step = 10 ** (Math.floor(Math.log10(amount)) - 2);
  const snapped = tidy(Math.floor(amount / step + 1e-6) * step);
  const base = unit.toBase(snapped);
  return base < MIN_DISTANCE_CM
    ? readDistance(`${MIN_DISTANCE_CM} cm`)
    : { text: withUnit(snapped, unit.symbol), amount: snapped, unit, base };
}

/** Places are kept to 0.1 mm. Without this allowance, each move could snap the distance down one more step. */
const GRID_ERROR_CM = 0.015;

/** Whether the person stands where the user put them: at the distance to a millimetre, or as a drag rounds it. */
export function standsAsStated(scenario: Scenario): boolean {
  const gapCm = statedGapCm(scenario);
  const { base, unit } = scenario.distance;
  return (
    gapCm !== undefined &&
    (Math.abs(gapCm - base) <= 0.1 || snapDistance(gapCm + GRID_ERROR_CM, unit).base === base)
  );
}

const onGrid = (cm: number): number =>
  Math.round(Math.min(5 * MAX_DISTANCE_CM, Math.max(-5 * MAX_DISTANCE_CM, cm)) * 100) / 100 || 0;
const rounded = ({ x, y }: Point): Point => ({ x: onGrid(x), y: onGrid(y) });

/** The scenario with one thing taken to `target`, or as far toward it as the person's body allows. */
export function move(scenario: Scenario, layout: Layout, thing: Movable, target: Point): Scenario {
  const { unit } = scenario.distance;
  const start = placeOf(thing, scenario, layout);
  // Snapping a distance shifts things a little from their stored places. Starting from those keeps them from creeping.
  const resting = (key: 'person' | 'modem'): Point => {
    const stored = scenario[key];
    return stored && distanceBetween(stored, layout[key]) < 0.1 + scenario.distance.base / 100
      ? stored
      : layout[key];
  };
  const placed = (place: Point): Scenario & { modem: Point; person: Point } => {
    const step = minus(place, start);
    const carriesPerson = thing === 'person' || (thing === 'laptop' && scenario.placement === 'desk');
    const carriesModem = typeof thing !== 'number' && !carriesPerson;
    return {
      ...scenario,
      person: rounded(carriesPerson ? plus(layout.person, step) : resting('person')),
      modem: rounded(carriesModem ? plus(layout.modem, step) : resting('modem')),
      radios:
        typeof thing === 'number'
          ? scenario.radios.with(thing, { ...scenario.radios[thing], position: rounded(place) })
          : scenario.radios,
    };
  };
  const gapAt = (place: Point): number => {
    const moved = placed(place);
    return gapTo(moved.placement, moved.person, liveAntennas(moved, moved.modem)).distanceCm;
  };
  const clear = (place: Point): boolean => gapAt(place) >= MIN_DISTANCE_CM;
  const gapCm = gapAt(target);
  if (gapCm >= MIN_DISTANCE_CM)
    return { ...placed(target), distance: snapDistance(gapCm + GRID_ERROR_CM, unit) };
  return { ...placed(lastHolding(start, target, clear)), distance: snapDistance(MIN_DISTANCE_CM, unit) };
}
