import { withUnit } from '../../scenario/units';
import { compact, counted } from '../../wording/format';

/** One printed result beside its recalculation. */
export interface Check {
  /** The data row, counted from 1. */
  row: number;
  name: string;
  column: string;
  quantity: 'eirp' | 'erp' | 'density' | 'limit' | 'ratio' | 'mpeDistance';
  /** Both in `unit`, the one that the table used. */
  printed: number;
  calculated: number;
  unit: string;
  agrees: boolean;
  /** The printed figure makes the exposure look smaller than it is. */
  unsafe: boolean;
  /** A known slip that gives the printed figure. */
  cause: string | null;
}

export interface Audit {
  disagreeingRows: number[];
  /** Those on the unsafe side first, then the others that disagree. */
  checks: Check[];
  /** A printed total of the ratios, in the unit of their column. */
  total?: { printed: number; calculated: number; agrees: boolean };
  /** A printed "Pass", or a sum in a note, that the figures do not bear out. */
  claims?: string[];
}

/** Empty if the table prints none. */
export function totalInWords({ total }: Audit): string {
  if (!total) return '';
  return total.agrees
    ? 'The printed total agrees.'
    : `The printed total, ${compact(total.printed, 6)}, ${total.printed < total.calculated ? 'understates' : 'overstates'} the sum of the rows, which is ${compact(total.calculated)}.`;
}

/** Each printed result that disagrees, with the side that it errs on. */
export const disagreementsOf = ({ checks, claims = [] }: Audit): string[] => [
  ...claims,
  ...checks.filter(({ agrees }) => !agrees).map((check) => `${sideInWords(check)}. ${findingInWords(check)}`),
];

export function auditSummary({ checks }: Audit): string {
  const wrong = checks.filter(({ agrees }) => !agrees);
  if (!checks.length) return 'The table’s conclusion does not follow from its figures.';
  if (!wrong.length)
    return `${counted(checks.length, 'printed result')} recalculated: ${checks.length === 1 ? 'it agrees' : 'all agree'}.`;
  return `${counted(checks.length, 'printed result')} recalculated: ${wrong.length} ${wrong.length === 1 ? 'disagrees' : 'disagree'}, ${wrong.filter(({ unsafe }) => unsafe).length} on the unsafe side.`;
}

export function findingInWords({ row, name, column, printed, calculated, unit, cause }: Check): string {
  const value = (amount: string): string => (unit === 'x' ? amount : withUnit(amount, unit));
  return `Row ${row} (${name}), ${column}: printed ${value(compact(printed, 6))}, recalculated ${value(compact(calculated))}.${cause ? ` Likely cause: ${cause}.` : ''}`;
}

export const sideInWords = ({ unsafe }: Check): string =>
  unsafe ? 'Understates exposure' : 'Overstates exposure';
