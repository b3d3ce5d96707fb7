// The evidence for a no.
import type { Slice } from '@klm/ranking/internal';
import { firstMinimal, Separation, Unsatisfiable, type Members } from '@klm/sat/internal';
import { and, not, type World } from '@klm/syntax';
import { atomsOf } from '@klm/syntax/internal';

/** Up to this many atoms, a counterexample is a whole world. */
const WHOLE_WORLD = 64;
/** The bound on the search for a blocked argument, in candidate sets. */
const MAX_ROUNDS = 200;

/** A world of a failing base, the antecedent and the negated consequent. */
export function counterexample(slice: Slice, base: Members, vocabulary: readonly string[]): World {
  if (!slice.formulas.check(base, slice.refuting)) {
    throw new Error('The solver contradicted an earlier answer.');
  }
  const atoms = new Set([
    ...atomsOf([slice.antecedent, slice.consequent]),
    ...(vocabulary.length <= WHOLE_WORLD ? vocabulary : slice.formulas.encoder.atoms.keys()),
  ]);
  return Object.fromEntries([...atoms].map((atom) => [atom, slice.valueOf(atom)]));
}

/** A minimal set that admits the antecedent and entails the query, though the base does not. */
export function blockedArgument(slice: Slice): { members: Members | undefined; gaveUp: boolean } {
  const { formulas, antecedent, consequent } = slice;
  const [holds, fails] = [and(antecedent, consequent), and(antecedent, not(consequent))];
  const separation = new Separation(formulas, [], holds, fails, MAX_ROUNDS);
  const found = firstMinimal(
    separation,
    slice.where(() => true),
    () => separation.gaveUp,
  );
  if (!found) return { members: undefined, gaveUp: separation.gaveUp };
  // An argument found just before the bound may not be minimal yet.
  const members = firstMinimal(new Unsatisfiable(formulas, slice.refuting), found);
  return { members, gaveUp: false };
}
