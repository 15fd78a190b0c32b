const RAISED = '⁰¹²³⁴⁵⁶⁷⁸⁹';

const lowered = (digits: string): string =>
  digits.normalize('NFKC').replace(/[−^()]/g, (sign) => (sign === '−' ? '-' : ''));

const POWER_OF_TEN = new RegExp(
  String.raw`(?<![\d.])(?:(\d+(?:[.,]\d+)?) ?[x×*·] ?)?10(⁻?[${RAISED}]{1,2}|\^(?:[-−]?\d{1,2}|\([-−]?\d{1,2}\)))(?=$|[\t\r\n,;|"]| ?[a-zµμ])`,
  'gimu',
);
const MARK = new RegExp(`(?<=\\d)[${RAISED}]+⁾?(?=$|[\\t\\r\\n,;|"]| ?[a-zµμ%])`, 'gimu');

/**
 * A raised digit must not join the number before it. After a multiplied 10 it is an exponent, and after any other
 * number a footnote's mark. A bare `10²` could be either, and is left to be refused.
 */
export const withoutSuperscripts = (text: string): string =>
  text
    .replace(POWER_OF_TEN, (_, factor: string | undefined, exponent: string) =>
      factor ? `${factor}e${lowered(exponent)}` : `10^${lowered(exponent)}`,
    )
    .replace(MARK, '');
