import type { RadioResult } from '../../assessment/assess';
import type { Point } from '../../physics/geometry';
import { compact, power } from '../../wording/format';
import { antennaInWords } from '../../wording/site';
import { hint, section, tableOf, text, type Block, type Cell, type Section, type Subject } from './blocks';

export const placeIn = (unit: 'cm' | 'm', { x, y }: Point): string =>
  `(${[x, y].map((cm) => `${compact(Math.round(cm * 10) / (unit === 'm' ? 1000 : 10), 6)} ${unit}`).join(', ')})`;

const chainsOf = ({ radio: { chains, correlated } }: RadioResult): Cell =>
  chains > 1
    ? {
        text: String(chains),
        note: correlated === undefined ? 'taken as uncorrelated' : correlated ? 'correlated' : 'uncorrelated',
      }
    : '1';

function siteBlocks({ worst }: Subject): Block[] {
  if (!worst.site) return [];
  const { area, person, body } = worst.site;
  const table = tableOf('Antennas', worst.radios, [
    ['Antenna', ({ name }) => name],
    ['Foot at', ({ antenna }) => placeIn('m', antenna)],
    ['Kind, height, beam and aim', ({ radio }) => (radio.antenna ? antennaInWords(radio.antenna) : '')],
  ]);
  return [
    { ...table, wordy: true },
    text(
      `The floor ${area ? `measures ${area.text.replace(', ', ' × ')}` : 'has no edge'}.`,
      'A height is that of the antenna’s centre, or for a point that of its part nearest to people.',
      'Places are given to the right of its middle, and down the plan; azimuths turn clockwise from the top, and a positive tilt is downward.',
      `The person is 2 m tall, stands at ${placeIn('m', person)}, and is judged by ${body === 'peak' ? 'their worst point' : 'the average over their height'}.`,
    ),
  ];
}

export function inputsSection(subject: Subject): Section {
  const { radios, apart, site } = subject.worst;
  const any = (test: (result: RadioResult) => unknown): boolean => radios.some(test);
  return section('Inputs', [
    tableOf('Inputs', radios, [
      [
        site ? 'Antenna' : 'Radio',
        ({ name, radio }) => ({ text: name, note: radio.muted ? 'muted' : undefined }),
      ],
      ['Frequency', ({ radio }) => radio.frequency.text],
      ['Power', ({ radio }) => radio.power.text],
      ['Tolerance', ({ radio }) => radio.tolerance.text],
      ['Loss', ({ radio }) => (radio.gain ? radio.loss.text : '–')],
      ['Gain', ({ radio }) => radio.gain?.text ?? '–'],
      ['Chains', chainsOf],
      [
        'Duty',
        ({ radio, duty }) => ({
          text: radio.duty.text,
          note: radio.duty.times && `${compact(100 * duty, 3)}%`,
        }),
      ],
      any(({ radio }) => radio.group) && ['Group', ({ radio }) => radio.group || '–'],
      apart && !site && ['Place', ({ antenna }) => placeIn('cm', antenna)],
      ['EIRP', ({ eirpMw }) => power(eirpMw)],
    ]),
    hint(
      'EIRP is the equivalent isotropically radiated power, averaged over time.',
      any(({ radio }) => radio.duty.times) &&
        `A duty that is given as times is worked out for each limit’s own window; here, for that of ${subject.worst.scenario.standard.name}.`,
      any(({ radio }) => radio.chains > 1) && 'The power is that of one chain.',
      any(({ radio }) => !radio.gain) && 'A radiated power already holds its gain and loss.',
    ),
    ...siteBlocks(subject),
  ]);
}
