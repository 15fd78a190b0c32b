import { inOrder } from '../assessment/doubt-order';
import { inTurns } from '../assessment/emission';
import { liveRadios } from '../assessment/exposure';
import type { Doubt, Notice } from '../assessment/result-types';
import { isBroadcastBand, isUhfTelevision } from '../assessment/trials';
import { erpOf } from '../physics/decibels';
import { isIntermittent } from '../scenario/duty';
import type { Radio, Scenario } from '../scenario/scenario';
import { quotedList } from '../scenario/text';
import type { LengthSystem } from '../scenario/units';
import { DOUBTS } from './doubts';
import { about, forRadios, type Noticed, type Wording } from './notice';
import { wordsFor } from './places';
import { SITE_WORDINGS } from './site-notices';

const isPlainShare = ({ duty }: Radio): boolean => duty.share < 1 && !duty.times;

/** What a plain percentage assumes, where the two tiers average over different times. */
function windowsInWords({ standard: { tables } }: Scenario): string {
  const [publicMinutes, workerMinutes] = [
    tables.uncontrolled.averagingMinutes,
    tables.controlled.averagingMinutes,
  ];
  return publicMinutes === workerMinutes
    ? ''
    : `A percentage is taken for both tiers, so it must hold in any ${workerMinutes} minutes, and not only over ${publicMinutes}.`;
}

const duty: Wording = ({ assessment }) => {
  const radios = liveRadios(assessment).filter(({ radio }) => isIntermittent(radio.duty));
  // The desk shows the other tier only as a ring. A site has figures for it, and a notice of their own.
  const windows =
    !wordsFor(assessment.scenario).bothTiers && radios.some(({ radio }) => isPlainShare(radio))
      ? windowsInWords(assessment.scenario)
      : '';
  return about(radios, () =>
    `A duty cycle under 100% is counted. A consumer device may count only a duty that is inherent in the source, such as time slots, and not typical use. ${windows}`.trim(),
  );
};

const dutyWindow: Wording = (subject, system) => {
  const windows =
    wordsFor(subject.assessment.scenario).bothTiers && windowsInWords(subject.assessment.scenario);
  if (!windows) return undefined;
  return forRadios(
    isPlainShare,
    `${windows} Given as times, such as “2 min on, 3 min off”, it is worked out for each.`,
  )(subject, system);
};

/** A group counts by its worst radio, at that radio's own duty. */
const groupDuty: Wording = ({ assessment }) => {
  const shared = inTurns(assessment.radios).filter(
    (turn) => turn.length > 1 && turn.some(({ duty }) => duty < 1),
  );
  return about(
    shared.flat(),
    () =>
      'Only the worst of a group counts, at its own duty. If its radios fill each other’s pauses, give each the duty of the whole group.',
  );
};

const KILOWATT_MW = 1e6;

const polarisation = forRadios(
  ({ power: { radiated, base }, frequency }) =>
    radiated &&
    (isBroadcastBand(frequency) ||
      (isUhfTelevision(frequency) && (radiated === 'ERP' ? erpOf(base) : base) > KILOWATT_MW)),
  'Broadcasters state a radiated power for each polarisation. Give the sum of both: 100 W in each is 200 W.',
);

const muted: Wording = ({ assessment: { radios } }) =>
  about(
    radios.filter(({ radio }) => radio.muted),
    () => 'Muted radios are left out of the result.',
  );

const REMARKS = {
  duty,
  'duty-window': dutyWindow,
  'group-duty': groupDuty,
  polarisation,
  muted,
  ...SITE_WORDINGS,
};

type Code = Doubt | keyof typeof REMARKS;

const CODES = [...Object.keys(DOUBTS), ...Object.keys(REMARKS)] as Code[];

const isDoubt = (code: Code): code is Doubt => code in DOUBTS;

function wordingFor(code: Code, { assessment, floor }: Noticed): Wording {
  if (!isDoubt(code)) return REMARKS[code];
  const onlyOnFloor = floor?.doubts.includes(code) && !assessment.doubts.includes(code);
  return (onlyOnFloor && DOUBTS[code].floor) || DOUBTS[code].person;
}

function worded(subject: Noticed, system: LengthSystem, codes: Code[]): Notice[] {
  return codes.flatMap((code) => {
    const { message, radios } = wordingFor(code, subject)(subject, system) ?? {};
    if (!message) return [];
    const ofAll = code !== 'muted' && radios?.length === subject.assessment.radios.length;
    const names = !ofAll && radios?.map(({ name }) => name);
    return { code, message: names ? `${message} This concerns ${quotedList(names, 3)}.` : message };
  });
}

const doubtsOf = ({ assessment, floor }: Noticed): Code[] =>
  inOrder([...assessment.doubts, ...(floor?.doubts ?? [])]);

/** Everything that qualifies a verdict. */
export const noticesOf = (subject: Noticed): Notice[] => worded(subject, 'metric', CODES);

/** The notices that stand inside the verdict: why it does not show compliance, and what would settle it. */
export const doubtsInWords = (subject: Noticed, system: LengthSystem = 'metric'): Notice[] =>
  worded(subject, system, doubtsOf(subject));

/** The notices, of those asked for, that are not doubts. */
export function otherNotices(subject: Noticed, system: LengthSystem = 'metric', codes = CODES): Notice[] {
  const doubts = doubtsOf(subject);
  return worded(
    subject,
    system,
    codes.filter((code) => !doubts.includes(code)),
  );
}
