import { eirpOf, erpOf } from '../physics/decibels';
import { eirpForField, fieldForEirp } from '../physics/waves';
import { fold } from './number';
import { checked, folded, MIN_DISTANCE_CM, readQuantity, type Quantity } from './quantity';
import { refuse } from './refusal';
import { quote } from './text';
import { UNITS, withUnit, type Unit } from './units';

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

function readWatts(written: string): Power {
  const suffix = EIRP_OR_ERP.exec(written);
  const power = readQuantity('power', written.slice(0, suffix?.index), UNITS.power);
  if (!suffix) return power;
  if (suffix[1]) return { ...power, text: `${power.text} EIRP`, radiated: 'EIRP' };
  return asEirp(power, 'ERP', eirpOf, erpOf);
}

export function readPower(text: string): Power {
  const written = folded('power', text);
  const [, strength, where] = FIELD_STRENGTH.exec(written) ?? [];
  const power = strength ? readFieldStrength(strength, where) : readWatts(written);
  const most = power.radiated === 'ERP' ? eirpOf(1e9) : 1e9;
  // The floor keeps every product of a power clear of underflow.
  return checked('power', power, (mw) => mw > 1e-30 && mw <= most, 'above 0 W and at most 1000 kW');
}
