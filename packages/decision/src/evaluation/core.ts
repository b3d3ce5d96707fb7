import type { Deadline } from '@klm/common';
import type { Engine } from '@klm/sat/internal';
import type { Program } from '../program/program.js';
import type { Constraint, Decision } from '../program/statements.js';
import { FastSpecificity } from '../shortcuts/fast-specificity.js';
import { indexed } from '../shortcuts/rule-index.js';
import { evaluate } from './evaluator.js';
import type { Trace } from './evaluator.js';
import { Results } from './result.js';
import { Rulebook, scanning } from './rulebook.js';
import { Specificity } from './specificity.js';
import { valuationOf } from './valuation.js';
import type { Inputs, Valuation } from './valuation.js';
import type { Verdict } from './verdict.js';

/** A complete case, with every decision made. */
export class Run {
  /** @param traces - In the order of the decisions. */
  constructor(
    readonly inputs: Inputs,
    readonly valuation: Valuation,
    readonly traces: readonly Trace[],
  ) {}

  of({ index }: Decision): Trace {
    return this.traces[index - this.inputs.cells.length]!;
  }
}

/** What all work on one rule set shares. */
export class Core {
  readonly specificity: Specificity;
  readonly results: Results;
  readonly #rulebooks: readonly Rulebook[];
  readonly #blank: Valuation;

  constructor(
    readonly program: Program,
    readonly engine: Engine,
  ) {
    this.specificity = new (engine.shortcuts ? FastSpecificity : Specificity)(
      program,
      engine.backend,
    );
    this.results = new Results(program);
    this.#blank = {
      outcomes: program.domains.map(() => 'missing'),
      numbers: program.variables.some(({ isSummed }) => isSummed)
        ? program.variables.map(() => undefined)
        : [],
      parts: program.text.parts.map(() => undefined),
    };
    this.#rulebooks = program.decisions.map(
      (decision) => new Rulebook(decision, this.specificity, engine.shortcuts ? indexed : scanning),
    );
  }

  rulebookOf({ index }: Decision): Rulebook {
    return this.#rulebooks[index - this.program.inputs.length]!;
  }

  /** A case before any decision is made. */
  open(inputs: Inputs): Valuation {
    const valuation = valuationOf(inputs, this.#blank);
    this.program.derivations.deriveAfter(-1, valuation);
    return valuation;
  }

  /** The first constraint that a complete case breaks. */
  broken({ outcomes }: Valuation): Constraint | undefined {
    return this.program.constraints.find(({ holds }) => !holds(outcomes));
  }

  /** Notes how a decision came out, and works out what waited for that. */
  enter(
    { index }: Decision,
    { outcome, amount }: Pick<Verdict, 'outcome' | 'amount'>,
    valuation: Valuation,
  ): void {
    valuation.outcomes[index] = outcome;
    if (amount) valuation.numbers[index] = amount;
    this.program.derivations.deriveAfter(index, valuation);
  }

  /** Makes each decision of a complete case in turn. */
  run(inputs: Inputs, deadline: Deadline, valuation = this.open(inputs)): Run {
    const traces = this.#rulebooks.map((rulebook) => {
      const trace = evaluate(rulebook, valuation, deadline);
      this.enter(rulebook.decision, trace, valuation);
      return trace;
    });
    return new Run(inputs, valuation, traces);
  }

  /** The same, with what only expectations test worked out too. */
  runInFull(inputs: Inputs, deadline: Deadline): Run {
    const run = this.run(inputs, deadline);
    this.program.derivations.deriveForExpectations(run.valuation);
    return run;
  }
}
