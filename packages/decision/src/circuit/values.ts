// The tests, formulas and sums of a rule set in a circuit, given a term for each input and decision.
import { combined, constantOf, difference, Rational, ZERO } from '@klm/numbers';
import type { Literal } from '@klm/sat';
import type { Formula } from '@klm/syntax';
import { operandsOf, type Part, type Sum } from '@klm/syntax/internal';
import type { Quantity } from '../arithmetic/quantity.js';
import type { Test } from '../evaluation/conditions.js';
import type { Program } from '../program/program.js';
import type { Derivation, Rule } from '../program/statements.js';
import { has } from '../domains/cells.js';
import type { Scale } from '../domains/scale.js';
import { FALSE, TRUE } from './constants.js';
import type { Logic } from './logic.js';
import { measured, quantityOf, type Term, type Valued } from './terms.js';
import { truthOf, type Truth } from './truth.js';

export class Values {
  readonly #derived = new Map<number, Term>();
  readonly #parts = new Map<Part, Valued>();
  readonly #tests = new Map<Test, Literal>();

  constructor(
    readonly program: Program,
    readonly logic: Logic,
    readonly declared: (variable: number) => Term,
  ) {}

  /** The same with other terms for some variables. */
  supposing(terms: ReadonlyMap<number, Term>): Values {
    return new Values(this.program, this.logic, (at) => terms.get(at) ?? this.declared(at));
  }

  /** A test holds only where its variable has a value. */
  test(test: Test): Literal {
    let gate = this.#tests.get(test);
    if (gate === undefined) {
      gate = this.#termOf(test.variable).within(test.cells);
      this.#tests.set(test, gate);
    }
    return gate;
  }

  holds({ tests }: Pick<Rule, 'tests'>): Literal {
    return this.logic.and(tests.map((test) => this.test(test)));
  }

  truth(formula: Formula): Truth {
    return truthOf(this, formula, (test) => this.test(test));
  }

  /** That a formula is true, supposing that the decisions which it mentions have values. */
  formula(formula: Formula): Literal {
    if (this.program.canFail(formula)) return this.truth(formula)[0];
    return this.logic.formula(formula, (atom) => this.test(this.program.testOf(atom)));
  }

  /** That it is neither true nor false. */
  isOpen(formula: Formula): Literal {
    return -this.logic.or(this.truth(formula));
  }

  sum({ terms, constant }: Sum): Valued {
    const parts: Valued[] = [];
    for (const [part] of terms) parts.push(this.#parts.get(part) ?? this.#part(part));
    return {
      quantity: combined(
        parts.map(({ quantity }, at) => [quantity, terms[at]![1]] as const),
        constant,
      ),
      hasValue: this.logic.and(parts.map(({ hasValue }) => hasValue)),
    };
  }

  #termOf(variable: number): Term {
    const { program } = this;
    if (!program.derivations.at(variable)) return this.declared(variable);
    // A long chain of definitions would overflow the stack, so they are built from the first.
    const isNew = (index: number): boolean =>
      !this.#derived.has(index) && !!program.derivations.at(index);
    const wanted = new Set([variable].filter(isNew));
    for (const index of wanted)
      for (const used of program.derivations.at(index)!.uses.filter(isNew)) wanted.add(used);
    for (const index of [...wanted].sort((a, b) => a - b))
      if (isNew(index)) this.#derived.set(index, this.#derivedTerm(program.derivations.at(index)!));
    return this.#derived.get(variable)!;
  }

  #derivedTerm({ meaning, domain }: Derivation): Term {
    const { logic } = this;
    if (meaning.kind === 'measure') return measured(logic, domain as Scale, this.sum(meaning.sum));
    const [isTrue, isFalse] = this.truth(meaning.formula);
    return {
      within: (cells) =>
        logic.or([has(cells, 0) ? isFalse : FALSE, has(cells, 1) ? isTrue : FALSE]),
    };
  }

  #part(part: Part): Valued {
    const operands: Valued[] = [];
    for (const operand of operandsOf(part)) operands.push(this.sum(operand));
    const { quantity, hasValue } = this.#applied(
      part,
      operands.map((one) => one.quantity),
    );
    const valued = {
      quantity,
      hasValue: this.logic.and([hasValue, ...operands.map((one) => one.hasValue)]),
    };
    this.#parts.set(part, valued);
    return valued;
  }

  /** A part, supposing that its operands have values. */
  #applied(part: Part, operands: readonly Quantity[]): Valued {
    const { logic } = this;
    const { quantities, bounds } = logic.arithmetic;
    if (part.kind === 'name') return this.#named(part.name);
    if (part.kind === 'call') return { quantity: this.#called(part, operands), hasValue: TRUE };
    if (part.kind === 'count') {
      const truths = part.conditions.map((condition) => this.truth(condition));
      const isKnown = (truth: Truth, at: number): Literal =>
        this.#isAlwaysKnown(part.conditions[at]!) ? TRUE : logic.or(truth);
      const quantity = combined(
        truths.map(([isTrue]) => [quantities.indicator(isTrue), Rational.ONE] as const),
      );
      return { quantity, hasValue: logic.and(truths.map(isKnown)) };
    }
    const times = (factors: readonly Quantity[]): Quantity =>
      factors.reduce((a, b) => quantities.product(a, b, part.line), constantOf(Rational.ONE));
    const divisors = operands.slice(part.factors.length);
    const dividend = times(operands.slice(0, part.factors.length));
    return {
      quantity: divisors.reduce((a, b) => quantities.quotient(a, b, part.line), dividend),
      hasValue: logic.and(divisors.map((divisor) => -bounds.equal(divisor, ZERO))),
    };
  }

  #isAlwaysKnown(formula: Formula): boolean {
    const { program } = this;
    return (
      !program.canFail(formula) &&
      program.mentionsOf(formula).every((at) => at < program.inputs.length)
    );
  }

  #named(name: string): Valued {
    const variable = this.program.variable(name)!;
    const term = this.declared(variable.index);
    return { quantity: quantityOf(this.logic, variable, term)!, hasValue: term.hasValue ?? TRUE };
  }

  #called({ name, line }: Part & { kind: 'call' }, operands: readonly Quantity[]): Quantity {
    const { quantities } = this.logic.arithmetic;
    const [first, second] = operands as [Quantity, Quantity];
    switch (name) {
      case 'min':
      case 'max':
        return operands.reduce((a, b) => quantities.extreme(name, a, b));
      case 'floor':
      case 'ceil':
        return quantities[name](first);
      case 'round':
        return quantities.round(first, second.constant.toNumber());
      case 'days':
        return difference(second, first);
      case 'years':
        return quantities.years(first, second, line);
    }
  }
}
