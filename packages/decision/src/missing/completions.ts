import type { Deadline } from '@klm/common';
import type { Literal } from '@klm/sat';
import type { Core } from '../evaluation/core.js';
import { Circuit } from '../circuit/circuit.js';
import { Logic } from '../circuit/logic.js';
import type { Solution } from '../circuit/logic.js';
import { Rivals } from '../circuit/rivals.js';
import { known, Unknown } from '../circuit/terms.js';
import type { Inputs } from '../evaluation/valuation.js';
import { isCell } from '../evaluation/outcome.js';

/** All the ways to fill in the inputs that a case leaves out, as one circuit. */
export class Completions {
  readonly circuit: Circuit;
  readonly unknowns = new Map<number, Unknown>();

  /** @param shared - Terms for some of those inputs. The others get terms of their own. */
  constructor(
    { program }: Core,
    readonly logic: Logic,
    readonly rivals: Rivals,
    readonly given: Inputs,
    shared: ReadonlyMap<number, Unknown> = new Map(),
  ) {
    const terms = program.inputs.map((input) => {
      const { index } = input;
      const outcome = given.cells[index]!;
      if (isCell(outcome)) return known(outcome, given.numbers[index]);
      const unknown = shared.get(index) ?? Unknown.of(logic, input);
      this.unknowns.set(index, unknown);
      return unknown;
    });
    this.circuit = new Circuit(program, logic, rivals, terms);
  }

  /** Runs some work on the completions of a case, in a solver of their own. */
  static during<Result>(
    core: Core,
    given: Inputs,
    deadline: Deadline,
    work: (completions: Completions) => Result,
  ): Result {
    const rivals = new Rivals(core, given.cells);
    return Logic.during(core.engine.backend, deadline, (logic) =>
      work(new Completions(core, logic, rivals, given)),
    );
  }

  /** From now on, only valid completions are found. */
  keepConstraints(): void {
    this.logic.addClause([this.circuit.valid()]);
  }

  /** A filling in which some gates hold. */
  find(gates: readonly Literal[]): Inputs | undefined {
    const solution = this.logic.find(gates);
    return solution && this.caseIn(solution);
  }

  caseIn(solution: Solution): Inputs {
    const { cells, numbers } = this.given;
    return {
      cells: cells.map((cell, index) => this.unknowns.get(index)?.cellIn(solution) ?? cell),
      numbers: cells.map(
        (_, index) => this.unknowns.get(index)?.numberIn(solution) ?? numbers[index],
      ),
    };
  }
}
