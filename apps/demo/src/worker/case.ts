// Trying a case: what follows from some facts, and why.
import { explain, type Reasoner, type Situation, type World } from '@klm/justification';
import type { Case } from '../protocol.js';
import type { Work } from '../work.js';
import { labelsOf, reasonsOf } from './answers.js';
import { budget, Problem, report } from './problem.js';

type Entries = readonly (readonly [string, boolean])[];

/** Facts change far more often than the base, so its reasoner is kept from one case to the next. */
let kept: { readonly key: string; readonly reasoner: Reasoner } | undefined;

async function reasonerFor(work: Work): Promise<Reasoner> {
  const key = JSON.stringify([work.base, work.block, work.solver, work.closure]);
  if (kept?.key !== key) {
    kept?.reasoner.dispose();
    kept = undefined;
    kept = { key, reasoner: await new Problem(work).reasoner() };
  }
  return kept.reasoner;
}

function collisionOf(reasoner: Reasoner, facts: Entries): NonNullable<Case['collision']> {
  const given = (some: Entries): Situation => reasoner.given(Object.fromEntries(some), budget);
  let needed = facts;
  for (const fact of facts) {
    const others = needed.filter((other) => other !== fact);
    if (!given(others).possible) needed = others;
  }
  const [statements = []] = explain(given(needed), 'false', { ...budget, max: 1 }).justifications;
  return { facts: Object.fromEntries(needed), statements };
}

export async function tryCase(work: Work, explaining: string | undefined): Promise<void> {
  const reasoner = await reasonerFor(work);
  const { atoms } = reasoner.base;
  // Facts can be set while the conclusions of the last ones are still being found.
  report({ kind: 'atoms', atoms, labels: labelsOf(reasoner, atoms) });
  const known = new Set(atoms);
  const facts = Object.entries(work.facts).filter(([atom]) => known.has(atom));
  const unknown = Object.keys(work.facts).filter((atom) => !known.has(atom));
  const situation = reasoner.given(Object.fromEntries(facts), budget);
  const nothing = { kind: 'case', unknown, conclusions: {} as World, certain: [] } as const;
  if (!situation.possible) return report({ ...nothing, collision: collisionOf(reasoner, facts) });

  const conclusions = situation.conclusions(budget);
  report({ ...nothing, conclusions, certain: situation.certain(budget) });
  if (explaining === undefined || !known.has(explaining)) return;
  const options = { ...budget, max: 3, whatIf: true };
  const explanation = explain(situation, { kind: 'atom', name: explaining }, options);
  report({ kind: 'conclusion', atom: explaining, reasons: reasonsOf(reasoner, explanation) });
}
