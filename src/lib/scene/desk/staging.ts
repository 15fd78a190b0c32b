import type { DeskAssessment } from '../../assessment/assess';
import { boxAround, joined, type Box } from '../../look/labels';
import type { Point } from '../../physics/geometry';
import type { BodyPart } from '../../places/desk/person';
import { fit, toPixels, type View } from '../view';

/** Where each thing is drawn, in px. */
export interface Staging {
  /** The px to a cm of the things. It is the view's scale, unless they would be specks. */
  size: number;
  person: Point;
  body: BodyPart[];
  laptop: Point;
  modem: Point;
  furniture: Furniture;
}

export interface Furniture {
  size: number;
  desks: Box[];
  mug: Point;
}

const DESK: Box = { left: -54, right: 54, top: -27, bottom: 30 };
const MUG: Point = { x: 44, y: 21 };
const ALWAYS_SHOWN: Box = { left: -56, right: 56, top: -30, bottom: 58 };
/** A person stays 45 px wide, however far the view reaches. */
const LEAST_SIZE = 1;
/** How far a desk is lengthened to hold a thing, before that gets a desk of its own. */
const MOST_STRETCH_CM = 60;

/** What a view must hold: the desk, the person, the laptop, and each antenna with its ring. */
export const extentOf = ({ layout, ratios, mpeDistanceCm }: DeskAssessment): Box =>
  [
    boxAround(layout.person, 28, 16),
    boxAround(layout.laptop, 32, 25),
    boxAround(layout.modem, 12),
    ...ratios.flat().map((source) => boxAround(source, Math.max(8, mpeDistanceCm * 1.15))),
  ].reduce(joined, ALWAYS_SHOWN);

/** Things that are drawn larger than life need room round the edge. */
export function viewOf(extent: Box, width: number, height: number, head = 0): View {
  const { scale } = fit(extent, width, height, 0, head);
  return fit(extent, width, height, Math.max(0, 80 * (1 - scale / (1.3 * LEAST_SIZE))), head);
}

function desksUnder(home: Box, things: Box[], size: number): Box[] {
  const desks = [home];
  const growth = (desk: Box, thing: Box): number =>
    Math.max(
      desk.left - thing.left,
      thing.right - desk.right,
      desk.top - thing.top,
      thing.bottom - desk.bottom,
    );
  for (const thing of things) {
    const near = desks.findIndex((desk) => growth(desk, thing) <= MOST_STRETCH_CM * size);
    if (near >= 0) desks[near] = joined(desks[near], thing);
    else
      desks.push({
        left: thing.left - 10 * size,
        right: thing.right + 10 * size,
        top: thing.top - 4 * size,
        bottom: thing.bottom + 8 * size,
      });
  }
  return desks;
}

/** Enlarges the person about their nearest point, and the modem about its antenna, so that distances stay true. */
export function stage({ layout, scenario }: DeskAssessment, view: View): Staging {
  const size = Math.max(LEAST_SIZE, view.scale);
  const about = (anchor: Point): ((place: Point) => Point) => {
    const { x, y } = toPixels(view, anchor);
    return (place) => ({ x: x + size * (place.x - anchor.x), y: y + size * (place.y - anchor.y) });
  };
  const [withPerson, withModem] = [about(layout.nearest.point), about(layout.modem)];
  const [withLaptop, withDesk] =
    scenario.placement === 'desk' ? [withPerson, withModem] : [withModem, withPerson];
  const [laptop, modem] = [withLaptop(layout.laptop), withModem(layout.modem)];
  const [first, last] = [
    withDesk({ x: DESK.left, y: DESK.top }),
    withDesk({ x: DESK.right, y: DESK.bottom }),
  ];
  const standing = scenario.radios.flatMap(({ position }) =>
    position ? [boxAround(toPixels(view, position), 5 * size)] : [],
  );
  return {
    size,
    laptop,
    modem,
    person: withPerson(layout.person),
    body: layout.body.map(({ part, from, to, radius }) => ({
      part,
      from: withPerson(from),
      to: withPerson(to),
      radius: radius * size,
    })),
    furniture: {
      size,
      mug: withDesk(MUG),
      desks: desksUnder(
        { left: first.x, top: first.y, right: last.x, bottom: last.y },
        [
          boxAround(modem, 7 * size, 11 * size),
          boxAround(laptop, 20 * size, 18 * size),
          ...standing.slice(0, 50),
        ],
        size,
      ),
    },
  };
}
