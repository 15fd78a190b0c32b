import { ratioAlong, type Profile } from '../../assessment/profile';
import { boxAround } from '../../look/labels';
import { radioColour } from '../../look/tokens';
import { dipoleDensities, PER_MW_CM2 } from '../../physics/waves';
import { polyline, segment } from '../drawing';
import { pointsOf, SAMPLES, trace, type CurveSketch } from './sketch';
import { tagLine, type Course } from './tags';

const courseOf =
  ({ x, y, data }: CurveSketch, profile: Profile, limit = data.limit): Course =>
  (px) =>
    y(limit * ratioAlong(profile, x.invert(px)));

export function drawRadios(sketch: CurveSketch): void {
  const { data, x, palette, shapes, taken } = sketch;
  if (!data.radios.length) return;
  const total = courseOf(sketch, data.total);
  const courses = data.radios.map(({ profile }) => courseOf(sketch, profile));
  if (data.personCm) taken.push(boxAround({ x: x(data.personCm), y: total(x(data.personCm)) }, 11));
  data.radios.forEach(({ label, profile, index, selected }, order) => {
    const colour = radioColour(palette, index);
    shapes.push({
      d: polyline(trace(sketch, profile, data.limit)),
      stroke: colour,
      width: selected ? 2.5 : 1.5,
      radio: index,
    });
    const others = [total, ...courses.filter((_, other) => other !== order)];
    tagLine(sketch, courses[order], others, [0.25, 0.85, 0.55][order % 3], {
      text: label,
      colour,
      strong: selected,
      radio: index,
    });
  });
  tagLine(sketch, total, courses, 0.08, { text: 'Total', colour: palette.accent });
}

export function drawPins(sketch: CurveSketch): void {
  const { data, frame, y, palette, shapes } = sketch;
  for (const { label, profile, limit } of data.pins) {
    // A pinned curve is judged against its own limit.
    if (limit !== data.limit)
      shapes.push({
        d: segment(frame.left, y(limit), frame.right, y(limit)),
        stroke: palette.muted,
        dash: '1 3',
      });
    shapes.push({
      d: polyline(trace(sketch, profile, limit)),
      stroke: palette.muted,
      width: 1.5,
      dash: '6 4',
    });
    tagLine(sketch, courseOf(sketch, profile, limit), [courseOf(sketch, data.total)], 0.25, {
      text: `Pinned: ${label}`,
      colour: palette.muted,
    });
  }
}

export function drawDipole(sketch: CurveSketch): void {
  const { data, x, y, palette, shapes } = sketch;
  const { dipole, unit, total } = data;
  if (!dipole || unit === '%') return;
  const lines = [
    { key: 'fromE', text: 'Dipole E', width: 2, dash: undefined },
    { key: 'fromH', text: 'Dipole H', width: 7, dash: '2 5' },
  ] as const;
  lines.forEach(({ key, text, width, dash }, index) => {
    const valueAt = (cm: number): number =>
      dipoleDensities(dipole.eirpMw, dipole.frequencyMHz, cm)[key] * PER_MW_CM2[unit];
    const colour = palette.series[index];
    shapes.push({ d: polyline(pointsOf(sketch, total, SAMPLES, valueAt)), stroke: colour, width, dash });
    tagLine(sketch, (px) => y(valueAt(x.invert(px))), [], 0.12, { text, colour });
  });
}
