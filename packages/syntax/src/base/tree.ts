import type { Directives } from '../directives/tree.js';
import type { Statement } from '../formulas/statement.js';
import type { Diagnostic } from '../text/diagnostic.js';

/** What was read from one input. If a diagnostic is an error, nothing will reason over it. */
export interface KnowledgeBase extends Directives {
  /** The format that was recognised: one statement per line, or CLKR conditionals. */
  readonly format: 'klm' | 'cl';
  /** The statements, in source order. */
  readonly statements: readonly Statement[];
  /** The vocabulary, in order of first appearance. It includes a CLKR file's whole signature. */
  readonly atoms: readonly string[];
  /** Errors and warnings, in source order. */
  readonly diagnostics: readonly Diagnostic[];
}

/** A knowledge base as text, as the bytes of a file, parsed, or built in code. */
export type BaseSource = string | Uint8Array | KnowledgeBase | readonly Statement[];

/** A query as text (`A |~ B`, a strict formula, or `(B | A)`) or as a statement. */
export type QuerySource = string | Statement;

export function withoutStatements(diagnostics: readonly Diagnostic[]): KnowledgeBase {
  return { format: 'klm', statements: [], atoms: [], diagnostics };
}

/** What a reader finds in a text. */
export type Content = Directives & { readonly statements: Statement[] };
