// Classical justification by expansion and contraction: Wang's algorithms 6 to 8.
import type { Prover } from '@klm/ranking/internal';
import type { Formula, Statement } from '@klm/syntax';
import { atomsOf, materialOf } from '@klm/syntax/internal';
import type { Step } from './step.js';

export type Statements = readonly Statement[];

export function expand(prover: Prover<Step>, base: Statements, goal: Formula): Statements | null {
  if (!prover.entails(base, goal)) return null;
  for (let related: Statements = []; ;) {
    const signature = atomsOf([goal, ...related.map(materialOf)]);
    const next = base.filter((statement) => {
      prover.deadline.tick(8);
      return [...atomsOf([materialOf(statement)])].some((atom) => signature.has(atom));
    });
    const entailed = prover.entails(next, goal);
    prover.report({ kind: 'expand', statements: next, entailed });
    if (entailed) return next;
    if (next.length === related.length) {
      // The entailment comes from an inconsistency that shares no atom with the goal.
      prover.report({ kind: 'expand', statements: base, entailed: true });
      return base;
    }
    related = next;
  }
}

export function contract(prover: Prover<Step>, whole: Statements, goal: Formula): Statements {
  const suffices = (statements: Statements): boolean => {
    const entailed = prover.entails(statements, goal);
    prover.report({ kind: 'contract', statements, entailed });
    return entailed;
  };
  const recurse = (support: Statements, part: Statements): Statements => {
    if (part.length <= 1) return part;
    const half = Math.ceil(part.length / 2);
    const [left, right] = [part.slice(0, half), part.slice(half)];
    if (suffices([...support, ...left])) return recurse(support, left);
    if (suffices([...support, ...right])) return recurse(support, right);
    const neededLeft = recurse([...support, ...right], left);
    return [...neededLeft, ...recurse([...support, ...neededLeft], right)];
  };
  return suffices([]) ? [] : recurse([], whole);
}

export function single(prover: Prover<Step>, base: Statements, goal: Formula): Statements | null {
  const related = expand(prover, base, goal);
  return related && contract(prover, related, goal);
}
