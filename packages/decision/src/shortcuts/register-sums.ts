// The sums of a rule set, worked out in registers for one case at a time.
import { Rational, Registers } from '@klm/numbers';
import { numbersOf } from '@klm/syntax/internal';
import type { Part, Sum } from '@klm/syntax/internal';
import type { Cell } from '../domains/cells.js';
import type { Scale } from '../domains/scale.js';
import type { Outcomes } from '../evaluation/outcome.js';
import type { Program } from '../program/program.js';

/** Puts a number in its place, and gives that place. */
export type Step = () => number;

export class RegisterSums {
  readonly registers = new Registers();
  /** Counts the cases, so that each part is worked out once in a case. */
  case = 0;
  /** By id. */
  readonly #parts: Step[] = [];

  /** @param outcomes - Those of the case in hand. The number of each variable has the place of its index. */
  constructor(
    private readonly program: Program,
    private readonly outcomes: Outcomes,
  ) {
    program.variables.forEach(() => this.registers.add());
    for (const part of program.text.parts) {
      this.#parts.push(
        part.kind === 'name' ? this.#named(part.name) : this.#once(this.#ofPart(part)),
      );
    }
  }

  of({ terms, constant }: Sum): Step {
    const { registers } = this;
    const start = registers.add(constant);
    if (terms.length === 0) return () => start;
    const parts = terms.map(([{ id }]) => this.#parts[id]!);
    if (constant.sign === 0 && terms.length === 1 && terms[0]![1].equals(Rational.ONE))
      return parts[0]!;
    const factors = terms.map(([, factor]) => registers.add(factor));
    const total = registers.add();
    return () => {
      registers.copy(total, start);
      for (let at = 0; at < parts.length; at++)
        registers.addProduct(total, factors[at]!, parts[at]!());
      return total;
    };
  }

  /** Gives the cell of the number in a place, or NaN. */
  placing({ cuts }: Scale): (place: number) => number {
    const { registers } = this;
    const places = cuts.map(({ number }) => registers.add(number));
    const least = cuts.map(({ isPast }) => Number(isPast));
    return (place) => {
      if (!registers.isKnown(place)) return NaN;
      let low = 0;
      for (let high = places.length; low < high;) {
        const middle = (low + high) >> 1;
        const order = registers.compare(place, places[middle]!);
        if (Number.isNaN(order)) return NaN;
        if (order >= least[middle]!) low = middle + 1;
        else high = middle;
      }
      return low;
    };
  }

  #once(step: Step): Step {
    let latest = -1;
    let place = 0;
    return () => {
      if (latest !== this.case) place = step();
      latest = this.case;
      return place;
    };
  }

  #named(name: string): Step {
    const { outcomes, registers } = this;
    const variable = this.program.variable(name)!;
    const { index } = variable;
    const listed = numbersOf(variable)?.map((number) => registers.add(number));
    return listed ? () => listed[outcomes[index] as Cell]! : () => index;
  }

  #ofPart(part: Exclude<Part, { kind: 'name' }>): Step {
    const { outcomes, registers } = this;
    const result = registers.add();
    if (part.kind === 'count') {
      const judges = part.conditions.map((condition) => this.program.judgeOf(condition));
      return () => {
        let count = 0;
        for (const judge of judges) count += Number(judge(outcomes));
        registers.set(result, count, 1);
        return result;
      };
    }
    if (part.kind === 'product') {
      const factors = part.factors.map((sum) => this.of(sum));
      const divisors = part.divisors.map((sum) => this.of(sum));
      return () => {
        registers.set(result, 1, 1);
        for (const factor of factors) registers.multiply(result, factor());
        for (const divisor of divisors) registers.divide(result, divisor());
        return result;
      };
    }
    const { name } = part;
    const [first, ...others] = part.operands.map((sum) => this.of(sum));
    return () => {
      registers.copy(result, first!());
      if (others.length === 0) registers.apply(name, result, result);
      for (const other of others) registers.apply(name, result, other());
      return result;
    };
  }
}
