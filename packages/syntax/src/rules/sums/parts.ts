// Collects names, calls and products into sums, with one object for parts that are written alike.
import {
  call,
  constantOf,
  isConstant,
  isWholeByForm,
  keyOfLinear,
  linearOf,
  primitive,
  Rational,
  scaled,
} from '@klm/numbers';
import type { FunctionName } from '@klm/numbers';
import type { Formula } from '../../formulas/formula.js';
import { canFail } from './sum.js';
import type { Part, Shape, Sum } from './sum.js';

/** A product of products is one product up to this size, or else squaring would double it each time. */
const MAX_MERGED = 64;

const keysOf = (sums: readonly Sum[]): string => sums.map(keyOfLinear).join();

function inOrder(sums: readonly Sum[]): Sum[] {
  const keyed = sums.map((sum) => [keyOfLinear(sum), sum] as const);
  return keyed.sort(([a], [b]) => Number(a > b) - Number(a < b)).map(([, sum]) => sum);
}

/** The product that a primitive form consists of, if it does. */
function productIn({ terms, constant }: Sum): (Part & { kind: 'product' }) | undefined {
  const [part, coefficient] = terms[0]!;
  const isSole = terms.length === 1 && constant.sign === 0 && coefficient.sign !== 0;
  if (!isSole || part.kind !== 'product') return undefined;
  return part.factors.length + part.divisors.length <= MAX_MERGED ? part : undefined;
}

export class Parts {
  /** The line that is being read. */
  line = 0;
  readonly #known = new Map<string, Part>();

  get all(): Part[] {
    return [...this.#known.values()];
  }

  name(name: string, isWhole: boolean): Sum {
    return this.#sumOf(name, { kind: 'name', name }, isWhole, false);
  }

  call(name: FunctionName, operands: readonly Sum[]): Sum {
    if (operands.every(isConstant))
      return constantOf(
        call(
          name,
          operands.map(({ constant }) => constant),
        ),
      );
    const keepsDecimals =
      name === 'min' || name === 'max' || (name === 'round' && operands[1]!.constant.sign > 0);
    const isWhole = !keepsDecimals || operands.every(isWholeByForm);
    const shape = { kind: 'call', name, operands } as const;
    return this.#sumOf(`${name}(${keysOf(operands)})`, shape, isWhole, operands.some(canFail));
  }

  /** @param key - What conditions that are written alike share. */
  count(conditions: readonly Formula[], key: string, mayFail: boolean): Sum {
    return this.#sumOf(`count(${key})`, { kind: 'count', conditions }, true, mayFail);
  }

  /** No divisor is the constant 0. */
  product(multiplied: readonly Sum[], divided: readonly Sum[]): Sum {
    let factor = Rational.ONE;
    const factors: Sum[] = [];
    const divisors: Sum[] = [];
    for (const sum of multiplied) {
      const [pulled, form] = isConstant(sum) ? [sum.constant] : primitive(sum);
      factor = factor.times(pulled);
      const inner = form && productIn(form);
      factors.push(...(inner?.factors ?? (form ? [form] : [])));
      divisors.push(...(inner?.divisors ?? []));
    }
    for (const sum of divided) {
      const [pulled, form] = isConstant(sum) ? [sum.constant] : primitive(sum);
      factor = factor.over(pulled);
      const inner = form && productIn(form);
      // `a / (b / c)` is not `a * c / b`, which has a value where c is 0.
      if (inner?.divisors.length === 0) divisors.push(...inner.factors);
      else if (form) divisors.push(form);
    }
    if (divisors.length === 0 && factors.length < 2)
      return factors[0] ? scaled(factors[0], factor) : constantOf(factor);
    const shape = {
      kind: 'product',
      factors: inOrder(factors),
      divisors: inOrder(divisors),
    } as const;
    const key = `(${keysOf(shape.factors)})/(${keysOf(shape.divisors)})`;
    const isWhole = divisors.length === 0 && factors.every(isWholeByForm);
    const mayFail = divisors.length > 0 || factors.some(canFail);
    return scaled(this.#sumOf(key, shape, isWhole, mayFail), factor);
  }

  #sumOf(key: string, shape: Shape, isWhole: boolean, mayFail: boolean): Sum {
    let part = this.#known.get(key);
    if (!part) {
      part = { ...shape, id: this.#known.size, isWhole, canFail: mayFail, line: this.line };
      this.#known.set(key, part);
    }
    return linearOf(part);
  }
}
