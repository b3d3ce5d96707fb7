/** The closures that a `closure` line can name. `@klm/ranking` has a row for each. */
export const CLOSURE_NAMES: readonly ClosureName[] = [
  'preferential',
  'rational',
  'basic-relevant',
  'minimal-relevant',
  'system-w',
  'lexicographic',
  'c-inference',
];

/** A way to decide what a base entails. Later releases may add names. */
export type ClosureName =
  | 'preferential'
  | 'rational'
  | 'basic-relevant'
  | 'minimal-relevant'
  | 'system-w'
  | 'lexicographic'
  | 'c-inference';

/** Whether a closure is built for ontologies. */
export function hasOntologies(closure: ClosureName): boolean {
  return closure !== 'preferential' && closure !== 'c-inference';
}
