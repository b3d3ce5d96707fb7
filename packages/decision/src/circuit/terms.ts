// The one encoding of types and comparisons. A variable with n cells has n - 1 literals, each of which
// says that its cell is at least so high, so a range is two literals whatever its length.
import { firstWhere } from '@klm/common';
import { constantOf } from '@klm/numbers';
import type { Rational } from '@klm/numbers';
import type { Literal } from '@klm/sat';
import type { Model } from '@klm/sat/internal';
import { numbersOf } from '@klm/syntax/internal';
import type { Coordinate } from '../arithmetic/coordinates.js';
import type { Quantity } from '../arithmetic/quantity.js';
import { cellAt, has, only, rangesOf } from '../domains/cells.js';
import type { Cell, Cells } from '../domains/cells.js';
import type { Domain } from '../domains/domain.js';
import { Scale } from '../domains/scale.js';
import type { Inputs } from '../evaluation/valuation.js';
import type { Variable } from '../program/statements.js';
import { FALSE, TRUE } from './constants.js';
import type { Logic, Solution } from './logic.js';
import type { Assignment, Step } from './simulation.js';

/** A value in a circuit. */
export interface Term {
  /** The gate that holds when the value is in some cells. */
  within(cells: Cells): Literal;
  /** Its number, if it is a summed input or an amount. */
  readonly quantity?: (() => Quantity) | undefined;
  /** That it has a value, unless it always does. */
  readonly hasValue?: Literal;
}

/** A number that may be lacking. The quantity then means nothing. */
export interface Valued {
  readonly quantity: Quantity;
  readonly hasValue: Literal;
}

export function known(cell: Cell, number?: Rational): Term {
  return {
    within: (cells) => (has(cells, cell) ? TRUE : FALSE),
    quantity: number && (() => constantOf(number)),
  };
}

function inRanges(logic: Logic, cells: Cells, atLeast: (cell: number) => Literal): Literal {
  return logic.or(rangesOf(cells).map(([from, to]) => logic.and([atLeast(from), -atLeast(to)])));
}

function reaching(logic: Logic, { cuts }: Scale, quantity: Quantity, cell: number): Literal {
  if (cell === 0) return TRUE;
  const cut = cuts[cell - 1];
  return cut ? logic.arithmetic.bounds.reaches(quantity, cut) : FALSE;
}

/** A number, as the cells of a scale see it. */
export function measured(logic: Logic, scale: Scale, { quantity, hasValue }: Valued): Term {
  const atLeast = (cell: number): Literal => reaching(logic, scale, quantity, cell);
  return {
    within: (cells) => logic.and([hasValue, inRanges(logic, cells, atLeast)]),
    quantity: () => quantity,
    hasValue,
  };
}

/** @param numbers - By cell. */
export function listedQuantity(logic: Logic, term: Term, numbers: readonly Rational[]): Quantity {
  const options = numbers.map((number, cell) => ({
    gate: term.within(only(cell)),
    value: constantOf(number),
  }));
  return logic.arithmetic.quantities.choice(options);
}

/** The number of a variable, if it is one or is a list of numbers. */
export function quantityOf(logic: Logic, variable: Variable, term: Term): Quantity | undefined {
  const listed = numbersOf(variable);
  return listed ? listedQuantity(logic, term, listed) : term.quantity?.();
}

/** A value that the solver chooses. */
export class Unknown implements Term {
  readonly quantity: (() => Quantity) | undefined;
  /** By cell, and one more: that the value is in that cell or above. */
  readonly #atLeast: Literal[] = [TRUE];
  readonly #coordinate: Coordinate | undefined;

  /**
   * @param likely - The cell that the solver tries first.
   * @param anchor - If its number is chosen too, and not only its cell: what that is kept close to.
   */
  constructor(
    private readonly logic: Logic,
    private readonly domain: Domain,
    likely = domain.plainCell,
    anchor?: Rational,
  ) {
    if (anchor && domain instanceof Scale) {
      const { coordinates, quantities } = logic.arithmetic;
      const accepts = (number: Rational): boolean => domain.valueOf(number) !== undefined;
      this.#coordinate = coordinates.input(
        { isWhole: domain.type !== 'number', anchor, accepts },
        domain.extent,
      );
      const quantity = quantities.unknown(this.#coordinate);
      this.quantity = () => quantity;
      for (let cell = 1; cell <= domain.size; cell++)
        this.#atLeast.push(reaching(logic, domain, quantity, cell));
      return;
    }
    for (let cell = 1; cell < domain.size; cell++) {
      const literal = logic.fresh(cell <= likely);
      if (cell > 1) logic.addLemma([-literal, this.#atLeast.at(-1)!]);
      this.#atLeast.push(literal);
    }
    this.#atLeast.push(FALSE);
  }

  /** The term of a variable, with its number if that counts. */
  static of(
    logic: Logic,
    { domain, isSummed }: Pick<Variable, 'domain' | 'isSummed'>,
    likely?: Cell,
    anchor?: Rational,
  ): Unknown {
    const hasNumber = isSummed && domain instanceof Scale;
    return new Unknown(logic, domain, likely, hasNumber ? (anchor ?? domain.plain) : undefined);
  }

  within(cells: Cells): Literal {
    return inRanges(this.logic, cells, (cell) => this.#atLeast[cell]!);
  }

  /** That it is in a cell, and that it is a number if its number counts. */
  is(cell: Cell, number: Rational | undefined): Literal {
    if (!this.quantity) return this.within(only(cell));
    return this.logic.arithmetic.bounds.equal(this.quantity(), constantOf(number!));
  }

  /** The gate that holds when another value of the same variable is the same. */
  equals(other: Unknown): Literal {
    if (this.quantity)
      return this.logic.arithmetic.bounds.equal(this.quantity(), other.quantity!());
    return this.logic.and(
      this.#atLeast.map((literal, cell) => -this.logic.differ(literal, other.#atLeast[cell]!)),
    );
  }

  /** Gives it a value in a simulation. */
  assign(cell: Cell, number: Rational | undefined, { trueVariables, numbers }: Assignment): void {
    if (this.#coordinate) numbers.set(this.#coordinate, number!);
    else
      for (let reached = 1; reached <= cell; reached++) trueVariables.add(this.#atLeast[reached]!);
  }

  /** Whether it is among some steps of a circuit. */
  isAmong(steps: ReadonlySet<Step>): boolean {
    if (this.quantity) return steps.has(this.quantity().terms[0]![0]);
    return this.#atLeast.some((literal) => Math.abs(literal) !== TRUE && steps.has(literal));
  }

  /** Its number in a case, if that counts. */
  numberIn({ numbers }: Solution): Rational | undefined {
    const input = this.#coordinate;
    return input && (numbers?.get(input) ?? input.anchor);
  }

  cellIn(solution: Solution): Cell {
    const number = this.numberIn(solution);
    return number ? (this.domain as Scale).cellOfNumber(number) : this.cellUnder(solution.model);
  }

  /** Its cell under an assignment. Its number must not count. */
  cellUnder(assignment: Model): Cell {
    const isBelow = (cell: number): boolean => !assignment.holds(this.#atLeast[cell]!);
    return cellAt(firstWhere(1, this.#atLeast.length - 1, isBelow) - 1);
  }
}

/** A complete case. */
export interface Found extends Inputs {
  readonly cells: readonly Cell[];
}

export function caseIn(solution: Solution, terms: readonly Unknown[]): Found {
  return {
    cells: terms.map((term) => term.cellIn(solution)),
    numbers: terms.map((term) => term.numberIn(solution)),
  };
}
