/** A copy of plain data that stays the same object while its content does, so that nothing is redrawn for it. */
export function steady<T>(read: () => T): { readonly current: T } {
  const json = $derived(JSON.stringify(read()));
  const copy: T = $derived(JSON.parse(json));
  return {
    get current() {
      return copy;
    },
  };
}

/** Follows `read`, but keeps its last value while the new one is `alike`. */
export function unlessAlike<T>(read: () => T, alike: (last: T, next: T) => boolean): { readonly current: T } {
  let last: T | undefined;
  const value = $derived.by(() => {
    const next = read();
    return (last = last !== undefined && alike(last, next) ? last : next);
  });
  return {
    get current() {
      return value;
    },
  };
}

/** Follows `read`, but keeps its last value while `hold` is true. */
export function held<T>(read: () => T, hold: () => boolean): { readonly current: T } {
  let last: T | undefined;
  const value = $derived.by(() => (last = hold() && last !== undefined ? last : read()));
  return {
    get current() {
      return value;
    },
  };
}
