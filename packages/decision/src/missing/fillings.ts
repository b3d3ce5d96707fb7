import type { Literal } from '@klm/sat';
import type { Core } from '../core.js';
import { Circuit } from '../encoding/circuit.js';
import type { Logic } from '../encoding/logic.js';
import type { Rivals } from '../encoding/rivals.js';
import { known, Unknown } from '../encoding/terms.js';
import { MISSING, type Filling } from '../outcome.js';

/** All the ways to fill in the inputs that a case leaves out, as one circuit. */
export class Fillings {
  readonly circuit: Circuit;
  readonly unknowns = new Map<number, Unknown>();

  /** @param shared - Terms for some of those inputs. The others get terms of their own. */
  constructor(
    { program }: Core,
    private readonly logic: Logic,
    rivals: Rivals,
    private readonly given: Filling,
    shared: ReadonlyMap<number, Unknown> = new Map(),
  ) {
    for (const { index, domain } of program.inputs) {
      if (given[index] === MISSING)
        this.unknowns.set(index, shared.get(index) ?? new Unknown(logic, domain));
    }
    const terms = program.inputs.map(
      ({ index }) => this.unknowns.get(index) ?? known(given[index]!),
    );
    this.circuit = new Circuit(program, logic, rivals, terms);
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
