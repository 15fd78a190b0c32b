import { refuse } from './refusal';
import { MAX_OPTIONS, MAX_RADIOS } from './scenario';

export function checkRadioCount(count: number): void {
  if (count === 0) refuse('radios', 'a scenario needs at least one.');
  if (count > MAX_RADIOS) refuse('radios', `there are ${count}, and a scenario holds at most ${MAX_RADIOS}.`);
}

export function checkOptionCount(count: number): void {
  if (count > MAX_OPTIONS)
    refuse('options', `there are ${count}, and a scenario holds at most ${MAX_OPTIONS}.`);
}
