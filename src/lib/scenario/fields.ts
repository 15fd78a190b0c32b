import { REFLECTION_FACTORS, type Reflection } from '../physics/waves';
import { STANDARDS } from '../standards';
import { coverage, coverageInWords, covers, ENVIRONMENTS, type Standard } from '../standards/standard';
import { readDuty } from './duty';
import { InputError, type Problem } from './input-error';
import { isRadiated, readPower } from './power';
import {
  readChains,
  readDecibels,
  readDistance,
  readFrequency,
  readGain,
  readPoint,
  type Frequency,
} from './quantity';
import { gainIn } from './pattern';
import { attempt, readAll, readChoice, refuse, type Readers } from './refusal';
import { plainText, quote } from './text';
import {
  defaultReflection,
  DEFAULTS,
  MAX_RADIOS,
  eachParticular,
  type Fields,
  type Particular,
  type Placement,
  type Radio,
  type RadioFields,
  type Scenario,
} from './scenario';
import { antennaReaders, checkAntenna, MAX_ANTENNAS, siteKeyIn, siteReaders } from './site';

function coveredBy(standard: Standard | undefined, frequency: Frequency): Frequency {
  if (!standard || covers(standard, frequency)) return frequency;
  const why =
    frequency.lowMHz < coverage(standard).lowMHz && standard.belowTable ? ` ${standard.belowTable}` : '';
  refuse(
    'frequency',
    `${frequency.text} is outside the ${standard.name} table, which covers ${coverageInWords(standard)}.${why}`,
  );
}

const readSwitch = (field: string, text: string): boolean =>
  readChoice(field, text, ['true', 'false']) === 'true';

function radioReaders(fields: RadioFields, standard: Standard | undefined, onSite: boolean): Readers<Radio> {
  const radiated = isRadiated(fields.power ?? '');
  const leftOut = (key: 'gain' | 'loss'): undefined =>
    fields[key] === undefined
      ? undefined
      : refuse(
          key,
          `a radiated power (EIRP, ERP or a field strength) already holds the ${key}. Leave it out, or give the conducted power.`,
        );
  return {
    name: () => plainText(fields.name ?? ''),
    frequency: () =>
      coveredBy(
        standard,
        readFrequency(fields.frequency ?? refuse('frequency', 'it is required, such as 915 MHz.')),
      ),
    power: () => readPower(fields.power ?? refuse('power', 'it is required, such as 1 W or 30 dBm.')),
    gain: () =>
      radiated
        ? leftOut('gain')
        : readGain(
            fields.gain ??
              gainIn(fields.pattern) ??
              refuse('gain', 'it is required, such as 2 dBi, unless the power is given as EIRP or ERP.'),
          ),
    duty: () => readDuty(fields.duty ?? DEFAULTS.duty),
    loss: () => readDecibels('loss', (radiated ? leftOut('loss') : fields.loss) ?? DEFAULTS.loss),
    tolerance: () => readDecibels('tolerance', fields.tolerance ?? DEFAULTS.tolerance),
    chains: () => readChains(fields.chains ?? DEFAULTS.chains),
    correlated: () =>
      fields.correlated === undefined ? undefined : readSwitch('correlated', fields.correlated),
    group: () => plainText(fields.group ?? ''),
    muted: () => readSwitch('muted', fields.muted ?? DEFAULTS.muted),
    position: () => (fields.position === undefined ? undefined : readPoint('position', fields.position)),
    antenna: () => (onSite ? readAll(antennaReaders(fields)) : undefined),
  };
}

export function checkRadioCount(count: number): void {
  if (count === 0) refuse('radios', 'a scenario needs at least one.');
  if (count > MAX_RADIOS) refuse('radios', `there are ${count}, and a scenario holds at most ${MAX_RADIOS}.`);
}

export const radioPlace = (index: number, name?: string): string =>
  `radio ${index + 1}${name ? ` (${quote(name)})` : ''}`;

