import { efficiencyOf } from '../physics/antennas/dish';
import { toDecibels } from '../physics/decibels';
import { wavelengthCm } from '../physics/waves';
import { fold } from './number';
import { readPattern } from './pattern';
import { checked, readPoint, readQuantity, type Quantity } from './quantity';
import { readChoice, refuse, type Readers } from './refusal';
import {
  DEFAULTS,
  ANTENNA_KEYS,
  type Antenna,
  type AntennaKey,
  type AntennaKind,
  type Fields,
  type Radio,
  type RadioFields,
  type Site,
} from './scenario';
import { UNITS } from './units';

export const MAX_ANTENNAS = 300;
const LONGEST_SIDE_CM = 200_000;

export type Measure = Exclude<AntennaKey, 'antenna' | 'pattern'>;

/** In cm or degrees. One with no default is required, and its example goes into the message. */
export const MEASURES: Record<Measure, { least: number; most: number; range?: string; example?: string }> = {
  height: { least: 0, most: 100_000, range: '0 to 1000 m', example: '2.5 m' },
  size: { least: 1, most: 10_000, range: '1 cm to 100 m', example: '1.3 m' },
  'h-beamwidth': { least: 1, most: 360, example: '65 deg' },
  'v-beamwidth': { least: 1, most: 180, example: '7 deg' },
  azimuth: { least: -360, most: 360 },
  tilt: { least: -90, most: 90 },
  'beam-tilt': { least: -45, most: 45 },
};

const USES: Record<AntennaKind, AntennaKey[]> = {
  point: ['height', 'azimuth'],
  collinear: ['height', 'size', 'v-beamwidth', 'azimuth', 'tilt', 'beam-tilt', 'pattern'],
  panel: ['height', 'size', 'h-beamwidth', 'v-beamwidth', 'azimuth', 'tilt', 'beam-tilt', 'pattern'],
  dish: ['height', 'size', 'azimuth', 'tilt'],
};

/** What a pattern already holds. */
export const IN_PATTERN: AntennaKey[] = ['h-beamwidth', 'v-beamwidth', 'beam-tilt'];

export const keysUsedBy = (kind: AntennaKind, hasPattern: boolean): AntennaKey[] =>
  USES[kind].filter((key) => !hasPattern || !IN_PATTERN.includes(key));

/** The first key that only a site has. */
export const siteKeyIn = ({ body, area, radios }: Fields): string | undefined =>
  body !== undefined
    ? 'body'
    : area !== undefined
      ? 'area'
      : ANTENNA_KEYS.find((key) => radios.some((radio) => radio[key] !== undefined));

export function readMeasure(key: Measure, text: string): Quantity {
  const { least, most, range } = MEASURES[key];
  return checked(
    key,
    readQuantity(key, text, range ? UNITS.length : UNITS.angle),
    (base) => base >= least && base <= most,
    `from ${range ?? `${least} to ${most} deg`}`,
  );
}

export function antennaReaders(fields: RadioFields): Readers<Antenna> {
  const kind = readChoice('antenna', fields.antenna ?? 'point', Object.keys(USES) as AntennaKind[]);
  const used = keysUsedBy(kind, fields.pattern !== undefined);
  const stated = (key: AntennaKey): string | undefined =>
    used.includes(key) || fields[key] === undefined
      ? fields[key]
      : refuse(
          key,
          USES[kind].includes(key)
            ? 'the pattern already holds it. Leave it out.'
            : `a ${kind} antenna has no use for it. Leave it out, or choose another antenna.`,
        );
  const optional = (key: Measure): Quantity | undefined =>
    stated(key) !== undefined || used.includes(key) ? required(key) : undefined;
  const required = (key: Measure): Quantity => {
    const { example } = MEASURES[key];
    const where = key === 'height' ? 'on a site' : `for a ${kind}`;
    return readMeasure(
      key,
      stated(key) ?? (example ? refuse(key, `it is required ${where}, such as ${example}.`) : '0 deg'),
    );
  };
  return {
    kind: () => kind,
    height: () => required('height'),
    azimuth: () => required('azimuth'),
    tilt: () => required('tilt'),
    size: () => optional('size'),
    'h-beamwidth': () => optional('h-beamwidth'),
    'v-beamwidth': () => optional('v-beamwidth'),
    'beam-tilt': () => optional('beam-tilt'),
    pattern: () => (stated('pattern') === undefined ? undefined : readPattern(fields.pattern as string)),
  };
}

/** A pattern is trusted within this factor of the frequency that it was measured at. */
const PATTERN_SPAN = 1.25;

/** Refuses figures that are each in range, but cannot belong to one antenna. */
export function checkAntenna({ antenna, frequency, power, gain }: Radio): void {
  if (!antenna?.size) return;
  if (!gain)
    refuse('power', `${power.text} is radiated, and a ${antenna.kind} needs the power into it and its gain.`);
  const efficiency = efficiencyOf(gain.base, antenna.size.base, wavelengthCm(frequency.highMHz));
  if (antenna.kind === 'dish' && efficiency > 1)
    refuse(
      'gain',
      `a dish of ${antenna.size.text} has at most ${Math.floor(10 * toDecibels(gain.base / efficiency)) / 10} dBi at ${frequency.text}. Check the gain, the size and the frequency.`,
    );
  const mhz = antenna.pattern?.frequencyMHz;
  if (mhz && (mhz > frequency.highMHz * PATTERN_SPAN || mhz < frequency.lowMHz / PATTERN_SPAN))
    refuse('pattern', `it is for ${mhz} MHz, far from the radio’s frequency of ${frequency.text}.`);
}

export function writeAntenna({ kind, ...keys }: Antenna): RadioFields {
  const texts = Object.entries(keys).map(([key, value]) => [
    key,
    value?.text === '0 deg' ? undefined : value?.text,
  ]);
  return { antenna: kind, ...Object.fromEntries(texts) };
}

function readArea(written: string): Site['area'] {
  const text = written.replace(/\s*(?:×|x|by)\s*(?=\d)/i, ', ');
  const { x, y } = readPoint('area', text, '30 m, 20 m');
  if (Math.min(x, y) < 100 || Math.max(x, y) > LONGEST_SIDE_CM)
    refuse('area', 'each side must be from 1 m to 2 km. Leave it out for a floor with no edge.');
  return {
    text: fold(text)
      .replace(/([a-z"']) ?[,;] ?/i, '$1, ')
      .replace(/(\d)([a-z])(?![+-]?\d)/gi, '$1 $2'),
    widthCm: x,
    depthCm: y,
  };
}

export const siteReaders = ({ body = DEFAULTS.body, area, distance }: Fields): Readers<Site> => ({
  body: () => readChoice('body', body, ['peak', 'average'] as const),
  area: () => (area === undefined ? undefined : readArea(area)),
  distanceStated: () => distance !== undefined,
});
