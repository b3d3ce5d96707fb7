import { expect } from 'vitest';
import { SHARE } from './effort.js';

/** Counts how often each thing occurs, so that a test can insist on having met it. */
export function tally() {
  const counts = {};
  const note = (what, amount = 1) => void (counts[what] = (counts[what] ?? 0) + amount);
  const atLeast = (least, kinds) => {
    // A short sweep has fewer cases, and they vary more. It must still meet each kind.
    const bound = Math.max(1, Math.floor(least * SHARE ** 2));
    const rare = kinds.filter((kind) => (counts[kind] ?? 0) < bound);
    expect(rare, JSON.stringify(counts)).toEqual([]);
  };
  return { note, atLeast };
}
