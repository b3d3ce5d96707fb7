import type { Statement } from '../formulas/statement.js';
import { roleAxiomNamed } from './as-atoms.js';
import type { RoleAxiom } from './tree.js';

/** The statement may be a caller's, and not yet checked. */
export function roleAxiomOf(statement: Statement): RoleAxiom | undefined {
  if (statement.kind !== 'strict' || statement.formula?.kind !== 'atom') return undefined;
  const { name } = statement.formula;
  return typeof name === 'string' ? roleAxiomNamed(name) : undefined;
}

/** The roles of an ontology's restrictions, and then the others that its role axioms have. */
export function rolesOf(restricted: Iterable<string>, statements: readonly Statement[]): string[] {
  const roles = new Set(restricted);
  for (const axiom of statements.flatMap((statement) => roleAxiomOf(statement) ?? [])) {
    roles.add(axiom.role);
    if (axiom.kind === 'subrole') roles.add(axiom.above);
  }
  return [...roles];
}
