import { eirpOf, fromDecibels, toDecibels } from '../../../physics/decibels';
import { isTimes, readDuty } from '../../../scenario/duty';
import { InputError } from '../../../scenario/input-error';
import { tidy } from '../../../scenario/number';
import { attempt, refuse } from '../../../scenario/refusal';
import { quote, quotedList } from '../../../scenario/text';
import { withUnit } from '../../../scenario/units';
import { antennaIn } from './antenna';
import { hasSize } from '../../../scenario/antenna-kinds';
import type { RadioFields } from '../../../scenario/scenario';
import { highest, notationOf, readCell, type Notation, type Reading } from './cell';
import { readColumns, type Column } from '../labels/columns';
import { isBlank } from '../cells/grid';
import type { Role } from '../labels/roles';
import type { Sheet } from '../labels/sheet';
import { AFTER_LOSS, MODE_DUTY, TIME_AVERAGED, TIME_ON_AIR } from '../labels/vocabulary';

export interface Sourced {
  column: Column;
  reading: Reading;
}

/** A row as a radio, with what the check of its printed results needs. */
export interface TableRow {
  fields: RadioFields;
  /** The cells that the radio was made from. */
  inputs: Partial<
    Record<'power' | 'gain' | 'arrayGain' | 'duty' | 'onAir' | 'loss' | 'tolerance' | 'distance', Sourced>
  >;
  frequencies: Sourced[];
  printed: Sourced[];
  /** Printed results that could not be read. */
  unchecked: Column[];
}

/** The keys that a flag gives to the rows that lack them, unless their power already holds them. */
const SUPPLIABLE = ['frequency', 'gain', 'duty', 'loss', 'tolerance', 'chains', 'correlated'] as const;

const INCLUDES_TOLERANCE = /(\b(with|incl\w*|plus)\b|\+).*(tune|tol)/;
const MAX_TUNE_UP = /\bmax.*tune|tune.*\b(max|limit)/;
const TARGET = /tune|target|nominal|rated|declared/;

const NET_GAIN = /\bnet\b|loss/;
const ADDED_GAIN = /array|beam ?forming|\bbf\b|addition|added|extra|stack|reflector|amplifier|boost/;
const TOTAL = /total|sum|mimo|combined|directional|composite/;
const CORRELATION = / ?\((un)?correlated\)$/i;
const ONE_ANTENNA =
  /\b(?:ant\w*|chain|port|path|core|tx) ?(\d|[a-d])\b|\b(main|aux|primary|secondary|diversity|left|right)\b/;

const rank = ({ words }: Column): number =>
  INCLUDES_TOLERANCE.test(words) || MAX_TUNE_UP.test(words) ? 2 : Number(TARGET.test(words));

/** Of several powers, the maximum with tune-up. A tolerance column belongs to the target power, if there is one. */
function choosePower(
  powers: Sourced[],
  tolerance: Sourced | undefined,
  reaching: (power: Sourced) => number,
): { power: Sourced; tolerance?: Sourced } {
  const top = Math.max(...powers.map(({ column }) => rank(column)));
  const hasLower = powers.some(({ column }) => rank(column) < top);
  const candidates = powers
    .toSorted((a, b) => rank(b.column) - rank(a.column))
    .map((power) => {
      const { column, reading } = power;
      const isRaised = (other: Sourced): boolean =>
        !/\b(min|low)/.test(other.column.words) &&
        Math.abs(toDecibels(reading.base / other.reading.base) - (tolerance?.reading.base || NaN)) < 0.03;
      const included =
        INCLUDES_TOLERANCE.test(column.words) ||
        (top === 2 && hasLower) ||
        (/\bmax/.test(column.words) && !TARGET.test(column.words) && powers.some(isRaised));
      const own = reading.toleranceDb && { column, reading: reading.toleranceDb };
      const listedApart = rank(column) === top && !included ? tolerance : undefined;
      const added = (own?.reading.base ?? -1) >= (listedApart?.reading.base ?? -1) ? own : listedApart;
      const erp = (reading.radiated ?? column.role.toUpperCase()) === 'ERP';
      return {
        power,
        tolerance: added,
        reading,
        level:
          (erp ? eirpOf(reading.base) : reading.base) *
          fromDecibels(added?.reading.base ?? 0) *
          reaching(power),
      };
    });
  return highest(candidates);
}

