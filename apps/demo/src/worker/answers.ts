import { CLOSURE_NAMES, closuresOf, holdsOfWhole } from '@klm/editing';
import { explain, focus, TimeoutError, toEnglish } from '@klm/justification';
import type { ClosureName, Explanation, Reasoner, Statement } from '@klm/justification';
import { constant, defeasible, labeller, not, strict } from '@klm/syntax';
import type { Labels, Line, Reasons } from '../protocol.js';
import { budget, report } from './problem.js';
import type { Problem } from './problem.js';

const FIRST_TURN_MS = 100;
/** If the opposite takes longer than this, the reasons go first. */
const OPPOSITE_MS = 500;

export const toLine = ({ line, text, labelled }: Statement): Line => ({ line, text, labelled });

export function labelsOf({ base }: Reasoner, atoms: readonly string[]): Labels {
  const labelled = labeller(base);
  return new Map(
    atoms.map((atom) => [atom, labelled(atom)] as const).filter(([atom, text]) => atom !== text),
  );
}

export function reasonsOf(reasoner: Reasoner, explanation: Explanation<ClosureName>): Reasons {
  const english = toEnglish(reasoner, explanation);
  const labels = labelsOf(reasoner, Object.keys(explanation.counterexample ?? {}));
  return { explanation, english, labels, focus: focus(reasoner, explanation) };
}

/** Says whether the opposite of a query follows. Returns false if there was not the time. */
function reportOpposite(
  reasoner: Reasoner,
  query: Statement,
  isPartial: boolean,
  timeoutMs: number,
): boolean {
  const asked =
    query.kind === 'strict'
      ? strict(not(query.formula))
      : defeasible(query.antecedent, not(query.consequent));
  try {
    const opposite = reasoner.entails(asked, { ...budget, timeoutMs });
    report({ kind: 'verdict', entailed: false, vacuous: false, opposite, isPartial });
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
    const isPartial = reasoner.caveat !== undefined && !holdsOfWhole(query, entailed);
    report({ kind: 'verdict', entailed, vacuous, isPartial });
    const isSettled = entailed || reportOpposite(reasoner, query, isPartial, OPPOSITE_MS);

    const explanation = explain(reasoner, query, { ...budget, closure: reasoner.closure, max });
    const { name, fallbackReason, calls } = reasoner.solver;
    const solver = { name, fallbackReason, calls };
    const ms = performance.now() - started;
    report({ kind: 'explanation', reasons: reasonsOf(reasoner, explanation), solver, ms });
    if (!isSettled) reportOpposite(reasoner, query, isPartial, Infinity);
  });
}

/** The closures take turns, each twice as long as the last, so a slow one holds up no other. */
export function closures(problem: Problem): Promise<void> {
  const query = problem.requireQuery();
  return problem.withReasoner((reasoner) => {
    const open = new Set(closuresOf(problem.base.ontology ? 'ontology' : 'base'));
    for (const closure of CLOSURE_NAMES)
      if (!open.has(closure)) report({ kind: 'closure', closure });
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
