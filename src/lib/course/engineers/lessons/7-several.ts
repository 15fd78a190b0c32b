import { distanceToKeep, percent } from '../../../wording/format';
import { PORTABLE_CM } from '../../../assessment/doubts';
import { noticesOf } from '../../../wording/notices';
import { nearFieldCm } from '../../../physics/waves';
import { AT_THE_RING, findingTheRing, modem, ring, walking, worked } from '../../player/devices';
import type { Lesson } from '../../player/lesson';

const start = {
  distance: '20 cm',
  radios: [
    { name: 'Telemetry', frequency: '900 MHz', power: '1.8 W', gain: '0 dBi' },
    { name: 'Data link', frequency: '2450 MHz', power: '3 W', gain: '0 dBi' },
  ],
};
const both = worked(start);
const [first, second] = both.radios.map(({ ratio }) => percent(ratio));
const alone = modem('25 cm');
const nearCm = nearFieldCm(worked(alone).leader.frequencyMHz);

export default {
  id: 'several',
  title: 'Several radios, and where the formula stops',
  intro:
    'Most products hold more than one radio. Each has its own limit, and so its own [exposure ratio](ratio).',
  prediction: {
    question: `Two radios transmit together, one at ${first} of its limit and one at ${second}. What is the verdict?`,
    options: ['Within the limit: each is under 100%', 'Over the limit: they add up'],
    right: 1,
  },
  tasks: [
    {
      ...findingTheRing(start),
      text: `Move the person just far enough for both radios together: ${AT_THE_RING}.`,
      hint: 'A few centimetres are enough. Watch the line marked “Total”.',
      readout: (now) =>
        `${now.radios.map(({ ratio }) => percent(ratio)).join(' + ')} = ${percent(now.ratio)}`,
    },
    {
      ...walking(alone),
      text: 'Back to the modem. Move in until you are warned of the near field, and read each warning on the way.',
      hint: 'It comes under the controls, when the person is in the grey strip at the left of the plot.',
      readout: (now) => `Warnings: ${noticesOf({ assessment: now }).length}`,
      done: (now) => noticesOf({ assessment: now }).some(({ code }) => code === 'near-field'),
    },
  ],
  explanation: [
    `Ratios add: ${first} and ${second} make ${percent(both.ratio)}, and the joint ring is ${ring(both)}.`,
    `The formula has two borders. Closer than ${PORTABLE_CM} cm, a device is normally judged by [SAR](sar) instead, unless it has an [exemption](exemption). And in the [near field](nearField), within ${distanceToKeep(nearCm, 'metric')} of this modem, the formula can be too high or too low. There you ask for a measurement.`,
  ],
} satisfies Lesson;
