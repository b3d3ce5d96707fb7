// The smallest changes to a case that would give a decision another value.
import type { Literal } from '@klm/sat';
import { Totalizer } from '@klm/sat/internal';
import type { Budget, Value } from '@klm/syntax';
import { Deadline } from '@klm/syntax/internal';
import { firstWhere } from '@klm/syntax/internal/collections';
import type { Case } from './case.js';
import type { Core } from './core.js';
import { Circuit } from './encoding/circuit.js';
import { Logic } from './encoding/logic.js';
import { disagreement } from './encoding/minimal.js';
import { Rivals } from './encoding/rivals.js';
import { known, Unknown } from './encoding/terms.js';
import { Fillings } from './missing/fillings.js';
import { isCell, type Filling, type Outcome } from './outcome.js';
import type { Decision } from './program.js';
import { CompiledRules, type RuleSet } from './rule-set.js';
import { membersOf, only, type Cell, type Cells } from './types/cells.js';

/** Other values for some inputs, and the value that a decision would then have. */
export interface WhatIf {
  /** The inputs that change or are filled in, with their new values. */
  readonly inputs: Readonly<Record<string, Value>>;
  /** The value of the decision. */
  readonly value: boolean | string;
}

const MAX_CHANGES = 5;

interface Change {
  /** The new cell of each input that changes. */
  readonly cells: ReadonlyMap<number, Cell>;
  readonly value: Cell;
}

/** A decision, with the literal that asks for each of its other values. */
interface Goal {
  readonly decision: Decision;
  readonly wanted: ReadonlyMap<Cell, Literal>;
}

/** The cell of each input that a case gives. */
type Given = readonly (Cell | undefined)[];

class Changes {
  readonly #rivals: Rivals;
  readonly #terms: readonly Unknown[];
  readonly #circuit: Circuit;
  /** By input: that it is changed, or filled in. */
  readonly #changed: readonly Literal[];
  readonly #count: Totalizer;

  constructor(
    private readonly core: Core,
    private readonly logic: Logic,
    private readonly given: Given,
  ) {
    const { inputs } = core.program;
    this.#rivals = new Rivals(core);
    this.#terms = inputs.map(({ index, domain }) => new Unknown(logic, domain, given[index]));
    this.#circuit = new Circuit(core.program, logic, this.#rivals, this.#terms);
    logic.addClause([this.#circuit.valid()]);
    this.#changed = this.#terms.map((term, input) =>
      given[input] === undefined ? logic.fresh() : -term.within(only(given[input])),
    );
    this.#count = new Totalizer(logic, this.#changed);
  }

  of(decision: Decision, current: Outcome): Change[] {
    const { logic } = this;
    const others = membersOf([0, decision.domain.size]).filter((value) => value !== current);
    const goal = { decision, wanted: new Map(others.map((value) => [value, logic.fresh()])) };
    for (const [value, literal] of goal.wanted)
      logic.addClause([-literal, this.#circuit.of(decision).is[value]!]);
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
      const found = this.#find(goal, gates);
      if (!found) break;
      const change = this.#nearest(goal, found);
      changes.push(change);
      const beyond = [...change.cells].map(([input, cell]) =>
        this.#movedTo(input, this.#beyond(input, cell)),
      );
      gates.push(-logic.and([goal.wanted.get(change.value)!, ...beyond]));
    }
    return changes;
  }

  #movedTo(input: number, cells: Cells): Literal {
    return this.logic.and([this.#changed[input]!, this.#terms[input]!.within(cells)]);
  }

  /** The cells that would be the same change, taken further. */
  #beyond(input: number, cell: number): Cells {
    const { isOrdered, size } = this.core.program.inputs[input]!.domain;
    const from = this.given[input];
    if (!isOrdered) return only(cell);
    if (from === undefined) return [0, size];
    return cell > from ? [cell, size] : [0, cell + 1];
  }

  /** Brings each number and date of a change back as far as it can go. */
  #nearest(goal: Goal, change: Change): Change {
    const { given } = this;
    const moves = (input: number): boolean =>
      this.core.program.inputs[input]!.domain.isOrdered && given[input] !== undefined;
    const upTo = (input: number, cell: number): Cells =>
      moves(input)
        ? [Math.min(cell, given[input]!), Math.max(cell, given[input]!) + 1]
        : only(cell);
    for (const input of [...change.cells.keys()].filter(moves)) {
      const step = Math.sign(change.cells.get(input)! - given[input]!);
      firstWhere(1, Math.abs(change.cells.get(input)! - given[input]!), (distance) => {
        const limits = new Map<number, number>(change.cells).set(
          input,
          given[input]! + step * distance,
        );
        const gates = this.#changed.map((changed, other) =>
          limits.has(other) ? this.#movedTo(other, upTo(other, limits.get(other)!)) : -changed,
        );
        const nearer = this.#find(goal, [goal.wanted.get(change.value)!, ...gates], change.value);
        change = nearer ?? change;
        return nearer !== undefined;
      });
    }
    return change;
  }

