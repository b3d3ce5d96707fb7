import type { Literal } from '../solver.js';
import type { Members, Selectable } from './selectable.js';
import { Totalizer } from './totalizer.js';

/**
 * Assumptions that admit exactly those models of `given` that violate the fewest members of
 * `pool`. This is the core-guided OLL: each core costs one violation, and is replaced by a bound
 * that allows one. `given` must be satisfiable.
 */
export function fewestViolations(
  formulas: Selectable,
  pool: Members,
  given: readonly Literal[],
): Literal[] {
  type Bound = { readonly counter: Totalizer; readonly below: number } | undefined;
  const wanted = new Map<Literal, Bound>(formulas.select(pool).map((s) => [s, undefined]));
  const bound = (counter: Totalizer, below: number): void => {
    if (below <= counter.size) wanted.set(-counter.atLeast(below), { counter, below });
  };
  for (;;) {
    // New bounds wait until the old wishes are satisfiable, which keeps the cores small.
    const bounds: NonNullable<Bound>[] = [];
    while (!formulas.check([], [...given, ...wanted.keys()])) {
      const core = [...formulas.failed()].filter((literal) => wanted.has(literal));
      if (core.length === 0) throw new Error('The solver contradicted an earlier answer.');
      for (const literal of core) {
        const old = wanted.get(literal);
        if (old) bounds.push({ counter: old.counter, below: old.below + 1 });
        wanted.delete(literal);
      }
      const violations = core.map((literal) => -literal);
      bounds.push({ counter: new Totalizer(formulas, violations), below: 2 });
    }
    if (bounds.length === 0) return [...wanted.keys()];
    for (const { counter, below } of bounds) bound(counter, below);
  }
}
