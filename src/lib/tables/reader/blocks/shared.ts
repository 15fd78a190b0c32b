import { toDecibels } from '../../../physics/decibels';
import { UNITS } from '../../../scenario/units';
import { figuresIn } from '../cells/figures';
import { readHeading } from '../labels/heading';
import { readListed } from '../loose/list';
import type { Role } from '../labels/roles';
import type { Sheet } from '../labels/sheet';
import { reflectionNamed } from '../labels/rules';
import { inSentence, raisingIn, type Statement } from '../loose/statements';
import { rolesOf } from './merge';

/** What may be stated once for a whole table. */
const SHARED: Role[] = ['frequency', 'gain', 'tolerance', 'duty', 'loss', 'distance', 'reflection'];

export const MOST_STATEMENTS = 2000;
const MOST_SHARED = 40;

export function withColumns(sheet: Sheet, statements: Omit<Statement, 'role'>[]): Sheet {
  return {
    ...sheet,
    headings: [...sheet.headings, ...statements.map(({ label }) => readHeading(label))],
    rows: sheet.rows.map((row) => [...row, ...statements.map(({ value }) => value)]),
  };
}

/** Figures in prose stand in for a missing one only if they are all close, as a band's edges are. The worst then counts. */
function areOfOneRadio(found: Statement[]): boolean {
  const bases = found.flatMap(({ value }) =>
    figuresIn(value).flatMap(({ amount, unit }) => unit?.toBase(Math.abs(amount)) ?? []),
  );
  return Math.max(...bases) < 1.25 * Math.min(...bases);
}

/** Whether the cells give a tolerance of their own, or a list a power and the same with this one added. */
function holdsTolerance({ rows, delimiter }: Sheet, db: number): boolean {
  const levels = (delimiter === ':' && rows.length === 1 ? rows[0] : [])
    .flatMap(figuresIn)
    .flatMap(({ amount, unit }) =>
      unit && UNITS.power.includes(unit) ? toDecibels(unit.toBase(amount)) : [],
    );
  return (
    rows.some((row) => row.some((cell) => /±|\+\/?-|toleran/i.test(cell))) ||
    levels.some((level) => Math.abs(Math.max(...levels) - level - db) < 0.03)
  );
}

/** A frequency that stands only in each row's name, as in "WLAN 2.4GHz". "5G" is no frequency, and "2.4G" is. */
function withFrequenciesOfNames(sheet: Sheet): Sheet {
  const roles = rolesOf(sheet);
  const isStated = sheet.asides
    .slice(0, MOST_STATEMENTS)
    .some((line) => /freq.*\d ?[kMG]Hz/i.test(line.slice(0, 200)));
  if (roles.includes('frequency') || isStated) return sheet;
  const found = sheet.rows.map((row) => {
    const name = row
      .filter((_, column) => roles[column] === 'name')
      .join(', ')
      .replace(/(\d\.\d+)G\b/, '$1 GHz');
    // A few MHz in a mode's name are its bandwidth.
    const [first, ...others] = inSentence(name).filter(
      ({ role, value }) => role === 'frequency' && !/^(\d\d?|1.4|160|320) ?MHz/i.test(value),
    );
    return others.length ? '' : (first?.value ?? '');
  });
  if (!found.every(Boolean)) return sheet;
  return {
    ...sheet,
    headings: [...sheet.headings, readHeading('Frequency in the name')],
    rows: sheet.rows.map((row, index) => [...row, found[index]]),
  };
}

/** Adds what the lines round a table state once for all of it. Prose may only supply what could not be done without. */
export function withShared(read: Sheet): Sheet {
  const sheet = withFrequenciesOfNames(read);
  const roles = rolesOf(sheet);
  const radiated = !roles.includes('power');
  const lacks = ({ role }: Statement): boolean =>
    SHARED.includes(role) && !roles.includes(role) && !(radiated && (role === 'gain' || role === 'loss'));
  const lines = sheet.asides.slice(0, MOST_STATEMENTS).map((line) => ({ line, ...readListed([line]) }));
  // If every row has the same gain and the text states another, the higher counts.
  const oneGain = new Set(sheet.rows.map((row) => row[roles.indexOf('gain')])).size === 1 && !radiated;
  const isRival = ({ role, label, value }: Statement): boolean =>
    oneGain && role === 'gain' && /dB[id]/i.test(value) && /antenna gain/i.test(label);
  const stated = lines.flatMap(({ statements }) => statements.filter((said) => lacks(said) || isRival(said)));
  // Of two duties or losses, each could be for one part of the table only.
  const isSure = (said: Statement): boolean =>
    (said.role !== 'reflection' || reflectionNamed(said.value, readHeading(said.label)) === 'ground') &&
    (!['duty', 'loss'].includes(said.role) ||
      ((sheet.rows.length === 1 || stated.filter(({ role }) => role === said.role).length === 1) &&
        sheet.titles.includes(lineOf(said))));
  const lineOf = (said: Statement): string =>
    lines.find(({ statements }) => statements.includes(said))?.line ?? '';
  const shared = stated.filter(isSure);
  const raising = raisingIn(lines.map(({ line }) => line).join(' ')).filter(
    (said) =>
      lacks(said) &&
      !shared.some(({ role }) => role === said.role) &&
      !(said.role === 'tolerance' && holdsTolerance(sheet, parseFloat(said.value))),
  );
  shared.push(...raising);
  const inLabels = sheet.headings.flatMap(({ text }, column) => [
    ...inSentence(text),
    ...(sheet.rows.length === 1 && /^channel$/i.test(text) ? inSentence(sheet.rows[0][column]) : []),
  ]);
  // Among several lists, a title may be for one of them only.
  const forAll =
    sheet.delimiter === ':' && sheet.rows.length > 1 ? lines.filter(({ line }) => /\.$/.test(line)) : lines;
  for (const role of ['frequency', 'gain']) {
    const found = [inLabels, forAll.flatMap(({ inProse }) => inProse)]
      .map((figures) => figures.filter((said) => said.role === role && lacks(said)))
      .find(({ length }) => length);
    if (found && !shared.some((said) => said.role === role) && areOfOneRadio(found)) shared.push(...found);
  }
  // Those beyond the most stay among the asides, where they are weighed.
  shared.splice(MOST_SHARED);
  const used = new Set(
    lines
      .filter(({ statements }) => statements.length && statements.every((said) => shared.includes(said)))
      .map(({ line }) => line),
  );
  return {
    ...withColumns(sheet, shared),
    asides: sheet.asides.filter((line) => !used.has(line)),
  };
}
