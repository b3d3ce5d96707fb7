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

export type Key = number | string;

/** Gives a key that two cases share just if their inputs lie in the same classes. */
export function keying(classes: readonly Classes[]): (given: Outcomes) => Key {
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
  return keys <= Number.MAX_SAFE_INTEGER ? numberOf : textOf;
}

/** A map that starts afresh when it is full. */
export class Memory<Value> {
  readonly #values = new Map<Key, Value>();

  /** @param weight - The verdicts that each value stands for. */
  constructor(private readonly weight: number) {}

  get(key: Key): Value | undefined {
    return this.#values.get(key);
  }

  set(key: Key, value: Value): void {
    if (this.#values.size * this.weight >= MAX_VERDICTS) this.#values.clear();
    this.#values.set(key, value);
  }
}

/** @param decisions - How many the decider makes. */
export function remembering(
  decider: Decider,
  classes: readonly Classes[],
  decisions: number,
): Decider {
  const remembered = new Memory<Settled>(Math.max(1, decisions));
  const kinds = classes.reduce((product, { members }) => product * members.length, 1);
  const keyOf = keying(classes);

  return (given, deadline) => {
    if (kinds > MAX_KINDS && isComplete(given)) return decider(given, deadline);
    const key = keyOf(given.cells);
    const known = remembered.get(key);
    if (known) return known;
    const settled = decider(given, deadline);
    remembered.set(key, settled);
    return settled;
  };
}
