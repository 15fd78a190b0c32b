import { PORTABLE_CM } from '../../assessment/doubts';
import { wrapped } from '../../look/labels';
import { distanceToKeep, separation } from '../../wording/format';
import { polyline, rectangle, segment, type Points } from '../drawing';
import type { CurveSketch } from './sketch';

/** Where the curve crosses the limit, as x in px. */
export function crossingsOf({ data, x, y }: CurveSketch, total: Points, mpeCm?: number): number[] {
  if (mpeCm) return [x(mpeCm)];
  const limitY = y(data.limit);
  return total.slice(1).flatMap(([px, py], index) => {
    const [lastX, lastY] = total[index];
    return lastY < limitY !== py < limitY ? [lastX + ((px - lastX) * (limitY - lastY)) / (py - lastY)] : [];
  });
}

/** Shades the near field, hatches what is over the limit, and rules off 20 cm. */
export function drawZones(sketch: CurveSketch, total: Points, crossings: number[]): void {
  const { data, frame, x, y, palette, shapes } = sketch;
  const { left, right, top, bottom } = frame;
  const limitY = y(data.limit);
  const nearX = Math.min(right, x(data.nearFieldCm));
  if (nearX > left)
    shapes.push({ d: rectangle({ ...frame, right: nearX }), fill: palette.edge, opacity: 0.13 });
  const edge: Points = [...total, ...crossings.map((px): Points[number] => [px, limitY])]
    .sort(([a], [b]) => a - b)
    .map(([px, py]) => [px, Math.min(py, limitY)]);
  const over = `${polyline([[left, limitY], [left, Math.min(limitY, total[0][1])], ...edge.filter(([px]) => px >= left - 1 && px <= right + 1), [right, limitY]])}Z`;
  shapes.push({ d: over, fill: palette.over, opacity: 0.13 }, { d: over, hatched: true });
  if (!data.floorFrom)
    shapes.push({
      d: segment(x(PORTABLE_CM), top, x(PORTABLE_CM), bottom),
      stroke: palette.edge,
      dash: '2 4',
    });
}

export function labelZones({ data, frame: { left, top, bottom }, x, palette, label }: CurveSketch): void {
  if (data.floorFrom) return;
  if (x(data.nearFieldCm) > left)
    label(
      'Near field',
      palette.muted,
      [10, 28].map((dy) => ({ x: left + 4, y: bottom - dy, side: 1 })),
    );
  label(
    separation(PORTABLE_CM, data.system),
    palette.muted,
    [top + 10, bottom - 10, top + 28].map((py) => ({ x: x(PORTABLE_CM) + 3, y: py, side: 1 })),
  );
}

/** The limit's line, and the MPE distance where the curve crosses it. */
export function drawLimit(
  { data, frame, y, palette, shapes, label }: CurveSketch,
  crossings: number[],
): void {
  const { left, right, bottom } = frame;
  const limitY = y(data.limit);
  shapes.push({ d: segment(left, limitY, right, limitY), stroke: palette.over, width: 1.5 });
  // Right of the crossing there is room above the limit. A narrow plot needs several lines.
  const lines = wrapped(
    data.limitLabel.replace(/= (\S+) /g, '=\u00a0$1\u00a0'),
    Math.max(108, right - (crossings.at(-1) ?? left) - 8),
    12.6,
  );
  lines
    .reverse()
    .forEach((text, index) =>
      label(text, palette.over, [{ x: right, y: limitY - 11 - 16.5 * index, side: -1 }], true),
    );
  if (!data.mpeCm) return;
  const [mpeX] = crossings;
  shapes.push({ d: segment(mpeX, limitY, mpeX, bottom), stroke: palette.over, dash: '4 3' });
  label(
    `MPE ${distanceToKeep(data.mpeCm, data.system)}`,
    palette.over,
    [15, 33, -28].map((dy) => ({ x: mpeX - 9, y: limitY + dy, side: -1 })),
    true,
  );
}
