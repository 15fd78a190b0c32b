import type { Assessment } from '../../assessment/assess';
import { density, percent, power } from '../../wording/format';
import { PORTABLE_CM } from '../../assessment/doubts';
import { keepCm } from '../../assessment/keep';
import { GLOSSARY } from '../../wording/glossary';
import { dutyInWindow } from '../../physics/averaging';
import type { RadioFields, Settings } from '../../scenario/scenario';
import type { NumberAnswer } from '../player/answer';
import { ring, worked } from '../player/devices';

import type { Chance, Question } from '../player/quiz/quiz';

const device = (radio: RadioFields, settings: Settings = {}): Assessment =>
  worked({ ...settings, radios: [{ frequency: '2450 MHz', power: '1 W', gain: '0 dBi', ...radio }] });
const mwCm2 = (value: number): string => density(value, 'mW/cm²');
const densityOf = ({ leader }: Assessment): number => leader.densityMwCm2;

const DBI_AS_RATIO = 'The gain in dBi was used as a ratio. Convert it first: ratio = 10^(dBi/10).';
const NOT_SQUARED = 'The distance was not squared.';
const unitSlips = (value: number): [number, string][] =>
  [10, 0.1].map((factor) => [value * factor, 'mW/cm² and W/m² were mixed up: 1 mW/cm² is 10 W/m².']);
const densityAnswer = (value: number, ...slips: [number, string][]): NumberAnswer => ({
  kind: 'density',
  unit: 'mW/cm²',
  value,
  slips: [...slips, ...unitSlips(value)],
});

