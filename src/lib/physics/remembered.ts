import type { Work } from './work';

/** Keeps the last `most` results of pure but costly work, each under a key that says all that it depends on. */
export class Memory<T> {
  readonly #known = new Map<string, T>();
  readonly #most: number;

  constructor(most: number) {
    this.#most = most;
  }

  peek(key: string): T | undefined {
    return this.#known.get(key);
  }

  recall(key: string, work: () => T): T {
    return this.#keep(key, this.peek(key) ?? work());
  }

  *recalling(key: string, work: () => Work<T>): Work<T> {
    return this.#keep(key, this.peek(key) ?? (yield* work()));
  }

  #keep(key: string, value: T): T {
    this.#known.delete(key);
    this.#known.set(key, value);
    if (this.#known.size > this.#most) this.#known.delete(this.#known.keys().next().value as string);
    return value;
  }
}
