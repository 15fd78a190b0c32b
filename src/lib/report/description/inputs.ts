import type { RadioResult } from '../../assessment/assess';

import { compact, power } from '../../wording/format';
import { wordsFor } from '../../wording/places';
import { capitalised } from '../../scenario/text';
import { hint, section, tableOf, type Cell, type Section, type Subject } from './blocks';
import { placeIn } from './places';

const chainsOf = ({ radio: { chains, correlated } }: RadioResult): Cell =>
  chains > 1
    ? {
        text: String(chains),
        note: correlated === undefined ? 'taken as uncorrelated' : correlated ? 'correlated' : 'uncorrelated',
      }
    : '1';

export function inputsSection(subject: Subject): Section {
  const { radios } = subject.worst;
  const any = (test: (result: RadioResult) => unknown): boolean => radios.some(test);
  return section('Inputs', [
    tableOf('Inputs', radios, [
      [
        capitalised(wordsFor(subject.scenario).member),
        ({ name, radio }) => ({ text: name, note: radio.muted ? 'muted' : undefined }),
      ],
      ['Frequency', ({ radio }) => radio.frequency.text],
      ['Power', ({ radio }) => radio.power.text],
      ['Tolerance', ({ radio }) => radio.tolerance.text],
      ['Loss', ({ radio }) => (radio.power.radiated ? '–' : radio.loss.text)],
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
      ...placeIn(subject).inputColumns(subject),
      ['EIRP', ({ eirpMw }) => power(eirpMw)],
    ]),
    hint(
      'EIRP is the equivalent isotropically radiated power, averaged over time.',
      any(({ radio }) => radio.duty.times) &&
        `A duty that is given as times is worked out for each limit’s own window; here, for that of ${subject.worst.scenario.standard.name}.`,
      any(({ radio }) => radio.chains > 1) && 'The power is that of one chain.',
      any(({ radio }) => radio.power.radiated) && 'A radiated power already holds its gain and loss.',
      any(({ radio }) => radio.power.radiated && radio.gain) && 'A gain beside it only shapes the beam.',
    ),
    ...placeIn(subject).inputBlocks(subject),
  ]);
}
