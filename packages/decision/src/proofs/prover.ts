import type { Literal } from '@klm/sat';
import { TimeoutError } from '@klm/syntax';
import type { Deadline } from '@klm/syntax/internal';
import { Circuit } from '../encoding/circuit.js';
import type { Logic } from '../encoding/logic.js';
import { disagreement } from '../encoding/minimal.js';
import { Rivals } from '../encoding/rivals.js';
import type { Core, Run } from '../core.js';
import type { CompiledRules } from '../rule-set.js';
import { Space, type Witness } from './space.js';

/** One rule set over all its cases. */
export class Prover {
  readonly core: Core;
  readonly space: Space;
  readonly rivals: Rivals;
  readonly circuit: Circuit;
  readonly deadline: Deadline;

  constructor(
    private readonly rules: CompiledRules,
    readonly logic: Logic,
  ) {
    this.core = rules.open();
    this.deadline = logic.deadline;
    this.space = new Space(logic, this.core.program.inputs);
    this.rivals = new Rivals(this.core);
    this.circuit = new Circuit(this.core.program, logic, this.rivals, this.space.terms);
  }

  /** From now on, only valid cases are found. */
  keepConstraints(): void {
    this.logic.addClause([this.circuit.valid()]);
  }

  /** Some case in which the gates hold, with its decisions. */
  find(gates: readonly Literal[]): Run | undefined {
    const cells = this.space.find(gates);
    return cells && this.core.run(cells, this.deadline);
  }

  /** A case in which a gate holds, once deciding it has shown what it is meant to. */
  witness(
    goal: Literal,
    shows: (run: Run) => boolean,
    given?: readonly Literal[],
  ): Witness & { readonly run: Run } {
    const witness = this.space.witness(goal, given);
    const inputs = this.rules.cases.read(witness.example);
    const run = this.core.run(inputs, this.deadline);
    if (this.core.broken(inputs) || !shows(run)) throw disagreement();
    return { ...witness, run };
  }
}

/** Runs some work, and says whether the time budget ended it. */
export function runsOutOfTime(work: () => void): boolean {
  try {
    work();
    return false;
  } catch (error) {
    if (error instanceof TimeoutError) return true;
    throw error;
  }
}
