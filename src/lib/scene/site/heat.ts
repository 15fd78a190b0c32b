import { inOtherEnvironment } from '../../assessment/emission';
import { siteMap, type SiteMap } from '../../assessment/site/site-map';

import type { Point } from '../../physics/geometry';
import { paintHeat, strokeOther } from '../paint-map';
import type { SiteFrame } from './site-frame';
import { sampledZones, type Zones } from '../zones';

/** The samples that a sharp picture may take, summed over the antennas, and the least size of a cell in px. */
const SHARP = { samples: 50_000, cellPx: 3.5 };
const ROUGH = { samples: 9000, cellPx: 12 };

/**
 * Paints the heat map and both tiers' boundaries, and gives the zone that is over the limit. `mostWithin` gives a
 * bound for the whole of a cell, so that no beam can slip between two.
 */
export function paintSiteHeat(
  context: CanvasRenderingContext2D,
  { assessment: { site, scenario }, view, palette, guide }: SiteFrame,
  rough: boolean,
  mostWithin: (ratios: SiteMap, place: Point, radius: number) => number,
): Path2D {
  if (guide?.blind) return new Path2D();
  const sources = site.ratios.turns.flat();
  const { samples, cellPx } = rough ? ROUGH : SHARP;
  const cell = Math.max(
    cellPx,
    Math.min(2 * cellPx, Math.sqrt((view.width * view.height * sources.length) / samples)),
  );
  const zonesOf = (ratios: SiteMap): Zones =>
    sampledZones((place) => mostWithin(ratios, place, cell / view.scale / 2), view, cell);
  const zones = zonesOf(site.ratios);
  const over = paintHeat(context, zones, palette);
  const other = siteMap(inOtherEnvironment(scenario));
  const steps = other.turns.flat().map(({ weight }, index) => sources[index].weight / weight);
  // Where the tiers are the same step apart for every radio, one map holds both.
  const even = other.body === site.body && steps.every((step) => Math.abs(step / steps[0] - 1) < 1e-6);
  strokeOther(context, even ? zones(steps[0]) : zonesOf(other)(1), palette);
  context.strokeStyle = palette.over;
  context.lineWidth = 2;
  context.stroke(over);
  return over;
}
