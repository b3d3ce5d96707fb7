// Makes the quantities of a circuit. Equal nodes are one, so that what two rule sets share cancels out.
import { addTo } from '@klm/common';
import {
  added,
  call,
  constantOf,
  difference,
  isConstant,
  isWholeByForm,
  keyOfLinear,
  linearOf,
  negated,
  Rational,
  scaled,
  shifted,
  wholeAndRest,
  ZERO,
} from '@klm/numbers';
import type { Literal } from '@klm/sat';
import { FALSE, TRUE } from '../circuit/constants.js';
import type { Bounds } from './bounds.js';
import type { Coordinate } from './coordinates.js';
import { isFlat, pathsOf, rangeOf, TABLE, UNBOUNDED } from './quantity.js';
import type { Choice, Node, Option, Quantity, Range, Shape, Signs } from './quantity.js';
import type { Wiring } from './wiring.js';

/** A quantity with more values than this is not gone through value by value. */
const MAX_TABULATED = 512;
/** With the row for all the rest, that is too few for a table. */
const MAX_EDITS = TABLE - 2;

/** What more is known of a choice that takes the least or the greatest of its options. */
interface Extreme {
  readonly end: 'min' | 'max';
  readonly range: Range;
}

type Known = readonly (Rational | undefined)[];

/** The least or the greatest of some bounds, where a bound that is lacking lies beyond all others. */
function outermost(bounds: Known, end: 'min' | 'max'): Rational | undefined {
  return bounds.includes(undefined) ? undefined : call(end, bounds as Rational[]);
}

/** The same where it lies the other way. */
function innermost(bounds: Known, end: 'min' | 'max'): Rational | undefined {
  const known = bounds.filter((bound) => bound !== undefined);
  return known.length > 0 ? call(end, known) : undefined;
}

export class Quantities {
  readonly #nodes = new Map<string, Node>();
  /** By the gates of their rows. */
  readonly #tables = new Map<string, (readonly Option[])[]>();

  constructor(
    private readonly logic: Wiring,
    private readonly bounds: Bounds,
  ) {}

  unknown(coordinate: Coordinate): Quantity {
    const shape = { kind: 'unknown', coordinate } as const;
    return this.#node(`unknown ${coordinate.id}`, () => this.#leaf(shape, coordinate.isWhole));
  }

  /** The value of an option whose gate holds, or else the last. Those that can hold together must agree. */
  choice(listed: readonly Option[], extreme?: Extreme): Quantity {
    const possible = listed.filter(({ gate }) => gate !== FALSE);
    const sure = possible.find(({ gate }) => gate === TRUE);
    if (sure || possible.length < 2) return (sure ?? possible[0])?.value ?? ZERO;
    const [first, last] = [possible[0]!, possible.at(-1)!];
    const step = difference(first.value, last.value);
    if (possible.length === 2 && isConstant(step))
      return added(last.value, scaled(this.indicator(first.gate), step.constant));
    const others = possible.slice(0, -1);
    const otherwise = -this.logic.or(others.map(({ gate }) => gate));
    const options = [...others, { gate: otherwise, value: last.value }];
    return options.length < TABLE ? this.#choice(options, extreme) : this.#table(options);
  }

