// All cases at once, and how one of them is picked and described for a person.
import type { Literal } from '@klm/sat';
import type { Value } from '@klm/syntax';
import { firstWhere } from '@klm/syntax/internal/collections';
import { writeComparison } from '@klm/syntax/internal/rules';
import { FALSE, type Logic } from '../encoding/logic.js';
import { disagreement, minimalRefutation } from '../encoding/minimal.js';
import { Unknown } from '../encoding/terms.js';
import type { Variable } from '../program.js';
import { cellsOf, complement, intersection, membersOf, only } from '../types/cells.js';
import type { Cell, Cells } from '../types/cells.js';

/** A complete case. */
export type Example = Readonly<Record<string, Value>>;

export type Axis = Pick<Variable, 'name' | 'type' | 'domain' | 'fallback'>;

export interface Witness {
  readonly example: Example;
  /** A condition on the inputs under which every valid case is like the example. */
  readonly condition: string;
  /** Whether there are such cases outside the condition too. */
  readonly hasOthers: boolean;
}

/** A longer list is not searched for further values that would do as well. */
const MAX_WIDENED = 64;

export class Space {
  readonly terms: readonly Unknown[];
  /** By input: the cell of its fallback, or else the one that a person would think of first. */
  readonly plain: readonly Cell[];

  constructor(
    readonly logic: Logic,
    private readonly axes: readonly Axis[],
  ) {
    this.plain = axes.map(({ domain, fallback }) => domain.cellOf(fallback) ?? domain.plainCell);
    this.terms = axes.map(({ domain }, input) => new Unknown(logic, domain, this.plain[input]));
  }

  /** The cells of some case in which the gates hold. */
  find(gates: readonly Literal[]): Cell[] | undefined {
    return this.logic.admits(gates) ? this.terms.map((term) => term.read()) : undefined;
  }

  exampleOf(cells: readonly Cell[]): Example {
    return Object.fromEntries(
      this.axes.map(({ name, domain }, input) => [name, domain.valueIn(cells[input]!)]),
    );
  }

  /** That some inputs take their fallbacks. */
  fallenBack(inputs: readonly number[]): Literal[] {
    return inputs.map((input) => {
      const { domain, fallback } = this.axes[input]!;
      const cell = domain.cellOf(fallback);
      return cell === undefined ? FALSE : this.terms[input]!.within(only(cell));
    });
  }

  /**
   * The plainest case in which a gate holds, which is the same on every solver. There must be one.
   *
   * @param given - Gates that the case meets too, and that the condition takes for granted.
   */
  witness(goal: Literal, given: readonly Literal[] = []): Witness {
    const cells = this.plainest([goal, ...given]);
    const condition = this.condition(goal, given, cells);
    const entries = this.axes.map(({ name, domain, fallback }, input): [string, Value] => {
      const range = condition.get(input);
      const cell = cells[input]!;
      if (!range)
        return [name, domain.cellOf(fallback) === cell ? fallback! : domain.valueIn(cell)];
      return [name, domain.valueIn(cell, range[0] === 0 ? 'high' : 'low')];
    });
    const comparisons = [...condition].map(([input, range]) => this.describe(input, range));
    const meets = this.logic.and(
      [...condition].map(([input, range]) => this.terms[input]!.within(range)),
    );
    const hasOthers = this.logic.admits([goal, ...given, -meets]);
    return {
      example: Object.fromEntries(entries),
      condition: comparisons.join(' && ') || 'true',
      hasOthers,
    };
  }

  /** That an input is in some cells, as a rule set would say it. */
  describe(input: number, range: Cells): string {
    const { name, type, domain } = this.axes[input]!;
    const comparisons = domain.describe(name, range);
    return comparisons.map((comparison) => writeComparison(comparison, type)).join(' && ');
  }

  /** Brings each input in turn as near to its plain cell as it can come. */
  plainest(gates: readonly Literal[]): Cell[] {
    const first = this.find(gates);
    if (!first) throw disagreement();
    let cells = first;
    const fixed = [...gates];
    for (const [input, term] of this.terms.entries()) {
      const plain = this.plain[input]!;
      const canBeIn = (range: Cells): boolean => {
        const found = this.find([...fixed, term.within(range)]);
        cells = found ?? cells;
        return found !== undefined;
      };
      const { size } = this.axes[input]!.domain;
      if (cells[input]! >= plain || canBeIn([plain, size])) {
        firstWhere(plain, cells[input]!, (cell) => canBeIn([plain, cell + 1]));
      } else firstWhere(1, plain - cells[input]!, (distance) => canBeIn([plain - distance, plain]));
      fixed.push(term.within(only(cells[input]!)));
    }
    return cells;
  }

  /** Cells for as few inputs as will do, each as wide as it can be, under which the goal holds. */
  condition(goal: Literal, given: readonly Literal[], cells: readonly Cell[]): Map<number, Cells> {
    const { logic, terms } = this;
    const all = new Map(terms.map((term, input) => [input, term.within(only(cells[input]!))]));
    const needed = minimalRefutation(logic, [-goal, ...given], all);
    const condition = new Map(needed.map((input) => [input, only(cells[input]!)]));
    for (const input of needed) {
      const others = [...condition].filter(([other]) => other !== input);
      const gates = [...given, ...others.map(([other, range]) => terms[other]!.within(range))];
      condition.set(input, this.#widest(input, cells[input]!, goal, gates));
    }
    return condition;
  }

  #widest(input: number, cell: number, goal: Literal, gates: readonly Literal[]): Cells {
    const term = this.terms[input]!;
    const { size, isOrdered } = this.axes[input]!.domain;
    const fails = (range: Cells): boolean =>
      this.logic.admits([-goal, ...gates, term.within(range)]);
    if (isOrdered) {
      const from = firstWhere(0, cell, (start) => !fails([start, cell + 1]));
      return [from, firstWhere(cell + 1, size, (end) => fails([cell, end + 1]))];
    }
    if (size <= 2 || size > MAX_WIDENED) return only(cell);
    let range: Cells = [0, size];
    while (fails(range)) range = intersection(range, complement(only(term.read()), size));
    // A value that no valid case has here would hold too, but mislead.
    const occurs = (value: number): boolean =>
      this.logic.admits([...gates, term.within(only(value))]);
    return cellsOf(membersOf(range).filter(occurs));
  }
}