const byValue = (values: Sourced[]): Sourced[] => values.toSorted((a, b) => a.reading.base - b.reading.base);
const largest = (values: Sourced[]): Sourced | undefined =>
  values.length ? highest(values.map((value) => ({ ...value, level: value.reading.base }))) : undefined;

function bandOf([low, ...others]: Reading[]): string | undefined {
  const high = others.at(-1);
  if (!high || high.base === low.base) return low?.text;
  return low.unit === high.unit ? `${low.text.split(' ')[0]}-${high.text}` : `${low.text} to ${high.text}`;
}

function inColumn<T>(column: Column, read: () => T): T {
  const value = attempt(read);
  if (!(value instanceof InputError)) return value;
  throw new InputError(
    value.problems.map((problem) => ({
      ...problem,
      message: `under ${quote(column.label)}, ${problem.message}`,
    })),
  );
}

/** Columns that are parts of a sum, of which the highest alone would be too low. */
function refuseParts(powers: Column[], gains: Column[]): void {
  const hasTotal = (columns: Column[]): boolean => columns.some(({ words }) => TOTAL.test(words));
  const labels = (columns: Column[]): string => quotedList(columns.map(({ label }) => label));
  const perAntenna = powers.filter(({ words }) => ONE_ANTENNA.test(words));
  if (
    new Set(perAntenna.map(({ words }) => ONE_ANTENNA.exec(words)?.slice(1).join())).size > 1 &&
    !hasTotal(powers)
  )
    refuse(
      'power',
      `${labels(perAntenna)} are for different antennas. Add a column with the total, or give each its own row.`,
    );
  if (gains.length > 1 && gains.some(({ words }) => ADDED_GAIN.test(words)) && !hasTotal(gains))
    refuse('gain', `${labels(gains)} may add up. Add a column with the total gain.`);
}

const POLARISED = [/\b(h|hor|horiz|horizontal|hpol)\b/, /\b(v|vert|vertical|vpol)\b/];

/** Both polarisations are on the air at once. */
function withPolarisationsAdded(powers: Sourced[]): Sourced[] {
  const [one, other] = POLARISED.map((words) =>
    largest(powers.filter(({ column }) => words.test(column.words))),
  );
  if (!one || !other || one.column === other.column || one.column.role !== other.column.role) return powers;
  const { unit } = one.reading;
  const base = one.reading.base + other.reading.base;
  const amount = tidy(unit.fromBase(base));
  return [
    { ...one, reading: { ...one.reading, base, amount, text: withUnit(amount, unit.symbol) } },
    ...powers,
  ];
}

/** A total that only adds up the chains would count them twice. */
function withoutSums(powers: Sourced[], chains: number, tolerance?: Sourced): Sourced[] {
  const each = powers.find(({ column }) => /\b(per|each)\b/.test(column.words));
  const isSum = ({ column, reading }: Sourced): boolean =>
    column !== each?.column &&
    TOTAL.test(column.words) &&
    reading.base < 1.01 * (each?.reading.base ?? 0) * chains * fromDecibels(tolerance?.reading.base ?? 0);
  return chains > 1 ? powers.filter((power) => !isSum(power)) : powers;
}

function readYesOrNo(field: Role, cell: string): string {
  if (/^(yes|true|1)$/i.test(cell)) return 'true';
  return /^(no|false|0)$/i.test(cell) ? 'false' : refuse(field, `${quote(cell)} is neither yes nor no.`);
}

/** The array gain to add. Beside an antenna's own gain, a directional one already holds it. */
function arrayGainFor(gain: Sourced, gains: Column[], arrayGains: Sourced[]): Sourced | undefined {
  const held = gains.length > 1 && TOTAL.test(gain.column.words);
  const added = held ? undefined : largest(arrayGains);
  return added && added.reading.base > 0 ? added : undefined;
}

