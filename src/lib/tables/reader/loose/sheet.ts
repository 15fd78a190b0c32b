import { refuse } from '../../../scenario/refusal';
import { isNumeric, type Cells } from '../cells/grid';
import { linesIn } from './lines';
import { withBlocksPaired, withRangesJoined } from './scattered';
import { spacedTables } from './spaced';
import { readHeading } from '../labels/heading';
import { AGAIN, listedCells, readListed } from './list';
import { POWERS } from '../labels/roles';
import type { Sheet } from '../labels/sheet';
import { inSentence, type Statement } from './statements';
import { holdsRadios, linesOf, merged } from '../blocks/merge';
import { MOST_STATEMENTS, withShared } from '../blocks/shared';

/** `Wi-Fi: 2437 MHz, 23 dBm, 3 dBi`, over several lines or sentences with a frequency each. */
function radioToALine(lines: string[]): Sheet | undefined {
  const sentences = lines
    .flatMap((line) => line.split(/(?<=\p{L}{2}\.) +(?=\p{Lu})/u))
    .map((text) => ({ text, figures: inSentence(text) }));
  const isRadio = ({ figures }: (typeof sentences)[number]): boolean =>
    figures.filter(({ role }) => role === 'frequency').length === 1 &&
    figures.some(({ role }) => POWERS.includes(role)) &&
    figures.every(({ role }) => role !== 'unused') &&
    new Set(figures.map(({ label }) => label)).size === figures.length;
  const radios = sentences.filter(isRadio);
  const others = sentences.filter((sentence) => !isRadio(sentence));
  if (radios.length < 2 || others.some(({ figures }) => figures.some(({ role }) => POWERS.includes(role))))
    return undefined;
  const labels = [...new Set(radios.flatMap(({ figures }) => figures.map(({ label }) => label)))];
  return {
    headings: ['Name', ...labels].map(readHeading),
    rows: radios.map(({ text, figures }, index) => [
      /^([^:]{1,40}):/.exec(text)?.[1] ?? `Radio ${index + 1}`,
      ...labels.map((wanted) => figures.find(({ label }) => label === wanted)?.value ?? ''),
    ]),
    titles: [],
    asides: others.map(({ text }) => text),
    delimiter: ':',
    record: 'row',
  };
}

/** The radios of a table set by spaces, with what the lines round it state. */
function tableSheet(table: Sheet, rest: string[], text: string): Sheet {
  const outside = rest.map((line) => line.trim()).filter(Boolean);
  const firstFigure = text.indexOf(
    table.rows[0].find(isNumeric) ?? '',
    text.indexOf(table.headings[1].text.split(' ')[0]),
  );
  const titles = outside.filter((line) => text.indexOf(line) < firstFigure);
  return withShared({ ...table, titles, asides: [...outside, ...table.asides] });
}

/** The radios of lists and sentences. Tables with no power in them are weighed as asides. */
function listSheet(rest: string[], tables: Cells[]): Sheet {
  const { statements, inProse, asides } = readListed(rest);
  if (statements.length + inProse.length > MOST_STATEMENTS)
    refuse('table', 'it has too many figures outside a table.');
  const isPower = ({ role }: Statement): boolean => POWERS.includes(role);
  const allProse = !statements.some(isPower);
  const said = allProse
    ? [...statements, ...inProse.filter(({ role }) => role !== 'unused' && role !== 'name')]
    : statements;
  if (!said.some(isPower)) refuse('table', 'no table was found.', 'table');
  const lineEach = allProse ? radioToALine(asides) : undefined;
  if (lineEach)
    return withShared({
      ...lineEach,
      asides: [
        ...lineEach.asides,
        ...tables.flatMap(linesOf),
        ...statements.map(({ label, value }) => `${label}: ${value}`),
      ],
    });
  const [labels, ...rows] = listedCells(said, allProse);
  const others = tables.flatMap(linesOf);
  return withShared({
    headings: labels.map((label) => readHeading(label.replaceAll(AGAIN, ''))),
    rows,
    titles: [],
    asides: [...asides, ...others],
    delimiter: ':',
    record: 'row',
    inProse: allProse,
  });
}

/** Text with no one delimiter: tables set by spaces, lists and sentences. */
export function looseSheet(text: string): Sheet {
  const { tables, rest } = spacedTables(withRangesJoined(withBlocksPaired(linesIn(text))));
  const table = tables.length ? merged(tables, ' ') : undefined;
  return table && holdsRadios(table) ? tableSheet(table, rest, text) : listSheet(rest, tables);
}
