import { InputError, type Problem } from '../../../scenario/input-error';
import { attempt } from '../../../scenario/refusal';
import type { RadioFields } from '../../../scenario/scenario';
import { isBlank } from '../cells/grid';
import type { Column } from '../labels/columns';
import { readHeading } from '../labels/heading';
import { POWERS, type Role } from '../labels/roles';
import type { Notation } from './cell';
import { readRow, type TableRow } from './row';

/** So weak that any figure which is left unread outdoes them. They let the rest of a faulty row be read. */
export const STAND_INS = { frequency: '900 MHz', power: '0.001 mW', gain: '-50 dBi' } satisfies RadioFields;

export interface ProposedRow extends TableRow {
  /** What could not be read, as it is written, in a form that is refused until someone has corrected it. */
  open: RadioFields & { distance?: string };
  problems: Problem[];
}

const keyOf = (role: string): string =>
  POWERS.includes(role as Role) ? 'power' : role === 'arrayGain' ? 'gain' : role;

function asWritten(columns: Column[], problem: Problem): string | undefined {
  const texts = columns.map(({ cells: [cell], units, role }) =>
    [cell, /\d$/.test(cell) && units.join('/'), role.startsWith('e') && role.toUpperCase()]
      .filter(Boolean)
      .join(' '),
  );
  if (!texts.length) return undefined;
  return texts.length === 1 && problem.wants === 'unit' && /^[-\d.]+( dB)?$/i.test(texts[0])
    ? texts[0]
    : `${texts.join('; ')} ?`;
}

/** Reads as much of a row as can be read. */
export function proposeRow(
  all: Column[],
  row: number,
  notation: Notation,
  supplied: RadioFields,
): ProposedRow {
  let columns = all.map((column) => ({ ...column, cells: [column.cells[row]] }));
  const open: Record<string, string | undefined> = {};
  const problems: Problem[] = [];
  for (
    let read = attempt(() => readRow(all, row, notation, supplied));
    ;
    read = attempt(() => readRow(columns, 0, notation, supplied))
  ) {
    if (!(read instanceof InputError)) return { ...read, open, problems };
    for (const problem of read.problems) {
      const key = keyOf(problem.field);
      if (key in open) throw read;
      const own = columns.filter(({ role, cells }) => keyOf(role) === key && !isBlank(cells[0]));
      const given = key === 'power' && !own.length ? supplied.power : undefined;
      open[key] = given ?? asWritten(own, problem);
      if (!given) problems.push(problem);
      columns = columns.filter(({ role }) => keyOf(role) !== key);
      const standIn = given ?? STAND_INS[key as keyof typeof STAND_INS];
      // Under the same heading, which may say that a loss or a duty is already in it.
      const heading = own[0] ?? { ...all[0], ...readHeading(key), index: -1 };
      if (standIn)
        columns.push({
          ...heading,
          role: key === 'power' ? heading.role : (key as Role),
          units: [],
          cells: [standIn],
        });
    }
  }
}
