import { enlarged, IntList } from '../int-list.js';
import type { InnerSolver } from '../model.js';
import type { Literal, Outcome, Solver } from '../solver.js';
import { Analysis } from './analysis.js';
import { Propagator } from './propagator.js';
import { VariableOrder } from './variable-order.js';

const encode = (literal: Literal): number => (literal > 0 ? 2 * literal : 1 - 2 * literal);
const decode = (code: number): Literal => (code & 1 ? -(code >> 1) : code >> 1);

/** Asking more often whether to stop keeps a budget more closely, and slows the search. */
const WORK_PER_POLL = 50_000;
/** The conflicts of the shortest run. Shorter runs escape bad decisions, and repeat more work. */
const RESTART_UNIT = 100;
/** Satisfied clauses are swept out after so many new units, and so much work for each word swept. */
const UNITS_PER_SWEEP = 32;
const WORK_PER_SWEPT = 10;

/** The Luby sequence 1, 1, 2, 1, 1, 2, 4, …, from index 1. */
function luby(index: number): number {
  for (;;) {
    const half = 2 ** (31 - Math.clz32(index));
    if (index === 2 * half - 1) return half;
    index -= half - 1;
  }
}

/** DPLL with watched literals, first-UIP clause learning and restarts. It has no dependency. */
export class DpllSolver implements InnerSolver {
  /** Conflicts met so far. */
  conflicts = 0;
  readonly #state = new Propagator();
  readonly #analysis = new Analysis(this.#state);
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
  /** How things stood when the clauses were last compacted. */
  #compacted = { units: 0, work: 0 };
  #contradictory = false;
  #failed: Literal[] = [];
  /** The codes of the last call's assumptions. Each that is decided has the level of its place. */
  readonly #assumed = new IntList();

  addClause(literals: readonly Literal[]): void {
    this.#backtrack(this.#assumed.length);
    const codes = this.#simplified(literals);
    if (!codes) return;
    if (codes.length < 2) this.#backtrack(0);
    else if (this.#state.level > 0) this.#freeWatches(codes);

    if (codes.length === 0) this.#contradictory = true;
    else if (codes.length === 1) this.#state.assign(codes[0]!, 0);
    else this.#state.add(codes, 0);
  }

  prefer(literal: Literal): void {
    const code = this.#declare(literal);
    this.#preferred[code >> 1] = code;
  }

  solve(assumptions: readonly Literal[] = [], shouldStop?: () => boolean): Outcome {
    const state = this.#state;
    const assumed = this.#assume(assumptions);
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
      else if (state.level === 0 && this.#isCluttered()) this.#compact(() => true);
      else {
        const decision =
          state.level < assumed.length ? assumed.items[state.level]! : this.#decide();
        if (decision === 0) return 'satisfiable';
        if (state.values[decision] === -1) {
          this.#failed = this.#analysis.assumptionsAgainst(decision).map(decode);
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

  readModel(model: Uint8Array): void {
    const { values } = this.#state;
    const last = Math.min(this.#variables, model.length - 1);
    for (let variable = 1; variable <= last; variable++) {
      model[variable] = values[2 * variable] === 1 ? 1 : 0;
    }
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

  /** Takes in the assumptions of a call. Those that it starts with, as the last did, stay decided. */
  #assume(assumptions: readonly Literal[]): IntList {
    const assumed = this.#assumed;
    const most = this.#glues.length > this.#learntLimit ? 0 : assumed.length;
    let shared = 0;
    while (shared < most && decode(assumed.items[shared]!) === assumptions[shared]) shared++;
    this.#backtrack(shared);
    assumed.length = shared;
    for (let at = shared; at < assumptions.length; at++) {
      assumed.push(this.#declare(assumptions[at]!));
    }
    return assumed;
  }

  /** A clause's codes, less repeats and those that are false for good, unless it is true for good. */
  #simplified(literals: readonly Literal[]): number[] | undefined {
    const codes: number[] = [];
    let isTrue = false;
    for (const literal of literals) {
      const code = this.#declare(literal);
      const variable = code >> 1;
      const fixed = this.#state.levels[variable] === 0 ? this.#state.values[code] : 0;
      if (fixed === 1 || this.#seen[variable] === (code ^ 1)) isTrue = true;
      else if (fixed === 0 && this.#seen[variable] === 0) {
        this.#seen[variable] = code;
        codes.push(code);
      }
    }
    for (const code of codes) this.#seen[code >> 1] = 0;
    return isTrue ? undefined : codes;
  }

  /** Takes back just enough for a new clause to have two literals that are not false, first. */
  #freeWatches(codes: number[]): void {
    const { values, levels } = this.#state;
    const falseFrom = (code: number): number =>
      values[code] === -1 ? levels[code >> 1]! : this.#state.level + 1;
    for (let slot = 0; slot < 2; slot++) {
      for (let at = slot + 1; at < codes.length; at++) {
        const code = codes[at]!;
        if (falseFrom(code) <= falseFrom(codes[slot]!)) continue;
        codes[at] = codes[slot]!;
        codes[slot] = code;
      }
    }
    this.#backtrack(falseFrom(codes[1]!) - 1);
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
    this.#analysis.reserve(capacity);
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

  #learn(conflict: number): void {
    const { implied, others, met } = this.#analysis.resolve(conflict);
    this.#order.bump(met);
    this.#assert(implied, others);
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
    this.#compact((glue) => {
      if (glue === median) surplus--;
      return glue < median || (glue === median && surplus < 0);
    });
    this.#learntLimit += 300;
  }

  /** Whether new units may have made many clauses true, and a sweep would cost next to nothing. */
  #isCluttered(): boolean {
    const { assigned, work, end } = this.#state;
    const last = this.#compacted;
    return assigned > last.units + UNITS_PER_SWEEP && work > last.work + WORK_PER_SWEPT * end;
  }

  #compact(keeps: (glue: number) => boolean): void {
    const state = this.#state;
    this.#glues = [];
    state.compact((glue) => {
      const isKept = keeps(glue);
      if (isKept && glue > 0) this.#glues.push(glue);
      return isKept;
    });
    this.#compacted = { units: state.assigned, work: state.work };
  }
}
