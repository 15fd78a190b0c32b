import { DIPOLE_GAIN_DB, fromDecibels, toDecibels } from '../physics/decibels';
import { tidy } from './number';

export interface Unit {
  symbol: string;
  spelling: RegExp;
  toBase: (amount: number) => number;
  fromBase: (base: number) => number;
}

const scaled = (symbol: string, spelling: string, factor: number): Unit => ({
  symbol,
  spelling: new RegExp(`^(?:${spelling})$`, 'i'),
  toBase: (amount) => (factor === 1 ? amount : tidy(amount * factor)),
  fromBase: (base) => base / factor,
});

const decibel = (symbol: string, spelling: string, offsetDb: number): Unit => ({
  ...scaled(symbol, spelling, 1),
  toBase: (amount) => fromDecibels(amount + offsetDb),
  fromBase: (base) => toDecibels(base) - offsetDb,
});

/** A field goes with the root of the power, so its decibels count in twenties. */
const fieldDecibel = (symbol: string, spelling: string, offsetDb: number): Unit => ({
  ...scaled(symbol, spelling, 1),
  toBase: (amount) => fromDecibels((amount + offsetDb) / 2),
  fromBase: (base) => 2 * toDecibels(base) - offsetDb,
});

/** The base units are MHz, mW, V/m, a plain ratio, a fraction, dB, cm, minutes, degrees and mW/cm². */
export const UNITS = {
  frequency: [
    scaled('kHz', 'khz|kilohertz', 1e-3),
    scaled('MHz', 'mhz|megahertz', 1),
    scaled('GHz', 'ghz|gigahertz', 1e3),
    scaled('Hz', 'hz|hertz', 1e-6),
  ],
  power: [
    scaled('W', 'w|watts?', 1e3),
    scaled('mW', 'mw|milliwatts?', 1),
    decibel('dBm', 'dbm|dbmw', 0),
    decibel('dBW', 'dbw', 30),
    decibel('dBk', 'dbkw?', 60),
    scaled('kW', 'kw|kilowatts?', 1e6),
    scaled('µW', '[uμ]w|microwatts?', 1e-3),
  ],
  field: [
    fieldDecibel('dBµV/m', 'db\\(?[uμ]v/m\\)?', -120),
    scaled('V/m', 'v/m', 1),
    scaled('mV/m', 'mv/m', 1e-3),
    scaled('µV/m', '[uμ]v/m', 1e-6),
  ],
  gain: [
    decibel('dBi', 'dbi', 0),
    decibel('dBd', 'dbd', DIPOLE_GAIN_DB),
    scaled('x', '[x×]|times|linear|numeric(al)?|ratio', 1),
  ],
  share: [scaled('%', '%|percent', 0.01)],
  decibels: [scaled('dB', 'db|decibels?', 1)],
  length: [
    scaled('cm', 'cm|centimet(er|re)s?', 1),
    scaled('mm', 'mm|millimet(er|re)s?', 0.1),
    scaled('m', 'm|met(er|re)s?', 100),
    scaled('km', 'km|kilomet(er|re)s?', 1e5),
    scaled('in', 'in|inch(es)?|"', 2.54),
    scaled('ft', "ft|foot|feet|'", 30.48),
  ],
  time: [
    scaled('min', 'mins?|minutes?', 1),
    scaled('s', 's|secs?|seconds?', 1 / 60),
    scaled('ms', 'ms|msecs?|milliseconds?', 1 / 6e4),
    scaled('µs', '[uμ]s|[uμ]secs?|microseconds?', 1 / 6e7),
    scaled('h', 'h|hrs?|hours?', 60),
  ],
  angle: [scaled('deg', '°|o|deg|degs|degrees?', 1)],
  density: [
    scaled('mW/cm²', 'mw/(cm\\^?2|sqcm|cmsq)', 1),
    scaled('W/m²', 'w/(m\\^?2|sqm)', 0.1),
    scaled('µW/cm²', '[uμ]w/cm\\^?2', 1e-3),
    scaled('mW/m²', 'mw/m\\^?2', 1e-4),
  ],
} satisfies Record<string, Unit[]>;

export function findUnit(units: Unit[], written: string): Unit | undefined {
  const spelling = written.replace(/[ .]/g, '');
  return units.find((unit) => unit.symbol === written || unit.spelling.test(spelling));
}

export function unitNamed(units: Unit[], symbol: string): Unit {
  const unit = findUnit(units, symbol);
  if (!unit) throw new RangeError(`No unit ${symbol}.`);
  return unit;
}

export const withUnit = (amount: number | string, symbol: string): string =>
  symbol === '%' || symbol === 'x' ? `${amount}${symbol}` : `${amount} ${symbol}`;

export type LengthSystem = 'metric' | 'imperial';

export const systemOf = ({ symbol }: Unit): LengthSystem =>
  symbol === 'in' || symbol === 'ft' ? 'imperial' : 'metric';
