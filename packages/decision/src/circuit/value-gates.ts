// The steps of the evaluator as gates, for a decision that is yes or no, or one of a list.
import { groupBy } from '@klm/common';
import type { Literal } from '@klm/sat';
import type { Line } from '@klm/syntax';
import { atomsOf } from '@klm/syntax/internal';
import { cellAt, has, membersOf } from '../domains/cells.js';
import type { Cell, Cells } from '../domains/cells.js';
import type { Trace } from '../evaluation/evaluator.js';
import type { Outcome } from '../evaluation/outcome.js';
import type { Requirement, Rule, ValueDecision } from '../program/statements.js';
import { FALSE, TRUE } from './constants.js';
import { anyOf, contestOf, under } from './gates.js';
import type { Gates, LineGate, Setting } from './gates.js';
import { coveredBy } from './stretches.js';
import type { Stretch } from './stretches.js';
import { known } from './terms.js';
import type { Term } from './terms.js';
import type { Values } from './values.js';

export class ValueGates implements Gates {
  readonly term: Term;
  readonly decided: Literal;
  readonly blocked: Literal;
  readonly gap: Literal;
  readonly strictConflict: Literal;
  readonly defaultConflict: Literal;
  readonly open: Literal;
  readonly split: Literal;
  readonly named: readonly LineGate[];
  readonly contenders: readonly Rule[];
  // By cell.
  readonly #is: readonly Literal[];
  readonly #left: readonly Literal[];
  readonly #supposed = new Map<Cell, Values>();
  readonly #stands: ReadonlyMap<Rule, Literal>;

