import type { Display } from '../../scenario/display';
import { readFields } from '../../scenario/fields';
import { InputError } from '../../scenario/input-error';
import { readLink, writeLink } from '../../scenario/link';
import { attempt } from '../../scenario/refusal';
import type { Scenario } from '../../scenario/scenario';
import { shorten } from '../../scenario/text';
import { inEffect } from '../draft';
import type { Session } from '../session.svelte';
import { pageLink } from './page-link';

export function readAddress(): { scenario: Scenario; display: Display } | InputError {
  return attempt(() => {
    const { fields, display } = readLink(pageLink());
    return { scenario: readFields(fields), display };
  });
}

/** As it stood before the edit under way, whose keystrokes pass through values that nobody meant: “2,500” through “2,5”. */
function lastWhole({ history, scenario }: Session): Scenario {
  for (const { fields } of history.past.toReversed()) {
    const read = attempt(() => readFields(inEffect(fields)));
    if (!(read instanceof InputError)) return read;
  }
  return scenario;
}

/** The address for a session. A link cannot hold a refused value, so it says that there is one, and is never green. */
export function linkOf(session: Session): string {
  if (!session.stale) return writeLink(session.scenario, session.display);
  const whole = lastWhole(session);
  const unread = whole.unread || shorten(session.problems[0].message.replace(/\.$/, ''), 200);
  return writeLink({ ...whole, unread }, session.display);
}

const BURST = 30;
const PAUSE_MS = 400;

/** Browsers drop a flood of writes to the address, and the last with them. After a burst, this waits for a pause. */
export function addressWriter(): {
  write: (fragment: string) => void;
  flush: () => void;
  cancel: () => void;
} {
  let recent: number[] = [];
  let waiting: { fragment: string; timer?: ReturnType<typeof setTimeout> } | undefined;
  const cancel = (): void => {
    clearTimeout(waiting?.timer);
    waiting = undefined;
  };
  const flush = (): void => {
    if (!waiting) return;
    history.replaceState(history.state, '', waiting.fragment);
    recent.push(performance.now());
    cancel();
  };
  const write = (fragment: string): void => {
    cancel();
    recent = recent.filter((time) => time > performance.now() - 30_000);
    waiting = { fragment, timer: recent.length < BURST ? undefined : setTimeout(flush, PAUSE_MS) };
    if (!waiting.timer) flush();
  };
  return { write, flush, cancel };
}
