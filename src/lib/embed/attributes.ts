import { DISPLAY_KEYS, takeDisplay, type Display } from '../scenario/display';
import { readDocument, readDocumentText } from '../scenario/document';
import { readFields } from '../scenario/fields';
import { applyKeys, isOneOf, KEYS, type Entry } from '../scenario/keys';
import { fragmentOf, keysOfLink, readLink } from '../scenario/link';
import { OPENING } from '../scenario/presets';
import { refuse, refuseUnknownKey } from '../scenario/refusal';
import type { Scenario } from '../scenario/scenario';

const KNOWN = [...KEYS, ...DISPLAY_KEYS, 'link'];

const NO_SCENARIO = 'it has no scenario. Give the address from its # on.';

/** HTML's own attributes, and the marks that frameworks leave on elements. */
const NOT_OURS =
  /^(data-|aria-|on|_|item|xml|ng-)|^(id|class|style|hidden|lang|dir|slot|role|part|exportparts|is|inert|nonce|popover|tabindex|accesskey|translate|draggable|spellcheck|contenteditable|auto(focus|capitalize|correct)|enterkeyhint|inputmode|writingsuggestions)$/;

export const keysOf = (element: Element): Entry[] =>
  [...element.attributes].filter(({ name }) => !NOT_OURS.test(name)).map(({ name, value }) => [name, value]);

export const isDisplayKey = (key: string): boolean => isOneOf(DISPLAY_KEYS, key);

/** Lays attributes over the `scenario` property, or over the `link` attribute. */
export function readAttributes(
  entries: Entry[],
  property: unknown,
): { scenario: Scenario; display: Display; example: boolean } {
  for (const [key] of entries)
    if (!KNOWN.includes(key) && !/^[ro]\d+\./.test(key)) refuseUnknownKey(key, KNOWN);
  const { display, rest } = takeDisplay(entries);
  const keys = rest.filter(([key]) => key !== 'link');
  const link = rest.find(([key]) => key === 'link')?.[1];
  if (link && !link.includes('#')) refuse('link', NO_SCENARIO);
  // A wiki's plugin packs all of a tag's attributes into this link, and one of them may be a link itself.
  const packed = link ? keysOfLink(fragmentOf(link)) : [];
  const inner = packed.find(([key]) => key === 'link');
  if (inner && !inner[1]) refuse('link', NO_SCENARIO);
  if (inner) return readAttributes([...packed, ...entries.filter(([key]) => key !== 'link')], property);
  const linked = link === undefined ? undefined : readLink(fragmentOf(link));
  const given =
    property === undefined
      ? undefined
      : typeof property === 'string'
        ? readDocumentText(property)
        : readDocument(property);
  // A link that only says how to show things must not put the example in place of the property.
  const stated = linked?.fields === OPENING ? given : (linked?.fields ?? given);
  const base = stated ?? (keys.length && !linked ? undefined : OPENING);
  return {
    scenario: readFields(applyKeys(keys, base)),
    display: { ...linked?.display, ...display },
    example: !stated && !keys.length,
  };
}
