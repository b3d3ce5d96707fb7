import { defeasible, not, type Statement } from '@klm/syntax';
import { antecedentOf, consequentOf, type Deadline } from '@klm/syntax/internal';
import type { RankedBase, RationalAnswer } from '../ranked-base.js';
import { Slice } from '../slice.js';
import { failingBase, type Bases } from './bases.js';
import { lexicographic } from './lexicographic.js';
import { Preferential } from './preferential.js';
import { relevant } from './relevant.js';
import { systemW } from './system-w.js';

/** A way to decide what a base entails. */
export type Closure =
  | 'preferential'
  | 'rational'
  | 'basic-relevant'
  | 'minimal-relevant'
  | 'system-w'
  | 'lexicographic';

/** The closures from the weakest to the strongest: each entails whatever the one before it does. */
export const CLOSURES: readonly Closure[] = [
  'preferential',
  'rational',
  'basic-relevant',
  'minimal-relevant',
  'system-w',
  'lexicographic',
];

/** The bases of a closure, or nothing where it has only the one that rational closure has. */
export function basesOf(closure: Closure, slice: Slice): Bases | undefined {
  if (slice.rank === 0 || slice.rank === Infinity) return undefined;
  switch (closure) {
    case 'preferential':
    case 'rational':
      return undefined;
    case 'basic-relevant':
    case 'minimal-relevant':
      return relevant(slice, closure === 'minimal-relevant');
    case 'system-w':
      return systemW(slice);
    case 'lexicographic':
      return lexicographic(slice);
  }
}

function entailedByBases(closure: Closure, slice: Slice): boolean {
  const bases = basesOf(closure, slice)!;
  return bases.entails?.() ?? failingBase(slice, bases) === undefined;
}

/** Decides a query, letting the order of strength settle it wherever it can. */
export function decide(
  base: RankedBase,
  query: Statement,
  closure: Closure,
  deadline: Deadline,
): RationalAnswer {
  if (!CLOSURES.includes(closure)) {
    throw new RangeError(`Unknown closure "${closure}". Use one of ${CLOSURES.join(', ')}.`);
  }
  deadline.at('answering');
  const rational = base.rational(query, deadline);
  const { rank } = rational;
  if (closure === 'rational' || rank === Infinity) return rational;
  if (closure === 'preferential') {
    if (!rational.entailed) return rational;
    const preferential = new Preferential(base, query, deadline);
    return { rank, entailed: preferential.test(preferential.pool) !== undefined };
  }
  // Every base holds the remaining statements and admits the antecedent, so whatever rational
  // closure concludes stands, be it the query or its opposite. At rank 0 nothing is given up.
  if (rational.entailed || rank === 0) return rational;
  const opposite = defeasible(antecedentOf(query), not(consequentOf(query)));
  if (base.rational(opposite, deadline).entailed) return rational;

  const slice = new Slice(base, query, rank, deadline);
  try {
    // Relevance is the hardest to decide, and a no from the strongest closure spares it.
    const possible = !closure.endsWith('relevant') || entailedByBases('lexicographic', slice);
    return { rank, entailed: possible && entailedByBases(closure, slice) };
  } finally {
    slice.dispose();
  }
}
