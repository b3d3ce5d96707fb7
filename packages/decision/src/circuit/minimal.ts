import type { Literal } from '@klm/sat';
import { firstMinimal } from '@klm/sat/internal';
import type { Logic } from './logic.js';

/**
 * Some members whose gates cannot all hold with those that are given, with none to spare. The
 * gates of all the members must be like that. The result is the same on every solver.
 */
export function minimalRefutation<Member>(
  logic: Logic,
  given: readonly Literal[],
  gates: ReadonlyMap<Member, Literal>,
): readonly Member[] {
  const minimal = firstMinimal<Member>(
    {
      test(members) {
        const result = logic.refute([...given, ...members.map((member) => gates.get(member)!)]);
        if (result.outcome === 'unknown') return { outcome: 'lacks' };
        const failed = new Set(result.failed);
        return {
          outcome: 'has',
          witness: members.filter((member) => failed.has(gates.get(member)!)),
        };
      },
    },
    [...gates.keys()],
  );
  if (!minimal) throw disagreement();
  return minimal;
}

/** The error for an answer of the solver that the evaluator does not bear out. */
export function disagreement(): Error {
  return new Error('Internal error: the solver and the evaluator disagree, so no result is given.');
}
