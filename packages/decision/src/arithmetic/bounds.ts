// Comparisons of quantities as gates. What can be settled by gates alone is. The rest are bound
// atoms: each is a variable that says that a sum reaches a bound, and only the theory knows what that means.
import { firstWhere } from '@klm/common';
import {
  added,
  difference,
  isConstant,
  keyOfLinear,
  negated,
  primitive,
  Rational,
  scaled,
  shifted,
} from '@klm/numbers';
import type { Literal } from '@klm/sat';
import { FALSE, TRUE } from '../circuit/constants.js';
import { compareCuts, reaches } from '../domains/cut.js';
import type { Cut } from '../domains/cut.js';
import { firstDayWith } from './curves.js';
import { isFlat, pathsOf, rangeOf } from './quantity.js';
import type { Choice, Quantity } from './quantity.js';
import { thresholdOf } from './threshold.js';
import type { Wiring } from './wiring.js';

/** A comparison is made for each way that its choices can go, if they are no more than this. */
const MAX_PATHS = 16;
/** A score of so many items is related to so many earlier ones. */
const LONG_SCORE = 8;
const MAX_RELATED = 32;

/** A sum with the bounds that it is compared with, in order: what SMT solvers give a slack variable. */
export interface Slack {
  readonly form: Quantity;
  readonly atoms: BoundAtom[];
}

export interface BoundAtom extends Cut {
  readonly slack: Slack;
  readonly literal: Literal;
}

export class Bounds {
  /** By its variable. */
  readonly atoms = new Map<Literal, BoundAtom>();
  readonly #slacks = new Map<string, Slack>();
  readonly #gates = new Map<string, Literal>();
  readonly #scores: (readonly [Quantity, Literal])[] = [];

  /** @param placeOf - Where a gate belongs among the inputs. */
  constructor(
    private readonly logic: Wiring,
    private readonly placeOf: (gate: Literal) => number,
  ) {}

  atLeastZero(quantity: Quantity): Literal {
    const { low, high } = rangeOf(quantity);
    if (low && low.sign >= 0) return TRUE;
    if (high && high.sign < 0) return FALSE;
    const key = keyOfLinear(quantity);
    const gate = this.#gates.get(key) ?? this.#simplified(quantity) ?? this.#atom(quantity);
    this.#gates.set(key, gate);
    return gate;
  }

  aboveZero(quantity: Quantity): Literal {
    return -this.atLeastZero(negated(quantity));
  }

  reaches(quantity: Quantity, { number, isPast }: Cut): Literal {
    const beyond = shifted(quantity, number.negated());
    return isPast ? this.aboveZero(beyond) : this.atLeastZero(beyond);
  }

  equal(a: Quantity, b: Quantity): Literal {
    const gap = difference(a, b);
    return this.logic.and([this.atLeastZero(gap), -this.aboveZero(gap)]);
  }

