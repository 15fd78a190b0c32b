import { InputError, type Problem } from './input-error';
import { editDistance, listed, quote } from './text';

export function refuse(field: string, cause: string, wants?: Problem['wants']): never {
  throw new InputError([{ field, message: `${field}: ${cause}`, ...(wants && { wants }) }]);
}

export const wants = ({ problems }: InputError, what: Problem['wants']): boolean =>
  problems.some((problem) => problem.wants === what);

/** Runs a reader and gives its refusal as a value. Any other error is a fault, and is thrown on. */
export function attempt<T>(read: () => T): T | InputError {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

export function refuseUnknownKey(key: string, known: readonly string[], kind = 'key'): never {
  const distances = known.map((candidate) => editDistance(key.slice(0, 30).toLowerCase(), candidate));
  const least = Math.min(...distances);
  const nearest = known[distances.indexOf(least)];
  const far = least > Math.max(2, key.length / 2) && !nearest.startsWith(key) && !key.includes(nearest);
  throw new InputError([
    {
      field: key,
      message: `${quote(key)} is not a known ${kind} here.${far ? '' : ` Did you mean “${nearest}”?`}`,
    },
  ]);
}

export function readChoice<T extends string>(field: string, text: string, choices: readonly T[]): T {
  return (
    choices.find((choice) => choice.toLowerCase() === text.trim().toLowerCase()) ??
    refuse(field, `${quote(text)} is not known. Use ${listed(choices, 'or')}.`)
  );
}
