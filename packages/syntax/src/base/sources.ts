// Bases and queries in each form that a caller can give them.
import { misuse } from '@klm/common';
import type { Deadline } from '@klm/common';
import { checked } from '../formulas/statement.js';
import type { Statement } from '../formulas/statement.js';
import { notForOntology } from '../ontology/advice.js';
import { isRestriction } from '../ontology/as-atoms.js';
import { signatureOf } from '../ontology/concept-of.js';
import { roleAxiomOf, rolesOf } from '../ontology/role-axioms.js';
import { checkAtoms } from '../ontology/signature.js';
import type { Asked } from '../ontology/signature.js';
import { inputError, ParseError } from '../text/diagnostic.js';
import { accepted } from '../text/input.js';
import { readInput } from './parse.js';
import { withoutStatements } from './tree.js';
import type { BaseSource, KnowledgeBase, QuerySource } from './tree.js';

const PLAIN: Asked = { atoms: [] };

/** A base of a caller's statements, with any atoms that `known` lacks added to it. */
function baseOf(given: readonly unknown[], known: KnowledgeBase): KnowledgeBase {
  const atoms = new Set(known.atoms);
  const statements = new Set<Statement>();
  let isUnchanged = given === known.statements;
  let hasRoleLine = false;
  for (const value of given) {
    const isRoleLine = roleAxiomOf(Object(value) as Statement) !== undefined;
    hasRoleLine ||= isRoleLine;
    const subject = `item ${statements.size + 1} of the base`;
    const statement = checked(value, subject, isRoleLine ? undefined : atoms);
    // One object listed twice is two statements, and each needs an identity of its own.
    const isRepeat = statements.has(statement);
    statements.add(isRepeat ? { ...statement } : statement);
    if (isRepeat || statement !== value) isUnchanged = false;
  }
  const isSame = isUnchanged && atoms.size === known.atoms.length;
  if (isSame && known.ontology) return known;
  const base = isSame ? known : { ...known, statements: [...statements], atoms: [...atoms] };
  const hasRoles = hasRoleLine || known.ontology !== undefined || base.atoms.some(isRestriction);
  checkAtoms(atoms, hasRoles);
  if (!hasRoles) return base;
  const signature = signatureOf(atoms);
  return {
    ...base,
    atoms: signature.atoms,
    ontology: { ...known.ontology, roles: rolesOf(signature.roles, base.statements) },
  };
}

function isParsed(value: unknown): value is KnowledgeBase {
  const { statements, atoms, diagnostics } = Object(value) as Partial<KnowledgeBase>;
  return [statements, atoms, diagnostics].every(Array.isArray);
}

/** The base that a source stands for. Throws if it has errors. */
export function toBase(source: BaseSource, deadline: Deadline, block?: string): KnowledgeBase {
  if (typeof source === 'string' || source instanceof Uint8Array) {
    return accepted(readInput(source, 'base', deadline, block));
  }
  if (isParsed(source)) return baseOf(source.statements, accepted(source));
  if (Array.isArray(source)) return baseOf(source, withoutStatements([]));
  throw misuse('A base', 'text, bytes, the result of parse, or a list of statements', source);
}

/** The same, for work that would take restrictions for free atoms. `what` names it in the error. */
export function toPlainBase(
  what: string,
  source: BaseSource,
  deadline: Deadline,
  block?: string,
): KnowledgeBase {
  const base = toBase(source, deadline, block);
  if (base.ontology) throw notForOntology(what);
  return base;
}

/** The queries in a text, to a plain base unless one is given. Throws if it has errors. */
export function toQueries(text: string, deadline: Deadline, asked = PLAIN): readonly Statement[] {
  return accepted(readInput(text, { asked }, deadline)).statements;
}

/** The query that a source stands for. Throws unless it is exactly one. */
export function toQuery(source: QuerySource, deadline: Deadline, asked = PLAIN): Statement {
  if (typeof source !== 'string') {
    const atoms = new Set<string>();
    const query = checked(source, 'a query that is not text', atoms);
    checkAtoms(atoms, asked.ontology !== undefined);
    return query;
  }
  const statements = toQueries(source, deadline, asked);
  if (statements.length === 1) return statements[0]!;
  const message = `Expected one query, such as "bird |~ fly", but found ${statements.length}.`;
  throw new ParseError([inputError('syntax', message)]);
}
