import type { Assessment, RadioResult } from '../assessment/assess';
import {
  failedTrials,
  ifCorrelated,
  ifGathered,
  nearFieldRadios,
  PORTABLE_CM,
  portableRadios,
} from '../assessment/doubts';
import { isUnstated } from '../assessment/emission';
import { isExempt } from '../assessment/exemption';
import { liveRadios } from '../assessment/exposure';
import type { Doubt } from '../assessment/result-types';
import { isTooNear } from '../assessment/site/nearest';
import { mayHaveDownwardLobe, type Trial } from '../assessment/trials';
import { listed } from '../scenario/text';
import type { LengthSystem } from '../scenario/units';
import { distanceToKeep, percent } from './format';
import { about, type Wording } from './notice';
import { wordsFor } from './places';

/* None of these gives a distance to keep: there is one, and the verdict has it. */

interface DoubtWords {
  brief: string;
  /** At the person. It may also speak where there is no doubt, as when an exemption lifts it. */
  person: Wording;
  /** Where it holds on a site's floor, and not at the person. */
  floor?: Wording;
}

const isLifted = ({ verdict, scenario, radios }: Assessment): boolean =>
  verdict === 'within' && isExempt(scenario, radios);

const portable: Wording = ({ assessment }, system) =>
  about(portableRadios(assessment), () => {
    const why = `Closer than ${distanceToKeep(PORTABLE_CM, system)}, a device is judged by what the body absorbs (SAR), not by this formula.`;
    if (isLifted(assessment)) return `${why} At this distance it is exempt from that test.`;
    const untested =
      assessment.scenario.standard.id === 'fcc' &&
      liveRadios(assessment).some(({ radio }) => radio.power.radiated);
    return `${why} Keep farther away, or have SAR tested.${untested ? ' With its conducted power and gain, it may prove exempt.' : ''}`;
  });

const nearFieldInWords = (radios: RadioResult[], system: LengthSystem): string =>
  `the near field, within ${distanceToKeep(Math.max(...radios.map(({ nearFieldCm }) => nearFieldCm)), system)} of the antenna, where the formula can err either way.`;

const nearField: Wording = ({ assessment }, system) => {
  const around = nearFieldRadios(assessment);
  if (around.length)
    return about(
      around,
      () =>
        `The person is in ${nearFieldInWords(around, system)} ${isLifted(assessment) ? 'At this power the device is exempt from evaluation.' : 'Keep farther away, or have the field measured.'}`,
    );
  const reaching = liveRadios(assessment).filter(
    ({ nearFieldCm, radio }) =>
      Math.max(PORTABLE_CM, assessment.mpeDistanceCm) < nearFieldCm &&
      (!radio.antenna || isTooNear(radio, assessment.scenario)),
  );
  return about(reaching, () => `The MPE distance lies in ${nearFieldInWords(reaching, system)}`);
};

const nearFieldOnFloor: Wording = ({ assessment }, system) => {
  const near = liveRadios(assessment).filter(({ radio }) => isTooNear(radio, assessment.scenario));
  const unseen = near.some(({ radio }) => !radio.antenna?.size)
    ? ' A point may be the middle of an antenna half a wavelength long.'
    : '';
  return about(
    near,
    () =>
      `Part of the floor is in ${nearFieldInWords(near, system)}${unseen} Keep people out of it, raise the antenna, or have the field measured.`,
  );
};

const ifChainsCorrelated =
  (outcome: (assessment: Assessment) => string): Wording =>
  ({ assessment }) =>
    about(
      assessment.radios.filter(({ radio }) => isUnstated(radio)),
      () =>
        `If the chains are correlated (beamforming, or one signal on all), ${outcome(assessment)}. State whether they are.`,
    );

function correlatedTotal(assessment: Assessment): string {
  const { ratio, verdict } = ifCorrelated(assessment) ?? assessment;
  const loses = verdict === 'within' && assessment.doubts.includes('correlated');
  return `the total${wordsFor(assessment.scenario).atPerson} is ${percent(ratio)}${loses ? ', and an exemption is lost or another limit passed' : ''}`;
}

const OTHER_LIMITS: Partial<Record<Trial['of'], string>> = {
  pulse: 'for a pulse',
  local: 'for one part of the body over six minutes',
  burst: 'for one burst',
};

const ASSESS_PEAKS = 'Keep farther away, give the duty as times, or have the peaks assessed.';

const peak: Wording = ({ assessment }) => {
  const breaches = failedTrials(assessment).flatMap(({ of, share }) =>
    OTHER_LIMITS[of] ? `${percent(share)} of the separate limit ${OTHER_LIMITS[of]}` : [],
  );
  return breaches.length
    ? { message: `Averaging hides peaks that could reach ${listed(breaches, 'and')}. ${ASSESS_PEAKS}` }
    : undefined;
};

const placement: Wording = ({ assessment }) => {
  const together = assessment.doubts.includes('placement') && ifGathered(assessment);
  if (!together) return undefined;
  return {
    message: `The person was placed by the nearest antenna, and could as well be that near another. With all of them at that distance the total is ${percent(together.ratio)}${together.verdict === 'over' ? '' : ', and in doubt'}. Keep farther away, or put the person where they really are.`,
  };
};

const downwardLobe =
  (where: string): Wording =>
  ({ assessment }) =>
    about(
      liveRadios(assessment).filter(({ radio }) => mayHaveDownwardLobe(radio)),
      () =>
        `A broadcast antenna can throw a lobe straight down, which its beamwidth does not show, and which could put ${where} over the limit. The maker’s pattern file settles it.`,
    );

const unread: Wording = ({ assessment: { scenario } }) =>
  scenario.unread
    ? {
        message: `Some figures were not used, and could raise the exposure: ${scenario.unread}. Enter them, or set them aside if they do not.`,
      }
    : undefined;

export const DOUBTS: Record<Doubt, DoubtWords> = {
  portable: { brief: 'SAR applies this close', person: portable },
  'near-field': { brief: 'near field', person: nearField, floor: nearFieldOnFloor },
  correlated: {
    brief: 'chains may be correlated',
    person: ifChainsCorrelated(correlatedTotal),
    floor: ifChainsCorrelated(() => 'more of the floor is over the limit or in doubt'),
  },
  peak: {
    brief: 'peaks may pass another limit',
    person: peak,
    floor: () => ({
      message: `On part of the floor, averaging hides peaks that could pass a separate limit. ${ASSESS_PEAKS}`,
    }),
  },
  placement: { brief: 'another antenna could be as near', person: placement },
  'downward-lobe': {
    brief: 'a lobe may point down',
    person: (subject, system) =>
      subject.assessment.doubts.includes('downward-lobe')
        ? downwardLobe('the person')(subject, system)
        : undefined,
    floor: downwardLobe('part of the floor'),
  },
  'table-unread': { brief: 'unread figures', person: unread },
};

export const doubtsInBrief = (doubts: Doubt[]): string =>
  doubts.map((doubt) => DOUBTS[doubt].brief).join('; ');
