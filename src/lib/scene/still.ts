import type { Settled } from '../assessment/judgement';
import type { Palette } from '../look/tokens';
import type { Point } from '../physics/geometry';
import type { LengthSystem } from '../scenario/units';
import { backdropOf, paintBackdrop } from './desk/backdrop';
import { paintLabels } from './desk/paint-labels';
import { paintThings } from './desk/paint-things';
import { extentOf, stage, viewOf } from './desk/staging';
import { panesIn } from './site/panes';
import { paintPlanMap, paintPlanThings, planExtent, planView } from './site/plan';
import { paintSideMap, paintSideThings, sideView } from './site/side';
import type { Size } from '../physics/geometry';

/** Paints the whole scene on one canvas, for a picture file. */
export function paintStill(
  context: CanvasRenderingContext2D,
  judgement: Settled,
  size: Size,
  system: LengthSystem,
  palette: Palette,
): void {
  const { assessment } = judgement.deciding;
  const within = (corner: Point, { width, height }: Size, paint: () => void): void => {
    context.save();
    context.translate(corner.x, corner.y);
    context.beginPath();
    context.rect(0, 0, width, height);
    context.clip();
    paint();
    context.restore();
  };
  if (!assessment.site) {
    const view = viewOf(extentOf(assessment), size.width, size.height);
    const frame = { assessment, view, staging: stage(assessment, view), palette };
    return within({ x: 0, y: 0 }, size, () => {
      const over = paintBackdrop(
        context,
        backdropOf(assessment, view, system),
        frame.staging.furniture,
        palette,
      );
      paintThings(context, frame, over);
      paintLabels(context, frame, system);
    });
  }
  const { plan, side } = panesIn(size, true);
  const selected = assessment.radios.indexOf(assessment.leader);
  const common = { assessment, palette, system, selected, live: false };
  within({ x: 0, y: 0 }, plan, () => {
    const frame = {
      ...common,
      view: planView(planExtent(assessment, judgement.floor), plan.width, plan.height),
    };
    paintPlanMap(context, frame, false);
    paintPlanThings(context, frame, judgement);
  });
  within({ x: size.width - side.width, y: size.height - side.height }, side, () => {
    const frame = { ...common, view: sideView(assessment, selected, side.width, side.height) };
    paintSideThings(context, frame, paintSideMap(context, frame, false));
  });
}
