import type { Size } from '../../physics/geometry';
import type { Palette } from '../../look/tokens';
import { unitNamed, UNITS } from '../../scenario/units';
import { lengthUnit } from '../../wording/format';
import { axisOf, circle, finished, polyline, type Plot } from '../drawing';
import type { CurveData } from './curve-data';
import { drawDipole, drawOptions, drawRadios } from './lines';
import { crossingsOf, drawLimit, drawZones, labelZones } from './marks';
import { curveSketch, trace } from './sketch';

/** Shapes are laid from the back to the front, and labels from the most to the least needed. */
export function drawCurve(data: CurveData, size: Size, palette: Palette): Plot {
  const { range, log, limit, unit, mpeCm, floorFrom } = data;
  const sketch = curveSketch(data, size, palette);
  const { x, y, shapes } = sketch;
  const total = trace(sketch, data.total, limit);
  const crossings = crossingsOf(sketch, total, mpeCm);

  drawZones(sketch, total, crossings);
  drawLimit(sketch, crossings);
  labelZones(sketch);
  drawRadios(sketch);
  drawOptions(sketch);
  drawDipole(sketch);
  shapes.push({ d: polyline(total), stroke: palette.accent, width: 2.5 });
  for (const px of crossings)
    shapes.push({ d: circle(px, y(limit), 4), fill: palette.surface, stroke: palette.over, width: 2 });

  const length = unitNamed(UNITS.length, lengthUnit(range.toCm / (floorFrom ? 2 : 6), data.system));
  const from = mpeCm ? 'antenna' : 'largest contributor';
  return finished(
    sketch,
    axisOf(
      x,
      log && !floorFrom,
      `${floorFrom ? `Along the floor from ${floorFrom}` : `Distance from the ${from}`}, ${length.symbol}`,
      52,
      length.toBase(1),
    ),
    axisOf(y, log, `Power density, ${unit === '%' ? '% of the limit' : unit}`, 36),
  );
}
