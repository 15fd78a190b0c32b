import { InputError } from '../../../scenario/input-error';
import { DEFAULT_CM } from '../../../scenario/scenario';
import { figuresIn, holdsLevel } from '../cells/figures';
import { attempt } from '../../../scenario/refusal';
import { readCell } from '../radios/cell';
import { readColumns } from '../labels/columns';
import { isNumeric, type Cells } from '../cells/grid';
import { readHeading } from '../labels/heading';
import { RESULTS, unitsOf, type Role } from '../labels/roles';
import { holdsSeveral, inSentence, listLine, statement, type Statement } from './statements';
import { listToRows } from '../labels/turn';

/** What lines outside any table say. No line is lost: it is in a statement, or among the asides. */
interface Listed {
  /** `radio` counts the values that stand side by side on a line. */
  statements: (Statement & { radio?: number })[];
  /** Those that stand in sentences, which are asides too. */
  inProse: Statement[];
  asides: string[];
}

const TIER = /\b(un)?controlled\b|occupational|general pop\w*|\bpublic\b/gi;
const REMARK = /^(foot)?(notes?|remarks?|comments?|table|figure|page)\b/i;

const SWITCHES: Role[] = ['reflection', 'environment', 'standard', 'correlated'];
const CORE: Role[] = ['frequency', 'power', 'gain'];
/** Counts only among several lists that state no frequency. */
const IN_TITLE = 'Frequency in the title';
/** Tells two equal labels apart, and is dropped when a heading is read. */
export const AGAIN = '\u200b';

const RUN = /^-?[\d.]+( -?[\d.]+)+$/;

const isValue = (text = ''): boolean =>
  RUN.test(text.trim()) ||
  /^(yes|no)$/i.test(text.trim()) ||
  (isNumeric(text.trim()) && /^(\S+ ?[^\s\d]*\d?\W?)( [\d.]+ ?\p{L}+)?$/u.test(text.trim()));

const isLabel = (text = ''): boolean =>
  /\p{L}{3}/u.test(text) &&
  !/[,.]$/.test(text.replace(/\b\p{L}{1,4}\.$/u, '')) &&
  !isValue(text) &&
  !/[:=\t] ?[-+]?\d|\d\W{0,2}\p{L}{0,4}\W?$/u.test(text.replace(/\([^)]*\)/g, ''));

/** A PDF or a web page often gives a label and its value a line each, and wraps the label too. */
function rejoined(all: string[]): string[] {
  const lines: string[] = [];
  let afterGap = true;
  let open = false;
  for (const whole of all) {
    const last = lines.at(-1) ?? '';
    // Under a label with a dash before it, a dash is a bullet and no minus sign.
    const line = whole
      .replace(/\|[\s|]*$/, '')
      .replace(/^- .*:$/.test(last) ? /^- / : '', '')
      .trimEnd();
    if (
      (isValue(line) || (isNumeric(line) && last.endsWith(':') && !/[:=]/.test(line))) &&
      (isLabel(last) || (open && RESULTS.includes(readHeading(last.split('\t')[0]).role)))
    ) {
      lines[lines.length - 1] =
        `${last.replace(/[:=]$/, '')}\t${RUN.test(line.trim()) ? line.trim().replaceAll(' ', '\t') : line}`;
      open = true;
    } else if (line) {
      // A label goes on in a line that starts in lower case or with a bracket.
      const goesOn =
        /^\p{L}+( \p{L}+)?$/u.test(last) ||
        (isLabel(last) && last.length < 45 && /^[(\p{Ll}][^\d]{1,25}$/u.test(line));
      const wraps = !afterGap && goesOn && isLabel(line) && line.length < 60;
      if (wraps) lines[lines.length - 1] += ` ${line.trim()}`;
      else lines.push(line);
      open = false;
    }
    afterGap = !line || /\|\s*$/.test(whole);
  }
  return lines;
}

/** Whether a value reads as what its label says: `unsure` if only its unit is wanting. */
function soundness({ label, value, role }: Statement): 'sound' | 'unsure' | 'prose' {
  if (!unitsOf(role).length) return holdsLevel(value) && figuresIn(value).length > 1 ? 'prose' : 'sound';
  const [column] = readColumns({ headings: [readHeading(label)], rows: [[value]], delimiter: ':' }, [
    { role },
  ]);
  const read = attempt(() => readCell(column, 0, { wary: false, mark: '.' }));
  if (!(read instanceof InputError)) return 'sound';
  return /^\S+( ?\S+)?$/.test(value) &&
    !/[()]/.test(value) &&
    label.split('(').length === label.split(')').length
    ? 'unsure'
    : 'prose';
}

export const ROOT = /\b[rd]\w* ?=.*(√|sqrt|\) ?\^? ?(1\/2|0?\.5))/i;

