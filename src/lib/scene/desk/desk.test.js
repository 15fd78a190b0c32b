import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { anyScenario, assessmentFor } from '../../../../tests/support/model.js';
import { PALETTES } from '../../look/tokens';
import { nearestOn } from '../../physics/geometry';
import { toPixels } from '../view';
import { paintLabels } from './paint-labels';
import { extentOf, stage, viewOf } from './staging';

vi.stubGlobal(
  'Path2D',
  class {
    rect() {}
  },
);

vi.stubGlobal(
  'OffscreenCanvas',
  class {
    getContext = () => ({ isPointInPath: () => false });
  },
);

const anyFrame = fc
  .tuple(anyScenario, fc.constantFrom([344, 290], [490, 500], [490, 220]))
  .map(([input, [width, height]]) => {
    const assessment = assessmentFor(input);
    const view = viewOf(extentOf(assessment), width, height);
    return { assessment, view, staging: stage(assessment, view), palette: PALETTES.light };
  });

test('at every scale the laptop stands on a desk, and the drawn person is at the true distance', () =>
  fc.assert(
    fc.property(anyFrame, ({ assessment, view, staging: { laptop, size, furniture, body } }) => {
      const holdsLaptop = ({ left, right, top, bottom }) =>
        left < laptop.x - 16 * size &&
        right > laptop.x + 16 * size &&
        top < laptop.y - 15 * size &&
        bottom > laptop.y + 11 * size;
      expect(furniture.desks.some(holdsLaptop)).toBe(true);
      expect(size).toBeGreaterThanOrEqual(1);
      expect(nearestOn(body, toPixels(view, assessment.layout.nearest.point)).distanceCm).toBeCloseTo(0, 3);
    }),
  ));

test('labels cover neither each other, nor an antenna, nor a hand', () =>
  fc.assert(
    fc.property(anyFrame, (frame) => {
      const boxes = [];
      const context = new Proxy(
        {
          font: '',
          measureText: (text) => ({ width: 7 * text.length }),
          roundRect: (x, y, width, height) => boxes.push({ x, y, width, height }),
        },
        { get: (known, name) => known[name] ?? (() => {}) },
      );
      paintLabels(context, frame, {}, 'metric');
      const spots = [
        ...frame.assessment.radios.map(({ antenna }) => toPixels(frame.view, antenna)),
        ...frame.staging.body.filter(({ part }) => part === 'hand').flatMap(({ from, to }) => [from, to]),
      ].map((spot) => ({ x: spot.x - 3, y: spot.y - 3, width: 6, height: 6 }));
      const meet = (a, b) =>
        a !== b && a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
      expect(boxes.length).toBeGreaterThanOrEqual(2);
      expect(boxes.filter((box) => [...boxes, ...spots].some((other) => meet(box, other)))).toEqual([]);
    }),
  ));
