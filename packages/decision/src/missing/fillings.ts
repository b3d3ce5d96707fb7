import type { Deadline } from '@klm/common';
import type { Literal } from '@klm/sat';
import type { Core } from '../core.js';
import { Circuit } from '../encoding/circuit.js';
import { Logic } from '../encoding/logic.js';
import { Rivals } from '../encoding/rivals.js';
import { known, Unknown } from '../encoding/terms.js';
import type { Inputs } from '../ledger.js';
import { isCell } from '../outcome.js';

/** All the ways to fill in the inputs that a case leaves out, as one circuit. */
export class Fillings {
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

  /** Runs some work on the fillings of a case, in a solver of their own. */
  static during<Result>(
    core: Core,
    given: Inputs,
    deadline: Deadline,
    work: (fillings: Fillings) => Result,
  ): Result {
    const rivals = new Rivals(core, given.cells);
    return Logic.during(core.engine.backend, deadline, (logic) =>
      work(new Fillings(core, logic, rivals, given)),
    );
  }

  /** From now on, only valid fillings are found. */
  keepConstraints(): void {
    this.logic.addClause([this.circuit.valid()]);
  }

  /** A filling in which some gates hold. */
  find(gates: readonly Literal[]): Inputs | undefined {
    return this.logic.finds(gates) ? this.read() : undefined;
  }

  /** The filling that the latest search found. */
  read(): Inputs {
    const { cells, numbers } = this.given;
    return {
      cells: cells.map((cell, index) => this.unknowns.get(index)?.read() ?? cell),
      numbers: cells.map((_, index) => this.unknowns.get(index)?.readNumber() ?? numbers[index]),
    };
  }
}
