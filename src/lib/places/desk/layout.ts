import { lastHolding, minus, nearestOn, plus, toward, type Point } from '../../physics/geometry';
import { outline, type BodyPart } from './person';
import type { Placement, Scenario } from '../../scenario/scenario';

/** Where everything stands, in cm from the middle of the desk. */
export interface Layout {
  modem: Point;
  laptop: Point;
  person: Point;
  body: BodyPart[];
  /** The ends of the dimension line. */
  nearest: Gap;
}

interface Gap {
  antenna: Point;
  point: Point;
  distanceCm: number;
}

const HOME: Record<'desk' | 'lid', { modem: Point; person: Point }> = {
  desk: { modem: { x: 22, y: 3 }, person: { x: 19, y: 42 } },
  lid: { modem: { x: 0, y: 10 }, person: { x: 0, y: 52 } },
};
const LAPTOP_FROM_PERSON: Point = { x: 0, y: -39 };
const LAPTOP_FROM_LID: Point = { x: 0, y: 17 };

/** The shortest way from any antenna to a person standing at `person`. */
export function gapTo(placement: Placement, person: Point, antennas: Point[]): Gap {
  const body = outline(placement, person);
  let gap: Gap = { antenna: person, point: person, distanceCm: Infinity };
  for (const antenna of antennas) {
    const nearest = nearestOn(body, antenna);
    if (nearest.distanceCm < gap.distanceCm) gap = { antenna, ...nearest };
  }
  return gap;
}

/** The places of the antennas that transmit. */
export function liveAntennas({ radios }: Pick<Scenario, 'radios'>, modem: Point): Point[] {
  return [...new Set(radios.filter(({ muted }) => !muted).map(({ position }) => position ?? modem))];
}

/** Moves from `start` along `direction` to a place where `gapAt` has grown to `distanceCm`. */
function backAway(
  start: Point,
  direction: Point,
  distanceCm: number,
  gapAt: (place: Point) => number,
): Point {
  let reach = distanceCm - gapAt(start);
  const along = (): Point => toward(start, plus(start, direction), reach);
  // The floor keeps a shortfall too small to move anything from looping for long.
  while (gapAt(along()) < distanceCm) reach = Math.max(2 * reach, 1e-9);
  return lastHolding(along(), start, (place) => gapAt(place) >= distanceCm);
}

/** A step along the dimension line shortens it by exactly that step. */
const closingStep = ({ point, antenna, distanceCm }: Gap, wantedCm: number): Point =>
  minus(toward(point, antenna, distanceCm - wantedCm), point);

/** How far the person is from the nearest antenna in the places that were stated; nothing if theirs was not. */
export function statedGapCm(scenario: Scenario): number | undefined {
  const { placement, person, modem = HOME[placement === 'lid' ? 'lid' : 'desk'].modem } = scenario;
  return person && gapTo(placement, person, liveAntennas(scenario, modem)).distanceCm;
}

/** Starts from the stored places, and moves the person (or, on the lid, the laptop) until the distance is exact. */
export function arrange(scenario: Scenario): Layout {
  const { placement, radios } = scenario;
  const wantedCm = scenario.distance.base;
  const home = HOME[placement === 'lid' ? 'lid' : 'desk'];
  let modem = scenario.modem ?? home.modem;
  let person = scenario.person ?? home.person;
  const lidMoves = placement === 'lid' && radios.some(({ muted, position }) => !muted && !position);
  const standing = liveAntennas(scenario, modem).filter((antenna) => !lidMoves || antenna !== modem);

  const gap = gapTo(placement, person, standing);
  if (gap.distanceCm < wantedCm) {
    const from = placement === 'desk' ? plus(person, LAPTOP_FROM_PERSON) : person;
    // Sideways or back from the desk, never farther onto it.
    const away = { x: from.x - gap.antenna.x, y: Math.max(0, from.y - gap.antenna.y) };
    const direction = away.x || away.y ? away : { x: -1, y: 0 };
    person = backAway(person, direction, wantedCm, (place) => gapTo(placement, place, standing).distanceCm);
  } else if (!lidMoves) person = plus(person, closingStep(gap, wantedCm));

  if (lidMoves) {
    const lidGap = gapTo(placement, person, [modem]);
    if (lidGap.distanceCm < wantedCm)
      modem = backAway(
        modem,
        minus(modem, person),
        wantedCm,
        (place) => gapTo(placement, person, [place]).distanceCm,
      );
    else if (gap.distanceCm > wantedCm) {
      if (lidGap.distanceCm <= gap.distanceCm || gap.distanceCm > wantedCm * 1.02)
        modem = minus(modem, closingStep(lidGap, wantedCm));
      // Only the rounding of a drag is left between the person and a radio on the desk.
      else person = plus(person, closingStep(gap, wantedCm));
    }
  }

  return {
    modem,
    person,
    laptop: placement === 'desk' ? plus(person, LAPTOP_FROM_PERSON) : plus(modem, LAPTOP_FROM_LID),
    body: outline(placement, person),
    nearest: gapTo(placement, person, liveAntennas(scenario, modem)),
  };
}
