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
  const onUntil = (minute: number): number =>
    Math.floor(minute / period) * onMinutes + Math.min(minute % period, onMinutes);
  return (onUntil(startMinutes + windowMinutes) - onUntil(startMinutes)) / windowMinutes;
}