  /** 1 where a gate holds, and 0 elsewhere. */
  indicator(gate: Literal): Quantity {
    const one = constantOf(Rational.ONE);
    if (Math.abs(gate) === TRUE) return gate === TRUE ? one : ZERO;
    if (gate < 0) return difference(one, this.indicator(-gate));
    return this.#choice([
      { gate, value: one },
      { gate: -gate, value: ZERO },
    ]);
  }

  extreme(end: 'min' | 'max', a: Quantity, b: Quantity): Quantity {
    const gate = this.bounds.atLeastZero(end === 'max' ? difference(a, b) : difference(b, a));
    const lows = [a, b].map((one) => rangeOf(one).low);
    const highs = [a, b].map((one) => rangeOf(one).high);
    const range =
      end === 'max'
        ? { low: innermost(lows, end), high: outermost(highs, end) }
        : { low: outermost(lows, end), high: innermost(highs, end) };
    const options = [
      { gate, value: a },
      { gate: -gate, value: b },
    ];
    return this.choice(options, { end, range });
  }

  floor(quantity: Quantity): Quantity {
    const [whole, rest] = wholeAndRest(quantity);
    if (isConstant(rest)) return whole;
    const tabulated = this.#tabulated(rest, (value) => constantOf(value.floor()));
    if (tabulated) return added(whole, tabulated);
    const { low, high } = rangeOf(rest);
    const range = { low: low?.floor(), high: high?.floor() };
    const make = (): Node => this.#leaf({ kind: 'floor', operands: [rest] }, true, range);
    return added(whole, this.#node(`floor ${keyOfLinear(rest)}`, make));
  }

  ceil(quantity: Quantity): Quantity {
    return negated(this.floor(negated(quantity)));
  }

  round(quantity: Quantity, places: number): Quantity {
    const units = scaled(quantity, Rational.power(places));
    if (isWholeByForm(units)) return quantity;
    const gate = this.bounds.atLeastZero(units);
    const options = [
      { gate, value: this.floor(shifted(units, Rational.HALF)) },
      { gate: -gate, value: this.ceil(shifted(units, Rational.HALF.negated())) },
    ];
    return scaled(this.choice(options), Rational.power(-places));
  }

  product(a: Quantity, b: Quantity, line: number): Quantity {
    if (isConstant(b)) return scaled(a, b.constant);
    return (
      this.#tabulated(a, (factor) => scaled(b, factor)) ??
      this.#tabulated(b, (factor) => scaled(a, factor)) ??
      this.#curved('product', a, b, line)
    );
  }

  quotient(a: Quantity, b: Quantity, line: number): Quantity {
    const dividedBy = (divisor: Rational): Quantity =>
      divisor.sign === 0 ? ZERO : scaled(a, Rational.ONE.over(divisor));
    return this.#tabulated(b, dividedBy) ?? this.#curved('quotient', a, b, line);
  }

  years(from: Quantity, to: Quantity, line: number): Quantity {
    if (!isConstant(from) || !isConstant(to)) return this.#curved('years', from, to, line);
    return constantOf(call('years', [from.constant, to.constant]));
  }

  /** An edited table is the earlier one plus its edits, so that what two versions share cancels out. */
  #table(rows: readonly Option[]): Quantity {
    const key = rows.map(({ gate }) => gate).join();
    for (const earlier of this.#tables.get(key) ?? []) {
      const edits = rows
        .map(({ gate, value }, at) => ({ gate, value: difference(value, earlier[at]!.value) }))
        .filter(({ value }) => !isConstant(value) || value.constant.sign !== 0);
      if (edits.length > MAX_EDITS) continue;
      const otherwise = { gate: -this.logic.or(edits.map(({ gate }) => gate)), value: ZERO };
      return added(this.#choice(earlier), this.choice([...edits, otherwise]));
    }
    addTo(this.#tables, key, rows);
    return this.#choice(rows);
  }

  /** A function of a quantity that can only be one of a few constants, as a choice among its results. */
  #tabulated(quantity: Quantity, resultAt: (value: Rational) => Quantity): Quantity | undefined {
    if (!isFlat(quantity)) return undefined;
    const { terms, constant } = quantity;
    if (terms.length === 1) {
      const [node, factor] = terms[0]!;
      const options = (node as Choice).options.map(({ gate, value }) => {
        return { gate, value: resultAt(value.constant.times(factor).plus(constant)) };
      });
      return this.choice(options);
    }
    let values = [constant];
    for (const [node, factor] of terms) {
      const steps = (node as Choice).options.map(({ value }) => value.constant.times(factor));
      if (steps.length > MAX_TABULATED) return undefined;
      const sums = values.flatMap((value) => steps.map((step) => value.plus(step)));
      values = [...new Map(sums.map((sum) => [sum.key, sum])).values()];
      if (values.length > MAX_TABULATED) return undefined;
    }
    const options = values.map((value) => {
      return { gate: this.bounds.equal(quantity, constantOf(value)), value: resultAt(value) };
    });
    return this.choice(options);
  }

  #curved(
    kind: 'product' | 'quotient' | 'years',
    a: Quantity,
    b: Quantity,
    line: number,
  ): Quantity {
    return this.#node(`${kind} ${keyOfLinear(a)},${keyOfLinear(b)}`, () => {
      const signs = (kind === 'years' ? [difference(b, a)] : [a, b]).map((one) => this.#signs(one));
      const isWhole = kind !== 'quotient' && isWholeByForm(a) && isWholeByForm(b);
      return this.#leaf({ kind, operands: [a, b], signs, line }, isWhole);
    });
  }

  #signs(quantity: Quantity): Signs {
    const signs = [
      this.bounds.aboveZero(quantity),
      this.bounds.aboveZero(negated(quantity)),
    ] as const;
    for (const gate of signs) this.logic.expose(gate);
    return signs;
  }

  #choice(options: readonly Option[], extreme?: Extreme): Quantity {
    const key = options.map(({ gate, value }) => `${gate}:${keyOfLinear(value)}`).join();
    return this.#node(key, () => {
      for (const { gate } of options) this.logic.expose(gate);
      const values = options.map(({ value }) => value);
      const ranges = values.map(rangeOf);
      const low = outermost(
        ranges.map((one) => one.low),
        'min',
      );
      const high = outermost(
        ranges.map((one) => one.high),
        'max',
      );
      const isAmongConstants = values.every(isConstant);
      return {
        kind: 'choice',
        options,
        id: this.#nodes.size,
        isWhole: values.every(isWholeByForm),
        end: extreme?.end,
        range: extreme?.range ?? { low, high },
        isFlat: isAmongConstants,
        paths: isAmongConstants ? 1 : values.reduce((sum, value) => sum + pathsOf(value), 0),
      };
    });
  }

  #leaf(shape: Shape, isWhole: boolean, range = UNBOUNDED): Node {
    return { ...shape, id: this.#nodes.size, isWhole, range, isFlat: false, paths: 1 };
  }

  #node(key: string, make: () => Node): Quantity {
    const node = this.#nodes.get(key) ?? make();
    this.#nodes.set(key, node);
    return linearOf(node);
  }
}
