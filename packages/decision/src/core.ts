import type { Engine } from '@klm/sat/internal';
import type { Deadline } from '@klm/syntax/internal';
import { evaluate, type Trace } from './evaluator.js';
import type { Filling } from './outcome.js';
import type { Constraint, Decision, Program } from './program.js';
import { Rulebook, scanning } from './rulebook.js';
import { FastSpecificity } from './shortcuts/fast-specificity.js';
import { indexed } from './shortcuts/rule-index.js';
import { Specificity } from './specificity.js';

/** A complete case, with every decision made. */
export class Run {
  /** @param traces - In the order of the decisions, which end the filling. */
  constructor(
    readonly filling: Filling,
    readonly traces: readonly Trace[],
  ) {}

  of({ index }: Decision): Trace {
    return this.traces[index - (this.filling.length - this.traces.length)]!;
  }
}

/** What all work on one rule set shares. */
export class Core {
  readonly specificity: Specificity;
  readonly #rulebooks: readonly Rulebook[];

  constructor(
    readonly program: Program,
    readonly engine: Engine,
  ) {
    this.specificity = new (engine.shortcuts ? FastSpecificity : Specificity)(
      program,
      engine.backend,
    );
    this.#rulebooks = program.decisions.map(
      (decision) => new Rulebook(decision, this.specificity, engine.shortcuts ? indexed : scanning),
    );
  }

  rulebookOf({ index }: Decision): Rulebook {
    return this.#rulebooks[index - this.program.inputs.length]!;
  }

  /** The first constraint that a complete case breaks. */
  broken(inputs: Filling): Constraint | undefined {
    return this.program.constraints.find(({ holds }) => !holds(inputs));
  }

  /** Makes each decision of a complete case in turn. */
  run(inputs: Filling, deadline: Deadline): Run {
    const filling = inputs.slice();
    const traces = this.#rulebooks.map((rulebook) => {
      const trace = evaluate(rulebook, filling, deadline);
      filling.push(trace.outcome);
      return trace;
    });
    return new Run(filling, traces);
  }
}