/** Each draws its numbers with `pick` and takes its answer from the model. */
export const BANK: ((pick: Chance['pick']) => Question)[] = [
  (pick) => {
    const [cm, times, watts] = [pick([20, 25, 30, 40]), pick([2, 3, 4]), pick([1, 2, 5])];
    const [close, far] = [cm, cm * times].map((distance) =>
      densityOf(device({ power: `${watts} W` }, { distance: `${distance} cm` })),
    );
    return {
      prompt: `The power density is ${mwCm2(close)} at ${cm} cm. What is it at ${cm * times} cm?`,
      answer: densityAnswer(far, [close / times, NOT_SQUARED]),
      why: `${times} times the distance divides the density by ${times ** 2}.`,
    };
  },
  (pick) => {
    const [mw, dbi] = [pick([100, 200, 250, 500]), pick([3, 5, 6, 7])];
    const { eirpMw } = device({ power: `${mw} mW`, gain: `${dbi} dBi` }).leader;
    return {
      prompt: `A ${mw} mW transmitter feeds a ${dbi} dBi antenna. What is the EIRP?`,
      answer: {
        kind: 'power',
        unit: 'mW',
        value: eirpMw,
        slips: [
          [mw * dbi, DBI_AS_RATIO],
          [Math.sqrt(mw * eirpMw), 'The gain was converted with /20. For power it is /10.'],
        ],
      },
      why: 'EIRP is power × 10^(dBi/10).',
    };
  },
  (pick) => {
    const [mw, dbi, cm] = [pick([500, 1000, 2000]), pick([3, 6, 7]), pick([20, 25, 30, 50])];
    const radio = (gain: string): number =>
      densityOf(device({ power: `${mw} mW`, gain }, { distance: `${cm} cm` }));
    const value = radio(`${dbi} dBi`);
    return {
      prompt: `A ${mw} mW transmitter feeds a ${dbi} dBi antenna. What is the power density at ${cm} cm?`,
      answer: densityAnswer(
        value,
        [radio(`${dbi}x`), DBI_AS_RATIO],
        [value * cm, NOT_SQUARED],
        [radio('1x'), 'The gain was left out.'],
      ),
      why: 'Density is EIRP ÷ (4π × distance²).',
    };
  },
  (pick) => {
    const mhz = pick([450, 600, 750, 870, 1200]);
    const limit = (environment: string): number =>
      device({ frequency: `${mhz} MHz` }, { environment }).leader.limitMwCm2;
    return {
      prompt: `What is the FCC limit for the public at ${mhz} MHz?`,
      answer: densityAnswer(limit('uncontrolled'), [limit('controlled'), 'That is the controlled limit.']),
      why: 'In this range the limit is f/1500.',
    };
  },
  (pick) => {
    const { leader, mpeDistanceCm } = device({
      power: `${pick([2, 4, 6, 8])} W`,
      frequency: `${pick([150, 600, 900, 2450])} MHz`,
    });
    return {
      prompt: `The EIRP is ${power(leader.eirpMw)} and the limit is ${mwCm2(leader.limitMwCm2)}. What is the MPE distance?`,
      answer: {
        kind: 'length',
        unit: 'cm',
        value: mpeDistanceCm,
        slips: [[mpeDistanceCm ** 2, `${NOT_SQUARED} Take the square root.`]],
      },
      why: 'The MPE distance is √(EIRP ÷ (4π × limit)).',
    };
  },
  (pick) => {
    const [watts, times] = [pick([2, 3, 5, 7]), pick([4, 9, 16])];
    const [before, after] = [watts, watts * times].map((value) => device({ power: `${value} W` }));
    return {
      prompt: `A radio's MPE distance is ${ring(before)}. What is it with ${times} times the power?`,
      answer: {
        kind: 'length',
        unit: 'cm',
        value: after.mpeDistanceCm,
        slips: [
          [
            before.mpeDistanceCm * times,
            'The distance grows with the square root of the power, since density falls with distance squared.',
          ],
        ],
      },
      why: `The distance grows by √${times}.`,
    };
  },
  (pick) => {
    const duty = pick([10, 20, 25, 50]);
    const radio = { power: `${pick([3, 4, 6, 8])} W` };
    return {
      prompt: `Always on, a radio gives ${percent(device(radio).ratio)} of the limit. Its time slots let it transmit only ${duty}% of the time. What share of the limit does it give?`,
      answer: { kind: 'share', unit: '%', value: device({ ...radio, duty: `${duty}%` }).ratio },
      why: 'Exposure is averaged, so it scales with the duty cycle.',
    };
  },
  (pick) => {
    const both = worked({
      radios: [
        { frequency: '900 MHz', power: `${pick([0.9, 1.2, 1.5])} W`, gain: '0 dBi' },
        { frequency: '2450 MHz', power: `${pick([1, 2, 3.5])} W`, gain: '0 dBi' },
      ],
    });
    const [a, b] = both.radios.map(({ ratio }) => ratio);
    return {
      prompt: `Two radios transmit together, at ${percent(a)} and ${percent(b)} of their limits. What share of the limit counts?`,
      answer: {
        kind: 'share',
        unit: '%',
        value: both.ratio,
        slips: [[Math.max(a, b), 'Only the larger was counted. Radios that transmit together add.']],
      },
      why: 'Exposure ratios add.',
    };
  },
  (pick) => {
    const pattern = { onMinutes: pick([1, 2, 3]), offMinutes: pick([7, 9, 12]) };
    return {
      prompt: `A radio repeats ${pattern.onMinutes} min on and ${pattern.offMinutes} min off. What is its duty cycle in the worst 6-minute window?`,
      answer: {
        kind: 'share',
        unit: '%',
        value: dutyInWindow(pattern, 0, 6),
        slips: [
          [
            pattern.onMinutes / (pattern.onMinutes + pattern.offMinutes),
            'That is the long-run average. The worst window counts.',
          ],
        ],
      },
      why: 'The worst window holds one whole burst.',
    };
  },
  (pick) => {
    const small = device({ power: `${pick([200, 500, 900, 1500])} mW` });
    return {
      prompt: `A desktop radio's MPE distance is ${ring(small)}. What distance should its manual tell people to keep?`,
      answer: {
        kind: 'length',
        unit: 'cm',
        value: keepCm(small.scenario),
        slips: [[small.mpeDistanceCm, 'So close, a device is judged by SAR and not by MPE.']],
      },
      why: `A manual gives the larger of the MPE distance and ${PORTABLE_CM} cm.`,
    };
  },
  (pick) => {
    const { leader, verdict } = device({ frequency: '900 MHz', power: `${pick([1, 2, 4, 6])} W` });
    const options = ['Within the limit', 'Over the limit'];
    return {
      prompt: `A report gives a density of ${density(leader.densityMwCm2, 'W/m²')} and a limit of ${mwCm2(leader.limitMwCm2)}. What is the verdict?`,
      options,
      right: options[Number(verdict === 'over')],
      why: `In the limit's unit, the density is ${mwCm2(leader.densityMwCm2)}.`,
    };
  },
  (pick) => {
    const [low, high] = pick([
      [699, 716],
      [824, 849],
      [420, 450],
      [863, 870],
    ]);
    const { frequencyMHz } = device({ frequency: `${low}-${high} MHz` }).leader;
    return {
      prompt: `A radio uses ${low} to ${high} MHz. At which frequency is it judged?`,
      options: [low, (low + high) / 2, high].map((mhz) => `${mhz} MHz`),
      right: `${frequencyMHz} MHz`,
      why: 'A band is judged where its limit is lowest, and here the limit rises with frequency.',
    };
  },
  (pick) => {
    const [who, environment] = pick<[string, 'controlled' | 'uncontrolled']>([
      ['a cleaner who has not been told of the transmitter in the room', 'uncontrolled'],
      ['a trained technician who can switch the transmitter off', 'controlled'],
      ['a visitor who has been told of the antennas, and walks past them', 'uncontrolled'],
      ['a hotel guest near a rooftop antenna', 'uncontrolled'],
    ]);
    return {
      prompt: `Which limit applies to ${who}?`,
      options: ['Controlled', 'Uncontrolled'],
      right: GLOSSARY[environment].term,
      why: GLOSSARY[environment].meaning,
    };
  },
  () => {
    const options = ['It ionises atoms, as X-rays do', 'It heats tissue', 'It makes tissue radioactive'];
    return {
      prompt: 'What does strong radio energy do, that the limits guard against?',
      options,
      right: options[1],
      why: 'Radio waves heat, and do not ionise.',
    };
  },
  (pick) => {
    const options = [
      'Yes, since it is under 100%',
      'No, so close it is judged by SAR',
      'Yes, if the duty cycle is low',
    ];
    return {
      prompt: `A Wi-Fi badge is worn ${pick([2, 3, 5])} cm from the body. It is not exempt, and the formula gives less than the limit. Does that show compliance?`,
      options,
      right: options[1],
      why: `Closer than ${PORTABLE_CM} cm, an MPE result does not show compliance.`,
    };
  },
];