  constructor(private readonly setting: Setting<ValueDecision>) {
    const { values, rivals, decision, reached } = setting;
    const { logic } = values;
    const cells = membersOf([0, decision.domain.size]);

    const unbound = decision.openRequirements.map(({ source, formula }) => {
      return { source, gate: logic.or(cells.map((cell) => this.#with(cell).isOpen(formula))) };
    });
    const bound = logic.and([reached, -anyOf(values, unbound)]);
    const left = this.#leftBy(rivals.binding(decision));
    const several = logic.atLeastTwo(left);

    const { applies, unopposed, unclear } = contestOf(setting, (value) => left[value]!);
    const isClear = -anyOf(values, unclear);
    this.#stands = unopposed;
    const standing = cells.map((): Literal[] => []);
    for (const [{ value }, gate] of unopposed) standing[value]!.push(gate);
    const backed = standing.map((gates) => logic.or(gates));
    // The rules of a table seldom overlap, and a solver is slow to find that out for itself.
    const bothStand = (pair: readonly Rule[]): Literal =>
      logic.and(pair.map((rule) => this.stands(rule)));
    const clashes = rivals.fewClashes(decision, logic.deadline);
    this.split = clashes ? logic.or(clashes.map(bothStand)) : logic.atLeastTwo(backed);

    const wins = backed.map((gate) => logic.and([gate, -this.split]));
    let unpreferred = TRUE;
    for (const value of new Set(decision.preferences.map((preference) => preference.value))) {
      wins[value] = logic.and([backed[value]!, unpreferred]);
      unpreferred = logic.and([unpreferred, -backed[value]!]);
    }
    const is = cells.map((cell) =>
      logic.and([bound, logic.choose(several, logic.and([wins[cell]!, isClear]), left[cell]!)]),
    );
    this.#is = is;
    this.#left = left;
    this.contenders = [...unopposed.keys()];
    this.blocked = -reached;
    this.open = logic.and([bound, several, isClear]);
    this.named = [
      ...under(values, reached, unbound),
      ...under(values, logic.and([bound, several]), unclear),
    ];
    // "Narrower" has no cycle, so if any rule applies then one stands.
    const uncovered = logic.and([this.open, -logic.or([...applies.values()])]);
    this.gap = logic.or([uncovered, anyOf(values, this.named)]);
    this.strictConflict = logic.and([bound, -logic.or(left)]);
    this.defaultConflict = logic.and([this.open, this.split, unpreferred]);
    this.decided = logic.and([reached, -this.gap, -this.strictConflict, -this.defaultConflict]);
    this.term = {
      within: (some) => logic.or(membersOf(some).map((cell) => is[cell]!)),
      hasValue: this.decided,
    };
  }

  gives(value: Cell): Literal {
    return this.#is[value]!;
  }

  leaves(value: Cell): Literal {
    return this.#left[value]!;
  }

  differ(a: Cell, b: Cell): Literal {
    return a === b ? FALSE : TRUE;
  }

  stands(rule: Rule): Literal {
    return this.#stands.get(rule) ?? FALSE;
  }

  binds(requirement: Requirement): Literal {
    return anyOf(this.setting.values, this.#rulesOut(requirement));
  }

  excludes(requirement: Requirement, values: Cells): Literal[] {
    return this.#rulesOut(requirement)
      .filter(({ from }) => has(values, from))
      .map(({ gate }) => gate);
  }

  leavesAnother(requirements: readonly Requirement[], outcome: Outcome): Literal {
    const others = this.#leftBy(requirements).filter((_, cell) => cell !== outcome);
    return this.setting.values.logic.or(others);
  }

  agrees(value: Cell, { outcome }: Pick<Trace, 'outcome'>): Literal {
    return value === outcome ? TRUE : FALSE;
  }

  deciders(): LineGate[] {
    const { values, decision } = this.setting;
    const { logic } = values;
    const forcing = decision.requirements.map((one) => ({
      source: one.source,
      gate: logic.and([this.decided, -this.open, this.binds(one)]),
    }));
    const giving = decision.rules.map((rule) => ({
      source: rule.source,
      gate: logic.and([this.open, this.stands(rule), this.gives(rule.value)]),
    }));
    return [...forcing, ...giving];
  }

  prefers(source: Line): Literal {
    const { values, decision } = this.setting;
    const firsts = [...groupBy(decision.preferences, ({ value }) => value).values()].map(
      ([one]) => one!,
    );
    const own = firsts.filter((one) => one.source === source).map(({ value }) => this.gives(value));
    return values.logic.and([this.open, this.split, values.logic.or(own)]);
  }

  strictFight(requirements: readonly Requirement[], isChosen: (line: Line) => Literal): Literal {
    return -this.setting.values.logic.or(this.#leftBy(requirements, isChosen));
  }

  defaultFight(rules: readonly Rule[], isChosen: (line: Line) => Literal): Literal {
    const { logic } = this.setting.values;
    const voiced = [...groupBy(rules, ({ value }) => value).values()].map((own) =>
      logic.or(own.map((rule) => logic.and([isChosen(rule.source), this.stands(rule)]))),
    );
    return logic.atLeastTwo(voiced);
  }

  /** By cell: that those of some strict statements whose lines are chosen leave it. */
  #leftBy(requirements: readonly Requirement[], isChosen?: (line: Line) => Literal): Literal[] {
    const { values, decision } = this.setting;
    const { logic } = values;
    const stretches = requirements.flatMap((requirement) => {
      const own = this.#rulesOut(requirement);
      const chosen = isChosen?.(requirement.source) ?? TRUE;
      return chosen === TRUE
        ? own
        : own.map((one) => ({ ...one, gate: logic.and([chosen, one.gate]) }));
    });
    return coveredBy(logic, stretches, decision.domain.size).map((gate) => -gate);
  }

  /** The stretches of values that a strict statement can rule out, each with the gate for its doing so. */
  #rulesOut({ formula, when, then, goesByValue }: Requirement): Stretch[] {
    const { values, decision } = this.setting;
    const { logic, program } = values;
    const { index, domain } = decision;
    const guard = values.formula(when);
    if (guard === FALSE) return [];
    if (goesByValue) {
      return membersOf([0, domain.size]).map((cell) => {
        return { from: cell, to: cell + 1, gate: this.#with(cell).truth(formula)[1] };
      });
    }
    const tests = [...atomsOf([then])].map((atom) => program.testOf(atom));
    const ends = tests.flatMap(({ variable, cells }) => (variable === index ? cells : []));
    const starts = [...new Set([0, ...ends])]
      .filter((end) => end < domain.size)
      .sort((a, b) => a - b);
    const stretches = starts.map((from, at) => {
      const kept = logic.formula(then, (atom) => {
        const test = program.testOf(atom);
        return test.variable === index ? known(cellAt(from)).within(test.cells) : values.test(test);
      });
      return { from, to: starts[at + 1] ?? domain.size, gate: logic.and([guard, -kept]) };
    });
    return stretches.filter(({ gate }) => gate !== FALSE);
  }

  /** All that is derived, supposing that the decision has a value. */
  #with(value: Cell): Values {
    const { values, decision } = this.setting;
    const supposed =
      this.#supposed.get(value) ?? values.supposing(new Map([[decision.index, known(value)]]));
    this.#supposed.set(value, supposed);
    return supposed;
  }
}
