import { toDecibels } from '../../physics/decibels';
import { endsOf, readSweep, systemFor, type Display, type SWEPT } from '../../scenario/display';
import { readDuty } from '../../scenario/duty';
import { InputError } from '../../scenario/input-error';
import { readPower } from '../../scenario/power';
import { readFrequency, readGain } from '../../scenario/quantity';
import { attempt, refuse } from '../../scenario/refusal';
import type { Radio, Scenario } from '../../scenario/scenario';
import { readMeasure } from '../../scenario/site';
import { quote } from '../../scenario/text';
import { withUnit } from '../../scenario/units';
import { coverage } from '../../standards/standard';
import { KEY_WORDS } from '../../wording/keys';

type Swept = (typeof SWEPT)[number];

/** The input that a sweep varies, as a number in `unit`. */
export interface SweepAxis {
  key: Swept;
  radio: number;
  unit: string;
  title: string;
  log: boolean;
  ends: number[];
  /** Where the scenario itself stands. */
  at: number;
  textOf: (value: number) => string;
}

interface Row {
  unit: string;
  log?: boolean;
  /** Nothing, if the radio has no such input. */
  of: (radio: Radio) => number | undefined;
  read: (text: string) => number;
  usual: (at: number, scenario: Scenario) => number[];
}

const ROWS: Record<Swept, Row> = {
  frequency: {
    unit: 'MHz',
    log: true,
    of: ({ frequency }) => frequency.lowMHz,
    read: (text) => readFrequency(text).lowMHz,
    usual: (at, { standard }) => [
      Math.max(coverage(standard).lowMHz, Math.min(30, at / 3)),
      Math.min(coverage(standard).highMHz, Math.max(10_000, 3 * at)),
    ],
  },
  power: {
    unit: 'dBm',
    of: ({ power }) => toDecibels(power.base),
    read: (text) => toDecibels(readPower(text).base),
    usual: (at) => [-15, 15].map((step) => 5 * Math.round(at / 5) + step),
  },
  gain: {
    unit: 'dBi',
    of: ({ gain }) => gain && toDecibels(gain.base),
    read: (text) => toDecibels(readGain(text).base),
    usual: (at) => [-10, 10].map((step) => 5 * Math.round(at / 5) + step),
  },
  duty: {
    unit: '%',
    of: ({ duty }) => (duty.times ? undefined : 100 * duty.share),
    read: (text) => 100 * readDuty(text).share,
    usual: () => [1, 100],
  },
  height: {
    unit: 'm',
    of: ({ antenna }) => antenna && antenna.height.base / 100,
    read: (text) => readMeasure('height', text).base / 100,
    usual: (at) => [0, 5 * Math.ceil((at + 3) / 5)],
  },
};

export const canSweep = (key: Swept, radio: Radio): boolean => ROWS[key].of(radio) !== undefined;

export function axisFor(scenario: Scenario, display: Display): SweepAxis {
  const { key, radio = 0 } = readSweep(display.sweep);
  const own = scenario.radios[radio] ?? refuse('sweep', `there is no radio ${radio + 1}.`);
  const row = ROWS[key];
  const base = row.of(own) ?? refuse('sweep', `this radio has no ${key} to vary.`);
  const [unit, factor] =
    key === 'height' && systemFor(display) === 'imperial' ? ['ft', 1 / 0.3048] : [row.unit, 1];
  const ends = attempt(() =>
    display.range ? endsOf('range', display.range).map(row.read) : row.usual(base, scenario),
  );
  if (ends instanceof InputError || !(ends[1] > ends[0]))
    refuse('range', `${quote(display.range ?? '')} is not a ${key} and a higher one.`);
  const radiated = key === 'power' && own.power.radiated ? ' EIRP' : '';
  const whose = scenario.radios.length > 1 ? ` of ${own.name || `radio ${radio + 1}`}` : '';
  return {
    key,
    radio,
    unit,
    title: `${KEY_WORDS[key].label}${whose}, ${unit}${radiated}`,
    log: Boolean(row.log),
    ends: ends.map((end) => end * factor),
    at: base * factor,
    textOf: (value) => withUnit(Number(value.toFixed(9)), unit) + radiated,
  };
}
