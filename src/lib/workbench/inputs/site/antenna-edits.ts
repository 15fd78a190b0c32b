import { keysUsedBy } from '../../../scenario/antenna-kinds';
import { InputError } from '../../../scenario/input-error';
import { kindIn } from '../../../scenario/key-rows';
import { gainIn, readPattern } from '../../../scenario/pattern';
import { isRadiated } from '../../../scenario/power';
import { ADDED_RADIOS, EXAMPLE_HEIGHT } from '../../../scenario/presets';
import { readGain } from '../../../scenario/quantity';
import { attempt } from '../../../scenario/refusal';
import type { AntennaKind, RadioFields } from '../../../scenario/scenario';
import { edited, withExamples, type DraftRadio } from '../../draft';
import { ANTENNA_FORMS } from './antenna-forms';

/** What is not a kind is shown as a point, beside the refusal. */
export function kindOf(radio: RadioFields): AntennaKind {
  const kind = attempt(() => kindIn(radio));
  return kind instanceof InputError ? 'point' : kind;
}

/** Whatever the user gave stays, also what this kind has no use for. */
export const withKind = (radio: DraftRadio, antenna: AntennaKind): DraftRadio => ({
  ...withExamples(radio, ANTENNA_FORMS[antenna].examples(radio)),
  antenna,
});

function ratioOf(gain = ''): number {
  const read = attempt(() => readGain(gain));
  return read instanceof InputError ? 0 : read.base;
}

/** The radio with a pattern, and with the pattern's gain if that raises the result. */
export function withPattern(radio: DraftRadio, pattern: string, name?: string): DraftRadio {
  const allRound = readPattern(pattern).horizontal.every(([, db]) => db < 3);
  const fitted = keysUsedBy(kindOf(radio), false).includes('pattern')
    ? radio
    : withKind(radio, allRound ? 'collinear' : 'panel');
  const gain = gainIn(pattern);
  const taken =
    gain &&
    !isRadiated(radio.power ?? '') &&
    (fitted.offered?.includes('gain') || ratioOf(gain) > ratioOf(radio.gain));
  return edited(fitted, { pattern, 'pattern-name': name, ...(taken && { gain }) });
}

export const withoutPattern = (radio: DraftRadio): DraftRadio =>
  withKind({ ...radio, pattern: undefined, 'pattern-name': undefined }, kindOf(radio));

/** A new antenna for a site: an example panel, beside the others. */
export const newAntenna = (count: number): DraftRadio =>
  withKind(
    withExamples(
      { position: `${2 * (count % 5)} m, ${2 * Math.floor(count / 5)} m` },
      { ...ADDED_RADIOS.site, height: EXAMPLE_HEIGHT },
    ),
    'panel',
  );
