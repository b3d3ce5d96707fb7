// Two cases whose inputs lie in the same classes pass the same tests, so they get the same verdicts.
import type { Decider } from '../evaluation/decider.js';
import { isComplete } from '../evaluation/valuation.js';
import { isCell, type Outcomes } from '../evaluation/outcome.js';
import type { Settled } from '../evaluation/verdict.js';
import type { Classes } from './classes.js';

/** The verdicts that are kept, at about 150 bytes each. */
const MAX_VERDICTS = 2 ** 17;
/** With more kinds of complete case than this, too few come twice to pay for keeping them. */
const MAX_KINDS = 2 ** 24;

/** @param decisions - How many the rule set has. */
export function remembering(
  decider: Decider,
  classes: readonly Classes[],
  decisions: number,
): Decider {
  const remembered = new Map<number | string, Settled>();
  const kinds = classes.reduce((product, { members }) => product * members.length, 1);
  const keys = classes.reduce((product, { members }) => product * (members.length + 1), 1);

  /** The classes as the digits of one number, with 0 for an input that is left out. */
  function numberOf(given: Outcomes): number {
    let key = 0;
    for (let input = 0; input < given.length; input++) {
      const { of, members } = classes[input]!;
      const cell = given[input]!;
      key = key * (members.length + 1) + (isCell(cell) ? of[cell]! + 1 : 0);
    }
    return key;
  }
  const textOf = (given: Outcomes): string =>
    given.map((cell, input) => (isCell(cell) ? classes[input]!.of[cell] : '')).join();
  const keyOf = keys <= Number.MAX_SAFE_INTEGER ? numberOf : textOf;

  return (given, deadline) => {
    if (kinds > MAX_KINDS && isComplete(given)) return decider(given, deadline);
    const key = keyOf(given.cells);
    const known = remembered.get(key);
    if (known) return known;
    const settled = decider(given, deadline);
    if (remembered.size * decisions >= MAX_VERDICTS) remembered.clear();
    remembered.set(key, settled);
    return settled;
  };
}