  #simplified(quantity: Quantity): Literal | undefined {
    const { logic } = this;
    const { terms, constant } = quantity;
    if (isFlat(quantity)) return this.#threshold(quantity);
    const [node, factor] = terms[0]!;
    if (terms.length === 1 && (node.kind === 'floor' || node.kind === 'years')) {
      const bound = constant.negated().over(factor);
      const least = factor.sign > 0 ? bound.ceil() : bound.floor().plus(Rational.ONE);
      const gate =
        node.kind === 'floor'
          ? this.reaches(node.operands[0], { number: least, isPast: false })
          : this.#anniversary(node.operands, least);
      if (gate !== undefined) return factor.sign * gate;
    }
    if (terms.length === 1 && node.kind === 'quotient') {
      const [dividend, divisor] = node.operands;
      const cleared = added(scaled(dividend, factor), scaled(divisor, constant));
      const [isPositive, isNegative] = node.signs[1]!;
      const byZero = constant.sign >= 0 ? logic.and([-isPositive, -isNegative]) : FALSE;
      return logic.or([
        logic.and([isPositive, this.atLeastZero(cleared)]),
        logic.and([isNegative, -this.aboveZero(cleared)]),
        byZero,
      ]);
    }
    const chosen = terms.findLast(([one]) => one.paths > 1);
    if (!chosen || pathsOf(quantity) > MAX_PATHS) return undefined;
    const rest = { terms: terms.filter((term) => term !== chosen), constant };
    const ways = (chosen[0] as Choice).options.map(({ gate, value }) =>
      logic.and([gate, this.atLeastZero(added(rest, scaled(value, chosen[1])))]),
    );
    return logic.or(ways);
  }

  /** That there are at least so many years between two dates, if one of them is a constant. */
  #anniversary([from, to]: readonly [Quantity, Quantity], years: Rational): Literal | undefined {
    const [fixed, other, way] = isConstant(from)
      ? ([from, to, 1] as const)
      : ([to, from, -1] as const);
    if (!isConstant(fixed)) return undefined;
    const first = firstDayWith(years.toNumber(), fixed.constant.toNumber(), way);
    return this.reaches(scaled(other, Rational.of(way)), {
      number: Rational.of(first),
      isPast: false,
    });
  }

  /** Two scores that share most items get clauses by way of their difference, which a solver cannot find in diagrams. */
  #threshold(score: Quantity): Literal | undefined {
    const { logic } = this;
    const gate = thresholdOf(logic, score, this.placeOf);
    if (gate === undefined || score.terms.length < LONG_SCORE) return gate;
    for (const [other, theirs] of this.#scores.slice(-MAX_RELATED)) {
      const gateOf = (quantity: Quantity): Literal | undefined =>
        2 * quantity.terms.length < score.terms.length
          ? thresholdOf(logic, quantity, this.placeOf)
          : undefined;
      const [lead, lag, total] = [
        difference(score, other),
        difference(other, score),
        added(score, other),
      ].map(gateOf);
      if (lead) logic.addLemma([-theirs, -lead, gate]);
      if (lag) logic.addLemma([-gate, -lag, theirs]);
      if (total) logic.addLemma([-gate, -theirs, total]);
      if (total) logic.addLemma([gate, theirs, -total]);
    }
    this.#scores.push([score, gate]);
    return gate;
  }

  #atom({ terms, constant }: Quantity): Literal {
    const [factor, form] = primitive({ terms, constant: Rational.ZERO });
    const bound = constant.negated().over(factor);
    // With a negative factor it says that the form is at most the bound, which is that it is not past it.
    const isPast = factor.sign < 0;
    if (!terms.every(([node]) => node.isWhole))
      return factor.sign * this.#placed(form, { number: bound, isPast });
    const least = isPast ? bound.floor().plus(Rational.ONE) : bound.ceil();
    return factor.sign * this.#placed(form, { number: least, isPast: false });
  }

  #placed(form: Quantity, cut: Cut): Literal {
    const key = keyOfLinear(form);
    const slack = this.#slacks.get(key) ?? { form, atoms: [] };
    this.#slacks.set(key, slack);
    const { atoms } = slack;
    const place = firstWhere(0, atoms.length, (at) => compareCuts(atoms[at]!, cut) >= 0);
    const [lower, upper] = [atoms[place - 1], atoms[place]];
    if (upper && compareCuts(upper, cut) === 0) return upper.literal;
    const literal = this.logic.fresh(reaches(likelyValueOf(form), cut));
    if (lower) this.logic.addLemma([-literal, lower.literal]);
    if (upper) this.logic.addLemma([-upper.literal, literal]);
    const atom = { number: cut.number, isPast: cut.isPast, slack, literal };
    atoms.splice(place, 0, atom);
    this.atoms.set(literal, atom);
    return literal;
  }
}

/** A hint for the solver. */
function likelyValueOf({ terms }: Quantity): Rational {
  return terms.reduce(
    (sum, [node, factor]) =>
      node.kind === 'unknown' ? sum.plus(node.coordinate.anchor.times(factor)) : sum,
    Rational.ZERO,
  );
}
