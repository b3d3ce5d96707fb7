import { explain, focus, TimeoutError, toEnglish } from '@klm/justification';
import type { ClosureName, Explanation, Reasoner, Statement } from '@klm/justification';
import { constant, defeasible, not, strict } from '@klm/syntax';
import type { Line, Reasons } from '../protocol.js';
import { CLOSURE_NAMES } from '../work.js';
import { budget, report, type Problem } from './problem.js';

const FIRST_TURN_MS = 100;
/** If the opposite takes longer than this, the reasons go first. */
const OPPOSITE_MS = 500;

export const toLine = ({ line, text }: Statement): Line => ({ line, text });

export function reasonsOf(reasoner: Reasoner, explanation: Explanation<ClosureName>): Reasons {
  const english = toEnglish(reasoner, explanation);
  return { explanation, english, focus: focus(reasoner, explanation) };
}

/** Says whether the opposite of a query follows. Returns false if there was not the time. */
function reportOpposite(reasoner: Reasoner, query: Statement, timeoutMs: number): boolean {
  const asked =
    query.kind === 'strict'
      ? strict(not(query.formula))
      : defeasible(query.antecedent, not(query.consequent));
  try {
    const opposite = reasoner.entails(asked, { ...budget, timeoutMs });
    report({ kind: 'verdict', entailed: false, vacuous: false, opposite });
    return true;
  } catch (error) {
    if (error instanceof TimeoutError) return false;
    throw error;
  }
}

export function answer(problem: Problem, max: number): Promise<void> {
  report({ kind: 'query', diagnostics: problem.queryDiagnostics });
  const query = problem.requireQuery();
  const started = performance.now();
  return problem.withReasoner((reasoner) => {
    // The reasons can take far longer than the answer, which need not wait for them.
    const entailed = reasoner.entails(query, budget);
    const supposed = query.kind === 'strict' ? constant(true) : query.antecedent;
    const vacuous = entailed && reasoner.entails(strict(not(supposed)), budget);
    report({ kind: 'verdict', entailed, vacuous });
    const isSettled = entailed || reportOpposite(reasoner, query, OPPOSITE_MS);

    const explanation = explain(reasoner, query, { ...budget, closure: reasoner.closure, max });
    const { name, fallbackReason, calls } = reasoner.solver;
    const solver = { name, fallbackReason, calls };
    const ms = performance.now() - started;
    report({ kind: 'explanation', reasons: reasonsOf(reasoner, explanation), solver, ms });
    if (!isSettled) reportOpposite(reasoner, query, Infinity);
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
    setAside: explanation ? focus(reasoner, explanation).setAside[0]! : [],
    rank: explanation?.rank,
  });
}
