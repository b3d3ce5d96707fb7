import { enlarged } from '../int-list.js';
import type { Literal, Outcome, Solver } from '../solver.js';
import { LITERALS, Propagator, SIZE } from './propagator.js';
import { VariableOrder } from './variable-order.js';

const encode = (literal: Literal): number => (literal > 0 ? 2 * literal : 1 - 2 * literal);
const decode = (code: number): Literal => (code & 1 ? -(code >> 1) : code >> 1);

const WORK_PER_POLL = 50_000;
const RESTART_UNIT = 100;

/** The Luby sequence 1, 1, 2, 1, 1, 2, 4, …, from index 1. */
function luby(index: number): number {
  for (;;) {
    const half = 2 ** (31 - Math.clz32(index));
    if (index === 2 * half - 1) return half;
    index -= half - 1;
  }
}

/** DPLL with watched literals, first-UIP clause learning and restarts. It has no dependency. */
export class DpllSolver implements Solver {
  /** Conflicts met so far. */
  conflicts = 0;
  readonly #state = new Propagator();
  readonly #order = new VariableOrder();
  #variables = 0;
  // By variable: the code of the literal that it last had, that of its hint or 0, and a mark.
  #saved = new Int32Array(0);
  #preferred = new Int32Array(0);
  #seen = new Int32Array(0);
  /** By level above 0: the length of the trail at its start. */
  readonly #levelStarts: number[] = [];
  /** The glue of each learnt clause. */
  #glues: number[] = [];
  #learntLimit = 2000;
  #contradictory = false;
  #failed: Literal[] = [];