function placementOf(fields: Fields): Placement {
  const siteKey = siteKeyIn(fields);
  const stated = fields.placement ?? (siteKey ? 'site' : DEFAULTS.placement);
  const placement = readChoice('placement', stated, ['desk', 'lid', 'site']);
  if (siteKey && placement !== 'site')
    refuse(siteKey, `it is for a site, and the placement is ${placement}. Leave one of them out.`);
  if (placement === 'site' && fields.radios.length > MAX_ANTENNAS)
    refuse('radios', `there are ${fields.radios.length}, and a site holds at most ${MAX_ANTENNAS} antennas.`);
  return placement;
}

function standardNamed(field: string, text: string): Standard {
  const ids = STANDARDS.map(({ id }) => id);
  return STANDARDS[ids.indexOf(readChoice(field, text, ids))];
}

const readStandard = ({ standard = DEFAULTS.standard }: Fields): Standard =>
  standardNamed('standard', standard);

const readCompare = ({ compare = '' }: Fields): Standard[] => [
  ...new Set(compare.match(/[^\s,]+/g)?.map((id) => standardNamed('compare', id))),
];

/** Only the remarks have several lines. */
export const readParticular = (key: Particular, text = ''): string =>
  key === 'remarks'
    ? text
        .split(/\r\n?|\n/)
        .map(plainText)
        .join('\n')
        .trim()
    : plainText(text);

function settingsReaders(
  fields: Fields,
  placement: Placement | InputError,
): Readers<Omit<Scenario, 'radios'>> {
  const onSite = placement === 'site';
  return {
    title: () => plainText(fields.title ?? ''),
    distance: () => readDistance(fields.distance ?? (onSite ? '0 m' : DEFAULTS.distance), onSite),
    standard: () => readStandard(fields),
    environment: () => readChoice('environment', fields.environment ?? DEFAULTS.environment, ENVIRONMENTS),
    reflection: () =>
      readChoice(
        'reflection',
        fields.reflection ?? defaultReflection(String(placement)),
        Object.keys(REFLECTION_FACTORS) as Reflection[],
      ),
    placement: () => placementOf(fields),
    modem: () =>
      fields.modem === undefined
        ? undefined
        : onSite
          ? refuse('modem', 'a site has none. Give each radio its position.')
          : readPoint('modem', fields.modem),
    person: () => (fields.person === undefined ? undefined : readPoint('person', fields.person)),
    site: () => (onSite ? readAll(siteReaders(fields)) : undefined),
    unread: () => plainText(fields.unread ?? ''),
    ...eachParticular((key) => () => readParticular(key, fields[key])),
    compare: () => readCompare(fields),
  };
}

/** The one door: checks written fields and gives a scenario, or throws every problem with them. */
export function readFields(fields: Fields, placeOf?: (problem: Problem, index: number) => string): Scenario {
  checkRadioCount(fields.radios.length);
  const placement = attempt(() => placementOf(fields));
  const standard = attempt(() => readStandard(fields));
  const settings = attempt(() => readAll(settingsReaders(fields, placement)));
  const problems: Problem[] = settings instanceof InputError ? [...settings.problems] : [];
  const radios = fields.radios.flatMap((written, index) => {
    const radio = attempt(() => {
      const read = readAll(
        radioReaders(written, standard instanceof InputError ? undefined : standard, placement === 'site'),
      );
      checkAntenna(read);
      return read;
    });
    if (!(radio instanceof InputError)) return radio;
    for (const problem of radio.problems) {
      const place =
        placeOf?.(problem, index) ?? (fields.radios.length > 1 ? `${radioPlace(index, written.name)}, ` : '');
      problems.push({ ...problem, radio: index, message: place + problem.message });
    }
    return [];
  });
  if (fields.radios.every(({ muted }) => muted?.trim().toLowerCase() === 'true'))
    problems.push({ field: 'muted', message: 'muted: every radio is muted, so there is nothing to assess.' });
  if (problems.length || settings instanceof InputError) throw new InputError(problems);
  return { ...settings, radios };
}
