// All cases at once, and how one of them is picked and described for a person.
import { firstWhere } from '@klm/common';
import type { Literal } from '@klm/sat';
import type { Value } from '@klm/syntax';
import { writeComparison } from '@klm/syntax/internal';
import { fallbackNumber } from '../evaluation/case.js';
import { FALSE } from '../circuit/constants.js';
import type { Logic } from '../circuit/logic.js';
import { disagreement } from '../circuit/minimal.js';
import { caseIn, Unknown } from '../circuit/terms.js';
import type { Found } from '../circuit/terms.js';
import { saying } from '../program/statements.js';
import type { Variable } from '../program/statements.js';
import { cellAt, only } from '../domains/cells.js';
import type { Cell, Cells } from '../domains/cells.js';
import type { Scale } from '../domains/scale.js';
import { NotSettled, settledOr } from '../circuit/unsettled.js';
import { asFound, conditionOf, gatesOf } from './condition.js';
import type { Condition, Facet } from './condition.js';

/** A complete case. */
export type Example = Readonly<Record<string, Value>>;

export type Axis = Pick<
  Variable,
  'name' | 'type' | 'domain' | 'fallback' | 'longFallback' | 'isSummed'
>;

export interface Witness {
  readonly example: Example;
  /** A condition under which every valid case is like the example. */
  readonly condition: string;
  /** Whether there are such cases outside the condition too, unless that is not settled. */
  readonly hasOthers: boolean | undefined;
}

/** A search that only makes an example plainer gives up after so many models with no example. */
const FEW_DOUBTS = 2;

export class Space {
  readonly terms: readonly Unknown[];
  /** By input: the cell of its fallback, or else the one that a person would think of first. */
  readonly plain: readonly Cell[];

  constructor(
    readonly logic: Logic,
    private readonly axes: readonly Axis[],
  ) {
    this.plain = axes.map(({ domain, fallback }) => domain.cellOf(fallback) ?? domain.plainCell);
    this.terms = axes.map((axis, input) => {
      const anchor = axis.longFallback === undefined ? fallbackNumber(axis) : undefined;
      return Unknown.of(logic, axis, this.plain[input], anchor);
    });
  }

  /** Some case in which the gates hold. */
  find(gates: readonly Literal[], maxDoubts?: number): Found | undefined {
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
    sumsIn: (example: Example) => Facet[],
  ): Witness {
    const { logic } = this;
    const found = this.plainest([goal, ...given]);
    const own = this.facetsOf(found);
    const numbers = this.#exactNumbers(found);
    const facets = [...own, ...sumsIn(this.exampleOf(found)), ...numbers];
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
      () => logic.find(outside, FEW_DOUBTS) !== undefined,
      () => undefined,
    );
    return { example, condition: comparisons.join(' && ') || 'true', hasOthers };
  }

  /** The cell of each input. */
  facetsOf({ cells }: Found): Facet[] {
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
        () => this.find([...fixed, gate], FEW_DOUBTS),
        () => undefined,
      );
      found = next ?? found;
      return next !== undefined;
    };
    for (const [input, term] of this.terms.entries()) {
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

  /** @param otherwise - The value of an input whose number does not count. */
  #example({ numbers }: Found, otherwise: (input: number) => Value): Example {
    return Object.fromEntries(
      this.axes.map(({ name, domain }, input) => {
        const number = numbers[input];
        return [name, number ? (domain as Scale).valueOf(number)! : otherwise(input)];
      }),
    );
  }

  #exactNumbers({ cells, numbers }: Found): Facet[] {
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
