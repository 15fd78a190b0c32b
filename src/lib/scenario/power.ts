import { DIPOLE_GAIN, eirpOf, erpOf, fromDecibels } from '../physics/decibels';
import { eirpForField, fieldForEirp } from '../physics/waves';
import { fold, NUMBER, tidy } from './number';
import { checked, folded, MIN_DISTANCE_CM, readQuantity, type Quantity } from './quantity';
import { refuse } from './refusal';
import { quote } from './text';
import { findUnit, UNITS, withUnit, type Unit } from './units';

/** `base` is in mW. For a radiated power it is the EIRP, and `unit` converts to and from that. */
export interface Power extends Quantity {
  /** What follows the unit of a radiated power: `EIRP`, `ERP`, or the `at 3 m` of a field strength. */
  radiated?: string;
  /** For a field strength: where it was measured. */
  measuredAtCm?: number;
}

const EIRP_OR_ERP = /\(?e\.?(i\.?)?r\.?p\.?\)?$/i;
const FIELD_STRENGTH = /^(.*?v ?\/ ?m\)?) ?(?:,? ?(?:at|@) ?(.*))?$/i;

export const isFieldStrength = (text: string): boolean => FIELD_STRENGTH.test(fold(text));

export const isRadiated = (text: string): boolean => EIRP_OR_ERP.test(fold(text)) || isFieldStrength(text);

/** Another amount, written as `power` is. */
export const writePower = (amount: number | string, { unit, radiated }: Power): string =>
  `${withUnit(amount, unit.symbol)} ${radiated ?? ''}`.trim();

function asEirp(
  { text, amount, unit }: Quantity,
  radiated: string,
  toEirp: Unit['toBase'],
  fromEirp: Unit['fromBase'],
): Power {
  return {
    text: `${text} ${radiated}`,
    amount,
    radiated,
    base: toEirp(unit.toBase(amount)),
    unit: {
      ...unit,
      toBase: (other) => toEirp(unit.toBase(other)),
      fromBase: (mw) => unit.fromBase(fromEirp(mw)),
    },
  };
}

function readFieldStrength(strength: string, where = ''): Power {
  if (/\d ?M ?V/.test(strength))
    refuse('power', `${quote(strength)} could mean millivolts or megavolts. Write mV/m, or use V/m.`);
  const field = checked('power', readQuantity('power', strength, UNITS.field), (v) => v > 0, 'above 0 V/m');
  if (!where)
    refuse(
      'power',
      `${field.text} needs the distance at which it was measured, such as “${field.text} at 3 m”.`,
    );
  const { text, base: cm } = checked(
    'power',
    readQuantity('power', where, UNITS.length),
    (cm) => cm >= MIN_DISTANCE_CM,
    'a measuring distance of 1 mm or more',
  );
  const power = asEirp(
    field,
    `at ${text}`,
    (volts) => eirpForField(volts, cm),
    (mw) => fieldForEirp(mw, cm),
  );
  return { ...power, measuredAtCm: cm };
}

const PEAK_ENVELOPE = / ?\(?p\.?e\.?p\.?\)? ?$/i;
const CARRIERS = /^(\d+) ?[x×*] ?(.+)$/i;
const TOLERANCE = new RegExp(
  `^(${NUMBER}) ?([^\\d±+(]*?) ?\\(?(?:±|\\+ ?/? ?-) ?(${NUMBER}) ?([^\\d)]+?) ?\\)? ?$`,
);

/** The highest that a power with a tolerance can be. */
function withTolerance(written: string): Quantity {
  const [, amount, own, spread, last] = TOLERANCE.exec(written) ?? [];
  if (!spread) return readQuantity('power', written, UNITS.power);
  const power = readQuantity('power', `${amount} ${own || last}`, UNITS.power);
  const inDecibels =
    /^db$/i.test(last) || (power.unit.symbol.startsWith('dB') && findUnit(UNITS.power, last) === power.unit);
  const more = inDecibels
    ? readQuantity('power', `${spread} dB`, UNITS.decibels)
    : readQuantity('power', `${spread} ${last}`, UNITS.power);
  if (more.amount < 0 || (!inDecibels && `${power.text} ${more.text}`.includes('dB')))
    refuse('power', `the tolerance in ${quote(written)} is not plain. Write it as “± 1 dB”.`);
  const base = inDecibels ? power.base * fromDecibels(more.base) : power.base + more.base;
  return {
    text: `${power.text} ± ${more.text}`,
    unit: power.unit,
    amount: tidy(power.unit.fromBase(base)),
    base,
  };
}

/** `4 x 40 W` is four carriers. */
function withCarriers(written: string): Quantity {
  const [, count, each] = CARRIERS.exec(written) ?? [];
  if (!each) return withTolerance(written);
  // A power of ten loses its raised digits when it is copied: 4 × 10³ arrives as 4 x 103, and 4 × 10⁻³ as 4 x 10-3.
  if (/^10(\^|[1-9]\b| ?-)/.test(each))
    refuse('power', `${quote(written)} could be a power of ten. Write it out, or give the total.`);
  const { text, unit, base } = withTolerance(each);
  return {
    text: `${Number(count)} x ${text}`,
    unit,
    amount: tidy(unit.fromBase(Number(count) * base)),
    base: Number(count) * base,
  };
}

function readWatts(written: string): Power {
  const suffix = EIRP_OR_ERP.exec(written);
  const figures = written.slice(0, suffix?.index);
  const plain = withCarriers(figures.replace(PEAK_ENVELOPE, ''));
  const power = PEAK_ENVELOPE.test(figures) ? { ...plain, text: `${plain.text} PEP` } : plain;
  if (!suffix) return power;
  if (suffix[1]) return { ...power, text: `${power.text} EIRP`, radiated: 'EIRP' };
  return asEirp(power, 'ERP', eirpOf, erpOf);
}

export function readPower(text: string): Power {
  const written = folded('power', text);
  const [, strength, where] = FIELD_STRENGTH.exec(written) ?? [];
  const power = strength ? readFieldStrength(strength, where) : readWatts(written);
  const [most, range] = power.radiated ? [eirpOf(1e15), '120 dBW'] : [1e10, '10,000 kW'];
  // The floor keeps every product of a power clear of underflow.
  const isInRange = (mw: number): boolean =>
    mw > 1e-30 && mw * (power.radiated === 'EIRP' ? DIPOLE_GAIN : 1) <= most * (1 + 1e-9);
  return checked('power', power, isInRange, `above 0 W and at most ${range}`);
}
