import { eirpOf, fromDecibels } from '../../../physics/decibels';
import { shorten } from '../../../scenario/text';
import { DEFAULT_CM, type Radio, type Scenario } from '../../../scenario/scenario';
import { findUnit, UNITS, type Unit } from '../../../scenario/units';
import type { Column } from '../labels/columns';
import { POWERS } from '../labels/roles';
import { RULES } from '../labels/vocabulary';
import {
  ALL_UNITS,
  figuresIn,
  holdsFigure,
  holdsLevel,
  isFigure,
  isSwitchedOn,
  type Figure,
} from '../cells/figures';
import { isBlank } from '../cells/grid';
import { TOTAL } from '../labels/asides';
import { readHeading, saysName } from '../labels/heading';
import type { Sourced, TableRow } from './row';
import type { Proposal } from '../proposal';
import { contradictionsIn } from './contradictions';
import { isSure } from './distance';

/** Headings over what is no input: remarks and channel numbers, then results and the rules' own figures. */
const REMARK = /\b(notes?|remarks?|comments?|pi)\b|^π$|\bchannel$|^(\w+ )?(ch|channels?)( no| number| #)?$/;
const RESULT =
  /threshold|in compliance|\bpth\b|margin|wavelength|verdict|\blimits?\b|\ballow|^(\w+ )?(results?|compl(y|ies|iant|iance)|ok|pass(ed|es)?|exempt\w*|conclusion)\b(?!.*\b(db\w*|m?w)$)/;
/** What is already in a gain or a loss. */
const BEHIND_AN_INPUT =
  /diameter|(surface|aperture) area|area of|(antenna|aperture) efficiency|length of|(line|cable|type and) length/;
/** Here a "no" may be what raises the exposure, as under "Reflection ignored". */
const ANY_ANSWER = /reflect(?!or)|correlat|beam ?form/;
const NEGATION = /\b(not|un\w+|ignor\w+|without|exclu\w+|neglect\w+)\b/;

const COUNTED_THINGS =
  /(\d|two|three|four|eight) ?(tx )?(antennas|chains|elements|ports|streams|transmitters)\b/i;
/** Words for more transmitters than the table's rows. */
const MORE_RADIOS =
  /\b([2-9]|two|three|four|six|eight|both|several) (\S+ ){0,4}(radios|modules|transmitters|transceivers|carriers|sectors)\b|\b[2-8] ?[x×] ?[2-8]\b.*mimo|\bmimo\b.*\b[2-8] ?[x×] ?[2-8]\b/i;
const PER_PART = /\b(per|each) (chain|port|antenna|carrier|stream)/i;
/** Rules that a cell may name without saying which of ours they are. */
const STRICTER_RULES = /icnirp|\ben ?(62|50)\d{3}|1999\/519|arpansa/i;
const PER_CHAIN =
  /(\bper |\beach |\/ ?)(tx )?(chain|port|stream|carrier|channel|subcarrier|re|rb)\b|\b(rs|crs|ss block|epre|cpich|pilot|reference signal)\b/i;
const SEVERAL_UNITS =
  /^[2-9] ?[x×] \p{L}|(?<!tested on )\b([2-9]|two|three|four) (\S+ )?(units|radios|modules)\b/iu;
/** Units of what cannot change an exposure. */
const IDLE_UNIT =
  /(?:\d|\() ?(m?V(?:dc|ac)?|VDC|VAC|[mµμu]?A|m?Ah|[°º]?C|% ?RH|[kMG](?:bps|b\/s|bit\/s)|bps|k?g|lbs?|ohms?|Ω|ppm)\)?$/;
const ROW_OF_NUMBERS = /(^|[\s,;|])\d[\d.]*([\s,;|]+-?\d[\d.]*){2}/;
const ROW_OF_LIMITS = /^(0\.3|1\.34|3(\.0)?|30|300|1,?500) ?[-–~] ?(1\.34|3(\.0)?|30|300|1,?500|100,?000)\b/;
const MOST_VALUES = 4;
const MOST_ITEMS = 20;

const isNoInput = (words: string): boolean =>
  saysName(words) || [REMARK, RESULT, BEHIND_AN_INPUT].some((kind) => kind.test(words));

/** Whether its unit shows that a cell cannot matter: a voltage, a bandwidth, or a power far below its row's. */
function isHarmless({ text, words, unitWords }: Column, cell: string, { power }: Radio): boolean {
  const written = /\d$/.test(cell) ? text : cell;
  const [{ amount, unit = findUnit(ALL_UNITS, unitWords.at(-1) ?? '') } = { amount: NaN }, ...others] =
    figuresIn(cell);
  if (/humidity/.test(words)) return true;
  if (IDLE_UNIT.test(written) && !/\brf\b|antenna|feed/.test(words) && !holdsLevel(cell)) return true;
  if (!unit || others.length || /\/|\bper\b/.test(written)) return false;
  return UNITS.power.includes(unit)
    ? unit.toBase(amount) < power.base / 1e4
    : UNITS.frequency.includes(unit) && /width|\bbw\b|spacing/.test(words);
}

function unreadCells(column: Column, { radios }: Scenario): string[] {
  const { role, words, cells } = column;
  if (role !== 'name' && role !== 'unused') return [];
  const values = [
    ...new Set(cells.filter((cell, row) => !isBlank(cell) && !isHarmless(column, cell, radios[row]))),
  ];
  if (role === 'name') return values.filter((cell) => isFigure(cell) && holdsLevel(cell));
  // "Channels" may list their numbers, or count them.
  if (words === 'channels') return values.filter((cell) => /^([2-9]|\d\d)$/.test(cell));
  if (
    isNoInput(words) ||
    (TOTAL.test(words) && !values.some(holdsLevel) && !/gain|ant|chain|db|w$/.test(words))
  )
    return [];
  return ANY_ANSWER.test(words) && NEGATION.test(words) ? values : values.filter(holdsFigure);
}

/** With room for the same value in another unit, rounded. */
const isAbove = (value: number, input: number): boolean => value > 1.005 * input;

const ON_THE_BODY = /\b(worn|wearable|hand-?held|implant)/i;

/** Whether a figure could give more exposure than the scenario has. One that repeats an input cannot. */
function exceeds({ amount, unit }: Figure, line: string, { radios, distance }: Scenario): boolean {
  if (!unit) return false;
  const base = unit.toBase(amount);
  const above = (input: (radio: Radio) => number): boolean =>
    radios.some((radio) => isAbove(base, input(radio)));
  if (UNITS.length.includes(unit))
    return (
      base < 0.995 * distance.base &&
      !/wavelength|λ|diameter|earth station|vsat|(near|far).field|reached at/i.test(line)
    );
  if (UNITS.share.includes(unit)) return /duty/i.test(line) && above(({ duty }) => duty.share);
  const adds = /[+]|\b(add|extra|array|plus|amplif|boost)/i.test(line);
  if (UNITS.gain.includes(unit)) return adds || above(({ gain }) => gain?.base ?? 0);
  if (UNITS.power.includes(unit)) return adds || above(({ power }) => power.base);
  const isCounted = /toleran|tune/i.test(line) && !above(({ tolerance }) => tolerance.base);
  return (UNITS.decibels.includes(unit) && !isCounted) || UNITS.field.includes(unit);
}

/** However weak it is, a power at a frequency that no row has, or one said to stand beside them, adds to the total. */
function namesAnotherRadio(line: string, { radios }: Scenario): boolean {
  const bases = (units: Unit[]): number[] =>
    figuresIn(line).flatMap(({ amount, unit }) =>
      unit && units.includes(unit) ? unit.toBase(Math.abs(amount)) : [],
    );
  const isNew = (mhz: number): boolean =>
    radios.every(({ frequency }) => mhz < 0.97 * frequency.lowMHz || mhz > 1.03 * frequency.highMHz);
  return (
    bases(UNITS.power).length > 0 &&
    (bases(UNITS.frequency).some(isNew) || /co-?located|\balso\b|\bsecond\b|\banother\b/i.test(line))
  );
}

/** Whether a title or a note gives a higher level, a count, a nearer distance, or a label with a figure. */
function holdsInput(line: string, scenario: Scenario): boolean {
  if (TOTAL.test(line) && !holdsLevel(line)) return /gain|antennas|chains/i.test(line);
  const [, label, value] = /^([^:=,]+)(?:[:=]|, ) ?(.+)$/.exec(line) ?? [];
  const words = readHeading(label ?? '').words;
  if (figuresIn(line).some((figure) => exceeds(figure, line, scenario))) return true;
  if (namesAnotherRadio(line, scenario) || (MORE_RADIOS.test(line) && scenario.radios.length === 1))
    return true;
  if (
    (PER_PART.test(line) &&
      (holdsLevel(line) || /power/i.test(line)) &&
      scenario.radios.some(({ chains }) => chains === 1)) ||
    COUNTED_THINGS.test(line) ||
    (ROW_OF_NUMBERS.test(line) && !ROW_OF_LIMITS.test(line))
  )
    return true;
  if (ON_THE_BODY.test(line) && scenario.distance.base === DEFAULT_CM) return true;
  const open = scenario.reflection === 'ground' ? line.replace(/ground reflect/gi, '') : line;
  if (ANY_ANSWER.test(open.toLowerCase()) && !/\b(no|none|not|without|un\w+)\b/i.test(line)) return true;
  return (
    Boolean(label) &&
    !/\d/.test(label) &&
    !isNoInput(words) &&
    ((isFigure(value) && !figuresIn(value)[0]?.unit) || isSwitchedOn(value))
  );
}

/** Whether a name or a remark gives a higher power or gain than its row has. */
function outdoes(cell: string, { power, gain, tolerance }: Radio): boolean {
  const mostMw =
    power.base * fromDecibels(tolerance.base) * (/\be\.?i?\.?r\.?p/i.test(cell) ? (gain?.base ?? 1) : 1);
  return (
    !RESULT.test(cell.toLowerCase()) &&
    figuresIn(cell).some(({ amount, unit }) => {
      const above = (units: Unit[], most = Infinity): boolean =>
        Boolean(unit && units.includes(unit) && isAbove(unit.toBase(amount), most));
      return above(UNITS.power, mostMw) || (unit?.symbol !== 'x' && above(UNITS.gain, gain?.base));
    })
  );
}

/** Words can hold what the figures of their row leave out. */
function unreadInWords({ role, words, cells }: Column, { radios, standard }: Scenario): string[] {
  if (role === 'name' && RULES.test(words) && standard.id === 'fcc')
    return cells.filter((cell) => STRICTER_RULES.test(cell));
  const isText = role === 'name' || (role === 'unused' && (saysName(words) || REMARK.test(words)));
  const counts = [SEVERAL_UNITS, PER_PART, ...(role === 'name' ? [] : [COUNTED_THINGS, MORE_RADIOS])];
  const isMore = (cell: string, { chains }: Radio): boolean =>
    chains === 1 && counts.some((count) => count.test(cell.slice(0, 200)));
  return isText ? cells.filter((cell, row) => outdoes(cell, radios[row]) || isMore(cell, radios[row])) : [];
}

/** A power for each chain is only part of the whole, until the table gives their count or their array gain. */
const uncounted = (columns: Column[], rows: TableRow[]): string[] =>
  columns
    .filter(
      ({ role, text }) =>
        POWERS.includes(role) && PER_CHAIN.test(text) && !columns.some((other) => other.role === 'arrayGain'),
    )
    .filter((column) => rows.some(({ fields, inputs }) => inputs.power?.column === column && !fields.chains))
    .map(({ label }) => `${label}, with no count of them`);

const lowering = ({ inputs: { duty, onAir, loss, distance } }: TableRow): Sourced[] =>
  [duty, onAir, loss, (distance?.reading.base ?? 0) > DEFAULT_CM ? distance : undefined].filter(
    (input) => input !== undefined,
  );

/** The same label twice is one power in two units. In one unit, it may be two radios. */
function isRestated({ text, cells }: Column, before: Column): boolean {
  const [own, other] = [cells[0], before.cells[0]];
  const unitOf = (cell: string): string => cell.replace(/[\d.,\s-]/g, '');
  const wordsOf = (label = ''): string => label.replace(/[\d.,]/g, '');
  return (
    (text === before.text || (/=/.test(text) && wordsOf(text) === wordsOf(before.text))) &&
    unitOf(own) === unitOf(other) &&
    parseFloat(own) !== parseFloat(other)
  );
}

function powersDiffer(columns: Column[]): boolean {
  const kind = POWERS.find((wanted) => columns.some(({ role }) => role === wanted));
  const powers = columns
    .filter(({ role }) => role === kind)
    .flatMap(({ cells }) =>
      figuresIn(cells[0]).flatMap(({ amount, unit }) =>
        unit && UNITS.power.includes(unit) ? unit.toBase(amount) : [],
      ),
    );
  return (
    Math.max(...powers) > 1.01 * Math.min(...powers) ||
    columns
      .filter(({ role }) => role === 'frequency')
      .some(({ cells }, _, all) => powers.length > 1 && cells[0] !== all[0].cells[0])
  );
}

/** Room for a printed result that was rounded up, in a whole decibel at the most. */
const ROUNDING = 1.13;

/** Printed radiated powers that are above what their row's inputs give, or cannot be read. */
function higherPrinted({ printed, unchecked }: TableRow, row: number, radio: Radio): Column[] {
  const { power, gain, tolerance, chains, correlated } = radio;
  const peakMw =
    power.base *
    (power.radiated ? 1 : (gain?.base ?? 1)) *
    fromDecibels(tolerance.base) *
    chains ** (correlated ? 2 : 1);
  const isHigher = ({ column: { role }, reading: { unit, amount, halfStep, base } }: Sourced): boolean =>
    POWERS.includes(role) &&
    (role === 'erp' ? eirpOf(1) : 1) * Math.max(base / ROUNDING, unit.toBase(amount - halfStep)) >
      1.03 * peakMw;
  return [
    ...printed.filter(isHigher).map(({ column }) => column),
    ...unchecked.filter(({ role, cells }) => POWERS.includes(role) && /\d/.test(cells[row] ?? cells[0])),
  ];
}

export const inOneLine = (items: string[]): string =>
  [
    ...items.slice(0, MOST_ITEMS),
    ...(items.length > MOST_ITEMS ? [`and ${items.length - MOST_ITEMS} more`] : []),
  ].join('; ');

/**
 * What could make the exposure higher than was read: `left` is in the table and in no radio; `guessed` is in a radio,
 * where someone who sees it can vouch for it.
 */
export function unreadIn(proposal: Proposal, scenario: Scenario): { left: string[]; guessed: string[] } {
  const { sheet, columns, rows, distances } = proposal;
  const { asides, inProse, literal } = sheet;
  const listed = (label: string, values: string[]): string[] => {
    const shown = values.slice(0, MOST_VALUES).map((value) => shorten(value, 40));
    return shown.length
      ? [`${shorten(label, 80)}: ${shown.join(', ')}${values.length > MOST_VALUES ? ', …' : ''}`]
      : [];
  };
  const higher = rows.map((row, index) =>
    higherPrinted(row, index, scenario.radios[index]).map((column) => column.index),
  );
  const left = [
    ...columns.flatMap((column) => {
      if (column.role === 'unread') return [...new Set(column.cells.filter(Boolean))];
      // A radiated power may or may not hold the array gain.
      const open = column.role === 'arrayGain' && rows.some(({ inputs }) => !inputs.gain);
      return listed(
        column.label,
        column.setAside || (literal && column.role === 'name')
          ? []
          : [
              ...new Set([
                ...unreadCells(open ? { ...column, role: 'unused' } : column, scenario),
                ...column.cells.filter((_, row) => higher[row].includes(column.index)),
                ...unreadInWords(column, scenario),
              ]),
            ],
      );
    }),
    ...uncounted(columns, rows),
    ...contradictionsIn(proposal, scenario),
    ...asides.filter((line) => holdsInput(line, scenario)).map((line) => shorten(line, 120)),
  ];
  const far = rows.find(({ inputs }) => distances[0] && inputs.distance?.reading === distances[0])?.inputs
    .distance;
  const guessed = [
    ...(far?.column.unlisted && far.reading.base > DEFAULT_CM && !inProse && !columns.some(isSure)
      ? [`${shorten(far.column.label, 80)}: ${far.reading.text}, taken for the person’s distance`]
      : []),
    // Sentences do not say whether two powers are one radio's, or two radios'.
    ...((inProse ||
      columns.filter(({ role, text }) => role === 'power' && /\d ?[MG]Hz/i.test(text)).length > 1) &&
    powersDiffer(columns)
      ? ['Several powers in the text, of which the highest was taken']
      : []),
    ...columns
      .filter(
        (column, index) =>
          column.role === 'power' &&
          columns.slice(0, index).some((before) => isRestated(column, before)) &&
          (!inProse || !powersDiffer(columns)),
      )
      .map(({ label }) => `${label} is given twice, and the higher was taken`),
    // Nor do they say for certain that a figure which lowers the result is this radio's.
    ...(inProse
      ? lowering(rows[0]).map(({ column }) => `${column.label}: ${column.cells[0]}, taken from a sentence`)
      : []),
  ];
  return { left, guessed };
}
