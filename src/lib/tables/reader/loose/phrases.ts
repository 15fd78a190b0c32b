import { fold } from '../../../scenario/number';
import { findUnit } from '../../../scenario/units';
import { readHeading } from '../labels/heading';
import { unitsOf } from '../labels/roles';
import { ALL_UNITS } from '../cells/figures';

/* Where only single spaces part headings, each is found by its one noun, and by the unit that closes it. */

/** The longer forms come first. */
const NOUN = new RegExp(
  `^(?:${[
    'limits? (?:of|for) (?:power density|mpe)',
    '(?:power density|mpe|density) (?:limits?|ratio)',
    '(?:(?:power|pwr\\.?) density|density|mpe)(?: (?:at|@)(?: r ?=)? ?[\\d.]+ ?[a-z]+)?',
    '(?:power|output) (?:to|at|into) (?:the )?antenna',
    '(?:power )?(?:with|including|incl\\.?) tune[- ]?up(?: tolerance)?',
    'output power|power (?:out(?:put)?|setting)(?: setting)?|power tolerance|power gain(?= of)',
    'frequency (?:band|range)|band(?= [([][mg]hz)|channel frequency',
    'duty (?:cycle|factor)',
    'e\\.?i?\\.?r\\.?p\\.?(?: power)?',
    'freq\\w*\\.?|power|pwr\\.?|margin|gain|distance|separation(?! dist)|limits?|ratio|tolerance|duty|loss|chains',
    'mode|band|radio|technology|modulation|type|channel|ch\\.?|results?|verdict|conclusion|remarks?',
    '(?:pg|[pgrsfd])(?= [([])',
  ].join('|')})(?= |$)`,
  'i',
);
const BRACKETED = /^[([][^)\]]*[)\]]/;

function unitAt(text: string): string | undefined {
  const word =
    BRACKETED.exec(text)?.[0] ?? /^(dB\w?|[kMG]Hz|m?W(\/\S+)?|c?m|%|numeric|linear)(?= |$)/i.exec(text)?.[0];
  return word && findUnit(ALL_UNITS, word.replace(/[()[\]]/g, '')) ? word : undefined;
}

/** Headings and units, in the order in which they are written. */
function tokensOf(line: string): { text: string; unit: boolean }[] {
  const tokens: { text: string; unit: boolean }[] = [];
  let pending = '';
  for (let rest = line; rest;) {
    const unit = unitAt(rest);
    const noun = unit ? undefined : NOUN.exec(rest)?.[0];
    const word = unit ?? noun ?? BRACKETED.exec(rest)?.[0] ?? rest.split(' ')[0];
    rest = rest.slice(word.length).trimStart();
    const last = tokens.at(-1);
    if (noun) tokens.push({ text: `${pending}${noun}`, unit: false });
    // Words between a noun and its unit belong to that noun; with no noun before them, they are a heading by themselves.
    else if (
      unit &&
      pending &&
      last &&
      !last.unit &&
      unitsOf(readHeading(last.text).role).length &&
      fits(last.text, unit)
    )
      last.text += ` ${pending.trim()}`;
    else if (unit && pending) tokens.push({ text: pending.trim(), unit: false });
    if (unit) tokens.push({ text: unit, unit: true });
    pending = noun || unit ? '' : `${pending}${word} `;
  }
  return pending ? [...tokens, { text: pending.trim(), unit: false }] : tokens;
}

function fits(heading: string, unit: string): boolean {
  const bare = unit.replace(/[()[\]]/g, '');
  const { role } = readHeading(`${heading} (${bare})`);
  return (
    Boolean(findUnit(unitsOf(role), bare)) ||
    (role === 'gain' && /^db$/i.test(bare)) ||
    (/toleran/i.test(heading) && /^dbm$/i.test(bare))
  );
}

const takesUnit = (heading: string): boolean => {
  const { role } = readHeading(heading);
  return role !== 'ratio' && (unitsOf(role).length > 0 || /^mpe$/i.test(heading));
};

/** A line of units under a line of headings: each unit goes to the next heading that it fits, or to the same again. */
function paired(headings: string[], units: string[]): string[] {
  const paired: string[] = [];
  let next = 0;
  for (const [index, heading] of headings.entries()) {
    const later = headings.slice(index + 1).filter(takesUnit).length;
    const fitting = (): boolean => next < units.length && takesUnit(heading) && fits(heading, units[next]);
    if (!fitting()) paired.push(heading);
    else
      do paired.push(`${heading} ${units[next++]}`);
      while (fitting() && units.length - next > later && units[next] !== units[next - 1]);
  }
  // Units left over would shift the columns, so they are kept, and the count then shows it.
  return [...paired, ...units.slice(next)];
}

export function headingPhrases(lines: string[]): string[] {
  const texts = lines.map((line) =>
    fold(
      line
        .replaceAll('²', '2')
        .replace(/\) \)$/, ')')
        .replace(/(?<=\w)([([])/g, ' $1'),
    ),
  );
  const tokens = tokensOf(texts.join(' '));
  const lastLine = tokensOf(texts.at(-1) ?? '');
  const split = tokens.length - lastLine.length;
  if (
    texts.length > 1 &&
    lastLine.length > 1 &&
    lastLine.every(({ unit }) => unit) &&
    tokens.slice(0, split).every(({ unit }) => !unit)
  )
    return paired(
      tokens.slice(0, split).map(({ text }) => text),
      lastLine.map(({ text }) => text),
    );
  const headings: { text: string; units: string[] }[] = [];
  for (const { text, unit } of tokens) {
    const takes = (heading: (typeof headings)[number]): boolean =>
      fits(heading.text, text) && !heading.units.includes(text);
    const last = headings.at(-1);
    if (!unit || !last) headings.push({ text: unit ? '' : text, units: unit ? [text] : [] });
    // The units under a heading that spans two columns come after all the others.
    else
      (
        (last.units.length &&
          !takes(last) &&
          headings.find((heading) => takesUnit(heading.text) && takes(heading))) ||
        last
      ).units.push(text);
  }
  return headings.flatMap(({ text, units }) =>
    units.length ? units.map((unit) => `${text} ${unit}`.trim()) : text,
  );
}
