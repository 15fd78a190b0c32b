/** One thing wrong with an input. */
export interface Problem {
  /** The key at fault, or `link`, `file` or `table`. */
  field: string;
  /** Which radio, counted from 0, if the key is a radio's. */
  radio?: number;
  /** Which option, counted from 0, if the fault is in one. */
  option?: number;
  /** Names the place and the cause. */
  message: string;
  /**
   * What is missing, where the user could supply it.
   * @internal
   */
  wants?: 'value' | 'unit' | 'table';
}

const MOST_LISTED = 10;

/** The only error that a reader throws. */
export class InputError extends Error {
  readonly problems: Problem[];

  constructor(problems: Problem[]) {
    const lines = problems.slice(0, MOST_LISTED).map(({ message }) => message);
    if (problems.length > MOST_LISTED) lines.push(`…and ${problems.length - MOST_LISTED} more.`);
    super(lines.join('\n'));
    this.name = 'InputError';
    this.problems = problems;
  }
}
