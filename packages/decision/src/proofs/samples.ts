// Cases that between them reach every rule, for an author to start a sheet from.
import { Deadline } from '@klm/common';
import type { Literal } from '@klm/sat';
import type { Budget, Line } from '@klm/syntax';
import type { Run } from '../evaluation/core.js';
import { Logic } from '../circuit/logic.js';
import { inOrder } from '../program/lines.js';
import { CompiledRules, type RuleSet } from '../rule-set.js';
import type { Requirement, Rule } from '../program/statements.js';
import { settledOr } from '../circuit/unsettled.js';
import { Living, partPlayedBy } from './living.js';
import { Prover } from './prover.js';
import type { Example } from './space.js';

export interface Samples {
  readonly cases: readonly Example[];
  /** The lines for which no case was found: each is dead, or it is not settled whether it is. */
  readonly unreached: readonly Line[];
}

function samplesOf(prover: Prover): Samples {
  const { circuit, logic, core, deadline } = prover;
  const living = new Living();
  const cases: Example[] = [];
  const unreached: Line[] = [];
  function reach(source: Line, members: readonly (Rule | Requirement)[], gate: Literal): void {
    deadline.at('finding sample cases', cases.length);
    if (living.has(members)) return;
    const shows = (run: Run): boolean => new Living().note(run).has(members);
    const witness = settledOr(
      () => (logic.find([gate]) ? prover.witness(gate, shows) : undefined),
      () => undefined,
    );
    if (!witness) {
      unreached.push(source);
      return;
    }
    cases.push(witness.example);
    living.note(witness.run);
  }
  prover.keepConstraints();
  for (const decision of core.program.decisions) {
    for (const one of decision.defaults)
      reach(one.source, one.rules, partPlayedBy(circuit, decision, one));
    for (const one of decision.requirements)
      reach(one.source, [one], partPlayedBy(circuit, decision, one));
  }
  return { cases, unreached: inOrder(unreached) };
}

/** Valid cases such that each default gives its value or fights in one, and each strict line binds in one. */
export function samples(rules: RuleSet, budget?: Budget): Samples {
  const own = CompiledRules.of(rules);
  return Logic.during(own.open().engine.backend, new Deadline(budget), (logic) =>
    samplesOf(new Prover(own, logic)),
  );
}
