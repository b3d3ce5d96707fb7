import { bindMethods } from '@klm/common';
import { LimitError } from '@klm/syntax';
import { readModel, type InnerSolver } from './model.js';
import type { Literal, Outcome, Solver } from './solver.js';

/** CaDiCaL's tables for this many variables still fit in WebAssembly's memory. */
const MAX_VARIABLE = 4_000_000;

function checkLiteral(literal: Literal): void {
  if (!Number.isInteger(literal) || literal === 0) {
    throw new RangeError(`A literal is a whole number other than 0, not ${String(literal)}.`);
  }
  if (Math.abs(literal) > MAX_VARIABLE) {
    const limit = MAX_VARIABLE.toLocaleString('en');
    throw new LimitError(`The problem is past the limit of ${limit} solver variables.`);
  }
}

/**
 * Enforces the rules of the interface before a call reaches the back-end. CaDiCaL answers a broken
 * rule by aborting the WebAssembly module, which every other solver shares.
 */
export class GuardedSolver implements InnerSolver {
  readonly #inner: Solver;
  readonly #onSolve: () => void;
  #state: Outcome | 'changed' | 'solving' | 'disposed' = 'changed';

  constructor(inner: Solver, onSolve: () => void) {
    this.#inner = inner;
    this.#onSolve = onSolve;
    bindMethods(this);
  }

  addClause(literals: readonly Literal[]): void {
    this.#change(literals);
    this.#inner.addClause(literals);
  }

  prefer(literal: Literal): void {
    this.#change([literal]);
    this.#inner.prefer?.(literal);
  }

  solve(assumptions: readonly Literal[] = [], shouldStop?: () => boolean): Outcome {
    this.#change(assumptions);
    this.#onSolve();
    // An exception must not unwind through the back-end, so it waits until the search has ended.
    const thrown: unknown[] = [];
    const poll = (): boolean => {
      try {
        return thrown.length > 0 || shouldStop!();
      } catch (error) {
        thrown.push(error);
        return true;
      }
    };
    let outcome: Outcome = 'interrupted';
    this.#state = 'solving';
    try {
      outcome = this.#inner.solve(assumptions, shouldStop && poll);
    } finally {
      this.#state = outcome;
    }
    if (thrown.length > 0) throw thrown[0];
    if (outcome === 'satisfiable' || outcome === 'unsatisfiable' || outcome === 'interrupted') {
      return outcome;
    }
    throw new TypeError(`The solver returned ${String(outcome)}, which is not an outcome.`);
  }

  value(literal: Literal): boolean {
    this.#expect('satisfiable', 'value');
    checkLiteral(literal);
    // Only variables are asked for, so that one never mentioned has a consistent value.
    const isTrue = this.#inner.value(Math.abs(literal));
    return literal > 0 ? isTrue : !isTrue;
  }

  readModel(model: Uint8Array): void {
    this.#expect('satisfiable', 'value');
    checkLiteral(Math.max(1, model.length - 1));
    readModel(this.#inner, model);
  }

  failedAssumptions(): Literal[] {
    this.#expect('unsatisfiable', 'failedAssumptions');
    return this.#inner.failedAssumptions();
  }

  dispose(): void {
    if (this.#state === 'disposed') return;
    this.#change([]);
    this.#state = 'disposed';
    this.#inner.dispose();
  }

  #change(literals: readonly Literal[]): void {
    if (this.#state === 'disposed') throw new Error('This solver has been disposed.');
    if (this.#state === 'solving') throw new Error('This solver is in the middle of a search.');
    for (const literal of literals) checkLiteral(literal);
    this.#state = 'changed';
  }

  #expect(state: Outcome, call: string): void {
    if (this.#state === state) return;
    throw new Error(`${call}() is valid only straight after a solve() that was ${state}.`);
  }
}
