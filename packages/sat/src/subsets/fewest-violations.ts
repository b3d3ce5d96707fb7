import type { Literal } from '../solver.js';
import type { Members } from './members.js';
import type { Selectable } from './selectable.js';
import { Totalizer } from './totalizer.js';

/** The wish that fewer than `below` of a counter's inputs are true. */
interface Bound {
  readonly counter: Totalizer;
  readonly below: number;
}

/**
 * Assumptions that admit exactly those models of `given` that violate the fewest members of
 * `pool`. This is the core-guided OLL: each core costs one violation, and is replaced by a bound
 * that allows one. `given` must be satisfiable.
 */
export function fewestViolations<Id>(
  selectable: Selectable<Id>,
  pool: Members<Id>,
  given: readonly Literal[],
): Literal[] {
  // Each literal that is wished for, with the bound that it stands for unless it is a selector.
  const wishes = new Map<Literal, Bound | undefined>();
  for (const selector of selectable.select(pool)) wishes.set(selector, undefined);
  // New bounds wait until the old wishes are satisfiable, which keeps the cores small.
  let waiting: Bound[] = [];

  for (;;) {
    const check = selectable.check([], [...given, ...wishes.keys()]);
    if (check.model) {
      if (waiting.length === 0) return [...wishes.keys()];
      for (const bound of waiting.filter(({ counter, below }) => below <= counter.size)) {
        wishes.set(-bound.counter.atLeast(bound.below), bound);
      }
      waiting = [];
      continue;
    }
    const core = [...new Set(check.failed)].filter((literal) => wishes.has(literal));
    if (core.length === 0) throw new Error('The solver contradicted an earlier answer.');
    for (const literal of core) {
      const broken = wishes.get(literal);
      if (broken) waiting.push({ counter: broken.counter, below: broken.below + 1 });
      wishes.delete(literal);
    }
    const violations = core.map((literal) => -literal);
    waiting.push({ counter: new Totalizer(selectable, violations), below: 2 });
  }
}