  addClause(literals: readonly Literal[]): void {
    this.#backtrack(0);
    const codes = literals.map((literal) => this.#declare(literal));
    const { values } = this.#state;
    const seen = this.#seen;
    let size = 0;
    let isTrue = false;
    for (const code of codes) {
      if (values[code] === 1 || seen[code >> 1] === (code ^ 1)) isTrue = true;
      else if (values[code] === 0 && seen[code >> 1] === 0) {
        seen[code >> 1] = code;
        codes[size] = code;
        size++;
      }
    }
    if (size < codes.length) codes.length = size;
    for (const code of codes) seen[code >> 1] = 0;
    if (isTrue) return;
    if (size === 0) this.#contradictory = true;
    else if (size === 1) this.#state.assign(codes[0]!, 0);
    else this.#state.add(codes, 0);
  }

  prefer(literal: Literal): void {
    const code = this.#declare(literal);
    this.#preferred[code >> 1] = code;
  }

  solve(assumptions: readonly Literal[] = [], shouldStop?: () => boolean): Outcome {
    const state = this.#state;
    const assumed = assumptions.map((literal) => this.#declare(literal));
    this.#backtrack(0);
    this.#failed = [];
    let restarts = 1;
    let nextRestart = this.conflicts + RESTART_UNIT;
    let nextPoll = state.work + WORK_PER_POLL;
    while (!this.#contradictory) {
      const conflict = state.propagate();
      if (conflict !== 0) {
        this.conflicts++;
        if (state.level === 0) this.#contradictory = true;
        else this.#learn(conflict);
      } else if (state.work > nextPoll) {
        nextPoll = state.work + WORK_PER_POLL;
        if (shouldStop?.()) return 'interrupted';
      } else if (this.conflicts >= nextRestart) {
        restarts++;
        nextRestart = this.conflicts + RESTART_UNIT * luby(restarts);
        this.#backtrack(this.#glues.length > this.#learntLimit ? 0 : assumed.length);
      } else if (state.level === 0 && this.#glues.length > this.#learntLimit) this.#forget();
      else {
        const decision = state.level < assumed.length ? assumed[state.level]! : this.#decide();
        if (decision === 0) return 'satisfiable';
        if (state.values[decision] === -1) {
          this.#failed = this.#assumptionsAgainst(decision);
          break;
        }
        this.#levelStarts[state.level] = state.assigned;
        state.level++;
        if (state.values[decision] === 0) state.assign(decision, 0);
      }
    }
    return 'unsatisfiable';
  }

  value(literal: Literal): boolean {
    const variable = Math.abs(literal);
    const isTrue = variable <= this.#variables && this.#state.values[2 * variable] === 1;
    return literal > 0 ? isTrue : !isTrue;
  }

  failedAssumptions(): Literal[] {
    return [...this.#failed];
  }

  dispose(): void {}

  /** Gives another solver the clauses and the hints that this one was given. */
  copyTo(other: Solver): void {
    this.#backtrack(0);
    const state = this.#state;
    if (this.#contradictory) other.addClause([]);
    for (let at = 0; at < state.assigned; at++) other.addClause([decode(state.trail[at]!)]);
    state.forEach((codes, glue) => {
      if (glue === 0) other.addClause(codes.map(decode));
    });
    for (const code of this.#preferred.filter((hint) => hint !== 0)) {
      // Some solvers ignore a hint about a variable that no clause has.
      other.addClause([decode(code), -decode(code)]);
      other.prefer?.(decode(code));
    }
  }

  #declare(literal: Literal): number {
    const variable = Math.abs(literal);
    if (variable >= this.#seen.length) this.#reserve(Math.max(64, 2 * variable));
    while (this.#variables < variable) {
      this.#variables++;
      this.#saved[this.#variables] = encode(-this.#variables);
      this.#order.add(this.#variables);
    }
    return encode(literal);
  }

  #reserve(capacity: number): void {
    this.#state.reserve(capacity);
    this.#order.reserve(capacity);
    this.#saved = enlarged(this.#saved, capacity);
    this.#preferred = enlarged(this.#preferred, capacity);
    this.#seen = enlarged(this.#seen, capacity);
  }

  #backtrack(level: number): void {
    const state = this.#state;
    if (state.level <= level) return;
    const { trail, values } = state;
    const start = this.#levelStarts[level]!;
    for (let at = start; at < state.assigned; at++) {
      const code = trail[at]!;
      values[code] = 0;
      values[code ^ 1] = 0;
      this.#saved[code >> 1] = code;
      this.#order.onUnassigned(code >> 1);
    }
    state.assigned = start;
    state.propagated = start;
    state.level = level;
  }

  #decide(): number {
    const variable = this.#order.next(this.#state.values);
    return variable === 0 ? 0 : this.#preferred[variable] || this.#saved[variable]!;
  }

  /** Resolves a conflict back to its first unique implication point, and backjumps. */
  #learn(conflict: number): void {
    const state = this.#state;
    const { clauses, levels, reasons, trail } = state;
    const seen = this.#seen;
    const met: number[] = [];
    const earlier: number[] = [];
    let open = 0;
    let place = state.assigned;
    let pivot = 0;
    do {
      const clause = pivot === 0 ? conflict : reasons[pivot >> 1]!;
      const end = clause + LITERALS + clauses[clause + SIZE]!;
      for (let at = clause + LITERALS; at < end; at++) {
        const variable = clauses[at]! >> 1;
        if (seen[variable] !== 0 || levels[variable] === 0) continue;
        seen[variable] = 1;
        met.push(variable);
        if (levels[variable] === state.level) open++;
        else earlier.push(clauses[at]!);
      }
      do {
        place--;
        pivot = trail[place]!;
      } while (seen[pivot >> 1] === 0);
      open--;
    } while (open > 0);

    const rest = earlier.filter((code) => !this.#isImplied(code >> 1));
    for (const variable of met) seen[variable] = 0;
    this.#order.bump(met);
    this.#assert(pivot ^ 1, rest);
  }

  /** Whether a variable's reason has only variables that the learnt clause has anyway. */
  #isImplied(variable: number): boolean {
    const { clauses, levels, reasons } = this.#state;
    const reason = reasons[variable]!;
    if (reason === 0) return false;
    const end = reason + LITERALS + clauses[reason + SIZE]!;
    for (let at = reason + LITERALS + 1; at < end; at++) {
      const other = clauses[at]! >> 1;
      if (this.#seen[other] === 0 && levels[other] !== 0) return false;
    }
    return true;
  }

  /** Learns that a literal holds unless one of some false ones does. */
  #assert(code: number, others: number[]): void {
    const state = this.#state;
    const { levels } = state;
    if (others.length === 0) {
      this.#backtrack(0);
      state.assign(code, 0);
      return;
    }
    others.sort((a, b) => levels[b >> 1]! - levels[a >> 1]!);
    let glue = 1;
    for (let at = 1; at < others.length; at++) {
      if (levels[others[at]! >> 1] !== levels[others[at - 1]! >> 1]) glue++;
    }
    this.#backtrack(levels[others[0]! >> 1]!);
    this.#glues.push(glue);
    state.assign(code, state.add([code, ...others], glue));
  }

  /** Drops the less useful half of the learnt clauses, and of equal ones the older. */
  #forget(): void {
    const glues = this.#glues.sort((a, b) => a - b);
    const half = glues.length >> 1;
    const median = glues[half]!;
    let surplus = glues.lastIndexOf(median) - half;
    this.#glues = [];
    this.#state.compact((glue) => {
      if (glue === median) surplus--;
      const isKept = glue < median || (glue === median && surplus < 0);
      if (isKept && glue > 0) this.#glues.push(glue);
      return isKept;
    });
    this.#learntLimit += 300;
  }

  /** The assumption `refuted`, with the earlier assumptions that imply its negation. */
  #assumptionsAgainst(refuted: number): Literal[] {
    const { clauses, levels, reasons } = this.#state;
    const seen = this.#seen;
    const failed = [decode(refuted)];
    const reached = [refuted ^ 1];
    for (const code of reached) {
      if (levels[code >> 1] === 0) continue;
      const reason = reasons[code >> 1]!;
      if (reason === 0) failed.push(decode(code));
      const end = reason === 0 ? 0 : reason + LITERALS + clauses[reason + SIZE]!;
      for (let at = reason + LITERALS + 1; at < end; at++) {
        if (seen[clauses[at]! >> 1] !== 0) continue;
        seen[clauses[at]! >> 1] = 1;
        reached.push(clauses[at]! ^ 1);
      }
    }
    for (const code of reached) seen[code >> 1] = 0;
    return failed;
  }
}
