import type { Deadline } from '@klm/common';
import type { Literal } from '@klm/sat';
import { TimeoutError } from '@klm/syntax';
import type { Line } from '@klm/syntax';
import { Circuit } from '../circuit/circuit.js';
import type { Logic } from '../circuit/logic.js';
import { disagreement } from '../circuit/minimal.js';
import { Rivals } from '../circuit/rivals.js';
import { NotSettled } from '../circuit/unsettled.js';
import type { Unsettled } from '../circuit/unsettled.js';
import type { Core, Run } from '../evaluation/core.js';
import type { Decision } from '../program/statements.js';
import type { CompiledRules } from '../rule-set.js';
import { whomOf } from '../within/within.js';
import type { Whom } from '../within/within.js';
import { Space } from './space.js';
import type { Example, Witness } from './space.js';
import { sumFacets } from './sum-facets.js';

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
    readonly unsettled: Unsettled[] = [],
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
    const found = this.space.find(gates);
    return found && this.core.run(found, this.deadline);
  }

  /**
   * A case in which a gate holds, once deciding it has shown what it is meant to.
   *
   * @param before - The decision that it is about. Its condition may use earlier amounts.
   */
  witness(
    goal: Literal,
    shows: (run: Run) => boolean,
    { given = [], before }: { given?: readonly Literal[]; before?: Decision } = {},
  ): Witness & { readonly run: Run } {
    const runOf = (example: Example): Run =>
      this.core.runInFull(this.rules.cases.read(example), this.deadline);
    const witness = this.space.witness(goal, given, (example) =>
      sumFacets(this.circuit, () => runOf(example).valuation, { before: before?.index }),
    );
    const run = runOf(witness.example);
    if (this.core.broken(run.valuation) || !shows(run)) throw disagreement();
    return { ...witness, run };
  }

  /** The same for a gap or a conflict in a decision, with whom it affects. */
  problem(
    goal: Literal,
    shows: (run: Run) => boolean,
    decision: Decision,
  ): Witness & Whom & { readonly run: Run } {
    const witness = this.witness(goal, shows, { before: decision });
    return { ...witness, ...whomOf(this.space, goal, witness) };
  }

  /**
   * Passes on what some work finds. If it cannot be settled, that is noted instead.
   *
   * @param question - It follows "whether".
   */
  *settling<Item>(
    question: string,
    lines: readonly Line[],
    work: () => Iterable<Item>,
  ): Generator<Item> {
    try {
      yield* work();
    } catch (error) {
      if (!(error instanceof NotSettled)) throw error;
      this.unsettled.push(error.about(question, lines));
    }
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
