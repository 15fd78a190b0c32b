import { lowestInBand, NERVE_STIMULATION, type LimitRow, type Row, type Standard } from '../standard';

const averaging = { formula: '616000/f^1.2', minutes: (f: number): number => 616_000 / f ** 1.2 };

/** RSS-102 and Safety Code 6, reference levels. f in MHz, density in W/m². */
const uncontrolled: LimitRow[] = [
  { fromMHz: 10, toMHz: 20, value: () => 2, formula: '2' },
  { fromMHz: 20, toMHz: 48, value: (f) => 8.944 / Math.sqrt(f), formula: '8.944/√f' },
  { fromMHz: 48, toMHz: 300, value: () => 1.291, formula: '1.291' },
  { fromMHz: 300, toMHz: 6000, value: (f) => 0.02619 * f ** 0.6834, formula: '0.02619 f^0.6834' },
  { fromMHz: 6000, toMHz: 15_000, value: () => 10, formula: '10' },
  { fromMHz: 15_000, toMHz: 150_000, value: () => 10, formula: '10', averaging },
  { fromMHz: 150_000, toMHz: 300_000, value: (f) => 6.67e-5 * f, formula: '6.67×10⁻⁵ f', averaging },
];

const controlled: LimitRow[] = [
  { fromMHz: 10, toMHz: 20, value: () => 10, formula: '10' },
  { fromMHz: 20, toMHz: 48, value: (f) => 44.72 / Math.sqrt(f), formula: '44.72/√f' },
  { fromMHz: 48, toMHz: 100, value: () => 6.455, formula: '6.455' },
  { fromMHz: 100, toMHz: 6000, value: (f) => 0.6455 * Math.sqrt(f), formula: '0.6455 √f' },
  { fromMHz: 6000, toMHz: 15_000, value: () => 50, formula: '50' },
  { fromMHz: 15_000, toMHz: 150_000, value: () => 50, formula: '50', averaging },
  { fromMHz: 150_000, toMHz: 300_000, value: (f) => 3.33e-4 * f, formula: '3.33×10⁻⁴ f', averaging },
];

/** RSS-102 Issue 5, 2.5.2: time-averaged EIRP in W. */
const eirpThresholds: Row[] = [
  { fromMHz: 0, toMHz: 20, value: () => 1 },
  { fromMHz: 20, toMHz: 48, value: (f) => 4.49 / Math.sqrt(f) },
  { fromMHz: 48, toMHz: 300, value: () => 0.6 },
  { fromMHz: 300, toMHz: 6000, value: (f) => 0.0131 * f ** 0.6834 },
  { fromMHz: 6000, toMHz: 300_000, value: () => 5 },
];

export default {
  id: 'ised',
  name: 'ISED (Canada)',
  citation: 'RSS-102 and Safety Code 6',
  unit: 'W/m²',
  belowTable: NERVE_STIMULATION,
  tables: {
    uncontrolled: { people: 'general public', averagingMinutes: 6, rows: uncontrolled },
    controlled: { people: 'controlled use', averagingMinutes: 6, rows: controlled },
  },
  portableUpToMHz: Infinity,
  exemption: {
    citation: 'RSS-102 Issue 5, 2.5.2',
    caveat: 'The exemption follows Issue 5. Issue 6, in force since 15 December 2024, was not read.',
    tests: [
      {
        name: 'EIRP test',
        quantity: 'EIRP',
        formula:
          '1 W up to f = 20 MHz, 4.49/√f W up to 48, 0.6 W up to 300, 0.0131 f^0.6834 W up to 6000, and 5 W above',
        adds: true,
        compare: ({ band, distanceCm, eirpMw }) =>
          distanceCm < 20
            ? { inapplicable: 'it covers 20 cm and beyond only, and the SAR exemption is not tested' }
            : { valueMw: eirpMw, thresholdMw: lowestInBand(eirpThresholds, band).value * 1000 },
      },
    ],
  },
} satisfies Standard;
