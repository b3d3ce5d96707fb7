import type { Deadline } from '@klm/common';

/** The sum of the variables `more` is at least `gap` above the sum of the variables `less`. */
export interface Inequality<Variable> {
  readonly more: readonly Variable[];
  readonly less: readonly Variable[];
  /** Further variables on the side of `more`, each with a factor. */
  readonly weighted?: readonly (readonly [variable: Variable, weight: bigint])[];
  readonly gap: bigint;
}

/** The sum of the variables, and then each of them. */
type Vector = readonly bigint[];

/** One edge from the present corner: the way that the point moves as one inequality gains slack. */
interface Edge<Row> {
  readonly direction: Vector;
  /** Nothing stands for the bound that keeps a variable from being negative. */
  readonly inequality: Row | undefined;
}

/**
 * The least point that meets some inequalities, in variables that are never negative, by the dual
 * simplex method. It is exact: every number is a whole one, over one common denominator (Bareiss).
 * Ties are broken by the variables in order, which rules out cycling.
 */
export class Simplex<Variable, Row extends Inequality<Variable>> {
  #places = new Map<Variable, number>();
  #point: Vector = [0n];
  #edges: readonly Edge<Row>[] = [];
  #denominator = 1n;

  constructor(private readonly deadline: Deadline) {}

  /** A copy that can go its own way. No step changes a vector, so the two share them. */
  copy(): Simplex<Variable, Row> {
    const copy = new Simplex<Variable, Row>(this.deadline);
    copy.#places = this.#places;
    copy.#point = this.#point;
    copy.#edges = this.#edges;
    copy.#denominator = this.#denominator;
    return copy;
  }

  /** A copy with these variables too. */
  with(variables: Iterable<Variable>): Simplex<Variable, Row> {
    const copy = this.copy();
    const added = [...new Set(variables)].filter((variable) => !this.#places.has(variable));
    const zeros = added.map(() => 0n);
    const extended = (vector: Vector): Vector => vector.concat(zeros);
    copy.#places = new Map(this.#places);
    copy.#point = extended(this.#point);
    const edges = this.#edges.map((edge) => ({ ...edge, direction: extended(edge.direction) }));
    for (const variable of added) {
      const place = copy.#places.size + 1;
      copy.#places.set(variable, place);
      const direction = copy.#point.map((_, at) =>
        at === 0 || at === place ? this.#denominator : 0n,
      );
      edges.push({ direction, inequality: undefined });
    }
    this.deadline.tick(edges.length);
    copy.#edges = edges;
    return copy;
  }

  /** What `values` are scaled by. */
  get denominator(): bigint {
    return this.#denominator;
  }

  /** The point, scaled to whole numbers. */
  values(): Map<Variable, bigint> {
    return new Map([...this.#places].map(([variable, place]) => [variable, this.#point[place]!]));
  }

  meets(row: Row): boolean {
    return this.#difference(row, this.#point) >= row.gap * this.#denominator;
  }

  /**
   * Moves to a point that meets an inequality which the present one breaks. That may break others
   * again. If there is no such point, it gives inequalities that cannot hold together.
   */
  enforce(row: Row): Row[] | undefined {
    let conflict = this.#pivot(row, row);
    while (!conflict) {
      const negative = [...this.#places].find(([, place]) => this.#point[place]! < 0n);
      if (!negative) return undefined;
      conflict = this.#pivot({ more: [negative[0]], less: [], gap: 0n }, undefined);
    }
    return conflict;
  }

  #difference({ more, less, weighted }: Inequality<Variable>, vector: Vector): bigint {
    let difference = 0n;
    for (const variable of more) difference += vector[this.#places.get(variable)!]!;
    for (const variable of less) difference -= vector[this.#places.get(variable)!]!;
    if (!weighted) return difference;
    for (const [variable, weight] of weighted) {
      const value = vector[this.#places.get(variable)!]!;
      if (value !== 0n) difference += weight * value;
    }
    return difference;
  }

  #pivot(broken: Inequality<Variable>, row: Row | undefined): Row[] | undefined {
    const edges = this.#edges;
    const gains = edges.map(({ direction }) => this.#difference(broken, direction));
    const isCheaper = (a: number, b: number): boolean => {
      const [first, second] = [edges[a]!.direction, edges[b]!.direction];
      const at = first.findIndex((value, i) => value * gains[b]! !== second[i]! * gains[a]!);
      return first[at]! * gains[b]! < second[at]! * gains[a]!;
    };
    const helpful = [...gains.keys()].filter((edge) => gains[edge]! > 0n);
    if (helpful.length === 0) {
      // Only breaking one of the inequalities that hinder could help (Farkas's lemma).
      const hindering = edges.filter((_, edge) => gains[edge]! < 0n).map((edge) => edge.inequality);
      return [row, ...hindering].filter((inequality) => inequality !== undefined);
    }
    const best = helpful.reduce((a, b) => (isCheaper(b, a) ? b : a));
    const { direction } = edges[best]!;
    const gain = gains[best]!;
    const denominator = this.#denominator;
    const eliminate = (vector: Vector, amount: bigint): Vector => {
      this.deadline.tick(8);
      if (amount === 0n && gain === denominator) return vector;
      // Most entries are 0, and each step on a bigint makes a new one.
      return vector.map((value, at) => {
        if (amount !== 0n && direction[at] !== 0n)
          return (value * gain - direction[at]! * amount) / denominator;
        return value === 0n ? value : (value * gain) / denominator;
      });
    };
    const slack = this.#difference(broken, this.#point) - broken.gap * denominator;
    this.#point = eliminate(this.#point, slack);
    this.#edges = edges.map((edge, at) =>
      at === best
        ? { direction, inequality: row }
        : { ...edge, direction: eliminate(edge.direction, gains[at]!) },
    );
    this.#denominator = gain;
    return undefined;
  }
}
