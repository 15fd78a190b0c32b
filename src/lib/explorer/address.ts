import type { Display } from '../scenario/display';
import { readFields } from '../scenario/fields';
import type { InputError } from '../scenario/input-error';
import { fragmentOf, readLink } from '../scenario/link';
import { attempt } from '../scenario/refusal';
import type { Scenario } from '../scenario/scenario';

export function readAddress(): { scenario: Scenario; display: Display } | InputError {
  return attempt(() => {
    const { fields, display } = readLink(fragmentOf(location.href));
    return { scenario: readFields(fields), display };
  });
}

const BURST = 30;
const PAUSE_MS = 400;

/** Browsers drop a flood of writes to the address, and the last with them. After a burst, this waits for a pause. */
export function paced(write: (fragment: string) => void): {
  write: (fragment: string) => void;
  cancel: () => void;
} {
  let recent: number[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;
  const cancel = (): void => clearTimeout(timer);
  return {
    cancel,
    write(fragment) {
      cancel();
      recent = recent.filter((time) => time > performance.now() - 30_000);
      const now = (): void => {
        recent.push(performance.now());
        write(fragment);
      };
      if (recent.length < BURST) now();
      else timer = setTimeout(now, PAUSE_MS);
    },
  };
}
