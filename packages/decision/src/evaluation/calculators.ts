// Sums, put to a case. One has no value if it divides by 0, or uses a variable that has none.
import { FUNCTIONS, Rational } from '@klm/numbers';
import type { Formula } from '@klm/syntax';
import { numbersOf, type Part, type Sum } from '@klm/syntax/internal';
import type { Judge } from './conditions.js';
import type { Calculator, Valuation } from './valuation.js';
import { isCell } from './outcome.js';
import type { Variable } from '../program/statements.js';

function valuesOf(
  calculators: readonly Calculator[],
  valuation: Valuation,
): Rational[] | undefined {
  const values: Rational[] = [];
  for (const calculator of calculators) {
    const value = calculator(valuation);
    if (!value) return undefined;
    values.push(value);
  }
  return values;
}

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
    const factors = terms.map(([, factor]) => (factor.equals(Rational.ONE) ? undefined : factor));
    const start = constant.sign === 0 ? undefined : constant;
    if (!start && parts.length === 1 && !factors[0]) return parts[0]!;
    return (valuation) => {
      let total = start;
      for (let at = 0; at < parts.length; at++) {
        const value = parts[at]!(valuation);
        if (!value) return undefined;
        const term = factors[at]?.times(value) ?? value;
        total = total?.plus(term) ?? term;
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
      case 'call': {
        const operands = all(part.operands);
        const apply = FUNCTIONS[part.name];
        return (valuation) => {
          const values = valuesOf(operands, valuation);
          return values && apply(values);
        };
      }
    }
  }
}
