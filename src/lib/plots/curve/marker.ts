import type { Assessment } from '../../assessment/assess';
import type { Judgement } from '../../assessment/judgement';
import { personAlong } from '../../assessment/profile';
import { compact, percent, separation } from '../../wording/format';
import { shareInBrief } from '../../wording/sentences';
import { verdictInText } from '../../wording/verdict';
import { textWidth } from '../../look/labels';

import { clamp } from '../../physics/antennas/model';
import type { Plot } from '../drawing';
import type { CurveData } from './curve-data';

/** The person on the curve, in px, with a flag above the frame. */
interface Marker {
  x: number;
  y: number;
  text: string;
  flagLeft: number;
  flagWidth: number;
}

export const readingAt = ({ unit, limit }: CurveData, ratio: number): string =>
  unit === '%' ? percent(ratio) : `${compact(ratio * limit)} ${unit}, ${percent(ratio)}`;

export function markerOf(
  assessment: Assessment,
  data: CurveData,
  { x, y, drawing }: Plot,
  selected?: number,
): Marker {
  const { ratio, apart } = assessment;
  const cm = personAlong(assessment, selected);
  const { left, right, top, bottom } = drawing.frame;
  const text = `${apart && !data.floorFrom ? 'Worst point,' : 'Person at'} ${separation(cm, data.system)}: ${shareInBrief(assessment)}`;
  const px = clamp(x(cm), left, right);
  // In steps, so that it does not twitch with every digit.
  const flagWidth = 24 * Math.ceil((textWidth(text, 12.6) + 4) / 24);
  return {
    x: px,
    y: clamp(y(ratio * data.limit), top, bottom),
    text,
    flagWidth,
    flagLeft: clamp(px - flagWidth / 2, 8, right + 12 - flagWidth),
  };
}

export const describeCurve = (judgement: Judgement, { system, limitLabel }: CurveData): string =>
  `Power density against distance. ${limitLabel}. ${verdictInText(judgement, system)}`;
