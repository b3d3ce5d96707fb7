import { enlarged } from '../int-list.js';

// A clause is a stretch of one array: these fields, and then its literals. It goes by where it
// starts, and 0 is no clause. Literals are coded as 2v for v and 2v + 1 for its negation.

/** The number of its literals. */
export const SIZE = 0;
/** The number of decision levels in a learnt clause, the lower the more useful; 0 for a given one. */
const GLUE = 1;
/** Where the last search for a new watch ended, so that a long clause is not read again. */
const CURSOR = 2;
/** The next clause that watches its first literal, and the next that watches its second. */
const NEXT = 3;
/** The first two are watched. A clause that is a reason has the implied literal first. */
export const LITERALS = 5;

/** Clauses and an assignment, with unit propagation by watched literals. */
export class Propagator {
  clauses = new Int32Array(256);
  end = 1;
  /** By literal code: 1 true, -1 false, 0 unassigned. */
  values = new Int8Array(0);
  // By variable.
  levels = new Int32Array(0);
  reasons = new Int32Array(0);
  trail = new Int32Array(0);
  assigned = 0;
  propagated = 0;
  level = 0;
  /** Clauses visited so far. */
  work = 0;
  /** By literal code: the first clause that watches it. */
  #watchers = new Int32Array(0);

  reserve(capacity: number): void {
    const values = new Int8Array(2 * capacity);
    values.set(this.values);
    this.values = values;
    this.#watchers = enlarged(this.#watchers, 2 * capacity);
    this.levels = enlarged(this.levels, capacity);
    this.reasons = enlarged(this.reasons, capacity);
    this.trail = enlarged(this.trail, capacity);
  }

  /** Adds a clause of two or more different literals. */
  add(codes: readonly number[], glue: number): number {
    const clause = this.end;
    this.end += LITERALS + codes.length;
    if (this.end > this.clauses.length) this.clauses = enlarged(this.clauses, 2 * this.end);
    const { clauses } = this;
    clauses[clause + SIZE] = codes.length;
    clauses[clause + GLUE] = glue;
    clauses[clause + CURSOR] = 2;
    for (let at = 0; at < codes.length; at++) clauses[clause + LITERALS + at] = codes[at]!;
    for (let slot = 0; slot < 2; slot++) {
      clauses[clause + NEXT + slot] = this.#watchers[codes[slot]!]!;
      this.#watchers[codes[slot]!] = clause;
    }
    return clause;
  }

  assign(code: number, reason: number): void {
    this.values[code] = 1;
    this.values[code ^ 1] = -1;
    this.levels[code >> 1] = this.level;
    this.reasons[code >> 1] = reason;
    this.trail[this.assigned] = code;
    this.assigned++;
  }

  /** Unit propagation. Gives a clause that has become false, or 0. */
  propagate(): number {
    while (this.propagated < this.assigned) {
      const falsified = this.trail[this.propagated]! ^ 1;
      this.propagated++;
      const conflict = this.#visit(falsified);
      if (conflict !== 0) return conflict;
    }
    return 0;
  }

  /** Calls `use` with each clause before `end` that is not true yet, less its false literals. */
  forEach(use: (codes: number[], glue: number) => void, end = this.end): void {
    const { clauses, values } = this;
    for (let clause = 1; clause < end;) {
      const glue = clauses[clause + GLUE]!;
      const next = clause + LITERALS + clauses[clause + SIZE]!;
      const codes: number[] = [];
      let isTrue = false;
      for (let at = clause + LITERALS; at < next; at++) {
        if (values[clauses[at]!] === 0) codes.push(clauses[at]!);
        else if (values[clauses[at]!] === 1) isTrue = true;
      }
      if (!isTrue) use(codes, glue);
      clause = next;
    }
  }

  /** Drops the clauses that are true or fail a test. Valid at level 0, with nothing to propagate. */
  compact(keeps: (glue: number) => boolean): void {
    const { end } = this;
    this.end = 1;
    this.#watchers.fill(0);
    this.reasons.fill(0);
    // Each clause is read before it is written again, and is never written to a later place.
    this.forEach((codes, glue) => {
      if (keeps(glue)) this.add(codes, glue);
    }, end);
  }

  #visit(falsified: number): number {
    const { clauses, values } = this;
    const watchers = this.#watchers;
    // The place in `clauses` that links to this clause, or 0 while it is the first.
    let link = 0;
    let clause = watchers[falsified]!;
    while (clause !== 0) {
      this.work++;
      const first = clause + LITERALS;
      const slot = clauses[first] === falsified ? 0 : 1;
      const next = clauses[clause + NEXT + slot]!;
      const other = clauses[first + 1 - slot]!;
      const spare = values[other] === 1 ? 0 : this.#spareWatch(clause);
      if (spare !== 0) {
        const code = clauses[spare]!;
        clauses[spare] = falsified;
        clauses[first + slot] = code;
        if (link === 0) watchers[falsified] = next;
        else clauses[link] = next;
        clauses[clause + NEXT + slot] = watchers[code]!;
        watchers[code] = clause;
      } else if (values[other] === -1) return clause;
      else if (values[other] === 1) link = clause + NEXT + slot;
      else {
        if (slot === 0) this.#swapWatches(clause);
        this.assign(other, clause);
        link = clause + NEXT + 1;
      }
      clause = next;
    }
    return 0;
  }

  /** The place of a literal of the clause that is neither watched nor false, or 0. */
  #spareWatch(clause: number): number {
    const { clauses, values } = this;
    const size = clauses[clause + SIZE]!;
    let at = clauses[clause + CURSOR]!;
    for (let left = size - 2; left > 0; left--) {
      if (values[clauses[clause + LITERALS + at]!] !== -1) {
        clauses[clause + CURSOR] = at;
        return clause + LITERALS + at;
      }
      at = at + 1 < size ? at + 1 : 2;
    }
    return 0;
  }

  #swapWatches(clause: number): void {
    const { clauses } = this;
    const code = clauses[clause + LITERALS]!;
    const next = clauses[clause + NEXT]!;
    clauses[clause + LITERALS] = clauses[clause + LITERALS + 1]!;
    clauses[clause + NEXT] = clauses[clause + NEXT + 1]!;
    clauses[clause + LITERALS + 1] = code;
    clauses[clause + NEXT + 1] = next;
  }
}
