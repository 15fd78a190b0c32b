import type { Judgement } from '../../assessment/judgement';
import { optionStroke, type Palette } from '../../look/tokens';
import { toPixels, type View } from '../view';

/** Each option's MPE distance, round each of its antennas that stands alone or round them all. */
export function paintRings(
  context: CanvasRenderingContext2D,
  options: Judgement[],
  view: View,
  palette: Palette,
): void {
  context.save();
  context.lineWidth = 2;
  options.forEach(({ deciding: { assessment } }, index) => {
    const { stroke, dash } = optionStroke(palette, index);
    // With antennas apart the boundary is no circle. This one holds wherever they stand.
    const centres = assessment.apart
      ? assessment.radios.filter(({ counted }) => counted)
      : [assessment.leader];
    context.strokeStyle = stroke;
    context.setLineDash(dash.split(' ').map(Number));
    for (const { antenna } of centres) {
      const { x, y } = toPixels(view, antenna);
      context.beginPath();
      context.arc(x, y, assessment.mpeDistanceCm * view.scale, 0, 2 * Math.PI);
      context.stroke();
    }
  });
  context.restore();
}
