import type { Assessment } from '../../../assessment/assess';
import { mountsOn } from '../site-facts';
import { ANTENNA_KINDS } from '../../../scenario/antenna-kinds';
import { boxAround, type Box } from '../../../look/labels';
import type { Palette } from '../../../look/tokens';
import { clamp } from '../../../physics/antennas/model';
import { plus, type Point } from '../../../physics/geometry';
import { block, disc, setFont, stroke } from '../../../scene/brush';
import { toPixels, type View } from '../../../scene/view';
import type { Mark } from './figure';

type Context = CanvasRenderingContext2D;

export function paintWay(context: Context, view: View, way: Point[], colour: string): void {
  const points = way.map((place) => toPixels(view, place));
  stroke(
    context,
    colour,
    2.5,
    points.slice(1).map((point, index) => [points[index], point]),
  );
}

/** Paints named places and routes, and an arrow from the front of each antenna that has one. Gives the room they take. */
export function paintMarks(
  context: Context,
  view: View,
  assessment: Assessment,
  marks: Mark[],
  palette: Palette,
): Box[] {
  const arrows = mountsOn(assessment)
    .filter(({ antenna }) => ANTENNA_KINDS[antenna.kind].aimed)
    .map((mount) => {
      const { x, y } = mount.facing;
      const at = (out: number, aside = 0): Point =>
        plus(toPixels(view, mount), { x: out * x - aside * y, y: out * y + aside * x });
      stroke(context, palette.ink, 1.5, [
        [at(8), at(28)],
        [at(22, 5), at(28)],
        [at(22, -5), at(28)],
      ]);
      return boxAround(at(20), 9);
    });
  for (const { way } of marks) if (way) paintWay(context, view, way, palette.accent);
  setFont(context, '700 13px');
  context.textAlign = 'center';
  const labels = marks.map(({ label, at }) => {
    const place = toPixels(view, at);
    const letter = label.length === 1;
    // A name stands under its place, where the person will not cover it.
    const half = letter ? 11 : context.measureText(label).width / 2 + 7;
    const middle = letter ? place : { x: clamp(place.x, half + 2, view.width - half - 2), y: place.y + 23 };
    if (!letter) {
      disc(context, palette.ink, place, 10);
      disc(context, palette.surface, place, 7);
    }
    block(context, palette.ink, middle.x - half, middle.y - 11, 2 * half, 22, 11);
    context.fillStyle = palette.surface;
    context.fillText(label, middle.x, middle.y + 4.5);
    return boxAround(middle, half, 11);
  });
  return [...arrows, ...labels];
}
