import { checkAntenna } from './antenna-kinds';
import { checkOptionCount, checkRadioCount } from './counts';
import { withOption } from './option-keys';
import { InputError, type Problem } from './input-error';
import type { Around, KeyRow, KeyRows } from './key-row';
import {
  ANTENNA_KEYS,
  ANTENNA_ROWS,
  kindIn,
  RADIO_ROWS,
  SETTING_ROWS,
  SITE_KEYS,
  SITE_ROWS,
} from './key-rows';
import { PLACE_KINDS, placeOf, PLACEMENTS } from './place-kinds';
import { attempt, readChoice, refuse } from './refusal';
import {
  isMuted,
  type Fields,
  type Particular,
  type Placement,
  type Radio,
  type RadioFields,
  type Scenario,
} from './scenario';
import { plainText, quote } from './text';

/** A refusal shows what was typed, also where it speaks of a part of that, or of what it was read as. */
function quoting(problem: Problem, typed = ''): Problem {
  const { field, message } = problem;
  const text = typed.trim();
  if (!text || message.includes(quote(text))) return problem;
  const cause = message.slice(field.length + 2);
  return {
    ...problem,
    message: cause.startsWith(`${text} `)
      ? `${field}: ${quote(text)}${cause.slice(text.length)}`
      : `${message} It was given as ${quote(text)}.`,
  };
}

/** Reads every key of a table, so that all problems are reported at once. They are added to `problems`. */
function readRows<Owner, Written>(
  rows: KeyRows<Owner, Written>,
  around: Omit<Around<Written>, 'key'>,
  problems: Problem[],
): Owner {
  const values: Record<string, unknown> = {};
  for (const [key, row] of Object.entries(rows) as [string, KeyRow<unknown, Written>][]) {
    const typed = (around.fields as Record<string, string | undefined>)[key];
    const value = attempt(() => row.read(typed ?? row.usual?.(around.place), { ...around, key }));
    if (value instanceof InputError)
      problems.push(
        ...value.problems.map((problem) => (row.holds === 'cuts' ? problem : quoting(problem, typed))),
      );
    else values[key] = value;
  }
  return values as Owner;
}

function readRadio(around: Omit<Around<RadioFields>, 'key'>): Radio {
  const problems: Problem[] = [];
  const radio: Radio = { ...readRows(RADIO_ROWS, around, problems), antenna: undefined };
  const kind = around.place.mounted && attempt(() => kindIn(around.fields));
  if (kind instanceof InputError) problems.push(...kind.problems);
  else if (kind) {
    const { antenna, ...keys } = readRows(ANTENNA_ROWS, around, problems);
    radio.antenna = { kind: antenna, ...keys };
  }
  if (problems.length) throw new InputError(problems);
  checkAntenna(radio);
  return radio;
}

export const radioPlace = (index: number, name?: string): string =>
  `radio ${index + 1}${name ? ` (${quote(name)})` : ''}`;

/** Any key that only a site has makes the scenario one. */
function placementOf(fields: Fields): Placement {
  const siteKey =
    SITE_KEYS.find((key) => fields[key] !== undefined) ??
    ANTENNA_KEYS.find((key) => fields.radios.some((radio) => radio[key] !== undefined));
  const placement = readChoice('placement', fields.placement ?? (siteKey ? 'site' : 'desk'), PLACEMENTS);
  const { mounted, mostRadios } = PLACE_KINDS[placeOf({ placement })];
  if (siteKey && !mounted)
    refuse(siteKey, `it is for a site, and the placement is ${placement}. Leave one of them out.`);
  if (fields.radios.length > mostRadios)
    refuse(
      'radios',
      `there are ${fields.radios.length}, and a ${placement} holds at most ${mostRadios} antennas.`,
    );
  return placement;
}

export const readParticular = (key: Particular, text: string): string =>
  SETTING_ROWS[key].read(text, { key, fields: {}, place: PLACE_KINDS.desk });

function readOptions(fields: Fields): Scenario['options'] {
  const { options = [] } = fields;
  checkOptionCount(options.length);
  const problems = options.flatMap((keys, option) => {
    const read = attempt(() => {
      const changed = readFields(withOption(fields, keys));
      if (placeOf(changed) !== placeOf(fields))
        refuse('placement', 'an option stays in its scenario’s kind of place.');
    });
    const where = `option ${option + 1}${keys.name ? ` (${quote(keys.name)})` : ''}, `;
    return read instanceof InputError
      ? read.problems.map((problem) => ({ ...problem, option, message: where + problem.message }))
      : [];
  });
  if (problems.length) throw new InputError(problems);
  return options.map((keys) =>
    Object.fromEntries(Object.entries(keys).map(([key, text]) => [key, plainText(text)])),
  );
}

/** The one door: checks written fields and gives a scenario, or throws every problem with them. */
export function readFields(
  fields: Fields,
  placeOfProblem?: (problem: Problem, index: number) => string,
): Scenario {
  checkRadioCount(fields.radios.length);
  const found = attempt(() => placementOf(fields));
  const placement = found instanceof InputError ? undefined : found;
  const problems = found instanceof InputError ? [...found.problems] : [];
  const place = PLACE_KINDS[placeOf({ placement })];
  const settings = readRows(SETTING_ROWS, { fields: { ...fields, placement }, place }, problems);
  const site = place.mounted
    ? { ...readRows(SITE_ROWS, { fields, place }, problems), distanceStated: fields.distance !== undefined }
    : undefined;
  const radios = fields.radios.flatMap((written, index) => {
    const radio = attempt(() => readRadio({ fields: written, place, standard: settings.standard }));
    if (!(radio instanceof InputError)) return radio;
    for (const problem of radio.problems) {
      const where =
        placeOfProblem?.(problem, index) ??
        (fields.radios.length > 1 ? `${radioPlace(index, written.name)}, ` : '');
      problems.push({ ...problem, radio: index, message: where + problem.message });
    }
    return [];
  });
  if (fields.radios.every(isMuted))
    problems.push({ field: 'muted', message: 'muted: every radio is muted, so there is nothing to assess.' });
  if (problems.length) throw new InputError(problems);
  return { ...settings, site, radios, options: readOptions({ ...fields, placement }) };
}
