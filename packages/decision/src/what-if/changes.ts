// The smallest changes to a case that would give a decision another value.
import { firstWhere } from '@klm/common';
import { constantOf, Rational, scaled, shifted } from '@klm/numbers';
import type { Literal } from '@klm/sat';
import { Totalizer } from '@klm/sat/internal';
import type { Quantity } from '../arithmetic/quantity.js';
import type { Core } from '../evaluation/core.js';
import { Circuit } from '../circuit/circuit.js';
import type { Logic } from '../circuit/logic.js';
import { disagreement } from '../circuit/minimal.js';
import { Rivals } from '../circuit/rivals.js';
import { caseIn, known, Unknown } from '../circuit/terms.js';
import type { Term } from '../circuit/terms.js';
import { isComplete } from '../evaluation/valuation.js';
import type { Inputs, Numbers } from '../evaluation/valuation.js';
import { Completions } from '../missing/completions.js';
import { isCell } from '../evaluation/outcome.js';
import type { Outcome } from '../evaluation/outcome.js';
import type { Decision } from '../program/statements.js';
import { membersOf, only } from '../domains/cells.js';
import type { Cell, Cells } from '../domains/cells.js';
import { NotSettled, settledOr } from '../circuit/unsettled.js';
import { moveUp } from './nearest-number.js';

const MAX_CHANGES = 5;
/** A summed input that is left out has no end of completions, so only this many are tried against a change. */
const MAX_COMPLETIONS = 40;

export interface Change {
  /** The new cell of each input that changes. */
  readonly cells: ReadonlyMap<number, Cell>;
  /** The numbers of the changed case. */
  readonly numbers: Numbers;
  readonly value: Cell;
}

/** A decision, with the literal that asks for each of its other values. */
interface Goal {
  readonly decision: Decision;
  readonly wanted: ReadonlyMap<Cell, Literal>;
}

export class Changes {
  /** The cell of each input that the case gives. */
  readonly #cells: readonly (Cell | undefined)[];
  readonly #rivals: Rivals;
  readonly #terms: readonly Unknown[];
  readonly #circuit: Circuit;
  /** By input: that it is changed, or filled in. */
  readonly #changed: readonly Literal[];
  readonly #count: Totalizer;

  constructor(
    private readonly core: Core,
    private readonly logic: Logic,
    private readonly given: Inputs,
  ) {
    const { numbers } = given;
    const cells = given.cells.map((outcome) => (isCell(outcome) ? outcome : undefined));
    this.#cells = cells;
    this.#rivals = new Rivals(core);
    this.#terms = core.program.inputs.map((input, at) =>
      Unknown.of(logic, input, cells[at], numbers[at]),
    );
    this.#circuit = new Circuit(core.program, logic, this.#rivals, this.#terms);
    logic.addClause([this.#circuit.valid()]);
    this.#changed = this.#terms.map((term, input) =>
      cells[input] === undefined ? logic.fresh() : -term.is(cells[input], numbers[input]),
    );
    this.#count = new Totalizer(logic, this.#changed);
  }

