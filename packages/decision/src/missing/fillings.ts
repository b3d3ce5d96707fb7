import type { Literal } from '@klm/sat';
import type { Deadline } from '@klm/syntax/internal';
import type { Core } from '../core.js';
import { Circuit } from '../encoding/circuit.js';
import { Logic } from '../encoding/logic.js';
import { Rivals } from '../encoding/rivals.js';
import { known, Unknown } from '../encoding/terms.js';
import { isCell, type Filling } from '../outcome.js';

/** All the ways to fill in the inputs that a case leaves out, as one circuit. */
export class Fillings {
  readonly circuit: Circuit;
  readonly unknowns = new Map<number, Unknown>();

  /** @param shared - Terms for some of those inputs. The others get terms of their own. */
  constructor(
    { program }: Core,
    readonly logic: Logic,
    readonly rivals: Rivals,
    readonly given: Filling,
    shared: ReadonlyMap<number, Unknown> = new Map(),
  ) {
    const terms = program.inputs.map(({ index, domain }) => {
      const outcome = given[index]!;
      if (isCell(outcome)) return known(outcome);
      const unknown = shared.get(index) ?? new Unknown(logic, domain);
      this.unknowns.set(index, unknown);
      return unknown;
    });
    this.circuit = new Circuit(program, logic, rivals, terms);
  }

  /** Runs some work on the fillings of a case, in a solver of their own. */
  static during<Result>(
    core: Core,
    given: Filling,
    deadline: Deadline,
    work: (fillings: Fillings) => Result,
  ): Result {
    const rivals = new Rivals(core, given);
    return Logic.during(core.engine.backend, deadline, (logic) =>
      work(new Fillings(core, logic, rivals, given)),
    );
  }

  /** From now on, only valid fillings are found. */
  keepConstraints(): void {
    this.logic.addClause([this.circuit.valid()]);
  }

  /** A filling in which some gates hold. */
  find(gates: readonly Literal[]): Filling | undefined {
    return this.logic.admits(gates) ? this.read() : undefined;
  }

  /** The filling that the latest check found. */
  read(): Filling {
    return this.given.map((cell, index) => this.unknowns.get(index)?.read() ?? cell);
  }
}
