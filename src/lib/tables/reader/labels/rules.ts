import { REFLECTION_FACTORS } from '../../../physics/waves';
import { STANDARDS } from '../../../standards';
import { type Heading } from './heading';

const SWITCH = /^(y|yes|true|included)$|^(n|no|false|none|not included)$/i;

/** The reflection that a cell gives. A yes needs a heading that says to what. */
export function reflectionNamed(cell: string, { words }: Heading): string | undefined {
  const [, yes, no] = SWITCH.exec(cell) ?? [];
  if (yes) return /ground|full/.exec(words)?.[0];
  const byFactor = Object.entries(REFLECTION_FACTORS).find(([, factor]) => factor === Number(cell));
  return no ? 'none' : (byFactor?.[0] ?? /^(ground|full)$/.exec(cell.toLowerCase())?.[0]);
}

/** The standard that a cell or a heading names. */
export function standardNamed(text: string): string | undefined {
  const id = text.toLowerCase().replace(/[ _]/g, '-');
  return (
    // "EU, ICNIRP 1998" names the edition, which wins.
    STANDARDS.toSorted((a, b) => Number(a.id === 'eu') - Number(b.id === 'eu')).find((standard) =>
      new RegExp(`(?<![a-z])${standard.id}(?![a-z])`).test(id),
    )?.id ?? (/\b(rss|ic|canada|safety-code)\b/.test(id) ? 'ised' : undefined)
  );
}

export const environmentNamed = (text: string): 'uncontrolled' | 'controlled' | undefined =>
  /(un|non|not)\W?(controlled|occupational)|general|public/i.test(text)
    ? 'uncontrolled'
    : /controlled|occupational/i.test(text)
      ? 'controlled'
      : undefined;
