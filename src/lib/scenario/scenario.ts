import type { Reflection } from '../physics/waves';
import type { Point } from '../physics/geometry';
import type { Environment, Standard } from '../standards/standard';
import type { Duty } from './duty';
import type { Pattern } from './pattern';
import type { Power } from './power';
import type { Frequency, Quantity } from './quantity';

export const FORMAT_VERSION = 1;
export const MAX_RADIOS = 1000;
export const MAX_FILE_BYTES = 5_000_000;

/** The keys of a radio that only a site has. */
export const ANTENNA_KEYS = [
  'antenna',
  'height',
  'size',
  'h-beamwidth',
  'v-beamwidth',
  'azimuth',
  'tilt',
  'beam-tilt',
  'pattern',
] as const;
export const RADIO_KEYS = [
  'name',
  'frequency',
  'power',
  'gain',
  'duty',
  'loss',
  'tolerance',
  'chains',
  'correlated',
  'group',
  'muted',
  'position',
  ...ANTENNA_KEYS,
] as const;
/** The free text of a report: whose device it is, and who assessed it. */
export const PARTICULARS = ['applicant', 'model', 'identifiers', 'author', 'date', 'remarks'] as const;

export const SCENARIO_KEYS = [
  'title',
  'distance',
  'standard',
  'environment',
  'reflection',
  'placement',
  'modem',
  'person',
  'body',
  'area',
  'unread',
  ...PARTICULARS,
  'compare',
] as const;

export type Particular = (typeof PARTICULARS)[number];

export type AntennaKey = (typeof ANTENNA_KEYS)[number];

export type RadioKey = (typeof RADIO_KEYS)[number];
export type ScenarioKey = (typeof SCENARIO_KEYS)[number];

/** A radio as it was written, not yet checked. */
export type RadioFields = Partial<Record<RadioKey, string>>;

export type Settings = Partial<Record<ScenarioKey, string>>;

/** A scenario as it was written, not yet checked. Every way in makes one of these. */
export interface Fields extends Settings {
  radios: RadioFields[];
}

export const DEFAULTS = {
  duty: '100%',
  loss: '0 dB',
  tolerance: '0 dB',
  chains: '1',
  muted: 'false',
  distance: '20 cm',
  standard: 'fcc',
  environment: 'uncontrolled',
  placement: 'desk',
  body: 'peak',
} as const;

export const DEFAULT_CM = parseFloat(DEFAULTS.distance);

export const defaultReflection = (placement?: string): Reflection =>
  placement === 'site' ? 'ground' : 'none';

export type Placement = 'desk' | 'lid' | 'site';

export type AntennaKind = 'point' | 'collinear' | 'panel' | 'dish';

/** An antenna on a site. It has only the keys that its kind uses. */
export interface Antenna {
  kind: AntennaKind;
  height: Quantity;
  azimuth: Quantity;
  tilt: Quantity;
  size?: Quantity;
  'h-beamwidth'?: Quantity;
  'v-beamwidth'?: Quantity;
  'beam-tilt'?: Quantity;
  pattern?: Pattern & { text: string };
}

export interface Site {
  body: 'peak' | 'average';
  /** The floor that people can reach, round the origin. Absent if it has no edge. */
  area?: { text: string; widthCm: number; depthCm: number };
  /** If not, the scenario's `distance` only lends its unit. */
  distanceStated: boolean;
}

export interface Radio {
  /** Empty if it has none. */
  name: string;
  frequency: Frequency;
  power: Power;
  /** Absent if the power is radiated. */
  gain?: Quantity;
  duty: Duty;
  loss: Quantity;
  tolerance: Quantity;
  chains: number;
  /** Whether the chains add in field. Absent if it was not stated. */
  correlated?: boolean;
  /** Empty if it is in none. */
  group: string;
  muted: boolean;
  /** Absent while it sits in the modem, or at a site's origin. */
  position?: Point;
  /** Every radio on a site has one, and no other. */
  antenna?: Antenna;
}

/** Checked, complete and never changed. A particular that was not given is empty. */
export interface Scenario extends Record<Particular, string> {
  title: string;
  distance: Quantity;
  standard: Standard;
  environment: Environment;
  reflection: Reflection;
  placement: Placement;
  /** Where they were put. `distance` has the last word: see `arrange`. */
  modem?: Point;
  person?: Point;
  site?: Site;
  /** The figures of its table that were not used. Empty if there are none. */
  unread: string;
  /** More markets, each of which must be met. */
  compare: Standard[];
  radios: Radio[];
}

export const without = (radio: RadioFields, keys: readonly RadioKey[]): RadioFields =>
  Object.fromEntries(Object.entries(radio).filter(([key]) => !keys.includes(key as RadioKey)));

export const eachParticular = <T>(make: (key: Particular) => T): Record<Particular, T> =>
  Object.fromEntries(PARTICULARS.map((key) => [key, make(key)])) as Record<Particular, T>;

export const radioLabel = (radio: { name?: string }, index: number): string =>
  radio.name || `Radio ${index + 1}`;
