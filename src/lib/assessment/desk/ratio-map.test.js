import fc from 'fast-check';
import { expect, test } from 'vitest';
import { worstPoint } from './ratio-map';

const STEPS = 300;

/** A place `out` from the spine of a capsule that runs from x = 0 to 1. Each side and each end takes one of four laps. */
function around(lap, out) {
  const share = lap % 1;
  const [sin, cos] = [Math.sin, Math.cos].map((part) => out * part(share * Math.PI));
  return [
    { x: share, y: out },
    { x: 1 + sin, y: cos },
    { x: 1 - share, y: -out },
    { x: -sin, y: -cos },
  ][Math.floor(lap)];
}

test.each([0.02, 0.3, 12])('no point of a limb of radius %d cm is worse than the worst point', (radius) => {
  const outline = Array.from({ length: 4 * STEPS }, (_, step) => around(step / STEPS, radius));
  const anySource = fc
    .tuple(fc.nat(3999), fc.constantFrom(0.01, 0.1, 1, 10), fc.integer({ min: 90, max: 110 }))
    .map(([place, gap, percent]) => ({
      ...around(place / 1000, radius + gap),
      reachCm: (gap * percent) / 100,
    }));
  fc.assert(
    fc.property(fc.array(anySource, { minLength: 2, maxLength: 3 }), (sources) => {
      const ratioAt = ({ x, y }) =>
        sources.reduce(
          (sum, source) => sum + source.reachCm ** 2 / ((source.x - x) ** 2 + (source.y - y) ** 2),
          0,
        );
      const found = worstPoint(
        sources.map((source) => [source]),
        [{ from: { x: 0, y: 0 }, to: { x: 1, y: 0 }, radius }],
      );
      expect(ratioAt(found)).toBeGreaterThan(Math.max(...outline.map(ratioAt)) * (1 - 1e-8));
    }),
  );
});
