import type { Point } from '../physics/geometry';

const SLOP_PX = 10;

/** What a finger means by its way so far: to slide sideways, to scroll the page, or nothing yet. */
export function intentOf(from: Point, to: Point): 'slide' | 'scroll' | undefined {
  const [across, down] = [Math.abs(to.x - from.x), Math.abs(to.y - from.y)];
  if (Math.hypot(across, down) < SLOP_PX) return undefined;
  return across > 2 * down ? 'slide' : 'scroll';
}
