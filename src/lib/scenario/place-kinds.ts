import type { Reflection } from '../physics/waves';
import type { Point } from '../physics/geometry';
import { tidy } from './number';
import { DEFAULT_CM, MAX_RADIOS, type Placement } from './scenario';
import type { LengthSystem } from './units';

/** The lid is a desk, on which the modem rides with the laptop. */
export type PlaceKind = 'desk' | 'site';

const KINDS: Record<Placement, PlaceKind> = { desk: 'desk', lid: 'desk', site: 'site' };

export const PLACEMENTS = Object.keys(KINDS) as Placement[];

/** Of a scenario, or of fields that state their placement. Each layer looks this up in its own table of places. */
export const placeOf = ({ placement }: { placement?: string }): PlaceKind =>
  KINDS[placement as Placement] ?? 'desk';

interface PlaceRow {
  /** Where none is stated. */
  reflection: Reflection;
  distance: string;
  /** Whether `distance` runs along the floor, and so may be 0. */
  alongFloor: boolean;
  /** Whether its radios have antennas with a shape and a height, and it has a floor in place of a modem. */
  mounted: boolean;
  mostRadios: number;
  /** The unit that suits its distances. */
  units: Record<LengthSystem, string>;
  writePoint: (point: Point) => string;
}

export const PLACE_KINDS: Record<PlaceKind, PlaceRow> = {
  desk: {
    reflection: 'none',
    distance: `${DEFAULT_CM} cm`,
    alongFloor: false,
    mounted: false,
    mostRadios: MAX_RADIOS,
    units: { metric: 'cm', imperial: 'in' },
    writePoint: ({ x, y }) => `${x} cm, ${y} cm`,
  },
  site: {
    reflection: 'ground',
    distance: '0 m',
    alongFloor: true,
    mounted: true,
    mostRadios: 300,
    units: { metric: 'm', imperial: 'ft' },
    writePoint: ({ x, y }) => `${tidy(x / 100)} m, ${tidy(y / 100)} m`,
  },
};

export const placeRowOf = (scenario: { placement?: string }): PlaceRow => PLACE_KINDS[placeOf(scenario)];