/**
 * A distance that follows a root was solved for, and is a result. If only the bare formula came before, one that is
 * nearer than the default is still taken as the person's.
 */
function withSolvedDistances(statements: Statement[], before: string[]): Statement[] {
  const roots = before.filter((line) => ROOT.test(line));
  const worked = before.slice(-3).some((line) => ROOT.test(line) && /\d\.\d/.test(line));
  const isFar = ({ value }: Statement): boolean =>
    figuresIn(value).some(({ amount, unit }) => unit && unit.toBase(amount) > DEFAULT_CM);
  return statements.map((said) =>
    said.role === 'distance' &&
    roots.length &&
    (worked || isFar(said)) &&
    /^([rd]\w?( \(.*)?|Distance)$/i.test(said.label)
      ? statement('Calculated distance', said.value)
      : said,
  );
}

export function readListed(lines: string[]): Listed {
  const listed: Listed = { statements: [], inProse: [], asides: [] };
  const unsure = new Map<Statement, string>();
  /** The environments that the results below are for. */
  let tiers: string[] = [];
  const waiting = rejoined(lines).reverse();
  /** The last lines, and the last that took a root. */
  let recent: string[] = [];
  let afterTier = false;
  /** The frequency in the last title, until a power has taken it. */
  let titled: Statement | undefined;
  for (let line = waiting.pop(); line !== undefined; line = waiting.pop()) {
    recent = [recent.findLast((text) => ROOT.test(text)) ?? '', ...recent.slice(-2), line];
    const follows = afterTier;
    afterTier = false;
    const aside = line.trim().replace(/\s*[\t|]\s*|\s{2,}/g, ', ');
    const several = holdsSeveral(line);
    const item = REMARK.test(line.trim()) ? undefined : listLine(line, several);
    const statements = withSolvedDistances(
      item?.values.map((value) => statement(item.label, value)) ?? [],
      recent,
    );
    const [first] = statements;
    const isAnswer =
      first && (SWITCHES.includes(first.role) || /^(yes|true|tbd|tba|\?+)$/i.test(first.value));
    // Under a label that says nothing, a line with several figures is a sentence.
    const isSentence =
      first?.role === 'unused' &&
      holdsLevel(first.value) &&
      inSentence(line).length > 1 &&
      line.includes(';');
    if (first && !isSentence && (isNumeric(first.value) ? soundness(first) !== 'prose' : isAnswer)) {
      const tiered = tiers.length === statements.length;
      for (const [index, said] of statements.entries()) {
        const tier =
          tiered && RESULTS.includes(said.role) && !said.label.match(TIER) ? ` ${tiers[index]}` : '';
        const own = {
          ...said,
          label: said.label + tier,
          radio: tiered || statements.length < 2 ? undefined : index,
        };
        listed.statements.push(own);
        if (soundness(said) === 'unsure' && isNumeric(said.value))
          unsure.set(own, `${said.label}: ${said.value}`);
      }
      if (titled && first.role === 'power') {
        listed.statements.push(titled);
        titled = undefined;
      }
      // A worksheet may set a second list beside the first.
      if (item?.beside && /^\p{L}{3}/u.test(item.beside)) waiting.push(item.beside);
      else if (item?.beside) listed.asides.push(item.beside.replaceAll('\t', ' '));
      continue;
    }
    const figures = withSolvedDistances(inSentence(line), recent);
    if (several && figures.length > 1) listed.statements.push(...figures);
    else listed.inProse.push(...figures);
    if (figures.length === 1 && figures[0].role === 'frequency' && line.length < 80 && !/\.\s*$/.test(line))
      titled = statement(IN_TITLE, figures[0].value);
    const named: string[] = (!figures.length && line.length < 120 && line.match(TIER)) || [];
    if (named.length) tiers = follows && tiers.length + named.length === 2 ? [...tiers, ...named] : named;
    afterTier = named.length > 0;
    listed.asides.push(aside);
  }
  const ofRole = (wanted: Role): Statement[] => listed.statements.filter(({ role }) => role === wanted);
  if (
    ofRole('frequency').some(({ label }) => label !== IN_TITLE) ||
    new Set(ofRole('power').map(({ label }) => label)).size === ofRole('power').length
  )
    listed.statements = listed.statements.filter(({ label }) => label !== IN_TITLE);
  // Figures side by side are radios only if a second input has as many.
  const wide = listed.statements.filter(({ role, radio }) => radio === 1 && CORE.includes(role));
  if (wide.length === 1) {
    const isExtra = ({ radio, label }: Listed['statements'][number]): boolean =>
      Boolean(radio) && label === wide[0].label;
    listed.asides.push(
      ...listed.statements
        .filter(isExtra)
        .map(({ label, value }) => `${label.replace(/[\d:=,]/g, '')}: ${value}`),
    );
    listed.statements = listed.statements.filter((said) => !isExtra(said) || said.role !== 'frequency');
  }
  // A figure with no usable unit gives way to one of its kind that has one, and is then weighed as an aside.
  for (const [said, aside] of unsure)
    if (
      [...listed.statements, ...listed.inProse].some(
        (other) => other.role === said.role && !unsure.has(other) && soundness(other) === 'sound',
      )
    ) {
      listed.statements = listed.statements.filter((other) => other !== said);
      listed.asides.push(aside);
    }
  return listed;
}

/** Gives the same labels to radios that are told apart by theirs: "Wi-Fi frequency", then "LoRa frequency". */
function withRadiosParted(statements: Statement[]): Statement[] {
  const core = statements.filter(({ role }) => CORE.includes(role));
  const frequencies = core.filter(({ role }) => role === 'frequency');
  const cycle = core.length / frequencies.length;
  const alike = (said: Statement, index: number): boolean =>
    said.role === core[index % cycle]?.role &&
    said.label.split(' ').at(-1) === core[index % cycle].label.split(' ').at(-1);
  if (frequencies.length < 2 || cycle < 2 || !core.every(alike)) return statements;
  return statements.map((said) =>
    core.includes(said) ? { ...said, label: core[core.indexOf(said) % cycle].label } : said,
  );
}

const distinct = (statements: Statement[]): Cells => {
  const seen = new Map<string, number>();
  return statements.map(({ label, value }) => {
    seen.set(label, (seen.get(label) ?? -1) + 1);
    return [label + AGAIN.repeat(seen.get(label) ?? 0), value];
  });
};

/** Headings over a row for each radio. */
export function listedCells(statements: Listed['statements'], oneRadio: boolean): Cells {
  const columns = Math.max(...statements.map(({ role, radio = 0 }) => (CORE.includes(role) ? radio : 0))) + 1;
  if (columns > 1) {
    const own = (wanted: number): Cells =>
      distinct(statements.filter(({ radio = wanted }) => radio === wanted));
    const labels = own(0).map(([label]) => label);
    const rows = Array.from({ length: columns }, (_, radio) => new Map(own(radio) as [string, string][]));
    return [labels, ...rows.map((row) => labels.map((label) => row.get(label) ?? ''))];
  }
  const parted = withRadiosParted(statements);
  // Only an input that comes again starts another radio. A result is often printed twice, in two units or for two tiers.
  const labelled = parted.map(({ label }) => label);
  const isOneOfEach = ['power', 'gain'].every(
    (wanted) => parted.filter(({ role }) => role === wanted).length === 1,
  );
  const several =
    !oneRadio &&
    !isOneOfEach &&
    parted.some(
      ({ role, label }, index) =>
        [...CORE, 'eirp', 'erp'].includes(role) && labelled.indexOf(label) < index - 1,
    );
  const [labels, ...rows] = listToRows(
    several ? parted.map(({ label, value }) => [label, value]) : distinct(parted),
  );
  return [labels, ...rows.map((row) => labels.map((_, column) => row[column] ?? ''))];
}
