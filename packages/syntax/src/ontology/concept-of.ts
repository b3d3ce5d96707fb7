// From public formulas to concepts. An atom from the parser has its tree with it. One that a caller
// has made or copied has only its name, which is read again.
import { Deadline, quote } from '@klm/common';
import type { Formula } from '../formulas/formula-type.js';
import { literalOf } from '../formulas/formula.js';
import { isName } from '../formulas/name.js';
import { materialOf } from '../formulas/statement.js';
import type { Statement } from '../formulas/statement.js';
import { withLeaves } from '../formulas/tree.js';
import { FormulaBuilder } from '../parsing/formula-builder.js';
import { inputError, ParseError } from '../text/diagnostic.js';
import { SourceText } from '../text/source-text.js';
import { isRestriction, restrictionIn, splitRestriction } from './as-atoms.js';
import { Labels } from './labels.js';
import { OntologyNames } from './names.js';
import { OntologyReader } from './reader.js';
import { roleAxiomOf } from './role-axioms.js';
import { withInnerLeaves } from './tree.js';
import type { Axiom, Concept, Leaf } from './tree.js';

function readFiller(text: string): Formula | undefined {
  const source = new SourceText(text, false);
  const names = new OntologyNames(source, () => ({ labels: new Labels(), has: () => false }));
  const builder = new FormulaBuilder(source, 'klm', names);
  const reader = new OntologyReader(
    { source, builder, deadline: new Deadline() },
    'queries',
    false,
  );
  const [only, ...others] = reader.read().statements;
  if (source.errors > 0 || others.length > 0 || only?.kind !== 'strict') return undefined;
  // Only a name or a bracket can be all that follows a quantifier, after any negations.
  const isTight = ['atom', 'not', 'constant'].includes(only.formula.kind);
  return isTight || /^\(.*\)$/.test(text) ? only.formula : undefined;
}

/** Most fillers are a class or its negation, which need no parser. */
function plainFiller(text: string): Formula | undefined {
  const isNegated = text.startsWith('!');
  const name = isNegated ? text.slice(1) : text;
  return isName(name) ? literalOf(name, !isNegated) : undefined;
}

export function leafNamed(name: string): Leaf {
  if (!isRestriction(name)) return { kind: 'class', name };
  const { role, kind, rest } = splitRestriction(name);
  const filler = plainFiller(rest) ?? readFiller(rest);
  if (filler && isName(role)) return { kind, role, filler: conceptOf(filler), name };
  const message = `The atom ${quote(name)} starts as a restriction does, but is not one.`;
  throw new ParseError([inputError('syntax', message)]);
}

export function conceptOf(formula: Formula): Concept {
  return withLeaves(formula, (atom) => restrictionIn(atom) ?? leafNamed(atom.name));
}

/** What a statement says of an individual that it binds. */
export function axiomOf(statement: Statement): Axiom {
  return roleAxiomOf(statement) ?? conceptOf(materialOf(statement));
}

/** Some atoms with all those inside their restrictions, and the roles of those. */
export function signatureOf(outer: Iterable<string>): { atoms: string[]; roles: Set<string> } {
  const leaves = withInnerLeaves(Array.from(outer, leafNamed));
  return {
    atoms: leaves.map(({ name }) => name),
    roles: new Set(leaves.flatMap((leaf) => (leaf.kind === 'class' ? [] : leaf.role))),
  };
}
