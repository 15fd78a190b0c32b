import { NERVE_STIMULATION, type LimitRow, type Standard } from '../standard';

export const SHORT_AVERAGING = {
  formula: '68/(f/1000)^1.05',
  minutes: (f: number): number => 68 / (f / 1000) ** 1.05,
};

/** Reference levels. f in MHz, density in W/m². The public rows are those of EU Recommendation 1999/519/EC. */
const uncontrolled: LimitRow[] = [
  { fromMHz: 10, toMHz: 400, value: () => 2, formula: '2' },
  { fromMHz: 400, toMHz: 2000, value: (f) => f / 200, formula: 'f/200' },
  { fromMHz: 2000, toMHz: 10_000, value: () => 10, formula: '10' },
  { fromMHz: 10_000, toMHz: 300_000, value: () => 10, formula: '10', averaging: SHORT_AVERAGING },
];

const controlled: LimitRow[] = [
  { fromMHz: 10, toMHz: 400, value: () => 10, formula: '10' },
  { fromMHz: 400, toMHz: 2000, value: (f) => f / 40, formula: 'f/40' },
  { fromMHz: 2000, toMHz: 10_000, value: () => 50, formula: '50' },
  { fromMHz: 10_000, toMHz: 300_000, value: () => 50, formula: '50', averaging: SHORT_AVERAGING },
];

export default {
  id: 'icnirp-1998',
  name: 'ICNIRP 1998',
  citation: 'ICNIRP 1998 guidelines, reference levels',

  unit: 'W/m²',
  belowTable: NERVE_STIMULATION,
  tables: {
    uncontrolled: { people: 'general public', averagingMinutes: 6, rows: uncontrolled },
    controlled: { people: 'occupational', averagingMinutes: 6, rows: controlled },
  },
  portableUpToMHz: Infinity,
  peak: { pulseFactor: 1000 },
} satisfies Standard;
