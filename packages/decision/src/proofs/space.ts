// All cases at once, and how one of them is picked and described for a person.
import { firstWhere } from '@klm/common';
import { constantOf, Rational } from '@klm/numbers';
import type { Literal } from '@klm/sat';
import type { Value } from '@klm/syntax';
import { writeComparison } from '@klm/syntax/internal';
import { FALSE } from '../circuit/constants.js';
import type { Logic } from '../circuit/logic.js';
import { disagreement } from '../circuit/minimal.js';
import { Simulation } from '../circuit/simulation.js';
import type { Assignment } from '../circuit/simulation.js';
import { caseIn, Unknown } from '../circuit/terms.js';
import type { Found } from '../circuit/terms.js';
import { NotSettled, settledOr } from '../circuit/unsettled.js';
import { cellAt, only } from '../domains/cells.js';
import type { Cell, Cells } from '../domains/cells.js';
import type { Scale } from '../domains/scale.js';
import { fallbackNumber } from '../evaluation/case.js';
import { saying } from '../program/statements.js';
import type { Variable } from '../program/statements.js';
import { asFound, conditionOf, gatesOf } from './condition.js';
import type { Condition, SpokenFacet } from './condition.js';

/** A complete case. */
export type Example = Readonly<Record<string, Value>>;

export type Axis = Pick<
  Variable,
  'name' | 'type' | 'domain' | 'fallback' | 'longFallback' | 'isSummed'
>;

/** Something to ask of a number, and one that meets it. */
type Wish = readonly [gate: Literal, number: Rational];

export interface Witness {
  readonly example: Example;
  /** A condition under which every valid case is like the example. */
  readonly condition: string;
  /** Whether there are such cases outside the condition too, unless that is not settled. */
  readonly hasOthers: boolean | undefined;
  /** Whether the condition speaks of inputs alone. */
  readonly isOnInputs: boolean;
  readonly found: Found;
}

/** A search that only makes an example plainer gives up after so many models with no example. */
const FEW_DOUBTS = 2;
/** It also gives up after so many that the theory of sums refutes. */
const PATIENCE = 16;

/** With sums, a case in which every free number is one of these is tried before any search. */
const PLAIN_NUMBERS = [1, 10, 100, 1000, 100_000].map((number) => Rational.of(number));

export class Space {
  readonly terms: readonly Unknown[];
  /** By input: the cell of its fallback, or else the one that a person would think of first. */
  readonly plain: readonly Cell[];
  /** By input: the number of its fallback, if it has one and its number counts. */
  readonly #fallbacks: readonly (Rational | undefined)[];
  readonly #plainCases: readonly (readonly [Found, Simulation])[];