  /** A change for which some gates hold, and whose value no filling of the rest can upset. */
  #find(goal: Goal, gates: readonly Literal[], sought?: Cell): Change | undefined {
    const { logic, given } = this;
    while (logic.admits(gates)) {
      const value = sought ?? [...goal.wanted].find(([, literal]) => logic.holds(literal))![0];
      const read = this.#terms.map((term, input) => [input, term.read()] as const);
      const cells = new Map(
        read.filter(([input, cell]) =>
          given[input] === undefined ? logic.holds(this.#changed[input]!) : cell !== given[input],
        ),
      );
      const changed = given.map((cell, input) => cells.get(input) ?? cell ?? 'missing');
      const against = this.#against(goal.decision, value, changed);
      if (!against) return { cells, value };
      this.#survive(goal, against);
    }
    return undefined;
  }

  /** A valid filling of a case in which a decision lacks a value. */
  #against(decision: Decision, value: Cell, changed: Filling): Filling | undefined {
    const { core } = this;
    const { deadline } = this.logic;
    if (!changed.includes('missing')) {
      const { outcome } = core.run(changed, deadline).of(decision);
      if (core.broken(changed) || outcome !== value) throw disagreement();
      return undefined;
    }
    return Fillings.during(core, changed, deadline, (fillings) => {
      const { circuit } = fillings;
      return fillings.find([circuit.valid(), -circuit.outcome(decision, value)]);
    });
  }

  /** Requires of every change that it gives its value when what it leaves out is filled in like this. */
  #survive({ decision, wanted }: Goal, filling: Filling): void {
    const { logic } = this;
    const terms = this.#terms.map((term, input) => {
      if (this.given[input] !== undefined) return term;
      const other = known(filling[input] as Cell);
      return {
        within: (cells: Cells) =>
          logic.choose(this.#changed[input]!, term.within(cells), other.within(cells)),
      };
    });
    const circuit = new Circuit(this.core.program, logic, this.#rivals, terms);
    const valid = circuit.valid();
    for (const [value, literal] of wanted)
      logic.addClause([-literal, -valid, circuit.outcome(decision, value)]);
  }
}

/**
 * For each decision, up to five valid changes to a case that give it another value. They all have
 * the fewest inputs that can, and move numbers and dates no further than they must.
 */
export function whatIf(rules: RuleSet, values: Case, budget?: Budget): Record<string, WhatIf[]> {
  const deadline = new Deadline(budget);
  const own = CompiledRules.of(rules);
  const core = own.open();
  const { inputs, decisions } = core.program;
  const verdicts = own.settle(values, deadline);
  const given = own.cases.read(values).map((outcome) => (isCell(outcome) ? outcome : undefined));
  function entryOf([input, cell]: [number, Cell]): [string, Value] {
    const { name, domain } = inputs[input]!;
    const isLowered = given[input] === undefined ? cell === 0 : cell < given[input];
    return [name, domain.valueIn(cell, isLowered ? 'high' : 'low')];
  }
  const byInputs = (a: Change, b: Change): number => {
    const [first, second] = [a, b].map(({ cells }) => [...cells].flat()) as [number[], number[]];
    return first.map((number, at) => number - second[at]!).find(Boolean) ?? 0;
  };
  return Logic.during(core.engine.backend, deadline, (logic) => {
    const changes = inputs.length > 0 ? new Changes(core, logic, given) : undefined;
    const entries = decisions.map((decision, at): [string, WhatIf[]] => {
      deadline.at('looking for changes', at, decisions.length);
      const found = (changes?.of(decision, verdicts[at]!.outcome) ?? []).sort(byInputs);
      const whatIfOf = ({ cells, value }: Change): WhatIf => ({
        inputs: Object.fromEntries([...cells].map(entryOf)),
        value: decision.domain.valueIn(value) as boolean | string,
      });
      return [decision.name, found.map(whatIfOf)];
    });
    return Object.fromEntries(entries);
  });
}
