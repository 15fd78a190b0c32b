import type { SiteAssessment } from '../../assessment/assess';
import { mostOnPerson } from '../../assessment/site/on-person';
import type { Survey } from '../../assessment/site/survey';
import { boxAround, joined, type Box } from '../../look/labels';
import { plus, toward, type Point } from '../../physics/geometry';
import type { Work } from '../../physics/work';
import { floorsOf, levelsAt, polygonOf } from '../../places/site/floors';
import { bulkOf, type Mount } from '../../places/site/mount';
import { ANTENNA_KINDS } from '../../scenario/antenna-kinds';
import { block } from '../brush';
import { otherLimitName, paintKey } from '../paint-map';
import { fit, toPixels, type View } from '../view';
import { paintSiteHeat } from './heat';
import type { SiteFrame } from './site-frame';

type Context = CanvasRenderingContext2D;

/** The floors, or with no edge the keep-out zone; and all that stands on them. */
export function planExtent({ site }: SiteAssessment, floor?: Survey): Box {
  const { mounts, person } = site;
  const floors = floorsOf(site);
  const cm = floor?.clear.cm ?? 0;
  const round = (mount: Mount): Box =>
    ANTENNA_KINDS[mount.antenna.kind].aimed
      ? boxAround(toward(mount, plus(mount, mount.facing), 0.45 * cm), 0.6 * cm + 250)
      : boxAround(mount, cm + 400);
  const places = [
    floor?.clear.line?.place ?? person,
    floor?.worst.place ?? person,
    ...site.spots.map(({ position }) => position),
  ];
  return [
    ...mounts.flatMap((mount) => [
      boxAround(mount, 50 + bulkOf(mount).across),
      ...(floors.length ? [] : [round(mount)]),
    ]),
    ...places.map((place) => boxAround(place, 50)),
    ...[...floors, ...site.barriers.map(polygonOf)].flatMap(({ corners }) =>
      corners.map((corner) => boxAround(corner, 0)),
    ),
  ].reduce(joined, boxAround(person, floors.length ? 50 : 150));
}

export const planView = (extent: Box, width: number, height: number): View =>
  fit(extent, width, height, Math.min(16, height / 30));

export const bearingOf = ({ facing }: Mount): number => Math.atan2(facing.y, facing.x);

export const outlineIn = (view: View, corners: Point[]): Path2D =>
  new Path2D(`M${corners.map((corner) => Object.values(toPixels(view, corner))).join('L')}Z`);

/** Paints the floors, the heat map and the barriers, and gives the zone that is over the limit. */
export function* paintPlanMap(context: Context, frame: SiteFrame, rough: boolean): Work<Path2D> {
  const { assessment, view, palette, system, guide, underlay } = frame;
  const { site } = assessment;

  const effort = { tolerance: 0.03, floor: rough ? Infinity : 0.04 };
  // Where floors overlap, the worse shows.
  const over = yield* paintSiteHeat(context, frame, rough, (ratios, { x, y }, radius) =>
    Math.max(
      ...levelsAt(site, { x, y }, radius).map((level) =>
        mostOnPerson(ratios, { x, y, level }, radius, effort),
      ),
    ),
  );
  const floors = floorsOf(site).map(({ corners }) => outlineIn(view, corners));
  context.save();
  for (const floor of floors) {
    const beyond = new Path2D(floor);
    beyond.rect(0, 0, view.width, view.height);
    context.clip(beyond, 'evenodd');
  }
  // The field does not stop at the edge, so it still shows through.
  if (floors.length) block(context, `${palette.floor}c8`, 0, 0, view.width, view.height, 0);
  context.restore();
  underlay?.(context);
  Object.assign(context, { strokeStyle: palette.deskEdge, lineWidth: 3, lineJoin: 'round' });
  for (const floor of floors) context.stroke(floor);
  for (const { outline } of site.barriers) {
    const line = outlineIn(view, outline.corners);
    for (const [strokeStyle, dash] of [
      [palette.surface, []],
      [palette.ink, [7, 5]],
    ] as const) {
      Object.assign(context, { strokeStyle, lineCap: 'butt' });
      context.setLineDash(dash);
      context.stroke(line);
    }
  }
  context.setLineDash([]);
  const words = guide?.words;
  paintKey(
    context,
    view,
    system,
    palette,
    guide?.blind ? '' : otherLimitName(assessment.scenario.environment, words),
    words?.units,
  );
  const north = view.width - 14;
  context.fill(new Path2D(`M${north},6l5,14l-5,-3l-5,3Z`));
  context.fillText('N', north - 17, 19);
  return over;
}
