import type { Settled } from '../../assessment/judgement';
import { FONT, PALETTES, type Palette } from '../../look/tokens';
import type { Size } from '../../physics/geometry';
import { systemFor } from '../../scenario/display';
import { block } from '../../scene/brush';
import { sceneOf } from '../../scene/places';
import { paintStill } from '../../scene/still';
import { HEAT_LEVELS } from '../../scene/zones';
import { CAPTION_MARGIN, captionOf, noCaption } from './caption';
import { heightIn, plotHeightFor, type PictureOptions } from './svg-file';

import type { Work } from '../../physics/work';

const SCALE_HEIGHT = 24;

function paintHeatScale(context: CanvasRenderingContext2D, y: number, palette: Palette): void {
  context.font = `11px ${FONT}`;
  HEAT_LEVELS.forEach((level, index) => {
    const x = CAPTION_MARGIN + 30 * index;
    block(context, palette.heat[index], x, y, 30, 7, 0);
    context.fillStyle = palette.muted;
    context.fillText(String(level * 100), x, y + 18);
  });
  context.fillText('% of limit', CAPTION_MARGIN + 30 * HEAT_LEVELS.length + 6, y + 18);
}

/** The scene with its words, to be painted on any canvas. If it is to take `half`, the right is left free. */
export function scenePicture(
  judgement: Settled,
  { display, width, bare, aspect }: Omit<PictureOptions, 'view'>,
  half = false,
): {
  height: number;
  scene: Size & { top: number };
  paint: (context: CanvasRenderingContext2D) => Work<void>;
} {
  const palette = PALETTES[display.theme === 'dark' ? 'dark' : 'light'];
  const system = systemFor(display);
  const { tall } = sceneOf(judgement.scenario);
  const captionFor = (px: number): ReturnType<typeof captionOf> =>
    bare ? noCaption(px + SCALE_HEIGHT) : captionOf(judgement, system, width, px + SCALE_HEIGHT, palette);
  const height = aspect
    ? heightIn(width, aspect, captionFor(0).height)
    : tall
      ? Math.round(tall * width)
      : plotHeightFor(width);
  const caption = captionFor(height);
  const size = { width: half ? width / 2 : width, height };
  return {
    height: caption.height,
    scene: { ...size, top: caption.plotTop },
    *paint(context) {
      block(context, palette.surface, 0, 0, width, caption.height, 0);
      for (const { text, y, size, bold, colour } of caption.lines) {
        context.font = `${bold ? 600 : 400} ${size}px ${FONT}`;
        context.fillStyle = colour;
        context.fillText(text, CAPTION_MARGIN, y);
      }
      paintHeatScale(context, caption.plotTop + height + 4, palette);
      context.save();
      context.translate(0, caption.plotTop);
      yield* paintStill({ context, judgement, size, system, palette });
      context.restore();
    },
  };
}