/** The duty of the mode and the time on air multiply. Of several of one kind, or of no stated kind, the highest counts. */
function chooseDuties(duties: Sourced[]): { duty?: Sourced; onAir?: Sourced } {
  const isTime = ({ column }: Sourced): boolean =>
    TIME_ON_AIR.test(column.words) && !/\bmode\b/.test(column.words);
  const [times, modes] = [
    duties.filter(isTime),
    duties.filter((duty) => !isTime(duty) && MODE_DUTY.test(duty.column.words)),
  ];
  return times.length && modes.length && times.length + modes.length === duties.length
    ? { duty: largest(modes), onAir: largest(times) }
    : { duty: largest(duties) };
}

/**
 * Reads one row. Where it gives several values for one thing, the one with the most exposure counts. `supplied` stands
 * in for what it lacks.
 */
export function readRow(
  columns: Column[],
  row: number,
  notation: Notation,
  supplied: RadioFields = {},
): TableRow {
  const given = (...roles: Role[]): Column[] =>
    columns.filter(({ role, cells }) => roles.includes(role) && !isBlank(cells[row]));
  const read = (column: Column): Sourced[] =>
    inColumn(column, () => readCell(column, row, notation)).map((reading) => ({ column, reading }));
  const values = (...roles: Role[]): Sourced[] => given(...roles).flatMap(read);
  const missing = (role: Role, ...also: Role[]): never => {
    const column = columns.find((column) => [role, ...also].includes(column.role));
    const cell = column?.cells[row];
    const why = !column
      ? 'the table does not give it.'
      : cell
        ? `${quote(cell)} is not a number.`
        : 'the cell is empty.';
    const refusal = (): never =>
      role === 'power' ? refuse(role, why) : refuse(role, `${why} Give it with --${role}.`, 'value');
    return column ? inColumn(column, refusal) : refusal();
  };

  const frequencies = byValue(values('frequency'));
  const [conducted, gain] = [values('power'), largest(values('gain'))];
  const radiatedOnly = given('eirp', 'erp').length > 0;
  const whole =
    conducted.length &&
    (gain ||
      ((supplied.gain || supplied.pattern || given('key').some(({ words }) => words === 'pattern')) &&
        !radiatedOnly) ||
      conducted.every(({ reading }) => reading.radiated));
  const chains = given('chains').map(({ cells }) =>
    cells[row].replace(CORRELATION, '').replace(/^(\d+) ?([x×] ?\d+|tx?(\d+rx?)?)$/i, '$1'),
  );
  const powers = withPolarisationsAdded(
    whole
      ? withoutSums(conducted, Number(chains[0] ?? 1), largest(values('tolerance')))
      : values('eirp', 'erp'),
  );
  const lacks = [
    !frequencies.length && !supplied.frequency && attempt(() => missing('frequency')),
    !powers.length && attempt(() => (conducted.length ? missing('gain') : missing('power', 'eirp', 'erp'))),
  ].filter((error) => error instanceof InputError);
  if (lacks.length) throw new InputError(lacks.flatMap(({ problems }) => problems));
  refuseParts([...new Set(powers.map(({ column }) => column))], given('gain'));

  // A loss or a duty applies only to a power that comes before it in the signal's path.
  const says = (words: RegExp, { column }: Sourced): boolean =>
    words.test(column.words) || words.test(column.cells[row].toLowerCase());
  const lossFor = (power: Sourced): Sourced | undefined =>
    whole && !power.reading.radiated && !says(AFTER_LOSS, power) && !NET_GAIN.test(gain?.column.words ?? '')
      ? byValue(values('loss'))[0]
      : undefined;
  // Times have no one figure, so they go on as they are written.
  const [times] = given('duty').flatMap(({ cells }, _, all) =>
    all.length === 1 && isTimes(cells[row]) && !(attempt(() => readDuty(cells[row])) instanceof InputError)
      ? cells[row]
      : [],
  );
  const dutiesFor = (power: Sourced): ReturnType<typeof chooseDuties> =>
    times || says(TIME_AVERAGED, power) ? {} : chooseDuties(values('duty'));
  const shareOf = ({ duty, onAir }: ReturnType<typeof chooseDuties>): number =>
    (duty?.reading.base ?? 1) * (onAir?.reading.base ?? 1);
  const { power, tolerance } = choosePower(
    powers,
    largest(values('tolerance')),
    (one) => fromDecibels(-(lossFor(one)?.reading.base ?? 0)) * shareOf(dutiesFor(one)),
  );
  const radiated = whole ? power.reading.radiated : power.column.role.toUpperCase();
  const loss = lossFor(power);
  const inputs = {
    power,
    tolerance,
    gain: whole && !radiated ? gain : undefined,
    arrayGain:
      whole && gain && !radiated ? arrayGainFor(gain, given('gain'), values('arrayGain')) : undefined,
    loss: loss?.reading.base ? loss : undefined,
    ...dutiesFor(power),
    distance: byValue(values('distance'))[0],
  };
  const { duty, arrayGain } = inputs;
  const yesOrNo = (role: Role): string | undefined =>
    given(role).map((column) => inColumn(column, () => readYesOrNo(role, column.cells[row])))[0];
  const fields: RadioFields = {
    frequency: bandOf(frequencies.map(({ reading }) => reading)),
    power: radiated && radiated !== 'field' ? `${power.reading.text} ${radiated}` : power.reading.text,
    gain:
      gain && arrayGain
        ? `${Number((toDecibels(gain.reading.base) + arrayGain.reading.base).toFixed(10))} dBi`
        : inputs.gain?.reading.text,
    duty: times && !says(TIME_AVERAGED, power) ? times : duty && `${tidy(shareOf(inputs) * 100)}%`,
    loss: inputs.loss?.reading.text,
    tolerance: tolerance?.reading.text,
    chains: chains.find((cell) => !Number(cell)) ?? chains.sort((a, b) => Number(b) - Number(a))[0],
    correlated:
      yesOrNo('correlated') ??
      given('chains').flatMap(
        ({ cells }) =>
          CORRELATION.exec(cells[row])
            ?.slice(1)
            .map((un) => String(!un)) ?? [],
      )[0],
    muted: yesOrNo('muted') ?? supplied.muted,
  };

  Object.assign(fields, antennaIn(columns, row, read, supplied));
  // Beside a radiated power, the gain of an antenna with a size only shapes its beam.
  if (radiated && hasSize(fields)) fields.gain = gain?.reading.text ?? supplied.gain;

  for (const key of SUPPLIABLE) {
    const held = radiated ? key === 'gain' || key === 'loss' : key === 'loss' && says(AFTER_LOSS, power);
    if (!held && !(key === 'duty' && says(TIME_AVERAGED, power)) && !given(key).length)
      fields[key] ??= supplied[key];
  }

  const printed: Sourced[] = [];
  const unchecked: Column[] = [];
  for (const column of given(
    ...(whole ? (['eirp', 'erp'] as const) : []),
    'density',
    'limit',
    'ratio',
    'mpeDistance',
  )) {
    const results = attempt(() => read(column));
    if (results instanceof InputError) unchecked.push(column);
    else printed.push(...results);
  }
  return { fields, inputs, frequencies, printed, unchecked };
}

/** How badly a sheet reads, to choose between two readings of one text. What the user can supply counts least. */
export function faultsOf(sheet: Sheet): number {
  const columns = readColumns(sheet);
  const notation = notationOf(columns, sheet.delimiter);
  const faults = sheet.rows.slice(0, 50).flatMap((_, row) => {
    const read = attempt(() => readRow(columns, row, notation));
    return read instanceof InputError ? read.problems : [];
  });
  return faults.reduce(
    (sum, { field, wants }) => sum + (wants === 'value' ? 1 : field === 'power' ? 10 : 3),
    0,
  );
}
