import type { Spot } from '../../look/labels';
import { PER_MW_CM2, type DensityUnit } from '../../physics/waves';
import { ENVIRONMENTS, type Environment, type LimitRow, type Standard } from '../../standards/standard';
import { polyline, type Sketch } from '../drawing';

/** A plot of limits while it is being drawn. */
export interface LimitsSketch extends Sketch {
  unit: DensityUnit;
}

export const valueOf = (book: Standard, row: LimitRow, f: number, unit: DensityUnit): number =>
  (row.value(f) / PER_MW_CM2[book.unit]) * PER_MW_CM2[unit];

/** Rows that differ only in averaging time are one segment. */
const segmentsOf = (rows: LimitRow[]): LimitRow[] =>
  rows.flatMap((row, index) =>
    row.formula === rows[index - 1]?.formula
      ? []
      : [{ ...row, toMHz: rows[index + 1]?.formula === row.formula ? rows[index + 1].toMHz : row.toMHz }],
  );

function pointOn(
  { x, y, unit }: LimitsSketch,
  book: Standard,
  row: LimitRow,
  share: number,
): [number, number] {
  const f = row.fromMHz * (row.toMHz / row.fromMHz) ** share;
  return [x(f), y(valueOf(book, row, f, unit))];
}

export const pathOf = (sketch: LimitsSketch, book: Standard, environment: Environment): string =>
  polyline(
    book.tables[environment].rows.flatMap((row) =>
      [0, 0.25, 0.5, 0.75, 1].map((share) => pointOn(sketch, book, row, share)),
    ),
  );

/** Spots clear of a row's line: above it (−1) or below (1). */
export function beside(
  sketch: LimitsSketch,
  book: Standard,
  row: LimitRow,
  direction: number,
  gaps = [11],
): Spot[] {
  const { right } = sketch.frame;
  const [start, end] = [0, 1].map((share) => pointOn(sketch, book, row, share));
  const slope = Math.sign(Math.round(end[1] - start[1]));
  // A short row at the edge has no room beside it, so its label goes past its furthest end.
  if (right - start[0] < 60)
    return gaps.map((gap) => ({
      x: right,
      y: (direction * slope > 0 ? end : start)[1] + direction * gap,
      side: -1,
    }));
  return gaps.flatMap((gap) =>
    [0.5, 0.3, 0.7, 0.12, 0.88]
      .map((share) => pointOn(sketch, book, row, share))
      .map(([px, py]) => ({ x: px, y: py + direction * gap, side: -slope * direction })),
  );
}

/** Both tables of a standard, each row labelled with its formula. */
export function drawTables(sketch: LimitsSketch, standard: Standard, inUse: Environment): void {
  const { frame, palette, shapes, label } = sketch;
  for (const environment of ENVIRONMENTS) {
    const colour = environment === inUse ? palette.over : palette.muted;
    const direction = environment === 'controlled' ? -1 : 1;
    const segments = segmentsOf(standard.tables[environment].rows);
    shapes.push({
      d: pathOf(sketch, standard, environment),
      stroke: colour,
      width: environment === inUse ? 2.5 : 1.5,
    });
    for (const row of segments)
      label(row.formula, colour, [
        ...beside(sketch, standard, row, direction),
        ...beside(sketch, standard, row, -direction),
        ...beside(sketch, standard, row, direction, [27]),
      ]);
    const [, endY] = pointOn(sketch, standard, segments[segments.length - 1], direction < 0 ? 1 : 0);
    label(
      environment,
      colour,
      [28, 45, 58].map((gap) => ({ x: frame.right, y: endY + direction * gap, side: -1 })),
      true,
    );
  }
}
