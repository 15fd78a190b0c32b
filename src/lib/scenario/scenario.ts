import type { Reflection } from '../physics/waves';
import type { Point } from '../physics/geometry';
import type { Environment, Standard } from '../standards/standard';
import type { Duty } from './duty';
import type { Pattern } from './pattern';
import type { Power } from './power';
import type { Frequency, Quantity } from './quantity';

export const FORMAT_VERSION = 1;
export const MAX_RADIOS = 1000;
export const MAX_OPTIONS = 5;
export const MAX_FILE_BYTES = 5_000_000;

/** The free text of a report: whose device it is, and who assessed it. */
export const PARTICULARS = [
  'applicant',
  'model',
  'identifiers',
  'author',
  'date',
  'remarks',
  'site-contact',
] as const;

export type Particular = (typeof PARTICULARS)[number];

/* Each member of the types below is a key, and the compiler asks for its row in `key-rows.ts` and `wording/keys.ts`. */

export type AntennaKey = Exclude<keyof Antenna, 'kind'> | 'antenna';
export type RadioKey = keyof Radio | AntennaKey;
export type SiteKey = Exclude<keyof Site, 'distanceStated' | keyof Drawn>;
export type ScenarioKey = Exclude<keyof Scenario, 'radios' | 'site' | 'options'> | SiteKey;

/** A radio as it was written, not yet checked. */
export type RadioFields = Partial<Record<RadioKey, string>>;

export type Settings = Partial<Record<ScenarioKey, string>>;

/** The keys that an option changes, as in a link: `gain`, `r2.power`, `standard`. `name` is its own. */
export type OptionKeys = Record<string, string>;

export type ListName = 'floors' | 'spots' | 'barriers';

/** A floor, a spot or a barrier as it was written. */
export type PartFields = Partial<Record<keyof Enclosure | keyof Spot, string>>;

export type PictureFields = Partial<Record<keyof Picture, string>>;

/** What is drawn of a site, as it was written. */
export interface Drawn extends Partial<Record<ListName, PartFields[]>> {
  picture?: PictureFields;
}

/** A scenario as it was written, not yet checked. Every way in makes one of these. */
export interface Fields extends Settings, Drawn {
  radios: RadioFields[];
  options?: OptionKeys[];
}

/** The distance at a desk where none is stated. */
export const DEFAULT_CM = 20;

export type Placement = 'desk' | 'lid' | 'site';

export type AntennaKind = 'point' | 'collinear' | 'panel' | 'dish' | 'wire';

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
  /** The file that the pattern came from. */
  'pattern-name'?: string;
  /** The heights of a wire's two ends. They have no text where they are those of its middle. */
  ends?: { text?: string; cm: number[] };
  /** Radios that share one are bands of one antenna. */
  housing?: string;
  operator?: string;
}

/** A floor or a barrier. */
export interface Enclosure {
  name: string;
  outline: { text: string; corners: Point[] };
  level: Quantity;
}

export interface Spot {
  name: string;
  position: Point;
  /** Absent if it is that of the highest floor there. */
  level?: Quantity;
}

/** A plan or a photograph to trace over. It never changes a result. */
export interface Picture {
  data: string;
  width: Quantity;
  position: Point;
  rotation: Quantity;
}

export interface Site {
  floors: Enclosure[];
  spots: Spot[];
  barriers: Enclosure[];
  picture?: Picture;
  body: 'peak' | 'average';
  /** The floor that people can reach, round the origin. Absent if it has no edge, or there are `floors`. */
  area?: { text: string; widthCm: number; depthCm: number };
  /** If not, the scenario's `distance` only lends its unit. */
  distanceStated: boolean;
}

export interface Radio {
  /** Empty if it has none. */
  name: string;
  frequency: Frequency;
  power: Power;
  /** Beside a radiated power it is absent, or only shapes the beam of an antenna with a size. */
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
  /** Each has been checked. They never change the scenario's own result. */
  options: OptionKeys[];
}

export const without = <T extends object>(fields: T, keys: readonly (keyof T)[]): T =>
  Object.fromEntries(Object.entries(fields).filter(([key]) => !keys.includes(key as keyof T))) as T;

export const isMuted = ({ muted }: RadioFields): boolean => muted?.trim().toLowerCase() === 'true';

/** For a reader who must treat every radio as live, such as a learner or a contractor. */
export const allLive = (scenario: Scenario): Scenario => ({
  ...scenario,
  radios: scenario.radios.map((radio) => (radio.muted ? { ...radio, muted: false } : radio)),
});

export const radioLabel = (radio: { name?: string }, index: number): string =>
  radio.name || `Radio ${index + 1}`;
