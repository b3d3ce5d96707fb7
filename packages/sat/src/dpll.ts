import type { Literal, Outcome, Solver } from './solver.js';
import { VariableOrder } from './variable-order.js';

/** Literals are coded as 2v for v and 2v + 1 for its negation, so `code ^ 1` negates. */
const encode = (literal: Literal): number => (literal > 0 ? 2 * literal : 1 - 2 * literal);

interface Clause {
  /** The first two are watched. A clause that is a reason has the implied literal first. */
  readonly codes: number[];
  /** The number of decision levels in a learnt clause: the lower, the more useful. */
  readonly glue: number;
  /** Where the last search for a new watch ended, so that a long clause is not read again. */
  cursor: number;
}

const WORK_PER_POLL = 20_000;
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
  // By literal code: 1 true, -1 false, 0 unassigned.
  readonly #values: number[] = [0, 0];
  readonly #watches: Clause[][] = [[], []];
  // By variable.
  readonly #levels: number[] = [0];
  readonly #reasons: (Clause | undefined)[] = [undefined];
  readonly #savedPhase: number[] = [0];
  readonly #preferred: number[] = [0];
  readonly #seen: boolean[] = [false];
  readonly #order = new VariableOrder();

  readonly #trail: number[] = [];
  readonly #levelStarts: number[] = [];
  #propagated = 0;
  #learnt: Clause[] = [];
  #learntLimit = 2000;
  #contradictory = false;
  #failed: Literal[] = [];
  #work = 0;

  addClause(literals: readonly Literal[]): void {
    this.#backtrack(0);
    const codes: number[] = [];
    let previous = 0;
    for (const code of literals.map((literal) => this.#declare(literal)).sort((a, b) => a - b)) {
      if (this.#values[code] === 1 || code === (previous ^ 1)) return;
      if (this.#values[code] === 0 && code !== previous) codes.push(code);
      previous = code;
    }
    if (codes.length === 0) this.#contradictory = true;
    else if (codes.length === 1) this.#assign(codes[0]!, undefined);
    else this.#watch({ codes, glue: 0, cursor: 2 });
  }

  prefer(literal: Literal): void {
    const code = this.#declare(literal);
    this.#preferred[code >> 1] = code;
  }

  solve(assumptions: readonly Literal[] = [], shouldStop?: () => boolean): Outcome {
    this.#backtrack(0);
    this.#failed = [];
    const assumed = assumptions.map((literal) => this.#declare(literal));
    let restarts = 1;
    let untilRestart = RESTART_UNIT;
    while (!this.#contradictory) {
      this.#work++;
      if (this.#work > WORK_PER_POLL) {
        this.#work = 0;
        if (shouldStop?.()) return 'interrupted';
      }
      const conflict = this.#propagate();
      const level = this.#levelStarts.length;
      if (conflict) {
        if (level === 0) this.#contradictory = true;
        else this.#learn(conflict);
        untilRestart--;
      } else if (untilRestart <= 0) {
        restarts++;
        untilRestart = RESTART_UNIT * luby(restarts);
        this.#backtrack(assumed.length);
        if (this.#learnt.length > this.#learntLimit) this.#forget();
      } else {
        const decision = assumed[level] ?? this.#decide();
        if (decision === 0) return 'satisfiable';
        if (this.#values[decision] === -1) {
          this.#failed = this.#assumptionsAgainst(decision);
          break;
        }
        this.#levelStarts.push(this.#trail.length);
        if (this.#values[decision] === 0) this.#assign(decision, undefined);
      }
    }
    return 'unsatisfiable';
  }

  value(literal: Literal): boolean {
    const isTrue = this.#values[2 * Math.abs(literal)] === 1;
    return literal > 0 ? isTrue : !isTrue;
  }

  failedAssumptions(): Literal[] {
    return [...this.#failed];
  }

  dispose(): void {}

  #declare(literal: Literal): number {
    for (let variable = this.#levels.length; variable <= Math.abs(literal); variable++) {
      this.#values.push(0, 0);
      this.#watches.push([], []);
      this.#levels.push(0);
      this.#reasons.push(undefined);
      this.#savedPhase.push(2 * variable + 1);
      this.#preferred.push(0);
      this.#seen.push(false);
      this.#order.grow();
    }
    return encode(literal);
  }

  #watch(clause: Clause): void {
    this.#watches[clause.codes[0]!]!.push(clause);
    this.#watches[clause.codes[1]!]!.push(clause);
  }

  #assign(code: number, reason: Clause | undefined): void {
    this.#values[code] = 1;
    this.#values[code ^ 1] = -1;
    this.#levels[code >> 1] = this.#levelStarts.length;
    this.#reasons[code >> 1] = reason;
    this.#trail.push(code);
  }

  #backtrack(level: number): void {
    const start = this.#levelStarts[level];
    if (start === undefined) return;
    while (this.#trail.length > start) {
      const code = this.#trail.pop()!;
      this.#values[code] = 0;
      this.#values[code ^ 1] = 0;
      this.#savedPhase[code >> 1] = code;
      this.#order.insert(code >> 1);
    }
    this.#levelStarts.length = level;
    this.#propagated = start;
  }

  #decide(): number {
    for (let variable = this.#order.pop(); variable !== 0; variable = this.#order.pop()) {
      if (this.#values[2 * variable] !== 0) continue;
      return this.#preferred[variable] || this.#savedPhase[variable]!;
    }
    return 0;
  }

  /** Unit propagation. Returns a clause that has become false, if there is one. */
  #propagate(): Clause | undefined {
    const values = this.#values;
    let conflict: Clause | undefined;
    while (!conflict && this.#propagated < this.#trail.length) {
      const falsified = this.#trail[this.#propagated]! ^ 1;
      this.#propagated++;
      const watching = this.#watches[falsified]!;
      let kept = 0;
      this.#work += watching.length;
      for (const clause of watching) {
        const { codes } = clause;
        if (codes[0] === falsified) {
          codes[0] = codes[1]!;
          codes[1] = falsified;
        }
        const other = codes[0]!;
        if (!conflict && values[other] !== 1) {
          if (this.#rewatch(clause)) continue;
          if (values[other] === -1) conflict = clause;
          else this.#assign(other, clause);
        }
        watching[kept] = clause;
        kept++;
      }
      if (kept < watching.length) watching.length = kept;
    }
    return conflict;
  }

  /** Moves the second watch to a literal that is not false, if the clause has one. */
  #rewatch(clause: Clause): boolean {
    const { codes } = clause;
    for (let at = clause.cursor, left = codes.length - 2; left > 0; left--) {
      const code = codes[at]!;
      if (this.#values[code] !== -1) {
        codes[at] = codes[1]!;
        codes[1] = code;
        clause.cursor = at;
        this.#watches[code]!.push(clause);
        return true;
      }
      at = at + 1 < codes.length ? at + 1 : 2;
    }
    return false;
  }

  /** Resolves a conflict back to its first unique implication point, and backjumps. */
  #learn(conflict: Clause): void {
    const [seen, levels] = [this.#seen, this.#levels];
    const earlier: number[] = [];
    let open = 0;
    let at = this.#trail.length;
    let pivot = 0;
    do {
      const reason = pivot === 0 ? conflict : this.#reasons[pivot >> 1]!;
      for (const code of reason.codes) {
        const variable = code >> 1;
        if (code === pivot || seen[variable] || levels[variable] === 0) continue;
        seen[variable] = true;
        this.#order.bump(variable);
        if (levels[variable] === this.#levelStarts.length) open++;
        else earlier.push(code);
      }
      do {
        at--;
        pivot = this.#trail[at]!;
      } while (!seen[pivot >> 1]);
      seen[pivot >> 1] = false;
      open--;
    } while (open > 0);

    const implied = (code: number): boolean =>
      this.#reasons[code >> 1]?.codes.every((c) => seen[c >> 1] || levels[c >> 1] === 0) ?? false;
    const rest = earlier.filter((code) => !implied(code));
    for (const code of earlier) seen[code >> 1] = false;
    rest.sort((a, b) => levels[b >> 1]! - levels[a >> 1]!);
    const glue = new Set(rest.map((code) => levels[code >> 1])).size;
    this.#order.decay();
    this.#backtrack(rest.length === 0 ? 0 : levels[rest[0]! >> 1]!);
    if (rest.length === 0) return this.#assign(pivot ^ 1, undefined);
    const clause = { codes: [pivot ^ 1, ...rest], glue, cursor: 2 };
    this.#watch(clause);
    this.#learnt.push(clause);
    this.#assign(pivot ^ 1, clause);
  }

  /** Drops the less useful half of the learnt clauses. A reason stays reachable from its variable. */
  #forget(): void {
    this.#learnt.sort((a, b) => a.glue - b.glue);
    const dropped = new Set(this.#learnt.splice(this.#learnt.length >> 1));
    this.#watches.forEach((watching, code) => {
      if (watching.length > 0) this.#watches[code] = watching.filter((c) => !dropped.has(c));
    });
    this.#learntLimit += 300;
  }

  /** The assumption `refuted`, with the earlier assumptions that imply its negation. */
  #assumptionsAgainst(refuted: number): Literal[] {
    const failed = [refuted];
    const reached = new Set([refuted ^ 1]);
    for (const code of reached) {
      if (this.#levels[code >> 1] === 0) continue;
      const reason = this.#reasons[code >> 1];
      if (!reason) failed.push(code);
      else for (const other of reason.codes) if (other !== code) reached.add(other ^ 1);
    }
    return failed.map((code) => (code & 1 ? -(code >> 1) : code >> 1));
  }
}
