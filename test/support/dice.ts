import { toAmount } from './district.js';

/** Seeded choices (mulberry32), for sequences in which each step depends on what the last was told. */
export function dice(seed) {
  let state = seed;
  function roll(low, high) {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return low + (((mixed ^ (mixed >>> 14)) >>> 0) % (high - low + 1));
  }
  return {
    roll,
    pick: (choices) => choices[roll(0, choices.length - 1)],
    chance: (percent) => roll(1, 100) <= percent,
    amount: (low, high) => toAmount(roll(low, high)),
  };
}
