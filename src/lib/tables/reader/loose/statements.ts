import { dutyInWindow } from '../../../physics/averaging';
import { toDecibels } from '../../../physics/decibels';
import { fold, NUMBER } from '../../../scenario/number';
import { findUnit, UNITS } from '../../../scenario/units';
import { isNumeric } from '../cells/grid';
import { readHeading } from '../labels/heading';
import type { Role } from '../labels/roles';
import { ALL_UNITS } from '../cells/figures';

/** One figure, and the words that say what it is. */
export interface Statement {
  label: string;
  value: string;
  role: Role;
}

const LONGEST_LINE = 600;
const LONGEST_LABEL = 120;
const UNIT = String.raw`(?:dB[mWid]?|[kMG]Hz|[mμuk]?W(?: ?/ ?c?m\^?2)?|(?:milli|kilo)?watts?|[cmk]?m|met(?:er|re)s?|ft|feet|inch(?:es)?|%)(?![a-z\d/])`;
const AMOUNT = String.raw`(?<![\p{L}\d.])${NUMBER}`;
/** A number or a range with its unit, and any tolerance after it. */
const FIGURE = new RegExp(
  String.raw`${AMOUNT}(?: ?(?:${UNIT})? ?(?:-|~|to|±|\+/-) ?${NUMBER})? ?(${UNIT})(?: ?(?:±|\+/-) ?${NUMBER} ?dB\b| \(?E\.?I?\.?R\.?P\b\.?\)?)?`,
  'giu',
);
const BULLET = /^(?:[-*•·▪o>#]+ |\(?(?:\d{1,2}|[a-z])[.)] (?=\p{L}))/iu;

const tidied = (line: string): string =>
  fold(
    line
      .slice(0, LONGEST_LINE)
      .replaceAll('²', '2')
      .replace(/\*\*|[`{}]|\.{3,}(?= ?:)/g, '')
      .replace(/\.{3,}|(?:\. ){3,}|-{2,}>+|_{3,}/g, '\t')
      .replace(/(?:: +\p{L}\w{0,7} ?)?:=/u, ':')
      .replace(/\(1 ?= ?100 ?%\)/, '(fraction)')
      .replace(/\? (?=[-+]?\.?\d|[yn]$)/i, ': ')
      .replace(/[\t|]| {2,}/g, ' \ue000 '),
  )
    .replace(/^[ \ue000]+|[ \ue000]+$/g, '')
    .replace(BULLET, '');

export function statement(label: string, value: string): Statement {
  const own = readHeading(label).role;
  const unit = new RegExp(String.raw`^\D{0,2}${NUMBER}(?: ?(?:-|~|to) ?${NUMBER})? ?\(?(${UNIT})`, 'i').exec(
    value,
  )?.[1];
  // Where a label says little, the unit says much.
  const helped = unit && `${label} (${unit})`;
  const role = helped ? readHeading(helped).role : own;
  return role === own || role === 'name' || !helped
    ? { label, value, role: own }
    : { label: helped, value, role };
}

/** `P = V × I = 5 W` ends on its result. `13 dBm = 20 mW` is one value in two forms. */
function withoutWorking(value: string): string {
  const parts = value.split(/ ?[=≈] ?/);
  const isWorking = (part: string): boolean =>
    !isNumeric(part) || /\d\D{0,6}[*×+^]|\d ?x ?\d| - |\/ ?\(/.test(part.replace(/\+\/?-|m\^2/g, ''));
  const figures = parts.filter((part) => !isWorking(part));
  const withUnits = figures.filter((part) => /\d ?\(?\p{L}/u.test(part));
  // After a sum, an earlier figure may be only one of its terms.
  const summed = parts.findLastIndex((part) => isNumeric(part) && isWorking(part) && !/^10 ?\^/.test(part));
  const results = withUnits.filter((part) => parts.indexOf(part) > summed).slice(0, 2);
  return results.length ? results.join(' = ') : (parts.at(-1) ?? '');
}

/** `SSB (duty cycle=20%)`, or minutes on and off, of which the worse of the FCC's two windows counts. */
function dutyInWords(value: string): string | undefined {
  const [, on, off] =
    /\b(?:transmit\w*|tx)\D{0,9}([\d.]+) min.{0,16}?\b(?:receiv\w*|listen\w*|rx)\D{0,9}([\d.]+) min/i.exec(
      value,
    ) ?? [];
  if (Number(on) > 0)
    return `${Math.ceil(1e4 * Math.max(...[6, 30].map((window) => dutyInWindow({ onMinutes: Number(on), offMinutes: Number(off) }, 0, window)))) / 100}%`;
  const numbers = value.match(/\b[\d.]+ ?%?/g) ?? [];
  return numbers.length === 1 &&
    numbers[0].endsWith('%') &&
    !/typ|usual|normal|least|over|more|about/i.test(value)
    ? numbers[0]
    : undefined;
}

const isUnit = (cell: string): boolean => Boolean(findUnit(ALL_UNITS, cell.replace(/[()[\]]/g, '')));

/** A line of a list: a label, then one value or one for each column. The separator may be `:`, `=`, a tab or spaces. */
export function listLine(
  line: string,
  onlyInCells = false,
): { label: string; values: string[]; beside?: string } | undefined {
  const text = tidied(line);
  const cells = text.split(/ ?\ue000[ \ue000]*/);
  const at = cells.findIndex((cell, index) => index > 0 && (isNumeric(cell) || /^(yes|no)$/i.test(cell)));
  if (at > 0 && !/[:=] ?[-+]?\d/.test(cells.slice(0, at).join(' ')) && !isNumeric(cells[0])) {
    const rest = cells.slice(at);
    const end = rest.findIndex(
      (cell, index) => index > 0 && !isUnit(cell) && !(isNumeric(cell) && !/=|\/$/.test(cell)),
    );
    const own = rest.slice(0, end < 0 ? undefined : end);
    const values = own.flatMap((value, index) =>
      isUnit(value)
        ? []
        : `${value.replace(/ ?\/$/, '')} ${(/\d$/.test(value) && own.slice(index).find(isUnit)) || ''}`.trim(),
    );
    return {
      label: cells
        .slice(0, at)
        .join(' ')
        .replace(/ ?[:=]$/, ''),
      // After a stroke comes the same value in another unit.
      values: own[0].endsWith('/')
        ? values.slice(0, 1)
        : own[0].endsWith('=')
          ? [values.slice(0, 2).join(' ')]
          : values,
      beside: rest.slice(own.length).join('\t'),
    };
  }
  if (onlyInCells) return undefined;
  const plain = cells.join(' ');
  const [, words, run] = /^(\p{L}[^:=]*?[^\d\s])((?: -?[\d.]+(?:-[\d.]+)?){2,})$/u.exec(plain) ?? [];
  if (run && !['unused', 'name'].includes(readHeading(words).role))
    return { label: words, values: run.trim().split(' ') };
  const [, label, value] =
    /^([^:=]+?) ?[:=]+ ?(\S.*)$/.exec(plain) ??
    new RegExp(
      String.raw`^(\p{L}[^.]*?(?:\.[^ ][^.]*?|\. [^.]{0,25}?)?[\p{L})\]]) ((?:[<≤±] ?)?${NUMBER}(?: ?(?:-|~|to) ?${NUMBER})?(?: ?\(?(?:${UNIT}|numeric)\)?)?)$`,
      'iu',
    ).exec(plain) ??
    [];
  if (!label || label.length > LONGEST_LABEL) return undefined;
  // A sentence that happens to end on a figure is no line of a list.
  if (!/[:=]/.test(plain) && /\b(is|are|was|be|has|may|must|the)\b/i.test(label) && !/\(/.test(label))
    return undefined;
  const result = withoutWorking(value.replace(/[.,;]$/, '').replace(/; \(?\p{L}[^\d]*$/u, ''));
  const duty = readHeading(label).role === 'duty' && !isNumeric(value) && dutyInWords(value);
  if (duty) return { label, values: [duty] };
  // `P = power into the antenna = 5 W` has its meaning in the middle.
  const middle = /^(\p{L}[\p{L} ()-]{5,}?) ?[=:] ?(?=[-+]?\d)/u.exec(value)?.[1];
  return { label: middle ?? label, values: [result] };
}

/** The figures of a sentence, each labelled by the words just before it, or failing those just after it. */
export function inSentence(line: string): Statement[] {
  const text = tidied(line)
    .replaceAll('\ue000', ' ')
    .replace(/(?<=\d) (?:and|or|&) (?=[\d.]+ ?[MG]Hz)/gi, '-');
  const found = [...text.matchAll(FIGURE)];
  let label = '';
  return found.map(({ 0: value, index }, order) => {
    const [last, next] = [found[order - 1], found[order + 1]];
    const clause = (part: string): string[] => part.split(/[,;]|\. | (?:and|with) /);
    const words = (part = ''): string[] => part.split(/[ :=]+/).filter((word) => /\p{L}/u.test(word));
    const before = words(clause(text.slice(last ? last.index + last[0].length : 0, index)).at(-1))
      .slice(-10)
      .join(' ');
    const after = words(clause(text.slice(index + value.length, next?.index))[0])
      .slice(0, 3)
      .join(' ');
    // A figure in brackets right after a power or a distance is the same again, in another unit.
    const isAgain =
      last &&
      /^ ?(\((i\.e\.|=)?|=|or) ?$/.test(text.slice(last.index + last[0].length, index)) &&
      (/^(E|Power)/.test(label)
        ? /(W|dBm)$/i.test(value)
        : /distance$/i.test(label) && /\d ?([cm]?m|met\w+|f\w*t|inch\w*)$/i.test(value));
    label = isAgain ? label : roleBySentence(before, value, after);
    return statement(label, value);
  });
}

const COUNTS_REFLECTION =
  /\bground reflections?\b[^:?]{0,30}\b(included|applied|calculated|considered|2\.56)|\b(with|including|include[sd]?) ground reflections?\b/i;
const TOLERANCE =
  /(?:tolerance|tune[- ]?up)[^\d.]{0,25}(\d[\d.]*) ?dB\b|(\d[\d.]*) ?dB (?:\S+ ){0,2}tolerance/i;
const TOLERANCE_SHARE = /tolerance[^\d.]{0,15}(\d[\d.]*) ?%|(\d[\d.]*) ?% (?:\S+ ){0,4}tolerance/i;

/** What running text says that can only raise the exposure, so that it may be taken without a label. */
export function raisingIn(text: string): Statement[] {
  const sentences = text
    .split(/(?<=\p{L})\. /u)
    .filter((words) => words.length < LONGEST_LINE && !/\b(no|not|without|excl\w+)\b|\? ?n\b/i.test(words));
  return sentences.flatMap((words) => {
    const open = /\binclu|already|account/i.test(words) ? '' : words;
    const [db, share] = [TOLERANCE, TOLERANCE_SHARE].map((form) => form.exec(open)?.slice(1).find(Boolean));
    return [
      ...(COUNTS_REFLECTION.test(words) ? [statement('Ground reflection included', 'yes')] : []),
      ...(db || share
        ? [statement('Tolerance', `${db ?? toDecibels(1 + Number(share) / 100).toFixed(4)} dB`)]
        : []),
    ];
  });
}

/** In a sentence the unit leads, and words only choose among the roles that it allows. */
function roleBySentence(before: string, value: string, after: string): string {
  const unit = new RegExp(UNIT, 'gi');
  const written =
    value
      .replace(/±.*dB$|E\.?I?\.?R\.?P.*/i, '')
      .match(unit)
      ?.at(-1) ?? '';
  const is = (units: keyof typeof UNITS): boolean => Boolean(findUnit(UNITS[units], written));
  const says = (words: RegExp): string | undefined =>
    [before, after].find((part) => words.test(part.toLowerCase()));
  const allowed = says(/limit|allow|permi|exceed|less than|threshold/);
  if (is('frequency')) return says(/width|spacing/) ? 'Bandwidth' : 'Frequency';
  if (is('gain')) return 'Gain';
  if (is('density')) return allowed ? 'Limit' : 'Power density';
  if (is('share'))
    return says(/duty|on (the )?air/) ?? (says(/of the time|transmit/) ? 'Time on air' : 'Figure');
  if (is('decibels')) return says(/gain/) ? 'Gain' : (says(/loss|toleran/) ?? 'Figure');
  if (is('length'))
    // The round 20 cm of the rules is a condition of use, whatever it is called.
    return !/^20 ?cm/i.test(value) && says(/safe|complian|minimum|at least|must|should/)
      ? 'Safe distance'
      : says(/distance|away|close as|\bfrom\b|\bat$|^[rd]$|separat|spacing/) &&
          !says(/high|height|above|diameter|measur/)
        ? 'Distance'
        : 'Figure';
  if (/radiated power/i.test(before) && /effective|equivalent|isotropic/i.test(before))
    return /isotropic/i.test(before) ? 'EIRP' : 'ERP';
  if (/R\.?P\b/i.test(value) || /\be\.?i?\.?r\.?p\b/i.test(before))
    return /i\.?r\.?p/i.test(value + before) ? 'EIRP' : 'ERP';
  return `Power${says(/averag|\bmean\b/) ? ', average' : ''}${says(/\b(at|into|to) (the )?(ant|feed)/) ? ', at the antenna' : ''}`;
}

/** `P = 1 W, G = 2 dBi` holds several statements, which a list's line does not. */
export const holdsSeveral = (line: string): boolean =>
  (tidied(line).match(
    /(?:^|[,;\ue000] ?|\d ?\S{0,4} )(?!(?:dB\w?|[kMG]Hz|m?W|c?m)\b)\p{L}[\p{L} ()]{0,30}[:=] ?[-+]?\d/gu,
  )?.length ?? 0) > 1;
