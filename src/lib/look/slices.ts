import type { Work } from '../physics/work';

const SLICE_MS = 8;

/** Runs long work a slice at a time, so that the page stays alive. Gives the means to cancel it. */
export function inSlices<T>(
  work: Work<T>,
  done: (value: T) => void,
  failed: (error: unknown) => void = reportError,
): () => void {
  // A timer is slowed to one a second in a hidden tab, and to 4 ms anywhere. A message is not.
  const { port1, port2 } = new MessageChannel();
  const cancel = (): void => {
    port1.onmessage = null;
    port1.close();
  };
  port1.onmessage = () => {
    try {
      const end = performance.now() + SLICE_MS;
      let step = work.next();
      while (!step.done && performance.now() < end) step = work.next();
      if (!step.done) return port2.postMessage(0);
      cancel();
      done(step.value);
    } catch (error) {
      cancel();
      failed(error);
    }
  };
  port2.postMessage(0);
  return cancel;
}

/** The same for work that nothing cancels. */
export const whenDone = <T>(work: Work<T>): Promise<T> =>
  new Promise((resolve, reject) => inSlices(work, resolve, reject));
