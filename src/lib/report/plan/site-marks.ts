import type { Point, Size } from '../../physics/geometry';
import { block, disc, setFont, stroke } from '../../scene/brush';
import type { PlanWords } from './words';

type Context = CanvasRenderingContext2D;

/* The map is in black, white and one grey, so that it reads from any printer. */
export const [INK, PAPER, FLOOR] = ['#000000', '#ffffff', '#f0f0f0'];
export const KEY_PX = 24;

export function shade(context: Context, zone: Path2D, { width, height }: Size, kind: 'over' | 'doubt'): void {
  context.save();
  context.clip(zone);
  block(context, PAPER, 0, 0, width, height, 0);
  if (kind === 'doubt') context.setLineDash([0.1, 6]);
  const lines = Array.from({ length: (width + height) / 7 }, (_, index): [Point, Point] => [
    { x: 7 * index, y: 0 },
    { x: 7 * index - height, y: height },
  ]);
  stroke(context, INK, kind === 'over' ? 1.3 : 2, lines);
  context.restore();
  Object.assign(context, { strokeStyle: INK, lineWidth: 1.2 });
  context.stroke(zone);
}

export function paintBarrier(context: Context, line: Path2D): void {
  Object.assign(context, { strokeStyle: INK, lineWidth: 5, lineCap: 'butt', lineJoin: 'miter' });
  context.stroke(line);
  Object.assign(context, { strokeStyle: PAPER, lineWidth: 2.5 });
  context.setLineDash([7, 7]);
  context.stroke(line);
  context.setLineDash([]);
}

export function paintMark(
  context: Context,
  shape: 'antenna' | 'spot' | 'sign',
  { x, y }: Point,
  text: string,
): void {
  if (shape === 'antenna')
    for (const [colour, radius] of [
      [PAPER, 11.5],
      [INK, 10],
    ] as const)
      disc(context, colour, { x, y }, radius);
  else {
    const outline = new Path2D(
      shape === 'spot' ? `M${x - 9},${y - 9}h18v18h-18Z` : `M${x},${y - 12}l11,19h-22Z`,
    );
    Object.assign(context, { fillStyle: PAPER, strokeStyle: INK, lineWidth: 2, lineJoin: 'round' });
    context.fill(outline);
    context.stroke(outline);
  }
  setFont(context, '700 12px');
  Object.assign(context, { fillStyle: shape === 'antenna' ? PAPER : INK, textAlign: 'center' });
  context.fillText(text, x, y + 4.3);
}

export function paintLegend(context: Context, size: Size, entries: [keyof PlanWords['key'], string][]): void {
  let x = 8;
  const y = size.height - KEY_PX / 2;
  for (const [kind, text] of entries) {
    if (kind === 'sign') paintMark(context, 'sign', { x: x + 13, y: y + 1 }, '');
    else if (kind === 'antenna') disc(context, INK, { x: x + 21, y }, 3);
    else if (kind === 'barrier') paintBarrier(context, new Path2D(`M${x},${y}h26`));
    else shade(context, new Path2D(`M${x},${y - 8}h26v16h-26Z`), size, kind);
    setFont(context, '12px');
    Object.assign(context, { fillStyle: INK, textAlign: 'left' });
    context.fillText(text, x + 31, y + 4);
    x += 48 + context.measureText(text).width;
  }
}
