import type { Doubt } from './result-types';

const RANKS: Record<Doubt, number> = {
  portable: 0,
  'near-field': 1,
  correlated: 2,
  peak: 3,
  placement: 4,
  'downward-lobe': 5,
  'table-unread': 6,
};

/** Each once, and always in the same order. */
export const inOrder = (doubts: Doubt[]): Doubt[] => [...new Set(doubts)].sort((a, b) => RANKS[a] - RANKS[b]);
