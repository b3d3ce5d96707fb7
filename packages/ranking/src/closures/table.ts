import type { Budget, ClosureName } from '@klm/syntax';
import type { ClosureRules } from './answer.js';
import { cInference } from './c-inference/c-inference.js';
import { keeping } from './kept-sets.js';
import { lexicographicSets } from './lexicographic.js';
import { preferential } from './preferential.js';
import { rational } from './rational.js';
import { relevantSets } from './relevant.js';
import { systemW } from './system-w.js';

/** The closures that form a chain by strength. {@link ClosureName} has c-inference too. */
export type Closure =
  | 'preferential'
  | 'rational'
  | 'basic-relevant'
  | 'minimal-relevant'
  | 'system-w'
  | 'lexicographic';

/** Those closures, from the weakest to the strongest: each entails whatever the one before it does. */
export const CLOSURES: readonly Closure[] = [
  'preferential',
  'rational',
  'basic-relevant',
  'minimal-relevant',
  'system-w',
  'lexicographic',
];

const TABLE: Readonly<Record<ClosureName, ClosureRules>> = {
  preferential,
  rational,
  'basic-relevant': keeping((module) => relevantSets(module, 'all'), { areMaximal: false }),
  'minimal-relevant': keeping((module) => relevantSets(module, 'lowest'), { areMaximal: false }),
  'system-w': systemW,
  lexicographic: keeping(lexicographicSets, { areMaximal: true }),
  'c-inference': cInference,
};

/** The rules of a closure, whose name comes from a caller. */
export function rulesOf(closure: ClosureName): ClosureRules {
  if (Object.hasOwn(TABLE, closure)) return TABLE[closure];
  const known = Object.keys(TABLE).join(', ');
  throw new RangeError(`Unknown closure "${closure}". Use one of ${known}.`);
}

/** Options for one query. `QueryOptions<ClosureName>` can name c-inference too. */
export interface QueryOptions<C extends ClosureName = Closure> extends Budget {
  /** The closure that decides it: by default the reasoner's own. */
  readonly closure?: C | undefined;
}
