// A literal is entailed if there is no model against it. Each model that is found counts against all
// the literals that it falsifies.
import type { Deadline } from '@klm/common';
import type { Formula } from '@klm/syntax';
import type { Active, Literals } from '../checker.js';
import type { Encoding } from './encoding.js';

/** By local repair, from one model of the facts. It may leave some atoms undecided, or all. */
export function byProbing(
  encoding: Encoding,
  facts: Formula,
  isActive: Active,
  atoms: readonly string[],
  deadline: Deadline,
): { entailed: Literals; undecided: readonly string[] } {
  const entailed: Literals = new Map();
  return encoding.supposing([facts], deadline, ({ assumptions }) => {
    const model = encoding.attempt(assumptions, isActive, deadline);
    if (model.outcome !== 'satisfiable') return { entailed, undecided: atoms };
    const conjuncts = encoding.conjunctsOf(assumptions[0]!);
    const prober = encoding.prober(isActive, deadline);
    const undecided: string[] = [];
    const changed = new Set<number>();
    try {
      prober.startFrom(model.changes);
      for (const literal of conjuncts) prober.pin(literal);
      atoms.forEach((atom, done) => {
        if (done % 1024 === 0) deadline.at('concluding', done, atoms.length);
        const variable = encoding.variableOf(atom);
        if (variable === undefined || changed.has(variable)) return;
        const literal = encoding.referenceOf(variable);
        const result = prober.probe(-literal);
        if (result.outcome === 'unsatisfiable') {
          entailed.set(atom, literal > 0);
          // It holds in every model, so later probes can take it as given.
          prober.pin(literal);
        } else if (result.outcome === 'undecided') undecided.push(atom);
        else for (const change of result.changes) changed.add(Math.abs(change));
      });
    } finally {
      prober.finish();
    }
    return { entailed, undecided };
  });
}
