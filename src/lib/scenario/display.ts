import type { DensityUnit } from '../physics/waves';
import { isOneOf, refuseRepeats, type Entry } from './keys';
import { readChoice } from './refusal';
import type { Scenario } from './scenario';
import type { LengthSystem } from './units';

export const DISPLAY_CHOICES = {
  view: ['all', 'curve', 'desk', 'limits'],
  theme: ['auto', 'light', 'dark'],
  units: ['metric', 'imperial'],
  scale: ['log', 'linear'],
  density: ['mW/cm2', 'W/m2'],
  scene: ['true', 'false'],
} as const;

export const MAIN_INPUTS = ['frequency', 'power', 'gain', 'duty', 'distance'] as const;

export type MainInput = (typeof MAIN_INPUTS)[number];

type Choices = { -readonly [K in keyof typeof DISPLAY_CHOICES]?: (typeof DISPLAY_CHOICES)[K][number] };

/** How a scenario is shown. No key here changes a result. */
export interface Display extends Choices {
  /** Those that an embed offers. */
  inputs?: MainInput[];
}

const CHOICE_KEYS = Object.keys(DISPLAY_CHOICES) as (keyof Choices)[];

export const DISPLAY_KEYS: (keyof Display)[] = [...CHOICE_KEYS, 'inputs'];

export const systemFor = ({ units }: Display): LengthSystem => units ?? 'metric';

export const densityUnitFor = ({ density }: Display, { standard }: Scenario): DensityUnit =>
  density ? (density === 'W/m2' ? 'W/m²' : 'mW/cm²') : standard.unit;

export const inputsFor = ({ inputs, view = 'all' }: Display): readonly MainInput[] =>
  inputs ?? (view === 'all' ? MAIN_INPUTS : []);

function readInputs(text: string): MainInput[] {
  if (/^\s*none\s*$/i.test(text)) return [];
  const named = text
    .trim()
    .split(/\s*[,\s]\s*/)
    .map((word) => readChoice('inputs', word, MAIN_INPUTS));
  return MAIN_INPUTS.filter((input) => named.includes(input));
}

/** Reads the display keys among `entries`, and hands back the others. */
export function takeDisplay(entries: Entry[]): { display: Display; rest: Entry[] } {
  refuseRepeats(entries);
  const display: Display = {};
  const rest: Entry[] = [];
  for (const [key, value] of entries) {
    if (key === 'inputs') display.inputs = readInputs(value);
    else if (isOneOf(CHOICE_KEYS, key))
      Object.assign(display, { [key]: readChoice(key, value, DISPLAY_CHOICES[key]) });
    else rest.push([key, value]);
  }
  return { display, rest };
}

export const displayEntries = ({ inputs, ...choices }: Display): Entry[] =>
  Object.entries({ ...choices, inputs: inputs && (inputs.join(', ') || 'none') }).filter(
    (entry): entry is Entry => Boolean(entry[1]),
  );
