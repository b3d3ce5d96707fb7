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

const ONTOLOGY_CLOSURES: readonly ClosureName[] = [
  'rational',
  'basic-relevant',
  'minimal-relevant',
  'system-w',
  'lexicographic',
];

/** The closures that are built for a kind of file. */
export function closuresOf(kind: 'base' | 'ontology'): readonly ClosureName[] {
  return kind === 'ontology' ? ONTOLOGY_CLOSURES : CLOSURE_NAMES;
}
