import { erpOf } from '../../physics/decibels';
import { nearFieldCm } from '../../physics/waves';
import {
  lowestInBand,
  type Comparison,
  type ExemptionSource,
  type LimitRow,
  type Row,
  type Standard,
} from '../standard';

/** 47 CFR 1.1310, Table 1. f in MHz, density in mW/cm². */
// prettier-ignore
const uncontrolled: LimitRow[] = [
  { fromMHz: 0.3, toMHz: 1.34, value: () => 100, formula: '100', electric: '614', magnetic: '1.63' },
  { fromMHz: 1.34, toMHz: 30, value: (f) => 180 / f ** 2, formula: '180/f²', electric: '824/f', magnetic: '2.19/f' },
  { fromMHz: 30, toMHz: 300, value: () => 0.2, formula: '0.2', electric: '27.5', magnetic: '0.073' },
  { fromMHz: 300, toMHz: 1500, value: (f) => f / 1500, formula: 'f/1500' },
  { fromMHz: 1500, toMHz: 100_000, value: () => 1, formula: '1' },
];

// prettier-ignore
const controlled: LimitRow[] = [
  { fromMHz: 0.3, toMHz: 3, value: () => 100, formula: '100', electric: '614', magnetic: '1.63' },
  { fromMHz: 3, toMHz: 30, value: (f) => 900 / f ** 2, formula: '900/f²', electric: '1842/f', magnetic: '4.89/f' },
  { fromMHz: 30, toMHz: 300, value: () => 1, formula: '1', electric: '61.4', magnetic: '0.163' },
  { fromMHz: 300, toMHz: 1500, value: (f) => f / 300, formula: 'f/300' },
  { fromMHz: 1500, toMHz: 100_000, value: () => 5, formula: '5' },
];

/** 47 CFR 1.1307(b)(3)(i)(C): the ERP threshold in W, for each m² of R². */
const erpThresholds: Row[] = [
  { fromMHz: 0.3, toMHz: 1.34, value: () => 1920 },
  { fromMHz: 1.34, toMHz: 30, value: (f) => 3450 / f ** 2 },
  { fromMHz: 30, toMHz: 300, value: () => 3.83 },
  { fromMHz: 300, toMHz: 1500, value: (f) => 0.0128 * f },
  { fromMHz: 1500, toMHz: 100_000, value: () => 19.2 },
];

const POWER_UNKNOWN = {
  inapplicable: 'only a radiated power was given, so the transmitter power is unknown',
};

/** 47 CFR 1.1307(b)(3)(i)(B). */
function sarBased({ band, distanceCm, eirpMw, availableMw }: ExemptionSource): Comparison {
  if (availableMw === undefined) return POWER_UNKNOWN;
  if (distanceCm < 0.5 || distanceCm > 40) return { inapplicable: 'it covers 0.5 to 40 cm only' };
  if (band.lowMHz < 300 || band.highMHz > 6000) return { inapplicable: 'it covers 0.3 to 6 GHz only' };
  const pth = (erp20Mw: number, f: number): number =>
    erp20Mw * Math.min(1, distanceCm / 20) ** Math.log10((erp20Mw * Math.sqrt(f / 1000)) / 60);
  const thresholds: Row[] = [
    { fromMHz: 300, toMHz: 1500, value: (f) => pth((2040 * f) / 1000, f) },
    { fromMHz: 1500, toMHz: 6000, value: (f) => pth(3060, f) },
  ];
  return {
    valueMw: Math.max(availableMw, erpOf(eirpMw)),
    thresholdMw: lowestInBand(thresholds, band).value,
  };
}

function mpeBased({ band, distanceCm, eirpMw }: ExemptionSource): Comparison {
  if (distanceCm < nearFieldCm(band.lowMHz)) return { inapplicable: 'the person is closer than λ/2π' };
  const thresholdW = lowestInBand(erpThresholds, band).value * (distanceCm / 100) ** 2;
  return { valueMw: erpOf(eirpMw), thresholdMw: thresholdW * 1000 };
}

export default {
  id: 'fcc',
  name: 'FCC',
  citation: '47 CFR 1.1310, Table 1',
  unit: 'mW/cm²',
  tables: {
    uncontrolled: { people: 'general population', averagingMinutes: 30, rows: uncontrolled },
    controlled: { people: 'occupational', averagingMinutes: 6, rows: controlled },
  },
  // 47 CFR 2.1093.
  portableUpToMHz: 6000,
  exemption: {
    citation: '47 CFR 1.1307(b)(3)',
    totalUnderMw: 1,
    narrowsAtCm: 40,
    apart: { eachMw: 1, cm: 2 },
    tests: [
      {
        name: '1 mW test',
        quantity: 'power',
        formula: '1 mW',
        adds: false,
        compare: ({ availableMw }) =>
          availableMw === undefined ? POWER_UNKNOWN : { valueMw: availableMw, thresholdMw: 1 },
      },
      {
        name: 'SAR-based test',
        quantity: 'the greater of power and ERP',
        formula:
          'E (R/20)^x mW up to R = 20 cm and E up to 40 cm, with f in GHz, x = log₁₀(E √f / 60), and E = 2040 f below 1.5 GHz and 3060 above',
        adds: true,
        compare: sarBased,
      },
      {
        name: 'MPE-based test',
        quantity: 'ERP',
        formula:
          'R² W, with R in m, times 1920 up to f = 1.34 MHz, 3450/f² up to 30, 3.83 up to 300, 0.0128 f up to 1500, and 19.2 above',
        adds: true,
        compare: mpeBased,
      },
    ],
  },
} satisfies Standard;
