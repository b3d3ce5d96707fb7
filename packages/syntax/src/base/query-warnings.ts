import { bracketedAt, TWO_READINGS } from '../text/bracketed.js';
import type { Diagnostic } from '../text/diagnostic.js';
import { unknownNames } from '../ontology/signature.js';
import type { Ontology } from '../directives/tree.js';
import { atomsOf } from '../formulas/formula.js';
import { checked, materialOf, type Statement } from '../formulas/statement.js';
import { unknownAtom } from '../formulas/vocabulary.js';

const MAX_WARNINGS = 20;

/** A warning about a whole query, or about one atom in it. */
export function warning(
  query: Statement,
  code: Diagnostic['code'],
  message: string,
  atom?: string,
): Diagnostic {
  const words = query.text.matchAll(/[\p{L}\p{N}\p{M}_]+(?:[.-][\p{L}\p{N}\p{M}_]+)*/gu);
  const column = ([...words].find(([word]) => word === atom)?.index ?? 0) + 1;
  const { length } = atom ?? query.text;
  const { line, text: sourceLine } = query;
  return { severity: 'warning', code, message, line, column, length, sourceLine };
}

function noDefaults(statements: readonly Statement[]): string | undefined {
  if (statements.length === 0) return 'The base is empty, so only what logic alone gives follows.';
  if (statements.some(({ kind }) => kind === 'defeasible')) return undefined;
  return (
    'The base has no default: "=>" and "->" allow no exception. Write "|~" in each rule that ' +
    'only typically holds.'
  );
}

function* warningsOf(
  { atoms, statements, ontology }: Parameters<typeof queryWarnings>[0],
  queries: readonly Statement[],
): Generator<Diagnostic, void, undefined> {
  const defeasible = queries.find(({ kind }) => kind === 'defeasible');
  const lack = statements && noDefaults(statements);
  if (defeasible && lack) yield warning(defeasible, 'no-defaults', lack);

  const isConditional = ({ text }: Statement): boolean => bracketedAt(text) === 'conditional';
  let amongConditionals: boolean | undefined;
  const all = new Set(atoms);
  const vocabulary = { atoms, ontology, has: (atom: string) => all.has(atom) };
  const seen = new Set<string>();
  let unknown = 0;
  for (const query of queries) {
    if (bracketedAt(query.text) === 'twiddle') {
      amongConditionals ??= queries.some(isConditional) || (statements ?? []).some(isConditional);
      if (amongConditionals) yield warning(query, 'two-readings', TWO_READINGS);
    }
    for (const [name, known] of unknownNames(atomsOf([materialOf(query)]), vocabulary)) {
      if (seen.has(name)) continue;
      seen.add(name);
      yield warning(query, 'unknown-atom', unknownAtom(name, known, unknown), name);
      unknown++;
    }
  }
}

/**
 * Up to twenty warnings about putting queries to a base: of an atom that it never mentions, with
 * the nearest name; of a default put to a base that has none; and of `(a|~b)` among conditionals.
 * The diagnostics carry the query's line, and its text as their source line.
 */
export function queryWarnings(
  base: {
    readonly atoms: readonly string[];
    readonly statements?: readonly Statement[];
    readonly ontology?: Ontology | undefined;
  },
  queries: readonly Statement[],
): Diagnostic[] {
  const asked = queries.map((query) => checked(query, 'a query'));
  const warnings: Diagnostic[] = [];
  for (const found of warningsOf(base, asked)) {
    warnings.push(found);
    if (warnings.length === MAX_WARNINGS) break;
  }
  return warnings;
}
