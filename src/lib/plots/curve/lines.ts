import { ratioAlong, type Profile } from '../../assessment/profile';
import { boxAround } from '../../look/labels';
import { optionStroke, radioColour } from '../../look/tokens';
import { dipoleDensities, PER_MW_CM2 } from '../../physics/waves';
import { circle, polyline } from '../drawing';
import { crossingsOf } from './marks';
import { pointsOf, SAMPLES, trace, type CurveSketch } from './sketch';
import { tagLine, type Course } from './tags';

/** Each line's tag asks for all the other lines, at the same places. */
function courseOf({ x, y, data }: CurveSketch, profile: Profile): Course {
  const known = new Map<number, number>();
  return (px) => {
    if (!known.has(px)) known.set(px, y(data.limit * ratioAlong(profile, x.invert(px))));
    return known.get(px) as number;
  };
}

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

export function drawOptions(sketch: CurveSketch): void {
  const { data, y, palette, shapes } = sketch;
  if (!data.options.length) return;
  const courses = [...data.options.map(({ profile }) => profile), data.total].map((profile) =>
    courseOf(sketch, profile),
  );
  const personX = sketch.x(data.personCm ?? NaN);
  if (data.personCm)
    sketch.taken.push(...courses.map((course) => boxAround({ x: personX, y: course(personX) }, 8)));
  const tag = (index: number, text: string, colour: string): void =>
    tagLine(sketch, courses[index], courses.toSpliced(index, 1), [0.2, 0.8, 0.35, 0.65, 0.5, 0.1][index], {
      text,
      colour,
    });
  data.options.forEach(({ label, profile }, index) => {
    const line = optionStroke(palette, index);
    const points = pointsOf(sketch, profile, SAMPLES, (cm) => data.limit * ratioAlong(profile, cm));
    shapes.push({ d: polyline(points), width: 2, ...line });
    for (const px of crossingsOf(sketch, points))
      shapes.push({
        d: circle(px, y(data.limit), 3.5),
        fill: palette.surface,
        stroke: line.stroke,
        width: 2,
      });
    tag(index, label, line.stroke);
  });
  tag(data.options.length, 'Scenario', palette.accent);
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
