// A rule set as gates, so that a solver can speak of many cases at once.
import { constantOf } from '@klm/numbers';
import type { Literal } from '@klm/sat';
import type { Formula } from '@klm/syntax';
import type { Trace } from '../evaluation/evaluator.js';
import type { Program } from '../program/program.js';
import type { Decision, Rule } from '../program/statements.js';
import { AmountGates } from './amount-gates.js';
import { FALSE } from './constants.js';
import type { Gates } from './gates.js';
import type { Logic } from './logic.js';
import type { Rivals } from './rivals.js';
import type { Term } from './terms.js';
import { ValueGates } from './value-gates.js';
import { Values } from './values.js';

export class Circuit {
  readonly values: Values;
  readonly #gates = new Map<Decision, Gates>();
  /** The decisions whose numbers later ones use. */
  readonly #needed: ReadonlySet<number>;

  constructor(
    readonly program: Program,
    readonly logic: Logic,
    private readonly rivals: Rivals,
    inputs: readonly Term[],
  ) {
    const termOf = (variable: number): Term =>
      inputs[variable] ?? this.of(program.decisionAt(variable)!).term;
    this.values = new Values(program, logic, termOf);
    this.#needed = new Set(program.decisions.flatMap(({ needs }) => needs));
  }

  /** That the case keeps every constraint. */
  valid(): Literal {
    return this.logic.and(this.program.constraints.map(({ formula }) => this.formula(formula)));
  }

  formula(formula: Formula): Literal {
    return this.values.formula(formula);
  }

  holds(rule: Pick<Rule, 'tests'>): Literal {
    return this.values.holds(rule);
  }

  /** That one of some rules of a decision stands, supposing that the decision is open. */
  stands(decision: Decision, rules: readonly Rule[]): Literal {
    const gates = this.of(decision);
    return this.logic.or(rules.map((rule) => gates.stands(rule)));
  }

  /** That a decision comes out in one way. */
  outcome(
    decision: Decision,
    { outcome, amount }: Pick<Trace, 'outcome'> & Partial<Trace>,
  ): Literal {
    const { logic } = this;
    const gates = this.of(decision);
    switch (outcome) {
      case 'missing':
        return FALSE;
      case 'gap':
        return gates.gap;
      case 'blocked':
        return gates.blocked;
      case 'conflict':
        return logic.or([gates.strictConflict, gates.defaultConflict]);
      default:
        if (!amount) return gates.gives(outcome);
        return logic.and([
          gates.decided,
          logic.arithmetic.bounds.equal(gates.term.quantity!(), constantOf(amount)),
        ]);
    }
  }

  of(decision: Decision): Gates {
    const known = this.#gates.get(decision);
    if (known) return known;
    // A long chain of decisions would overflow the stack, so they are built from the first.
    const wanted = new Set([decision]);
    for (const { needs } of wanted) {
      for (const earlier of needs.map((index) => this.program.decisionAt(index)!)) {
        if (!this.#gates.has(earlier)) wanted.add(earlier);
      }
    }
    for (const next of [...wanted].sort((a, b) => a.index - b.index)) {
      const gates = this.#build(next);
      this.#gates.set(next, gates);
      if (this.#needed.has(next.index)) gates.term.quantity?.();
    }
    return this.#gates.get(decision)!;
  }

  #build(decision: Decision): Gates {
    const { values, rivals, program, logic } = this;
    const reached = logic.and(
      decision.needs.map((index) => this.of(program.decisionAt(index)!).decided),
    );
    return decision.kind === 'amount'
      ? new AmountGates({ values, rivals, decision, reached })
      : new ValueGates({ values, rivals, decision, reached });
  }
}
