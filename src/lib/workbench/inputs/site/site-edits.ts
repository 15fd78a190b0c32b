import { efficiencyOf } from '../../../physics/antennas/dish';
import { fromDecibels, toDecibels } from '../../../physics/decibels';
import { wavelengthCm } from '../../../physics/waves';
import { InputError } from '../../../scenario/input-error';

import { gainIn, readPattern } from '../../../scenario/pattern';
import { ADDED_RADIOS, OPENING } from '../../../scenario/presets';
import { readPower } from '../../../scenario/power';
import { readFrequency, readGain } from '../../../scenario/quantity';
import { attempt } from '../../../scenario/refusal';
import {
  PARTICULARS,
  without,
  type AntennaKind,
  type Fields,
  type Placement,
  type RadioFields,
} from '../../../scenario/scenario';
import { keysUsedBy } from '../../../scenario/antenna-kinds';
import { ANTENNA_KEYS } from '../../../scenario/key-rows';
import { fixed } from '../../../wording/format';
import type { Session } from '../../session.svelte';

const EXAMPLE_HEIGHT = '2.5 m';
const DISH_EFFICIENCY = 0.65;

const EXAMPLES: Record<AntennaKind, RadioFields> = {
  point: {},
  collinear: { size: '2.4 m', 'v-beamwidth': '16 deg' },
  panel: { size: '1.3 m', 'h-beamwidth': '65 deg', 'v-beamwidth': '7 deg' },
  dish: { size: '1.2 m' },
};

/** A gain outside the range, in dBi, was another antenna's, and gives way to the example. */
const GAINS = {
  collinear: { least: 3, most: 15, example: 8 },
  panel: { least: 9, most: 26, example: 17 },
};

export const kindOf = ({ antenna = 'point' }: RadioFields): AntennaKind => antenna as AntennaKind;

/** Whether any figure is still the one that the antenna came with. */
export const hasExamples = (radio: RadioFields): boolean =>
  Object.entries({ height: EXAMPLE_HEIGHT, ...EXAMPLES[kindOf(radio)] }).some(
    ([key, text]) => radio[key as keyof RadioFields] === text,
  );

function dbiOf(text = ''): number {
  const gain = attempt(() => readGain(text));
  return gain instanceof InputError ? -Infinity : toDecibels(gain.base);
}

/** A size and a gain that go together: the radio's own gain where it can be this antenna's. */
function fitting(kind: AntennaKind, radio: RadioFields): RadioFields {
  if (kind === 'point') return {};
  const dbi = dbiOf(radio.gain);
  if (kind !== 'dish') {
    const { least, most, example } = GAINS[kind];
    return dbi >= least && dbi <= most ? {} : { gain: `${example} dBi` };
  }
  const band = attempt(() => readFrequency(radio.frequency ?? ''));
  if (band instanceof InputError) return {};
  const efficiency = efficiencyOf(1, 120, wavelengthCm(band.highMHz));
  const metres = 1.2 * Math.sqrt((efficiency * fromDecibels(dbi)) / DISH_EFFICIENCY);
  return dbi >= 20 && metres >= 0.02 && metres < 99
    ? { size: `${Number(metres.toPrecision(2))} m` }
    : { gain: `${toDecibels(DISH_EFFICIENCY / efficiency).toFixed(1)} dBi` };
}

function withKind(radio: RadioFields, kind: AntennaKind): RadioFields {
  const used = keysUsedBy(kind, false);
  const unused = ANTENNA_KEYS.filter((key) => !used.includes(key) || key === 'pattern');
  return {
    height: EXAMPLE_HEIGHT,
    ...without(radio, unused),
    ...EXAMPLES[kind],
    ...fitting(kind, radio),
    antenna: kind,
  };
}

/** Any antenna but a point needs the power into it. A radiated power becomes the one that gives the same EIRP. */
function conducted(radio: RadioFields): RadioFields {
  const power = attempt(() => readPower(radio.power ?? ''));
  const dbi = dbiOf(radio.gain);
  if (kindOf(radio) === 'point' || power instanceof InputError || !power.radiated || dbi === -Infinity)
    return radio;
  return { ...without(radio, ['loss']), power: `${fixed(toDecibels(power.base) - dbi, 2, 'up')} dBm` };
}

export function chooseAntenna(session: Session, kind: AntennaKind): void {
  const { fields, selected } = session;
  const radios = fields.radios.with(selected, conducted(withKind(fields.radios[selected], kind)));
  session.change({ fields: { ...fields, radios } });
}

function asSite({ radios, ...fields }: Fields): Fields {
  // The opening example's names would end up on the report of someone's roof.
  const borrowed = fields.title === OPENING.title;
  return {
    ...fields,
    title: borrowed ? undefined : fields.title,
    placement: 'site',
    modem: undefined,
    person: undefined,
    distance: '5 m',
    radios: radios.map((radio) => ({
      ...without(radio, radio.name === OPENING.radios[0].name ? ['name'] : []),
      height: EXAMPLE_HEIGHT,
    })),
  };
}

/** The site that was left for the desk, so that coming straight back finds it. */
const left = new WeakMap<RadioFields[], Fields>();

export function choosePlacement(session: Session, placement: Placement): void {
  const { fields } = session;
  if (placement === (fields.placement ?? 'desk')) return;
  if (placement === 'site') {
    const shared = [
      'title',
      'standard',
      'environment',
      'reflection',
      'unread',
      'compare',
      ...PARTICULARS,
    ] as const;
    const site = left.get(fields.radios);
    const back = site && { ...site, ...Object.fromEntries(shared.map((key) => [key, fields[key]])) };
    return session.change({ fields: back ?? asSite(fields) });
  }
  if (fields.placement !== 'site') return session.set({ placement, modem: undefined, person: undefined });
  const radios = fields.radios.map((radio) => without(radio, [...ANTENNA_KEYS, 'position']));
  left.set(radios, fields);
  const cleared = { person: undefined, body: undefined, area: undefined };
  session.change({ fields: { ...fields, ...cleared, placement, distance: '20 cm', radios } });
}

/** Gives the selected radio a pattern, and its gain if that is higher. */
export function openPattern(session: Session, pattern: string): void {
  const fields = session.fields.placement === 'site' ? session.fields : asSite(session.fields);
  let radio = fields.radios[session.selected];
  const own = radio.gain;
  if (!keysUsedBy(kindOf(radio), false).includes('pattern'))
    radio = withKind(
      radio,
      readPattern(pattern).horizontal.every(([, db]) => db < 3) ? 'collinear' : 'panel',
    );
  const gain = gainIn(pattern);
  radio = { ...radio, pattern, gain: gain ? (dbiOf(gain) > dbiOf(own) ? gain : own) : radio.gain };
  session.change({ fields: { ...fields, radios: fields.radios.with(session.selected, conducted(radio)) } });
}

export function removePattern(session: Session): void {
  const radio = session.fields.radios[session.selected];
  session.setRadio({
    ...EXAMPLES[kindOf(radio)],
    ...Object.fromEntries(Object.entries(radio).filter(([, text]) => text)),
    pattern: undefined,
  });
}

/** A new antenna for a site: an example panel, beside the others. */
export const newAntenna = (count: number): RadioFields =>
  withKind(
    {
      ...ADDED_RADIOS.site,
      position: `${2 * (count % 5)} m, ${2 * Math.floor(count / 5)} m`,
    },
    'panel',
  );
