import type { SiteAssessment } from '../../assessment/assess';
import type { Work } from '../../physics/work';
import { boxAround, fitted } from '../../look/labels';
import { PALETTES } from '../../look/tokens';
import { distanceBetween, plus, toward, type Point, type Size } from '../../physics/geometry';
import { floorsOf } from '../../places/site/floors';
import { ANTENNA_KINDS } from '../../scenario/antenna-kinds';
import type { LengthSystem } from '../../scenario/units';
import { block, disc, stroke } from '../../scene/brush';
import { around, lettering } from '../../scene/lettering';
import { paintKey } from '../../scene/paint-map';
import { paintLegs } from '../../scene/site/paint-antenna';
import { outlineIn, planExtent } from '../../scene/site/plan';
import { fit, toPixels } from '../../scene/view';
import { length } from '../../wording/format';
import { FLOOR, INK, KEY_PX, paintBarrier, paintLegend, paintMark, PAPER, shade } from './site-marks';
import { signsOn } from './site-signs';
import { zonesOn } from './site-zones';
import { byGravity, type SitePlan } from './site-plan';
import type { PlanWords } from './words';

type Context = CanvasRenderingContext2D;

const PALETTE = { ...PALETTES.light, ink: INK, surface: PAPER };
export const REPORT_MAP = { width: 640, height: 290 };
export const MOST_LISTED = 12;
const MOST_IN_REPORT = 8;
const MARK_PX = 12;
/** A mark would hide most of a zone that reaches no farther. */
const SMALL_ZONE_PX = 30;

/** Spots are lettered, and antennas numbered. */
export const letterOf = (index: number): string =>
  (index < 26 ? '' : letterOf(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

/** The zones, barriers, signs, antennas and spots, with north, a scale and a key. */
export function* mapping(
  context: Context,
  plan: SitePlan,
  size: Size,
  system: LengthSystem,
  words: PlanWords,
): Work<void> {
  const { judgement } = plan;
  const assessment = judgement.deciding.assessment as SiteAssessment;
  const { site } = assessment;
  const view = fit(planExtent(assessment, judgement.floor), size.width, size.height - KEY_PX, 30);
  const px = (place: Point): Point => toPixels(view, place);
  const outlines = floorsOf(site).map(({ corners }) => outlineIn(view, corners));
  const zones = yield* zonesOn(plan, view);

  block(context, PAPER, 0, 0, size.width, size.height, 0);
  context.fillStyle = FLOOR;
  for (const outline of outlines) context.fill(outline);
  for (const kind of ['doubt', 'over'] as const) shade(context, zones[kind].path, view, kind);
  block(context, PAPER, 0, view.height, size.width, KEY_PX, 0);
  Object.assign(context, { strokeStyle: INK, lineWidth: 2, lineJoin: 'miter' });
  for (const outline of outlines) context.stroke(outline);
  for (const { outline } of site.barriers) paintBarrier(context, outlineIn(view, outline.corners));

  const signs = signsOn(plan, view);

  // Those with the longest zones are numbered, as the sheet lists them. More marks would hide the zones.
  const numbered = byGravity(plan).slice(0, size.height > REPORT_MAP.height ? MOST_LISTED : MOST_IN_REPORT);
  const mounts = numbered.map((index) => site.mounts[plan.antennas[index].radios[0]]);
  const small = plan.antennas
    .map(({ radios, cm }) => ({ ...px(site.mounts[radios[0]]), reach: cm * view.scale }))
    .filter(({ reach }) => reach && reach < SMALL_ZONE_PX);
  const hidesZone = (at: Point): boolean =>
    small.some((zone) => distanceBetween(zone, at) < zone.reach + MARK_PX);
  /** Marks that would hide each other, or a small zone, stand aside on a line to their place. */
  const marks: Point[] = [];
  const apart = (place: Point): Point => {
    const free = [place, ...[22, 33, 44].flatMap((gap) => around(place, gap - 8))].filter((spot) =>
      marks.every((other) => distanceBetween(other, spot) > 20),
    );
    const at = free.find((spot) => !hidesZone(spot)) ?? free[0] ?? place;
    stroke(context, INK, 1.5, [[place, at]]);
    marks.push(at);
    return at;
  };
  for (const mount of site.mounts) {
    paintLegs(context, mount, INK, (out) => px(plus(mount, out)));
    disc(context, INK, px(mount), 3);
    if (hidesZone(px(mount)) || !mounts.some((one) => distanceBetween(one, mount) * view.scale < 5)) continue;
    const [foot, ahead] = [px(mount), px(plus(mount, mount.facing))];
    for (const [colour, width] of ANTENNA_KINDS[mount.antenna.kind].aimed
      ? ([
          [PAPER, 7],
          [INK, 3.5],
        ] as const)
      : [])
      stroke(context, colour, width, [[foot, toward(foot, ahead, 20)]]);
  }
  const [feet, spots] = [mounts, site.spots.map(({ position }) => position)].map((places) =>
    places.map((place) => apart(px(place))),
  );

  const over = new Path2D(zones.over.path);
  if (plan.state !== 'unknown') over.addPath(zones.doubt.path);
  const taken = [...marks, ...signs, { x: view.width - 22, y: 16 }].map((at) => boxAround(at, 13));
  const { write } = lettering(context, view, PALETTE, taken, { over, strict: true });
  if (spots.length <= MOST_LISTED)
    site.spots.forEach(
      ({ name }, index) => name && write(fitted(name, 130), INK, around(spots[index], 11), spots[index]),
    );
  if (plan.antennas.length <= MOST_LISTED)
    feet.forEach((at, index) =>
      write(fitted(plan.antennas[numbered[index]].name, 130), INK, around(at, 11), at),
    );
  for (const { name, level, outline } of site.floors) {
    const text =
      `${fitted(name, 110)} ${level.base ? `${level.base > 0 ? '+' : '−'}${inWords(length(Math.abs(level.base), system), words)}` : ''}`.trim();
    const corner = px(outline.corners[0]);
    if (text) write(text, INK, around(corner, 2), corner);
  }
  for (const sign of signs) paintMark(context, 'sign', sign, String(sign.category ?? '!'));
  feet.forEach((at, index) => paintMark(context, 'antenna', at, String(numbered[index] + 1)));
  spots.forEach((at, index) => paintMark(context, 'spot', at, letterOf(index)));
  paintKey(context, view, system, PALETTE, '', words.units);
  context.fill(new Path2D(`M${view.width - 16},4l7,20l-7,-4l-7,4Z`));
  context.fillText('N', view.width - 36, 20);
  const shown = {
    over: zones.over.any,
    doubt: zones.doubt.any,
    barrier: site.barriers.length,
    sign: signs.length,
    antenna: numbered.length < plan.antennas.length,
  };
  paintLegend(
    context,
    size,
    (Object.entries(words.key) as [keyof typeof shown, string][]).filter(([kind]) => shown[kind]),
  );
}

/** A length with its unit in the plan's language. */
export const inWords = (text: string, { units }: PlanWords): string =>
  text.replace(/[a-z]+$/, (symbol) => units[symbol] ?? symbol);
