// To a formula, a restriction is an atom that is named by its text, and so is a role line. No other
// name has such a shape, so a statement carries all of its meaning wherever it is copied.
import { isRestriction } from '../values/name.js';
import type { Statement } from '../values/statement.js';

export type Quantifier = 'some' | 'only';

/** `role sub => above`, or `transitive role`. */
export type RoleLine =
  | { readonly kind: 'subrole'; readonly role: string; readonly above: string }
  | { readonly kind: 'transitive'; readonly role: string };

const SUBROLE = /^role ([^ ]+) => ([^ ]+)$/;
const TRANSITIVE = /^transitive ([^ ]+)$/;

export function roleLineNamed(name: string): RoleLine | undefined {
  const [, transitive] = TRANSITIVE.exec(name) ?? [];
  if (transitive) return { kind: 'transitive', role: transitive };
  const [, role, above] = SUBROLE.exec(name) ?? [];
  return role && above ? { kind: 'subrole', role, above } : undefined;
}

export function roleLineOf(statement: Statement): RoleLine | undefined {
  if (statement.kind !== 'strict' || statement.formula?.kind !== 'atom') return undefined;
  const { name } = statement.formula;
  return typeof name === 'string' && name.includes(' ') ? roleLineNamed(name) : undefined;
}

function rolesIn(line: RoleLine): string[] {
  return line.kind === 'subrole' ? [line.role, line.above] : [line.role];
}

/** The first word of a restriction. */
export function roleOf(restriction: string): string {
  return restriction.slice(0, restriction.indexOf(' '));
}

/** @param atoms - They include those inside restrictions. */
export function rolesOf(statements: readonly Statement[], atoms: readonly string[]): string[] {
  const restricted = atoms.filter(isRestriction).map(roleOf);
  const lines = statements.flatMap((statement) => roleLineOf(statement) ?? []);
  return [...new Set(restricted.concat(lines.flatMap(rolesIn)))];
}
