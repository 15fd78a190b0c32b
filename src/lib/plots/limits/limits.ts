import type { Size } from '../../physics/geometry';
import type { Assessment, RadioResult } from '../../assessment/assess';
import { density, frequency } from '../../wording/format';
import { fitted } from '../../look/labels';
import type { Palette } from '../../look/tokens';
import { PER_MW_CM2, type DensityUnit } from '../../physics/waves';
import { STANDARDS } from '../../standards';
import { coverage, ENVIRONMENTS, type Standard } from '../../standards/standard';
import {
  axisOf,
  circle,
  finished,
  frameOf,
  makeScale,
  rectangle,
  sketchOn,
  type Drawing,
  type Plot,
  type Sketch,
} from '../drawing';
import { beside, drawTables, pathOf, valueOf, type LimitsSketch } from './rows';

export interface LimitsOptions {
  unit: DensityUnit;
  /** The radio whose limit is marked. */
  selected?: number;
  otherStandards?: boolean;
}

const MOST_NAMED = 8;

const DASHES = ['7 3', '2 3', '10 3 2 3', '4 4'];

export function describeLimits(
  { scenario, radios }: Assessment,
  { unit, selected = 0 }: LimitsOptions,
): string {
  const { frequencyMHz, limitMwCm2 } = radios[selected];
  return `Limit against frequency under ${scenario.standard.name}. At ${frequency(frequencyMHz)} the ${scenario.environment} limit is ${density(limitMwCm2, unit)}.`;
}

function scalesOf(books: Standard[], unit: DensityUnit, frame: Drawing['frame']): Pick<Sketch, 'x' | 'y'> {
  const values = books.flatMap((book) =>
    ENVIRONMENTS.flatMap((key) =>
      book.tables[key].rows.flatMap((row) =>
        [row.fromMHz, row.toMHz].map((f) => valueOf(book, row, f, unit)),
      ),
    ),
  );
  const ends = books.map(coverage).flatMap(({ lowMHz, highMHz }) => [lowMHz, highMHz]);
  return {
    x: makeScale(true, [Math.min(...ends), Math.max(...ends)], [frame.left, frame.right]),
    y: makeScale(true, [Math.min(...values) / 5, Math.max(...values) * 4], [frame.bottom, frame.top]),
  };
}

function drawBands({ frame, x, palette, shapes }: Sketch, radios: RadioResult[]): void {
  const bands = radios.map(({ radio: { frequency } }) =>
    rectangle({ ...frame, left: x(frequency.lowMHz) - 1, right: x(frequency.highMHz) + 1 }),
  );
  shapes.push({ d: [...new Set(bands)].join(''), fill: palette.accent, opacity: 0.3 });
}

function labelBands({ frame, x, palette, label }: Sketch, radios: RadioResult[]): void {
  for (const { name, radio } of radios)
    label(
      fitted(name, 120) + (radio.muted ? ' (muted)' : ''),
      palette.accent,
      [10, 27, 44].flatMap((dy) => [
        { x: x(radio.frequency.highMHz) + 3, y: frame.top + dy, side: 1 },
        { x: x(radio.frequency.lowMHz) - 3, y: frame.top + dy, side: -1 },
      ]),
    );
}

export function drawLimits(
  { scenario: { standard, environment, compare }, radios }: Assessment,
  { unit, selected = 0, otherStandards }: LimitsOptions,
  size: Size,
  palette: Palette,
): Plot {
  const others = (otherStandards ? STANDARDS : compare).filter((other) => other !== standard);
  const frame = frameOf(size, 28);
  const { x, y } = scalesOf([standard, ...others], unit, frame);
  const mark = { x: x(radios[selected].frequencyMHz), y: y(radios[selected].limitMwCm2 * PER_MW_CM2[unit]) };
  const markBox = { left: mark.x - 6, right: mark.x + 6, top: mark.y - 6, bottom: mark.y + 6 };
  const sketch: LimitsSketch = { ...sketchOn(frame, { x, y }, palette, [markBox]), unit };
  const colourOf = (index: number): string => palette.series[index % palette.series.length];

  drawBands(sketch, radios);
  others.forEach((book, index) =>
    sketch.shapes.push({
      d: pathOf(sketch, book, environment),
      stroke: colourOf(index),
      width: 1.5,
      dash: DASHES[index % DASHES.length],
    }),
  );
  drawTables(sketch, standard, environment);
  others.forEach((book, index) =>
    sketch.label(
      book.name,
      colourOf(index),
      book.tables[environment].rows.flatMap((row) =>
        [1, -1].flatMap((direction) => beside(sketch, book, row, direction, [11, 27])),
      ),
    ),
  );
  labelBands(sketch, [
    radios[selected],
    ...radios.filter((_, index) => index !== selected).slice(0, MOST_NAMED),
  ]);
  sketch.shapes.push({
    d: circle(mark.x, mark.y, 6),
    fill: palette.accent,
    stroke: palette.surface,
    width: 2,
  });

  const formulas = unit === standard.unit ? '' : ` (formulas in ${standard.unit})`;
  return finished(
    sketch,
    axisOf(x, true, 'Frequency f, MHz', 52),
    axisOf(y, true, `${standard.name} limit, ${unit}${formulas}`, 36),
  );
}
