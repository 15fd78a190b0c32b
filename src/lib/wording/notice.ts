import type { RadioResult } from '../assessment/assess';
import { liveRadios } from '../assessment/exposure';
import type { Ruling } from '../assessment/judgement';
import type { Radio } from '../scenario/scenario';
import type { LengthSystem } from '../scenario/units';

/** What a notice is about: the person under one standard, and a site's floor once it has been searched. */
export type Noticed = Pick<Ruling, 'assessment' | 'floor'>;

/** Words a notice, and names the radios that it concerns; nothing if it does not arise. */
export type Wording = (
  subject: Noticed,
  system: LengthSystem,
) => { message: string; radios?: RadioResult[] } | undefined;

export const about = (radios: RadioResult[], message: () => string): ReturnType<Wording> =>
  radios.length ? { radios, message: message() } : undefined;

/** A notice about each radio that transmits and meets a test. */
export const forRadios =
  (concerns: (radio: Radio) => unknown, message: string): Wording =>
  ({ assessment }) =>
    about(
      liveRadios(assessment).filter(({ radio }) => concerns(radio)),
      () => message,
    );
