import { nearFieldCm } from '../physics/field';
import { quotedList } from '../scenario/refusal';
import type { Assessment, RadioResult } from './assess';
import { distanceToKeep } from './format';
import type { Notice } from './result-types';

/** 47 CFR 2.1091 and 2.1093: closer than this, up to 6 GHz, a device is portable. */
export const PORTABLE_CM = 20;
const PORTABLE_UP_TO_MHZ = 6000;

/** A mobile device's manual states the larger of the MPE distance and 20 cm. */
export const manualDistanceCm = ({ mpeDistanceCm }: Assessment): number =>
  Math.max(PORTABLE_CM, mpeDistanceCm);

const names = (radios: RadioResult[]): string =>
  quotedList(
    radios.map(({ name }) => name),
    3,
  );

const nearFieldOf = ({ radio }: RadioResult): number => nearFieldCm(radio.frequency.lowMHz);

/** What limits the trust that a verdict deserves. */
export function noticesOf({ radios }: Assessment): Notice[] {
  const live = radios.filter(({ radio }) => !radio.muted);
  const notices: Notice[] = [];
  const raise = (code: string, which: RadioResult[], message: (which: RadioResult[]) => string): void => {
    if (which.length)
      notices.push({
        code,
        message: message(which) + (radios.length > 1 ? ` This concerns ${names(which)}.` : ''),
      });
  };

  raise(
    'portable',
    live.filter(
      ({ radio, distanceCm }) => distanceCm < PORTABLE_CM && radio.frequency.lowMHz <= PORTABLE_UP_TO_MHZ,
    ),
    () =>
      `Closer than ${PORTABLE_CM} cm, a device is normally judged by SAR, and an MPE result does not show compliance.`,
  );
  raise(
    'near-field',
    live.filter((result) => Math.min(result.distanceCm, result.mpeDistanceCm) < nearFieldOf(result)),
    (which) => {
      const subject = which.some((result) => result.distanceCm < nearFieldOf(result))
        ? 'The person'
        : radios.length > 1
          ? "A radio's own MPE distance"
          : 'The MPE distance';
      const extent = which.length === 1 ? ` = ${distanceToKeep(nearFieldOf(which[0]), 'metric')}` : '';
      return `${subject} is inside the near field (λ/2π${extent}), where the formula can err either way.`;
    },
  );
  raise(
    'duty',
    live.filter(({ radio }) => radio.duty.base < 1),
    () =>
      'A duty cycle under 100% is counted. A consumer device may count only a duty that is inherent in the source, such as time slots, and not typical use.',
  );
  raise(
    'muted',
    radios.filter(({ radio }) => radio.muted),
    () => 'Muted radios are left out of the result.',
  );
  return notices;
}
