/** Assigned literals, each with its level and its reason. A search has its own way to store a literal. */
export interface Implications {
  variableOf(literal: number): number;
  /** Where a clause starts and ends among `literals`. */
  startOf(clause: number): number;
  endOf(clause: number): number;
  readonly literals: Int32Array;
  /** The assigned literals in order, and how many there are. */
  readonly trail: Int32Array;
  readonly assigned: number;
  /** By variable. */
  readonly levels: Int32Array;
  readonly reasons: Int32Array;
}

/** A clause that follows from a conflict: the negation of `pivot`, or one of `earlier`. */
export interface Resolvent {
  readonly pivot: number;
  readonly earlier: number[];
  /** The clauses that it follows from, and their variables. */
  readonly premises: number[];
  readonly met: number[];
}

/**
 * Resolves a false clause of level `top` back to its first unique implication point. Literals below
 * the level `least` are left out. The variables that it meets stay marked in `seen`.
 */
export function firstUip(
  graph: Implications,
  conflict: number,
  top: number,
  least: number,
  seen: Uint8Array,
): Resolvent {
  const { literals, trail, levels, reasons } = graph;
  const earlier: number[] = [];
  const premises: number[] = [];
  const met: number[] = [];
  let open = 0;
  let place = graph.assigned;
  do {
    const clause = premises.length === 0 ? conflict : reasons[graph.variableOf(trail[place]!)]!;
    premises.push(clause);
    for (let at = graph.startOf(clause), end = graph.endOf(clause); at < end; at++) {
      const variable = graph.variableOf(literals[at]!);
      if (seen[variable] !== 0 || levels[variable]! < least) continue;
      seen[variable] = 1;
      met.push(variable);
      if (levels[variable] === top) open++;
      else earlier.push(literals[at]!);
    }
    do place--;
    while (seen[graph.variableOf(trail[place]!)] === 0);
    open--;
  } while (open > 0);
  return { pivot: trail[place]!, earlier, premises, met };
}
