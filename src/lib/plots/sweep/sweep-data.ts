import { range } from 'd3';
import { allowedIn } from '../../assessment/allowed';
import { judging, standardsOf, type Settled } from '../../assessment/judgement';
import { toDecibels } from '../../physics/decibels';
import type { Work } from '../../physics/work';
import { systemFor, type Display } from '../../scenario/display';
import { readFields } from '../../scenario/fields';
import { InputError } from '../../scenario/input-error';
import { changesIn, partsOf } from '../../scenario/option-keys';
import { scenarioOf } from '../../scenario/options';
import { placeRowOf } from '../../scenario/place-kinds';
import { attempt } from '../../scenario/refusal';
import type { Scenario } from '../../scenario/scenario';
import { UNITS, unitNamed } from '../../scenario/units';
import { writeFields } from '../../scenario/write';
import { optionName } from '../../wording/options';
import { axisFor, type SweepAxis } from './axis';

interface SweepPoint {
  /** Absent where there is no result. */
  y?: number;
  doubt: boolean;
}

export interface Sweep {
  axis: SweepAxis;
  show: NonNullable<Display['show']>;
  title: string;
  xs: number[];
  /** Their points are added as they are judged. */
  lines: { order: number; label: string; scenario: Scenario; points: SweepPoint[] }[];
  measure: (judgement: Settled) => number | undefined;
}

/** A limit may jump at a corner, so a point stands just to each side of it too. */
const BESIDE = [1 - 1e-7, 1, 1 + 1e-7];

function xsOf({ key, ends: [low, high], log }: SweepAxis, scenarios: Scenario[], steps: number): number[] {
  const even = range(steps + 1).map((step) =>
    log ? low * (high / low) ** (step / steps) : low + ((high - low) * step) / steps,
  );
  const corners = scenarios
    .flatMap(({ standard, compare, environment }) =>
      [standard, ...compare].flatMap(({ tables }) => tables[environment].rows),
    )
    .flatMap(({ fromMHz, toMHz }) => (key === 'frequency' ? [fromMHz, toMHz] : []))
    .flatMap((mhz) => BESIDE.map((factor) => mhz * factor));
  const xs = [...even, ...corners.filter((mhz) => mhz >= low && mhz <= high)].map((x) =>
    Number(x.toPrecision(9)),
  );
  return [...new Set(xs)].sort((a, b) => a - b);
}

/** A line for the scenario and each option that differs in more than what is swept; with no options, for each market. */
function linesOf(scenario: Scenario, { key, radio }: SweepAxis): Omit<Sweep['lines'][number], 'points'>[] {
  const { options } = scenario;
  const alone = { ...scenario, options: [] };
  if (!options.length)
    return standardsOf(scenario).map((market, order) => ({
      order,
      label: market.name,
      scenario: { ...alone, standard: market, compare: [] },
    }));
  const others = options.flatMap((option, index) => {
    const rest = changesIn(option).filter(
      ([name]) => partsOf(name).key !== key || partsOf(name).radio !== radio,
    );
    const named = rest.length === changesIn(option).length ? option : Object.fromEntries(rest);
    return rest.length
      ? {
          order: index + 1,
          label: optionName(scenario, named, index),
          scenario: scenarioOf(scenario, option),
        }
      : [];
  });
  return [{ order: 0, label: 'Scenario', scenario: alone }, ...others];
}

/** A sweep with no points yet. */
export function sweepOf(scenario: Scenario, display: Display): Sweep {
  const axis = axisFor(scenario, display);
  const { mounted, units } = placeRowOf(scenario);
  const { show = 'distance' } = display;
  const length = unitNamed(UNITS.length, units[systemFor(display)]);
  const lines = linesOf(scenario, axis).map((line) => ({ ...line, points: [] }));
  const shown: Record<typeof show, Pick<Sweep, 'title' | 'measure'>> = {
    distance: {
      title: `${mounted ? 'Keep-out' : 'MPE'} distance, ${length.symbol}`,
      measure: ({ floor, rulings }) =>
        length.fromBase(
          floor?.clear.cm ?? Math.max(...rulings.map(({ assessment }) => assessment.mpeDistanceCm)),
        ),
    },
    share: {
      title: `Share of the limit${mounted ? ' at the worst place' : ''}, %`,
      measure: ({ rulings }) =>
        100 * Math.max(...rulings.map(({ floor, assessment }) => floor?.worst.ratio ?? assessment.ratio)),
    },
    gain: {
      title: 'Most gain allowed, dBi',
      measure(judgement) {
        const gain = allowedIn(judgement)(axis.radio)?.gain;
        return gain && toDecibels(gain);
      },
    },
  };
  const steps = mounted || scenario.radios.length > 50 ? 20 : 120;
  return {
    axis,
    show,
    lines,
    xs: xsOf(
      axis,
      lines.map((line) => line.scenario),
      steps,
    ),
    ...shown[show],
  };
}

/** Judges each point in turn, from left to right. */
export function* sweeping(sweep: Sweep): Work<Sweep> {
  const { axis, xs, lines, measure } = sweep;
  const written = lines.map(({ scenario }) => writeFields(scenario));
  for (const x of xs)
    for (const [index, fields] of written.entries()) {
      const radios = fields.radios.with(axis.radio, {
        ...fields.radios[axis.radio],
        [axis.key]: axis.textOf(x),
      });
      const scenario = attempt(() => readFields({ ...fields, radios }));
      const judgement = scenario instanceof InputError ? undefined : yield* judging(scenario);
      const whole = judgement && judgement.rulings.length === judgement.markets.length;
      lines[index].points.push({
        y: whole ? measure(judgement) : undefined,
        doubt: judgement?.state === 'doubt',
      });
      yield;
    }
  return sweep;
}

/** Its points as rows under headings. Where there is no result, the cell is empty. */
export const sweepRows = ({ axis, title, xs, lines }: Sweep): (string | number)[][] => [
  [axis.title, ...lines.map(({ label }) => `${label}: ${title}`)].map((heading) =>
    heading.replace(/, ([^,]*)$/, ' ($1)'),
  ),
  ...xs.map((x, index) => [x, ...lines.map(({ points }) => points[index]?.y ?? '')]),
];
