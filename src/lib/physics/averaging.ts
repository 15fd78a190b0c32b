/** A transmitter that repeats for ever: on, then off. */
export interface Pattern {
  onMinutes: number;
  offMinutes: number;
}

/** The share of a window that the transmitter is on. The worst window starts as it comes on, at 0. */
export function dutyInWindow(
  { onMinutes, offMinutes }: Pattern,
  startMinutes: number,
  windowMinutes: number,
): number {
  const period = onMinutes + offMinutes;
  const onUntil = (minute: number): number => {
    // Not `%`, which can disagree with the division by a whole period.
    const periods = Math.floor(minute / period);
    return periods * onMinutes + Math.max(0, Math.min(minute - periods * period, onMinutes));
  };
  return (onUntil(startMinutes + windowMinutes) - onUntil(startMinutes)) / windowMinutes;
}

/** The highest share of any window whose length lies between two. It peaks for one that ends as a burst does. */
export function worstDuty(
  pattern: Pattern,
  shortestMinutes: number,
  longestMinutes = shortestMinutes,
): number {
  const period = pattern.onMinutes + pattern.offMinutes;
  const peak = Math.ceil((shortestMinutes - pattern.onMinutes) / period) * period + pattern.onMinutes;
  const windows = [shortestMinutes, Math.max(shortestMinutes, Math.min(longestMinutes, peak))];
  return Math.min(1, Math.max(...windows.map((minutes) => dutyInWindow(pattern, 0, minutes))));
}
