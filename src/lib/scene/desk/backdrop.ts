import type { DeskAssessment } from '../../assessment/assess';
import { isApart, ratioAt, ratioMap, type RatioMap } from '../../assessment/desk/ratio-map';
import { emittersOf, inOtherEnvironment } from '../../assessment/emission';
import type { Palette } from '../../look/tokens';
import type { LengthSystem } from '../../scenario/units';

import { block } from '../brush';
import { otherLimitName, paintHeat, paintKey, strokeOther } from '../paint-map';
import type { GuideWords } from '../scene-props';
import { toPixels, type View } from '../view';
import { HEAT_LEVELS, sampledZones, type Zones } from '../zones';
import { paintDeskTops, paintEdgesAndMug } from './paint-furniture';
import type { Furniture } from './staging';

/** All that the lower canvas depends on. Plain data, so that it is repainted only when it changes. */
interface Backdrop {
  view: View;
  ratios: RatioMap;
  /** The same antennas under the other environment's limits. */
  otherMap: RatioMap;
  otherName: string;
  enlarged: string;
  units?: GuideWords['units'];
  system: LengthSystem;
}

const CELL_PX = 7;

export const backdropOf = (
  { ratios, scenario, layout }: DeskAssessment,
  view: View,
  system: LengthSystem,
  words?: GuideWords,
): Backdrop => ({
  view,
  system,
  ratios,
  otherMap: ratioMap(emittersOf(inOtherEnvironment(scenario)), layout.modem),
  otherName: otherLimitName(scenario.environment, words),
  enlarged: words?.enlarged ?? 'Things are enlarged',
  units: words?.units,
});

function zonesOf(ratios: RatioMap, view: View): Zones {
  const contourAt = isApart(ratios)
    ? sampledZones(({ x, y }) => ratioAt(ratios, x, y), view, CELL_PX)
    : undefined;
  return (level) => {
    const zone = contourAt?.(level) ?? new Path2D();
    // A ring too small for the grid is still drawn, as the circle of its antenna alone.
    for (const source of ratios.flat()) {
      const { x, y } = toPixels(view, source);
      const radius = (source.reachCm / Math.sqrt(level)) * view.scale;
      if (contourAt && radius > CELL_PX) continue;
      zone.moveTo(x + radius, y);
      zone.arc(x, y, radius, 0, 2 * Math.PI);
    }
    return zone;
  };
}

/** The level of one map at which another is at its limit, if the two differ only by a factor that the samples can show. */
function levelOf(other: RatioMap, ratios: RatioMap): number | undefined {
  const others = other.flat();
  const factors = ratios.flat().map(({ reachCm }, index) => (reachCm / others[index]?.reachCm) ** 2);
  const [first] = factors;
  return first >= HEAT_LEVELS[0] && factors.every((factor) => Math.abs(factor / first - 1) < 1e-9)
    ? first
    : undefined;
}

/** Paints what stays still while the person moves, and gives the zone that is over the limit. */
export function paintBackdrop(
  context: CanvasRenderingContext2D,
  { view, ratios, otherMap, otherName, enlarged, units, system }: Backdrop,
  furniture: Furniture,
  palette: Palette,
): Path2D {
  block(context, palette.floor, 0, 0, view.width, view.height, 0);
  paintDeskTops(context, furniture, palette);
  const [zones, level] = [zonesOf(ratios, view), levelOf(otherMap, ratios)];
  const over = paintHeat(context, zones, palette);
  paintEdgesAndMug(context, furniture, palette);
  strokeOther(context, level ? zones(level) : zonesOf(otherMap, view)(1), palette);
  paintKey(context, view, system, palette, otherName, units);
  if (furniture.size > view.scale && view.height > 160) context.fillText(enlarged, 12, view.height - 36);
  return over;
}
