import { planeWaveDensity } from '../../physics/waves';
import { NERVE_STIMULATION, type LimitRow, type Standard } from '../standard';
import icnirp1998, { SHORT_AVERAGING } from './icnirp-1998';

/** The stricter of E in V/m and B in µT, as a plane wave's density. H = B/µ0. */
const stricter = (electric: number, microtesla: number): number =>
  planeWaveDensity(electric, microtesla / (0.4 * Math.PI));

/** Directive 2013/35/EU, action levels. f in MHz, density in W/m². */
// prettier-ignore
const controlled: LimitRow[] = [
  { fromMHz: 10, toMHz: 400, value: () => stricter(61, 0.2), formula: '9.543', electric: '61', magnetic: '0.2' },
  { fromMHz: 400, toMHz: 2000, value: (f) => f * stricter(3, 0.01), formula: 'f/41.92', electric: '3 √f', magnetic: '0.01 √f' },
  { fromMHz: 2000, toMHz: 10_000, value: () => stricter(140, 0.45), formula: '48.31', electric: '140', magnetic: '0.45' },
  { fromMHz: 10_000, toMHz: 300_000, value: () => stricter(140, 0.45), formula: '48.31', electric: '140', magnetic: '0.45', averaging: SHORT_AVERAGING },
];

export default {
  id: 'eu',
  name: 'EU',
  citation: 'Recommendation 1999/519/EC; for workers, Directive 2013/35/EU',
  unit: 'W/m²',
  belowTable: NERVE_STIMULATION,
  tables: {
    uncontrolled: icnirp1998.tables.uncontrolled,
    controlled: {
      people: 'workers',
      averagingMinutes: 6,
      rows: controlled,
      atWorstPoint: true,
      magnetic: 'B, µT',
    },
  },
  portableUpToMHz: Infinity,
  // ICNIRP 1998's pulse rule and short window are stricter than the Directive's, which start at 6 GHz.
  peak: icnirp1998.peak,
} satisfies Standard;
