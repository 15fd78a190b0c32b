import type { Assessment, DeskAssessment, SiteAssessment } from '../assessment/assess';
import type { Settled } from '../assessment/judgement';
import type { Palette } from '../look/tokens';
import type { Point, Size } from '../physics/geometry';
import type { Work } from '../physics/work';
import { placeOf, type PlaceKind } from '../scenario/place-kinds';
import type { LengthSystem } from '../scenario/units';
import { backdropOf, paintBackdrop } from './desk/backdrop';
import { paintLabels } from './desk/paint-labels';
import { paintRings } from './desk/paint-rings';
import { paintThings } from './desk/paint-things';
import { extentOf, stage, viewOf } from './desk/staging';
import { panesIn } from './site/panes';
import { paintPlanMap, planExtent, planView } from './site/plan';
import { paintPlanThings } from './site/plan-things';
import { paintSideMap, paintSideThings, sideView } from './site/side';

interface Still {
  context: CanvasRenderingContext2D;
  judgement: Settled;
  size: Size;
  system: LengthSystem;
  palette: Palette;
}

/** Until the context is restored. */
function confine(context: CanvasRenderingContext2D, corner: Point, { width, height }: Size): void {
  context.save();
  context.translate(corner.x, corner.y);
  context.beginPath();
  context.rect(0, 0, width, height);
  context.clip();
}

function paintDesk(assessment: DeskAssessment, { context, judgement, size, system, palette }: Still): void {
  const view = viewOf(extentOf(assessment), size.width, size.height);
  const frame = { assessment, view, staging: stage(assessment, view), palette };
  confine(context, { x: 0, y: 0 }, size);
  const over = paintBackdrop(context, backdropOf(assessment, view, system), frame.staging.furniture, palette);
  paintThings(context, frame, over);
  paintRings(context, judgement.options, view, palette);
  paintLabels(context, frame, over, system);
  context.restore();
}

function* paintSite(
  assessment: SiteAssessment,
  { context, judgement, size, system, palette }: Still,
): Work<void> {
  const { plan, side } = panesIn(size, true);
  const selected = assessment.radios.indexOf(assessment.leader);
  const common = { assessment, palette, system, selected, live: false };
  const above = {
    ...common,
    view: planView(planExtent(assessment, judgement.floor), plan.width, plan.height),
  };
  confine(context, { x: 0, y: 0 }, plan);
  paintPlanThings(context, above, yield* paintPlanMap(context, above, false), judgement);
  context.restore();

  const beside = { ...common, view: sideView(assessment, selected, side.width, side.height) };
  confine(context, { x: size.width - side.width, y: size.height - side.height }, side);
  paintSideThings(context, beside, yield* paintSideMap(context, beside, false));
  context.restore();
}

const PAINTERS: Record<PlaceKind, { paint(assessment: Assessment, still: Still): Work<void> | void }> = {
  desk: { paint: paintDesk },
  site: { paint: paintSite },
};

/** Paints the whole scene on one canvas, for a picture file. */
export function* paintStill(still: Still): Work<void> {
  const { scenario, deciding } = still.judgement;
  yield* PAINTERS[placeOf(scenario)].paint(deciding.assessment, still) ?? [];
}
