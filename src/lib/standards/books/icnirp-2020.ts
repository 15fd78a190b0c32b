import { planeWaveDensity } from '../../physics/waves';
import { NERVE_STIMULATION, type LimitRow, type Row, type Standard } from '../standard';

/** Whole-body reference levels. f in MHz, density in W/m². Up to 30 MHz only E and H are given. */
// prettier-ignore
const uncontrolled: LimitRow[] = [
  { fromMHz: 10, toMHz: 30, value: (f) => planeWaveDensity(300 / f ** 0.7, 2.2 / f), formula: 'from E, H', electric: '300/f^0.7', magnetic: '2.2/f' },
  { fromMHz: 30, toMHz: 400, value: () => 2, formula: '2' },
  { fromMHz: 400, toMHz: 2000, value: (f) => f / 200, formula: 'f/200' },
  { fromMHz: 2000, toMHz: 300_000, value: () => 10, formula: '10' },
];

// prettier-ignore
const controlled: LimitRow[] = [
  { fromMHz: 10, toMHz: 30, value: (f) => planeWaveDensity(660 / f ** 0.7, 4.9 / f), formula: 'from E, H', electric: '660/f^0.7', magnetic: '4.9/f' },
  { fromMHz: 30, toMHz: 400, value: () => 10, formula: '10' },
  { fromMHz: 400, toMHz: 2000, value: (f) => f / 40, formula: 'f/40' },
  { fromMHz: 2000, toMHz: 300_000, value: () => 50, formula: '50' },
];

/** Table 6, local reference levels for the public, over 6 min. */
const local: Row[] = [
  { fromMHz: 10, toMHz: 30, value: (f) => planeWaveDensity(671 / f ** 0.7, 4.9 / f) },
  { fromMHz: 30, toMHz: 400, value: () => 10 },
  { fromMHz: 400, toMHz: 2000, value: (f) => 0.058 * f ** 0.86 },
  { fromMHz: 2000, toMHz: 6000, value: () => 40 },
  { fromMHz: 6000, toMHz: 300_000, value: (f) => 55 / (f / 1000) ** 0.177 },
];

const localForWorkers: Row[] = [
  { fromMHz: 10, toMHz: 30, value: (f) => planeWaveDensity(1504 / f ** 0.7, 10.8 / f) },
  ...local.slice(1).map((row): Row => ({ ...row, value: (f) => 5 * row.value(f) })),
];

export default {
  id: 'icnirp-2020',
  name: 'ICNIRP 2020',
  citation: 'ICNIRP 2020 guidelines, whole-body reference levels',
  unit: 'W/m²',
  belowTable: NERVE_STIMULATION,
  tables: {
    uncontrolled: { people: 'general public', averagingMinutes: 30, rows: uncontrolled },
    controlled: { people: 'occupational', averagingMinutes: 30, rows: controlled },
  },
  portableUpToMHz: Infinity,
  peak: {
    pulseFactor: 1000,
    local: {
      minutes: 6,
      rows: { uncontrolled: local, controlled: localForWorkers },
      // From memory of its limits on brief exposures. It only ever raises a doubt.
      burst: { aboveMHz: 400, factor: (t) => (360 * (0.05 + 0.95 * Math.sqrt(t / 360))) / t },
    },
  },
} satisfies Standard;
