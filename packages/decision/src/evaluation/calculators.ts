// Sums, put to a case. One has no value if it divides by 0, or uses a variable that has none.
import { OPERATIONS, Rational } from '@klm/numbers';
import type { FunctionName } from '@klm/numbers';
import type { Formula } from '@klm/syntax';
import { numbersOf } from '@klm/syntax/internal';
import type { Part, Sum } from '@klm/syntax/internal';
import type { Variable } from '../program/statements.js';
import type { Judge } from './conditions.js';
import { isCell } from './outcome.js';
import type { Calculator } from './valuation.js';

export function calculatorOfVariable(variable: Variable): Calculator {
  const { index } = variable;
  const listed = numbersOf(variable);
  if (!listed) return ({ numbers }) => numbers[index];
  return ({ outcomes }) => {
    const outcome = outcomes[index]!;
    return isCell(outcome) ? listed[outcome] : undefined;
  };
}

function counting(judges: readonly Judge[]): Calculator {
  return ({ outcomes }) => {
    let count = 0;
    for (const judge of judges) {
      const holds = judge(outcomes);
      if (holds === undefined) return undefined;
      if (holds) count++;
    }
    return Rational.of(count);
  };
}

function multiplying(factors: readonly Calculator[], divisors: readonly Calculator[]): Calculator {
  return (valuation) => {
    let product = Rational.ONE;
    for (const factor of factors) {
      const value = factor(valuation);
      if (!value) return undefined;
      product = product.times(value);
    }
    for (const divisor of divisors) {
      const value = divisor(valuation);
      if (!value || value.sign === 0) return undefined;
      product = product.over(value);
    }
    return product;
  };
}

function calling(name: FunctionName, [first, ...others]: readonly Calculator[]): Calculator {
  if (name === 'floor' || name === 'ceil') {
    const apply = OPERATIONS[name];
    return (valuation) => {
      const value = first!(valuation);
      return value && apply(value);
    };
  }
  const apply = OPERATIONS[name];
  return (valuation) => {
    let result = first!(valuation);
    for (let at = 0; result && at < others.length; at++) {
      const value = others[at]!(valuation);
      result = value && apply(result, value);
    }
    return result;
  };
}

function remembering(id: number, calculator: Calculator): Calculator {
  return (valuation) => {
    const known = valuation.parts[id];
    if (known !== undefined) return known ?? undefined;
    const value = calculator(valuation);
    valuation.parts[id] = value ?? null;
    return value;
  };
}

export class Calculators {
  /** By id. */
  readonly #ofParts: Calculator[] = [];

  constructor(
    parts: readonly Part[],
    private readonly variableOf: (name: string) => Variable,
    private readonly judgeOf: (formula: Formula) => Judge,
  ) {
    for (const part of parts) {
      const calculator = this.#ofPart(part);
      this.#ofParts.push(part.kind === 'name' ? calculator : remembering(part.id, calculator));
    }
  }

  of({ terms, constant }: Sum): Calculator {
    if (terms.length === 0) return () => constant;
    const parts = terms.map(([{ id }]) => this.#ofParts[id]!);
    const factors = terms.map(([, factor]) => factor);
    if (constant.sign === 0 && parts.length === 1 && factors[0]!.equals(Rational.ONE))
      return parts[0]!;
    return (valuation) => {
      let total = constant;
      for (let at = 0; at < parts.length; at++) {
        const value = parts[at]!(valuation);
        if (!value) return undefined;
        total = total.plusTimes(factors[at]!, value);
      }
      return total;
    };
  }

  #ofPart(part: Part): Calculator {
    const all = (sums: readonly Sum[]): Calculator[] => sums.map((sum) => this.of(sum));
    switch (part.kind) {
      case 'name':
        return calculatorOfVariable(this.variableOf(part.name));
      case 'count':
        return counting(part.conditions.map(this.judgeOf));
      case 'product':
        return multiplying(all(part.factors), all(part.divisors));
      case 'call':
        return calling(part.name, all(part.operands));
    }
  }
}
