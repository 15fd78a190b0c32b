import { InputError } from '../../scenario/input-error';
import { attempt, refuse, wants } from '../../scenario/refusal';
import { looseSheet } from './loose/sheet';
import { blocksOf, holdsRadios, merged, rolesOf } from './blocks/merge';
import { withShared } from './blocks/shared';
import { writtenSheet } from './blocks/written';
import { withoutSuperscripts } from './cells/superscripts';
import { checkFileSize } from '../../scenario/document';
import { isFigure } from './cells/figures';
import { filled, headingScore, isNumeric, readGrid, type Cells } from './cells/grid';
import { linesIn } from './loose/lines';
import { withEvidence } from './evidence';
import { ROOT } from './loose/list';
import type { Sheet } from './labels/sheet';
import { faultsOf } from './radios/row';

/* A text is read in two ways, as delimited cells and as loose lines. This chooses between them. */

/** A table with headings of its own is read as that, or refused: a looser reading could pass over a faulty row. */
function isTable(sheet: Sheet): boolean {
  const roles = rolesOf(sheet);
  if (sheet.delimiter === ':' || !holdsRadios(sheet)) return false;
  const core = sheet.rows.filter((row) =>
    row.some((cell, index) => roles[index] === 'frequency' && isNumeric(cell)),
  );
  if (sheet.record === 'column') return core.length > 1;
  return (
    roles.filter((role) => role !== 'unused').length > 1 &&
    sheet.rows.some((row) => row.filter(isNumeric).length > 1)
  );
}

const hasHeadings = (cells: Cells): boolean =>
  cells.some(
    (row) => !row.some(isNumeric) && headingScore(row) >= 2 && row.every(({ length }) => length < 60),
  );

function settled(sheet: Sheet | InputError): Sheet {
  if (sheet instanceof InputError) throw sheet;
  return sheet;
}

const frequenciesOf = (sheet: Sheet): number => rolesOf(sheet).filter((role) => role === 'frequency').length;

/** Prose is no table of commas. A plain list reads alike both ways, unless titles part its radios, or a distance was solved for. */
const readsBetter = (loose: Sheet, tidy: Sheet, text: string): boolean =>
  faultsOf(loose) < faultsOf(tidy) ||
  (tidy.delimiter === ',' && tidy.headings.some(({ words }) => /\b(we|that|the .* the)\b/.test(words))) ||
  loose.rows.length > tidy.rows.length ||
  (loose.rows.length > 1 &&
    loose.rows.length === tidy.rows.length &&
    frequenciesOf(loose) === 1 &&
    frequenciesOf(tidy) > 1) ||
  (tidy.delimiter === ':' && linesIn(text).some((line) => ROOT.test(line)));

/** A list that a spreadsheet saved, as `Power,3 W`, is read as if it had been copied from there. `1,296` is one number. */
function asCopied(text: string, cells: Cells, delimiter: string): string {
  const rows = cells.map(filled).filter(({ length }) => length > 1);
  const isSaved =
    [',', ';'].includes(delimiter) &&
    rows.filter(([label, value]) => !isNumeric(label) && isNumeric(value)).length > 2 &&
    !rows.some(([label, value]) => /\d$/.test(label) && isNumeric(value)) &&
    !new RegExp(`^[^"\n${delimiter}]*${delimiter} `, 'm').test(text);
  return isSaved ? cells.map((row) => row.join('\t').trimEnd()).join('\n') : text;
}

function bestReading(text: string): Sheet {
  const { cells, delimiter, badLine } = readGrid(text);
  const isList = delimiter === ':';
  const tidy = attempt(() => withShared(merged(isList ? [cells] : blocksOf(cells), delimiter)));
  const isDelimited =
    !isList && hasHeadings(cells) && (badLine || cells.some((row) => row.filter(isFigure).length > 1));
  const sheet = tidy instanceof InputError ? undefined : tidy;

  if (badLine && (isDelimited || (sheet && isTable(sheet))))
    refuse(
      'table',
      `line ${badLine} has a quotation mark that is not closed properly, which would swallow the rows after it.`,
    );
  if (
    sheet
      ? isTable(sheet) || (!isList && !badLine && !faultsOf(sheet))
      : isDelimited && !wants(tidy as InputError, 'table')
  )
    return settled(tidy);

  const loose = attempt(() => looseSheet(badLine ? text : asCopied(text, cells, delimiter)));
  const rival = badLine ? undefined : sheet;
  if (loose instanceof InputError)
    return settled(wants(loose, 'table') || (rival && holdsRadios(rival)) ? tidy : loose);
  return !rival || readsBetter(loose, rival, text) ? loose : rival;
}

/** Finds the headings and the radios in a pasted text, however it is laid out. */
export function readSheet(source: string): Sheet {
  checkFileSize(source.length);
  const text = withoutSuperscripts(source);
  return writtenSheet(source) ?? withEvidence(bestReading(text), text);
}
