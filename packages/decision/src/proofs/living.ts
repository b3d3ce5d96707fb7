// What it is for a statement to play a part in a case: as a gate, and as a fact about a trace.
import type { Literal } from '@klm/sat';
import type { Run } from '../evaluation/core.js';
import type { Circuit } from '../circuit/circuit.js';
import type { Decision, Default, Requirement, Rule } from '../program/statements.js';

/** That a default gives the value or is in a conflict, or that a strict statement rules something out. */
export function partPlayedBy(
  circuit: Circuit,
  decision: Decision,
  statement: Default | Requirement,
): Literal {
  const { logic } = circuit;
  const gates = circuit.of(decision);
  if (!('rules' in statement)) return logic.and([-gates.blocked, gates.binds(statement)]);
  const counts = logic.or([gates.gives(statement.value), gates.defaultConflict]);
  return logic.and([gates.open, circuit.stands(decision, statement.rules), counts]);
}

/** The statements that some case has shown to play a part. */
export class Living {
  readonly #seen = new Set<Rule | Requirement>();

  has(members: readonly (Rule | Requirement)[]): boolean {
    return members.some((member) => this.#seen.has(member));
  }

  note({ traces }: Run): this {
    for (const { outcome, exclusions, standing, winners } of traces) {
      for (const { requirement } of exclusions) this.#seen.add(requirement);
      for (const rule of outcome === 'conflict' ? standing : winners) this.#seen.add(rule);
    }
    return this;
  }
}
