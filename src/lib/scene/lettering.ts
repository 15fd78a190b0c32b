import { labelPlacer, type Box, type Placer, type Spot } from '../look/labels';
import type { Palette } from '../look/tokens';
import type { Point } from '../physics/geometry';
import { block, setFont, stroke } from './brush';
import { FOOT_PX, type View } from './view';

const HEIGHT = 20;

/** Above, below, right and left, then the corners. */
const DIRECTIONS = [-2, 2, 0, 4, -1, 1, -3, 3].map((eighths) => (eighths * Math.PI) / 4);

/** Spots just outside a circle. */
export const around = ({ x, y }: Point, radius: number): Spot[] =>
  DIRECTIONS.map((angle) => ({
    x: x + (radius + 4) * Math.cos(angle),
    y: y + (radius + 3 + HEIGHT / 2) * Math.sin(angle),
    side: Math.round(Math.cos(angle)),
  }));

interface Lettering {
  /** Writes at the first free spot. Failing that, it looks farther off, and draws a line back to `subject`. Says whether it wrote. */
  write: (text: string, colour: string, spots: Spot[], subject: Point, strong?: boolean) => boolean;
  /** The room that is left. */
  place: Placer;
}

/** The zone over the limit, which labels keep off. */
interface Hazard {
  over: Path2D;
  /** Where in px it matters, if not everywhere. */
  within?: (at: Point) => boolean;
  /** A label that finds no room beside it is left out, since the verdict says the same. */
  strict?: boolean;
}

const CELL_PX = 6;
const knownCells = new WeakMap<Path2D, Map<number, boolean>>();

/** It has no transform, since canvases differ on whether one applies to a point. */
let probe: OffscreenCanvasRenderingContext2D | undefined;

function touches({ over, within }: Hazard, box: Box): boolean {
  probe ??= new OffscreenCanvas(1, 1).getContext('2d') as OffscreenCanvasRenderingContext2D;
  const known = knownCells.get(over) ?? new Map<number, boolean>();
  knownCells.set(over, known);
  const cell = (px: number): number => CELL_PX * Math.round(px / CELL_PX);
  for (let y = cell(box.top); y <= cell(box.bottom); y += CELL_PX)
    for (let x = cell(box.left); x <= cell(box.right); x += CELL_PX) {
      const key = x + 1e5 * y;
      if (!known.has(key)) known.set(key, (within?.({ x, y }) ?? true) && probe.isPointInPath(over, x, y));
      if (known.get(key)) return true;
    }
  return false;
}

/** Labels on a canvas that cover neither each other, nor anything that is `taken`, nor the hazard. */
export function lettering(
  context: CanvasRenderingContext2D,
  view: View,
  palette: Palette,
  taken: Box[],
  hazard: Hazard,
): Lettering {
  const place = labelPlacer(
    { left: 4, top: 4, right: view.width - 4, bottom: view.height - FOOT_PX - 6 },
    taken,
  );
  setFont(context, '600 12px');
  context.textAlign = 'left';
  /** The view, less the labels so far, which no later line may cross. */
  const open = new Path2D();
  open.rect(0, 0, view.width, view.height);
  const write: Lettering['write'] = (text, colour, spots, subject, strong) => {
    const width = context.measureText(text).width + 12;
    const avoided = (box: Box): boolean => touches(hazard, box);
    const farther = (): Spot[] => [24, 42, 62, 86, 115, 150, 190].flatMap((px) => around(subject, px));
    let near = place(width, spots, HEIGHT, avoided);
    let box = near ?? place(width, farther(), HEIGHT, avoided);
    if (!hazard.strict) box ??= (near = place(width, spots, HEIGHT)) ?? place(width, farther(), HEIGHT);
    if (!box) return false;
    if (!near) {
      const end = {
        x: Math.max(box.left, Math.min(box.right, subject.x)),
        y: Math.max(box.top, Math.min(box.bottom, subject.y)),
      };
      context.save();
      context.clip(open, 'evenodd');
      stroke(context, colour, 1, [[subject, end]]);
      context.restore();
    }
    open.rect(box.left, box.top, width, HEIGHT);
    block(context, strong ? colour : palette.surface, box.left, box.top, width, HEIGHT, 6);
    context.fillStyle = strong ? palette.surface : colour;
    context.fillText(text, box.left + 6, box.top + 14);
    return true;
  };
  return { write, place };
}
