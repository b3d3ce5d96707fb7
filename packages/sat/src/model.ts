import type { Clause } from './encoder.js';
import type { Literal, Solver } from './solver.js';

/** The values that one satisfiable check gave. Later checks do not change it. */
export class Model {
  /** @param values - By variable: 1 for true. A variable past its end is false. */
  constructor(private readonly values: Uint8Array) {}

  /** Copies the model out of a solver that has just found one. */
  static read(solver: Solver, variables: number): Model {
    const values = new Uint8Array(variables + 1);
    for (let variable = 1; variable <= variables; variable++) {
      values[variable] = Number(solver.value(variable));
    }
    return new Model(values);
  }

  holds(literal: Literal): boolean {
    const isTrue = this.values[Math.abs(literal)] === 1;
    return literal > 0 ? isTrue : !isTrue;
  }

  satisfies(clause: Clause): boolean {
    return clause.some((literal) => this.holds(literal));
  }

  /** The literal of a variable that is true. */
  literalOf(variable: number): Literal {
    return this.holds(variable) ? variable : -variable;
  }
}
