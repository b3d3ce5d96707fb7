import type { Clause } from './encoder.js';
import type { Literal, Solver } from './solver.js';

/** A solver that may be able to give a whole model at once, which saves a call for each variable. */
export interface InnerSolver extends Solver {
  /** Sets each true variable's place to 1. Valid when `value` is. */
  readModel?(model: Uint8Array): void;
}

/** Sets each true variable's place to 1, from a solver that has just found a model. */
export function readModel(solver: InnerSolver, model: Uint8Array): void {
  if (solver.readModel) return solver.readModel(model);
  for (let variable = 1; variable < model.length; variable++) {
    model[variable] = Number(solver.value(variable));
  }
}

/** The values that one satisfiable check gave. Later checks do not change it. */
export class Model {
  /** @param values - By variable: 1 for true. A variable past its end is false. */
  constructor(private readonly values: Uint8Array) {}

  /** Copies the model out of a solver that has just found one. */
  static read(solver: Solver, variables: number): Model {
    const values = new Uint8Array(variables + 1);
    readModel(solver, values);
    return new Model(values);
  }

  /** A copy of the values of so many variables, by variable: 1 for true. */
  copy(variables: number): Uint8Array {
    const copy = new Uint8Array(variables + 1);
    copy.set(this.values.subarray(0, variables + 1));
    return copy;
  }

  /** The same with some variables false. */
  without(variables: readonly number[]): Model {
    const values = this.values.slice();
    for (const variable of variables) values[variable] = 0;
    return new Model(values);
  }

  holds(literal: Literal): boolean {
    const isTrue = this.values[Math.abs(literal)] === 1;
    return literal > 0 ? isTrue : !isTrue;
  }

  satisfies(clause: Clause): boolean {
    for (const literal of clause) if (this.holds(literal)) return true;
    return false;
  }

  /** The literal of a variable that is true. */
  literalOf(variable: number): Literal {
    return this.holds(variable) ? variable : -variable;
  }
}
