import { distanceBetween, lastHolding, nearestOn, type Point } from '../../physics/geometry';
import { gapTo, arrange, type Layout } from '../../places/desk/layout';
import { move } from '../../places/desk/move';
import type { Scenario } from '../../scenario/scenario';
import type { Session } from '../session.svelte';

const APART_CM = 10;

/** A free spot that is as far from the person as the modem is, so that taking a radio there lowers nothing. */
function spotBeside({ radios, placement }: Scenario, layout: Layout): Point {
  const taken = [layout.modem, ...radios.flatMap(({ position }) => position ?? [])];
  const { distanceCm } = nearestOn(layout.body, layout.modem);
  const spots = Array.from({ length: 720 }, (_, step): Point => {
    const angle = (step * Math.PI) / 360;
    const at = (cm: number): Point => ({
      x: layout.person.x + cm * Math.cos(angle),
      y: layout.person.y + cm * Math.sin(angle),
    });
    const near = (spot: Point): boolean => gapTo(placement, layout.person, [spot]).distanceCm <= distanceCm;
    return lastHolding(at(0), at(2 * distanceCm + 200), near);
  }).sort((one, other) => distanceBetween(one, layout.modem) - distanceBetween(other, layout.modem));
  return spots.find((spot) => taken.every((other) => distanceBetween(other, spot) > APART_CM)) ?? spots[0];
}

/** Gives a radio a place of its own on the desk, or puts it back in the modem. The person stays where they are. */
export function togglePlace(session: Session, index: number): void {
  const { scenario } = session;
  const layout = arrange(scenario);
  const radio = scenario.radios[index];
  const moved = move(scenario, layout, index, radio.position ? layout.modem : spotBeside(scenario, layout));
  session.move(
    radio.position
      ? { ...moved, radios: moved.radios.with(index, { ...radio, position: undefined }) }
      : moved,
  );
}
