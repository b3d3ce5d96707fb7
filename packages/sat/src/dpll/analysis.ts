import { LITERALS, SIZE, type Propagator } from './propagator.js';

/** A clause that follows from a conflict, as codes. */
interface Resolvent {
  /** Its one literal of the latest level. */
  readonly implied: number;
  readonly others: number[];
  /** The variables of the clauses that it follows from. */
  readonly met: number[];
}

/** Follows the reasons of an assignment back to its decisions. */
export class Analysis {
  /** By variable: a mark, which is 0 between calls. */
  #seen = new Uint8Array(0);

  constructor(private readonly state: Propagator) {}

  reserve(capacity: number): void {
    this.#seen = new Uint8Array(capacity);
  }

  /** Resolves a conflict back to its first unique implication point. */
  resolve(conflict: number): Resolvent {
    const { clauses, level, levels, reasons, trail } = this.state;
    const seen = this.#seen;
    const met: number[] = [];
    const earlier: number[] = [];
    let open = 0;
    let place = this.state.assigned;
    let pivot = 0;
    do {
      const clause = pivot === 0 ? conflict : reasons[pivot >> 1]!;
      const end = clause + LITERALS + clauses[clause + SIZE]!;
      for (let at = clause + LITERALS; at < end; at++) {
        const variable = clauses[at]! >> 1;
        if (seen[variable] !== 0 || levels[variable] === 0) continue;
        seen[variable] = 1;
        met.push(variable);
        if (levels[variable] === level) open++;
        else earlier.push(clauses[at]!);
      }
      do {
        place--;
        pivot = trail[place]!;
      } while (seen[pivot >> 1] === 0);
      open--;
    } while (open > 0);

    const others = earlier.filter((code) => !this.#isImplied(code >> 1));
    for (const variable of met) seen[variable] = 0;
    return { implied: pivot ^ 1, others, met };
  }

  /** The assumption `refuted`, with the earlier assumptions that imply its negation. */
  assumptionsAgainst(refuted: number): number[] {
    const { clauses, levels, reasons } = this.state;
    const seen = this.#seen;
    const failed = [refuted];
    const reached = [refuted ^ 1];
    for (const code of reached) {
      if (levels[code >> 1] === 0) continue;
      const reason = reasons[code >> 1]!;
      if (reason === 0) failed.push(code);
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

  /** Whether a variable's reason has only variables that the resolvent has anyway. */
  #isImplied(variable: number): boolean {
    const { clauses, levels, reasons } = this.state;
    const reason = reasons[variable]!;
    if (reason === 0) return false;
    const end = reason + LITERALS + clauses[reason + SIZE]!;
    for (let at = reason + LITERALS + 1; at < end; at++) {
      const other = clauses[at]! >> 1;
      if (this.#seen[other] === 0 && levels[other] !== 0) return false;
    }
    return true;
  }
}
