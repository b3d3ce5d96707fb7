import { shorten } from '@klm/editing';
import { createReasoner, type Budget, type Reasoner } from '@klm/justification';
import { loadSolver } from '@klm/justification/textbook';
import { not, parse, parseQueries, queryWarnings } from '@klm/syntax';
import type { Diagnostic, Formula, KnowledgeBase, Statement } from '@klm/syntax';
import type { Report } from '../protocol.js';
import type { Work } from '../work.js';

export function report(message: Report): void {
  postMessage(message);
}

export const budget: Budget = { onProgress: (progress) => report({ kind: 'progress', progress }) };

const hasErrors = (diagnostics: readonly Diagnostic[]): boolean =>
  diagnostics.some(({ severity }) => severity === 'error');

/** The chosen solver. Where CaDiCaL cannot load, it is the default, which falls back and says why. */
export async function solverFor({ solver }: Work): Promise<Work['solver'] | undefined> {
  return solver === 'cadical' && (await loadSolver()).fallbackReason ? undefined : solver;
}

/** A strict `F` means `!F |~ false`, so its antecedent is `!F`. */
export function antecedentOf(query: Statement): Formula {
  return query.kind === 'strict' ? not(query.formula) : query.antecedent;
}

/** The user's work, read. */
export class Problem {
  readonly base: KnowledgeBase;
  /** The query, if there is exactly one and it has no errors. */
  readonly query: Statement | undefined;
  readonly queryDiagnostics: readonly Diagnostic[];

  constructor(readonly work: Work) {
    this.base = parse(work.base, { ...budget, block: work.block || undefined });
    const { statements, diagnostics } = parseQueries(work.query, { base: this.base });
    this.query = statements.length === 1 && !hasErrors(diagnostics) ? statements[0] : undefined;
    const comparable = this.query && !hasErrors(this.base.diagnostics);
    const warnings = comparable ? queryWarnings(this.base, statements) : [];
    this.queryDiagnostics = [...diagnostics, ...warnings];
  }

  requireBase(): KnowledgeBase {
    if (hasErrors(this.base.diagnostics))
      throw new Error('Fix the errors in the knowledge base first.');
    return this.base;
  }

  requireQuery(): Statement {
    this.requireBase();
    const own = this.base.statements.findLast(
      (one) => one.kind === 'defeasible' || one.formula.kind === 'implies',
    );
    const example = own?.labelled ?? own?.text ?? 'bird |~ fly';
    if (!this.query) throw new Error(`Write one query, such as ${shorten(example)}`);
    return this.query;
  }

  async reasoner(base = this.requireBase()): Promise<Reasoner> {
    const { closure } = this.work;
    const solver = await solverFor(this.work);
    return createReasoner(base, { ...budget, closure, solver });
  }

  async withReasoner(use: (reasoner: Reasoner) => void, base?: KnowledgeBase): Promise<void> {
    const reasoner = await this.reasoner(base);
    try {
      use(reasoner);
    } finally {
      reasoner.dispose();
    }
  }
}
