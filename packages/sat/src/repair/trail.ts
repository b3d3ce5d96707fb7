import type { ClauseList } from '../clause-list.js';
import { firstUip } from '../first-uip.js';
import { IntList } from '../int-list.js';
import type { Literal } from '../solver.js';
import { NONE } from './reference.js';

/** A clause that follows from others, with the literal that it implies first. */
export interface LearntClause {
  readonly clause: Literal[];
  /** The depth at which it implies that literal. */
  readonly depth: number;
  readonly premises: number[];
}

/** The literals that one search has assigned, in order, each with its reason. */
export class Trail {
  readonly literals = new IntList();
  /** By variable: its true literal, or 0. */
  assigned = new Int32Array(16);
  /** By variable: the number of decisions before it, and the clause that implied it. */
  #depths = new Int32Array(16);
  #reasons = new Int32Array(16);
  #seen = new Uint8Array(16);
  readonly #pinned = new IntList();

  constructor(private readonly clauses: ClauseList) {}

  /** Makes room for so many variables. Nothing may be assigned. */
  reserve(variables: number): void {
    if (variables < this.assigned.length) return;
    const size = Math.ceil(1.25 * variables) + 16;
    this.assigned = new Int32Array(size);
    this.#depths = new Int32Array(size);
    this.#reasons = new Int32Array(size);
    this.#seen = new Uint8Array(size);
  }

  assign(literal: Literal, reason: number, depth: number): void {
    const variable = Math.abs(literal);
    this.assigned[variable] = literal;
    this.#reasons[variable] = reason;
    this.#depths[variable] = depth;
    this.literals.push(literal);
  }

  /** Assigns a literal for all searches until `unpin`. It is on no trail, and needs no reason. */
  pin(literal: Literal): void {
    const variable = Math.abs(literal);
    this.assigned[variable] = literal;
    this.#reasons[variable] = NONE;
    this.#depths[variable] = 0;
    this.#pinned.push(variable);
  }

  unpin(): void {
    const pinned = this.#pinned;
    for (let at = 0; at < pinned.length; at++) this.assigned[pinned.items[at]!] = 0;
    pinned.length = 0;
  }

  undo(length: number): void {
    const { literals, assigned } = this;
    for (let at = length; at < literals.length; at++) assigned[Math.abs(literals.items[at]!)] = 0;
    literals.length = length;
  }

  /** The greatest depth among the literals of a false clause. */
  depthOf(conflict: number): number {
    const { literals, bounds } = this.clauses;
    let depth = 0;
    for (let at = bounds.items[conflict]!; at < bounds.items[conflict + 1]!; at++) {
      depth = Math.max(depth, this.#depths[Math.abs(literals.items[at]!)]!);
    }
    return depth;
  }

  /** Resolves a false clause of depth `top` back to its first unique implication point. */
  analyse(conflict: number, top: number): LearntClause {
    const { literals, bounds } = this.clauses;
    const graph = {
      variableOf: Math.abs,
      startOf: (clause: number): number => bounds.items[clause]!,
      endOf: (clause: number): number => bounds.items[clause + 1]!,
      literals: literals.items,
      trail: this.literals.items,
      assigned: this.literals.length,
      levels: this.#depths,
      reasons: this.#reasons,
    };
    // Literals of depth 0 stay in the clause, since a refutation needs their reasons.
    const { pivot, earlier, premises, met } = firstUip(graph, conflict, top, 0, this.#seen);
    for (const variable of met) this.#seen[variable] = 0;
    const depth = earlier.reduce(
      (most, literal) => Math.max(most, this.#depths[Math.abs(literal)]!),
      0,
    );
    return { clause: [-pivot, ...earlier], depth, premises };
  }

  /** A false clause of depth 0, the clauses that implied its literals, and the assumptions behind those. */
  refutation(conflict: number): { used: number[]; failed: Literal[] } {
    const { literals, bounds } = this.clauses;
    const seen = this.#seen;
    const used = [conflict];
    const failed: Literal[] = [];
    const variables: number[] = [];
    for (const id of used) {
      for (let at = bounds.items[id]!; at < bounds.items[id + 1]!; at++) {
        const variable = Math.abs(literals.items[at]!);
        if (seen[variable] === 1) continue;
        seen[variable] = 1;
        variables.push(variable);
        if (this.#reasons[variable] === NONE) failed.push(this.assigned[variable]!);
        else used.push(this.#reasons[variable]!);
      }
    }
    for (const variable of variables) seen[variable] = 0;
    return { used, failed };
  }
}