  of(decision: Decision, current: Outcome): Change[] {
    const { logic } = this;
    const others = membersOf([0, decision.domain.size]).filter((value) => value !== current);
    const goal = { decision, wanted: new Map(others.map((value) => [value, logic.fresh()])) };
    for (const [value, literal] of goal.wanted)
      logic.addClause([-literal, this.#circuit.of(decision).gives(value)]);
    const gates = [logic.or([...goal.wanted.values()])];
    const some = this.#find(goal, gates);
    if (!some) return [];
    const atMost = (size: number): Literal[] =>
      size < this.#count.size ? [-this.#count.atLeast(size + 1)] : [];
    let size = 1;
    while (size < some.cells.size && !this.#find(goal, [...gates, ...atMost(size)])) size++;
    gates.push(...atMost(size));

    const changes: Change[] = [];
    while (changes.length < MAX_CHANGES) {
      const found =
        changes.length === 0 ? this.#find(goal, gates) : this.#findIfSettled(goal, gates);
      if (!found) break;
      const change = this.#nearest(goal, found);
      changes.push(change);
      const alike = [...change.cells.keys()].map((input) => this.#movedAlike(input, change));
      gates.push(-logic.and([goal.wanted.get(change.value)!, ...alike]));
    }
    return changes;
  }

  /** That an input makes the same change, or takes it further. For a summed one, any move that way is the same. */
  #movedAlike(input: number, change: Change): Literal {
    const { isOrdered, size } = this.core.program.inputs[input]!.domain;
    const [from, cell] = [this.#cells[input], change.cells.get(input)!];
    if (!isOrdered) return this.#movedTo(input, only(cell));
    if (from === undefined) return this.#changed[input]!;
    if (this.#terms[input]!.quantity)
      return this.logic.arithmetic.bounds.aboveZero(this.#distance(input, change));
    return this.#movedTo(input, cell > from ? [cell, size] : [0, cell + 1]);
  }

  #movedTo(input: number, cells: Cells): Literal {
    return this.logic.and([this.#changed[input]!, this.#terms[input]!.within(cells)]);
  }

  /** 1 if a change moves a summed input up, and -1 if down. */
  #wayOf(input: number, { numbers }: Change): Rational {
    return Rational.of(numbers[input]!.compare(this.given.numbers[input]!));
  }

  /** How far a summed input moves, the way that it does in a change. */
  #distance(input: number, change: Change): Quantity {
    const moved = shifted(this.#terms[input]!.quantity!(), this.given.numbers[input]!.negated());
    return scaled(moved, this.#wayOf(input, change));
  }

  /** That an input is changed as in a change, or less far. */
  #noFurther(input: number, change: Change): Literal {
    const [from, cell] = [this.#cells[input], change.cells.get(input)];
    const term = this.#terms[input]!;
    if (cell === undefined) return -this.#changed[input]!;
    if (from === undefined || !this.core.program.inputs[input]!.domain.isOrdered)
      return this.logic.and([this.#changed[input]!, term.is(cell, change.numbers[input])]);
    if (!term.quantity)
      return this.#movedTo(input, [Math.min(cell, from), Math.max(cell, from) + 1]);
    const { bounds } = this.logic.arithmetic;
    const distance = this.#distance(input, change);
    const number = change.numbers[input]!.minus(this.given.numbers[input]!).abs();
    return this.logic.and([
      bounds.aboveZero(distance),
      -bounds.reaches(distance, { number, isPast: true }),
    ]);
  }

  /** Brings each number and date of a change back as far as it can go. */
  #nearest(goal: Goal, found: Change): Change {
    let change = found;
    const settled = new Map<number, Literal>();
    const tries = (input: number, gate: Literal): boolean => {
      const others = this.#changed.map((_, other) =>
        other === input ? gate : (settled.get(other) ?? this.#noFurther(other, change)),
      );
      const nearer = this.#findIfSettled(
        goal,
        [goal.wanted.get(change.value)!, ...others],
        change.value,
      );
      change = nearer ?? change;
      return nearer !== undefined;
    };
    for (const input of found.cells.keys()) {
      const { domain, type } = this.core.program.inputs[input]!;
      const [from, term] = [this.#cells[input], this.#terms[input]!];
      if (from === undefined || !domain.isOrdered) continue;
      if (!term.quantity) {
        const step = Math.sign(change.cells.get(input)! - from);
        firstWhere(1, Math.abs(change.cells.get(input)! - from), (distance) => {
          const cell = from + step * distance;
          return tries(
            input,
            this.#movedTo(input, [Math.min(cell, from), Math.max(cell, from) + 1]),
          );
        });
        continue;
      }
      const way = this.#wayOf(input, change);
      const to = (number: Rational): Change => ({
        ...change,
        numbers: change.numbers.with(input, number.times(way)),
      });
      moveUp(
        this.given.numbers[input]!.times(way),
        change.numbers[input]!.times(way),
        type !== 'number',
        {
          upTo: (number) => tries(input, this.#noFurther(input, to(number))),
          at: (number) => tries(input, term.is(from, number.times(way))),
        },
      );
      settled.set(input, term.is(from, change.numbers[input]));
    }
    return change;
  }

  #findIfSettled(goal: Goal, gates: readonly Literal[], sought?: Cell): Change | undefined {
    return settledOr(
      () => this.#find(goal, gates, sought),
      () => undefined,
    );
  }

  /** A change for which some gates hold, and whose value no completion of the rest can upset. */
  #find(goal: Goal, gates: readonly Literal[], sought?: Cell): Change | undefined {
    const { logic, given } = this;
    const isEndless = this.#terms.some(({ quantity }) => quantity);
    for (let completions = 0; ; completions++) {
      const solution = logic.find(gates);
      if (!solution) return undefined;
      const { model } = solution;
      if (isEndless && completions === MAX_COMPLETIONS) throw new NotSettled();
      const value = sought ?? [...goal.wanted].find(([, literal]) => model.holds(literal))![0];
      const read = caseIn(solution, this.#terms);
      const isChanged = (input: number): boolean => {
        if (this.#cells[input] === undefined) return model.holds(this.#changed[input]!);
        return (
          read.cells[input] !== this.#cells[input] ||
          read.numbers[input]?.equals(given.numbers[input]!) === false
        );
      };
      const cells = new Map([...read.cells.entries()].filter(([input]) => isChanged(input)));
      const changed = {
        cells: given.cells.map((cell, input) => cells.get(input) ?? cell),
        numbers: read.numbers.map((number, input) =>
          cells.has(input) ? number : given.numbers[input],
        ),
      };
      const against = this.#against(goal.decision, value, changed);
      if (!against) return { cells, numbers: changed.numbers, value };
      this.#survive(goal, against);
    }
  }

  /** A valid completion of a case in which a decision lacks a value. */
  #against(decision: Decision, value: Cell, changed: Inputs): Inputs | undefined {
    const { core } = this;
    const { deadline } = this.logic;
    if (isComplete(changed)) {
      const run = core.run(changed, deadline);
      if (core.broken(run.valuation) || run.of(decision).outcome !== value) throw disagreement();
      return undefined;
    }
    return Completions.during(core, changed, deadline, (completions) => {
      const { circuit } = completions;
      return completions.find([circuit.valid(), -circuit.of(decision).gives(value)]);
    });
  }

  /** Requires of every change that it gives its value when what it leaves out is filled in like this. */
  #survive({ decision, wanted }: Goal, completion: Inputs): void {
    const { logic } = this;
    const terms = this.#terms.map((term, input): Term => {
      if (this.#cells[input] !== undefined) return term;
      const gate = this.#changed[input]!;
      const other = known(completion.cells[input] as Cell);
      const quantity = (): Quantity =>
        logic.arithmetic.quantities.choice([
          { gate, value: term.quantity!() },
          { gate: -gate, value: constantOf(completion.numbers[input]!) },
        ]);
      return {
        within: (cells) => logic.choose(gate, term.within(cells), other.within(cells)),
        quantity,
      };
    });
    const circuit = new Circuit(this.core.program, logic, this.#rivals, terms);
    const valid = circuit.valid();
    for (const [value, literal] of wanted)
      logic.addClause([-literal, -valid, circuit.of(decision).gives(value)]);
  }
}
