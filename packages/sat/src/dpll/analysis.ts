import { firstUip } from '../first-uip.js';
import { LITERALS, SIZE, type Propagator } from './propagator.js';

/** Follows the reasons of an assignment back to its decisions. */
export class Analysis {
  /** By variable: a mark, which is 0 between calls. */
  #seen = new Uint8Array(0);

  constructor(private readonly state: Propagator) {}

  reserve(capacity: number): void {
    this.#seen = new Uint8Array(capacity);
  }

  /** A clause that follows from a conflict, as codes, and the variables that were met on the way. */
  resolve(conflict: number): { implied: number; others: number[]; met: number[] } {
    const { clauses: literals, level, levels, reasons, trail, assigned } = this.state;
    const seen = this.#seen;
    const variableOf = (code: number): number => code >> 1;
    const startOf = (clause: number): number => clause + LITERALS;
    const endOf = (clause: number): number => clause + LITERALS + literals[clause + SIZE]!;
    const graph = { variableOf, startOf, endOf, literals, trail, assigned, levels, reasons };
    const { pivot, earlier, met } = firstUip(graph, conflict, level, 1, seen);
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
