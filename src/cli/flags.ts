import { Option, type Command } from 'commander';
import { DISPLAY_CHOICES, MAIN_INPUTS, type Display } from '../lib/scenario/display';
import { readFields } from '../lib/scenario/fields';
import { applyKeys, KEYS, type Entry } from '../lib/scenario/keys';
import { readWorkbook, sheetIn } from '../lib/tables/reader/workbook';
import { decode, isArchive } from '../lib/scenario/decode';
import { checkPatternSize, readMsi } from '../lib/scenario/msi';
import { PATTERN_MARK } from '../lib/scenario/pattern';
import { PRESETS } from '../lib/scenario/presets';
import { readChoice, refuse } from '../lib/scenario/refusal';
import { readSource } from '../lib/tables/source';
import { STANDARDS } from '../lib/standards';
import { readInput } from './files';

export type Flags = Record<string, string | undefined>;

const HELP: Record<(typeof KEYS)[number], string> = {
  preset: Object.keys(PRESETS).join(', '),
  frequency: '915MHz, 2.4GHz or 902-928MHz',
  power: '1W or 30dBm; radiated: "36 dBm EIRP", "2 W ERP" or "96.7 dBuV/m at 3 m"',
  gain: '1dBi, 0dBd or 1.25x; not with a radiated power',
  duty: 'share of the time on (default 100%), or times: "2 min on, 3 min off"',
  loss: 'cable loss (default 0dB)',
  tolerance: 'tune-up tolerance, added to the power (default 0dB)',
  chains: 'transmit chains, each at that power (default 1)',
  correlated: 'true if the chains beamform or carry one signal, false if not',
  group: 'radios that share one take turns',
  muted: 'true leaves the radio out (default false)',
  position: 'the radio\'s own place, such as "40cm,-10cm"',
  antenna: 'on a site: point (default), collinear, panel or dish',
  height:
    "on a site: of the antenna's centre above the floor, such as 2.5m; for a point, of its part nearest to people",
  size: "the radiating length, or a dish's diameter",
  'h-beamwidth': "a panel's, such as 65deg",
  'v-beamwidth': "a panel's or a collinear's, such as 7deg",
  azimuth: 'clockwise from the top of the plan (default 0deg)',
  tilt: 'mechanical, downward; negative toward the sky (default 0deg)',
  'beam-tilt': 'electrical, downward (default 0deg)',
  pattern: "the path of a maker's MSI file, in place of the beamwidths",
  body: 'on a site: peak (default), or average over the height of the person',
  area: 'on a site: the floor that people can reach, such as "30m,20m"',
  distance:
    'to the nearest part of the person (default 20cm); on a site, along the floor (default: the worst place)',
  standard: `${STANDARDS.map(({ id }) => id).join(', ')} (default fcc)`,
  environment: 'uncontrolled (default) or controlled',
  reflection: 'none (default), ground (default on a site) or full',
  placement: 'desk (default), lid or site',
  modem: 'its place from the middle of the desk, such as "22cm,3cm"',
  person: 'their place, from which they are moved to the distance',
  unread: 'the figures of a table that were not used; "" sets them aside',
  compare: 'more markets that must be met, such as "ised,eu"',
  applicant: 'for the report: whose device it is',
  model: "for the report: the device's model",
  identifiers: 'for the report: such as an FCC ID',
  author: 'for the report: who assessed it',
  date: 'for the report: its date, as free text',
  remarks: 'for the report: anything else',
  title: "the scenario's title",
  name: "the radio's name",
};

const DISPLAY_HELP: Record<keyof typeof DISPLAY_CHOICES, string> = {
  view: 'what to show',
  theme: 'its colours',
  units: 'for lengths',
  scale: "of the curve's axes",
  density: 'the unit of power density',
  scene: 'whether the report pictures the place',
};

/** A flag that is refused when it is given twice. */
export const once = (flags: string, help: string): Option => {
  const option = new Option(flags, help);
  return option.argParser((value: string, earlier?: string) =>
    earlier === undefined ? value : refuse(option.name(), 'it is given twice. Keep one.'),
  );
};

export function withScenario(command: Command): Command {
  for (const key of KEYS) command.addOption(once(`--${key} <value>`, HELP[key]));
  command.addOption(
    once('--rows <how>', 'a table’s rows are together (default), or alternatives that take turns'),
  );
  command.addOption(once('--sheet <name>', 'the sheet of a workbook, if several hold radios'));
  return command.argument(
    '[file]',
    'a scenario file, a table or a workbook; - is standard input. Keys override it',
  );
}

export function withDisplay(
  command: Command,
  choices: Partial<Record<keyof Display, readonly string[]>> = {},
): Command {
  for (const [key, values] of Object.entries({ ...DISPLAY_CHOICES, ...choices }))
    command.addOption(
      once(`--${key} <value>`, `${DISPLAY_HELP[key as keyof typeof DISPLAY_CHOICES]}: ${values.join(', ')}`),
    );
  if (!choices.view)
    command.addOption(
      once('--inputs <list>', `those that an embed offers: none, or any of ${MAIN_INPUTS.join(', ')}`),
    );
  return command;
}

/** Commander holds `--beam-tilt` as `beamTilt`. */
export const entriesOf = (flags: Flags, keys: readonly string[] = KEYS): Entry[] =>
  keys.flatMap((key) => {
    const value = flags[new Option(`--${key}`).attributeName()];
    return value === undefined ? [] : [[key, value]];
  });

export async function scenarioFrom(
  file: string | undefined,
  flags: Flags,
): Promise<ReturnType<typeof readSource>> {
  const pattern =
    flags.pattern === undefined || flags.pattern.startsWith(PATTERN_MARK)
      ? flags.pattern
      : readMsi(decode(await readInput(flags.pattern, 'pattern', checkPatternSize)));
  const keys = entriesOf({ ...flags, pattern });
  const bytes = file === undefined ? undefined : await readInput(file);
  if (flags.sheet !== undefined && !(bytes && isArchive(bytes)))
    refuse('sheet', 'it is only for a workbook (.xlsx).');
  const rows =
    flags.rows === undefined
      ? undefined
      : readChoice('rows', flags.rows, ['together', 'alternatives'] as const);
  if (!bytes)
    return rows ? refuse('rows', 'it is only for a table.') : { scenario: readFields(applyKeys(keys)) };
  return readSource(
    isArchive(bytes) ? sheetIn(await readWorkbook(bytes), flags.sheet).text : bytes,
    keys,
    rows,
  );
}