  constructor(
    readonly logic: Logic,
    readonly axes: readonly Axis[],
  ) {
    this.plain = axes.map(({ domain, fallback }) => domain.cellOf(fallback) ?? domain.plainCell);
    this.#fallbacks = axes.map((axis) =>
      axis.longFallback === undefined ? fallbackNumber(axis) : undefined,
    );
    this.terms = axes.map((axis, input) =>
      Unknown.of(logic, axis, this.plain[input], this.#fallbacks[input]),
    );
    const numbers = this.terms.some(({ quantity }) => quantity) ? PLAIN_NUMBERS : [];
    this.#plainCases = numbers
      .map((number) => this.#plainCase(number))
      .map((found) => [found, this.simulate(found)]);
  }

  simulate({ cells, numbers }: Found): Simulation {
    const assignment: Assignment = { trueVariables: new Set(), numbers: new Map() };
    for (const [input, term] of this.terms.entries())
      term.assign(cells[input]!, numbers[input], assignment);
    return new Simulation(this.logic, assignment);
  }

  /** A case with another number for a summed input. */
  moved({ cells, numbers }: Found, input: number, number: Rational): Found {
    const cell = (this.axes[input]!.domain as Scale).cellOfNumber(number);
    return { cells: cells.with(input, cell), numbers: numbers.with(input, number) };
  }

  /** Whether some gates may hold together. "No" is a proof. */
  mayHold(gates: readonly Literal[]): boolean {
    return this.#plainWith(gates) !== undefined || this.logic.mayHold(gates);
  }

  /** Some case in which the gates hold. */
  find(gates: readonly Literal[], maxDoubts?: number): Found | undefined {
    const plain = this.#plainWith(gates);
    if (plain) return plain;
    const solution = this.logic.find(gates, maxDoubts);
    return solution && caseIn(solution, this.terms);
  }

  exampleOf(found: Found): Example {
    return this.#example(found, (input) => this.axes[input]!.domain.valueIn(found.cells[input]!));
  }

  /** That some inputs take their fallbacks. */
  fallenBack(inputs: readonly number[]): Literal[] {
    return inputs.map((input) => {
      const axis = this.axes[input]!;
      const cell = axis.domain.cellOf(axis.longFallback ?? axis.fallback);
      return cell === undefined ? FALSE : this.terms[input]!.is(cell, fallbackNumber(axis));
    });
  }

  /**
   * The plainest case in which a gate holds, which is the same on every solver unless there are sums.
   * The solver must have a model for it.
   *
   * @param given - Gates that the case meets too, and that the condition takes for granted.
   * @param sumsIn - The sums that the condition may speak of.
   */
  witness(
    goal: Literal,
    given: readonly Literal[],
    sumsIn: (example: Example) => SpokenFacet[],
  ): Witness {
    const { logic } = this;
    const found = this.plainest([goal, ...given]);
    const own = this.facetsOf(found);
    const numbers = this.#exactNumbers(found);
    const sums = sumsIn(this.exampleOf(found));
    const facets = [...own, ...sums, ...numbers];
    // Where not even the whole example gives a proof, it is its own condition.
    const isProved =
      numbers.length === 0 || !logic.mayHold([-goal, ...given, ...gatesOf(asFound(facets))]);
    const condition: Condition = isProved
      ? conditionOf(logic, facets, goal, given)
      : asFound([
          ...own.filter((_, input) => !found.numbers[input] && own[input]!.size > 1),
          ...numbers,
        ]);
    const example = this.#example(found, (input) => {
      const { domain, fallback } = this.axes[input]!;
      const range = condition.get(own[input]!);
      const cell = found.cells[input]!;
      if (range) return domain.valueIn(cell, range[0] === 0 ? 'high' : 'low');
      return domain.cellOf(fallback) === cell ? fallback! : domain.valueIn(cell);
    });
    const comparisons = [...condition].map(([facet, range]) => facet.describe(range));
    const outside = [goal, ...given, -logic.and(gatesOf(condition))];
    const hasOthers = settledOr<boolean | undefined>(
      () => this.find(outside, FEW_DOUBTS) !== undefined,
      () => undefined,
    );
    const isOnInputs = !sums.some((facet) => condition.has(facet));
    return { example, condition: comparisons.join(' && ') || 'true', hasOthers, isOnInputs, found };
  }

  /** The cell of each input. */
  facetsOf({ cells }: Found): SpokenFacet[] {
    return this.axes.map(({ name, type, domain }, input) => {
      const term = this.terms[input]!;
      return {
        variable: input,
        cell: cells[input]!,
        size: domain.size,
        isOrdered: domain.isOrdered,
        within: (range) => term.within(range),
        cellUnder: (assignment) => term.cellUnder(assignment),
        describe: (range) =>
          domain
            .describe(name, range)
            .map((one) => writeComparison(one, type))
            .join(' && '),
      };
    });
  }

  /** Brings each input in turn as near to its plain cell as it can come. */
  plainest(gates: readonly Literal[]): Found {
    const first = this.find(gates);
    // A second look may tell more than the first, since the theory learns as it goes.
    if (!first)
      throw this.terms.some(({ quantity }) => quantity) ? new NotSettled() : disagreement();
    let found = first;
    const fixed = [...gates];
    const meets = (gate: Literal): boolean => {
      const next = settledOr(
        () => this.logic.briefly(PATIENCE, () => this.find([...fixed, gate], FEW_DOUBTS)),
        () => undefined,
      );
      found = next ?? found;
      return next !== undefined;
    };
    const takes = (input: number, [gate, number]: Wish): boolean => {
      const tried = [found, this.moved(found, input, number)];
      const simulated = tried.find((one) => this.simulate(one).meets([gate, ...fixed]));
      found = simulated ?? found;
      return simulated !== undefined || meets(gate);
    };
    for (const [input, term] of this.terms.entries()) {
      const wish = this.#wishesOf(input).find((one) => takes(input, one));
      if (wish) fixed.push(wish[0]);
      const plain = this.plain[input]!;
      const canBeIn = (range: Cells): boolean => meets(term.within(range));
      const { size } = this.axes[input]!.domain;
      if (found.cells[input]! >= plain || canBeIn([plain, size])) {
        firstWhere(plain, found.cells[input]!, (cell) => canBeIn([plain, cell + 1]));
      } else
        firstWhere(1, plain - found.cells[input]!, (distance) =>
          canBeIn([plain - distance, plain]),
        );
      fixed.push(term.within(only(found.cells[input]!)));
    }
    return found;
  }

  /** What a person would choose for a summed number, the likeliest first. */
  #wishesOf(input: number): Wish[] {
    const { quantity } = this.terms[input]!;
    if (!quantity || this.axes[input]!.type === 'date') return [];
    const { bounds } = this.logic.arithmetic;
    const fallback = this.#fallbacks[input];
    const signs: Wish[] = [
      [bounds.aboveZero(quantity()), Rational.ONE],
      [bounds.atLeastZero(quantity()), Rational.ZERO],
    ];
    return fallback
      ? [[bounds.equal(quantity(), constantOf(fallback)), fallback], ...signs]
      : signs;
  }

  #plainCase(number: Rational): Found {
    let found: Found = { cells: this.plain, numbers: this.axes.map(() => undefined) };
    for (const [input, { type, domain }] of this.axes.entries()) {
      if (!this.terms[input]!.quantity) continue;
      const own = type === 'date' ? (domain as Scale).plain : number;
      found = this.moved(found, input, this.#fallbacks[input] ?? own);
    }
    return found;
  }

  #plainWith(gates: readonly Literal[]): Found | undefined {
    return this.#plainCases.find(([, simulation]) => simulation.meets(gates))?.[0];
  }

  /** @param otherwise - The value of an input whose number does not count. */
  #example({ numbers }: Found, otherwise: (input: number) => Value): Example {
    return Object.fromEntries(
      this.axes.map(({ name, domain }, input) => {
        const number = numbers[input];
        return [name, number ? (domain as Scale).valueOf(number)! : otherwise(input)];
      }),
    );
  }

  #exactNumbers({ cells, numbers }: Found): SpokenFacet[] {
    return this.axes.flatMap((axis, input) => {
      const number = numbers[input];
      if (!number) return [];
      const gate = this.terms[input]!.is(cells[input]!, number);
      const text = saying(axis, (axis.domain as Scale).valueOf(number)!);
      const yesOrNo = { cell: cellAt(1), size: 2, isOrdered: false };
      return { variable: undefined, ...yesOrNo, within: () => gate, describe: () => text };
    });
  }
}
