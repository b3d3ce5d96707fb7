import { expect } from 'vitest';

/** Counts how often each thing occurs, so that a test can insist on having met it. */
export function tally() {
  const counts = {};
  const note = (what, amount = 1) => void (counts[what] = (counts[what] ?? 0) + amount);
  const atLeast = (least, kinds) => {
    const rare = kinds.filter((kind) => !(counts[kind] >= least));
    expect(rare, JSON.stringify(counts)).toEqual([]);
  };
  return { note, atLeast };
}
