import {
  explain,
  TimeoutError,
  toEnglish,
  type Reasoner,
  type Statement,
} from '@klm/justification';
import type { Line } from '../protocol.js';
import { CLOSURE_NAMES } from '../work.js';
import { budget, report, type Problem } from './problem.js';

const FIRST_TURN_MS = 100;

export const toLine = ({ line, text }: Statement): Line => ({ line, text });

export function answer(problem: Problem, max: number): Promise<void> {
  const { base, queryDiagnostics, work } = problem;
  report({
    kind: 'read',
    atoms: base.atoms,
    closure: base.closure,
    base: base.diagnostics,
    query: queryDiagnostics,
  });
  const query = problem.requireQuery();
  const started = performance.now();
  return problem.withReasoner((reasoner) => {
    const options = { ...budget, closure: work.closure };
    // The reasons can take far longer than the answer, which need not wait for them.
    report({ kind: 'verdict', entailed: reasoner.entails(query, options) });
    const explanation = explain(reasoner, query, { ...options, max });
    const { name, fallbackReason, calls } = reasoner.solver;
    const ms = performance.now() - started;
    const english = toEnglish(reasoner, explanation);
    report({
      kind: 'explanation',
      explanation,
      english,
      solver: { name, fallbackReason, calls },
      ms,
    });
  });
}

/** The closures take turns, each twice as long as the last, so a slow one holds up no other. */
export function closures(problem: Problem): Promise<void> {
  const query = problem.requireQuery();
  return problem.withReasoner((reasoner) => {
    const open = new Set(CLOSURE_NAMES);
    for (let turn = FIRST_TURN_MS; open.size > 0; turn *= 2) {
      for (const closure of open) {
        try {
          const timeoutMs = open.size === 1 ? Infinity : turn;
          report({
            kind: 'closure',
            closure,
            entailed: reasoner.entails(query, { ...budget, closure, timeoutMs }),
          });
          open.delete(closure);
        } catch (error) {
          if (!(error instanceof TimeoutError)) throw error;
        }
      }
    }
  });
}

export function ranks({ query, work }: Problem, reasoner: Reasoner): void {
  const explanation =
    query && explain(reasoner, query, { ...budget, closure: work.closure, max: 1 });
  const discarded = new Set(
    explanation?.discarded.map(({ index }) => reasoner.base.statements[index]),
  );
  report({
    kind: 'ranks',
    ranks: reasoner.ranks.map((rank) => rank.filter((s) => !discarded.has(s)).map(toLine)),
    infinite: reasoner.infinite.map(toLine),
    reasons: explanation?.bases[0]!.reasons ?? [],
    rank: explanation?.rank,
  });
}
