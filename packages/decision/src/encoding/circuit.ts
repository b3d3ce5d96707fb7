// The steps of the evaluator as gates, so that a solver can speak of many cases at once.
import type { Literal } from '@klm/sat';
import type { Formula } from '@klm/syntax';
import { atomsOf } from '@klm/syntax/internal';
import type { Test } from '../conditions.js';
import type { Outcome } from '../outcome.js';
import type { Decision, Program, Requirement, Rule } from '../program.js';
import { cellAt, membersOf } from '../types/cells.js';
import { FALSE, TRUE, type Logic } from './logic.js';
import type { Rivals } from './rivals.js';
import { coveredBy, type Stretch } from './stretches.js';
import { known, type Term } from './terms.js';

/** The gates of one decision. */
export interface Gates {
  /** By cell: that it is the value. */
  readonly is: readonly Literal[];
  readonly decided: Literal;
  readonly blocked: Literal;
  readonly gap: Literal;
  /** That the strict statements leave no value, and that the defaults do not settle on one. */
  readonly strictConflict: Literal;
  readonly defaultConflict: Literal;
  /** That it is not blocked, and the strict statements leave a choice. */
  readonly open: Literal;
  /** That the rules that stand disagree, supposing that it is open. */
  readonly split: Literal;
  /** By cell: that the strict statements leave it. */
  readonly left: readonly Literal[];
  /** For each rule that can: that it stands, supposing that the decision is open. */
  readonly stands: ReadonlyMap<Rule, Literal>;
}

export class Circuit {
  readonly #terms: Term[];
  readonly #gates = new Map<Decision, Gates>();
  readonly #tests = new Map<Test, Literal>();

  constructor(
    readonly program: Program,
    readonly logic: Logic,
    private readonly rivals: Rivals,
    inputs: readonly Term[],
  ) {
    this.#terms = [...inputs];
  }

  /** That the case keeps every constraint. */
  valid(): Literal {
    return this.logic.and(this.program.constraints.map(({ formula }) => this.formula(formula)));
  }

  /** A test of a decision holds only where that has a value. */
  test(test: Test): Literal {
    let gate = this.#tests.get(test);
    if (gate === undefined) {
      const decision = this.program.decisionAt(test.variable);
      if (decision) this.of(decision);
      gate = this.#terms[test.variable]!.within(test.cells);
      this.#tests.set(test, gate);
    }
    return gate;
  }

  formula(formula: Formula): Literal {
    return this.logic.formula(formula, (atom) => this.test(this.program.testOf(atom)));
  }

  holds({ tests }: Pick<Rule, 'tests'>): Literal {
    return this.logic.and(tests.map((test) => this.test(test)));
  }

  /** That one of some rules of a decision stands, supposing that the decision is open. */
  stands(decision: Decision, rules: readonly Rule[]): Literal {
    const { stands } = this.of(decision);
    return this.logic.or(rules.map((rule) => stands.get(rule) ?? FALSE));
  }

  /** That a strict statement of a decision rules some value out. */
  binds(decision: Decision, requirement: Requirement): Literal {
    return this.logic.or(this.rulesOut(decision, requirement).map(({ gate }) => gate));
  }

  /** By cell: that some strict statements of a decision leave it. */
  leftBy(decision: Decision, requirements: readonly Requirement[]): Literal[] {
    const stretches = requirements.flatMap((requirement) => this.rulesOut(decision, requirement));
    return coveredBy(this.logic, stretches, decision.domain.size).map((gate) => -gate);
  }

  /** The stretches of values that a strict statement can rule out, each with the gate for its doing so. */
  rulesOut({ index, domain }: Decision, { when, then }: Requirement): Stretch[] {
    const { logic, program } = this;
    const guard = this.formula(when);
    if (guard === FALSE) return [];
    const tests = [...atomsOf([then])].map((atom) => program.testOf(atom));
    const ends = tests.flatMap(({ variable, cells }) => (variable === index ? cells : []));
    const starts = [...new Set([0, ...ends])]
      .filter((end) => end < domain.size)
      .sort((a, b) => a - b);
    const stretches = starts.map((from, at) => {
      const kept = logic.formula(then, (atom) => {
        const test = program.testOf(atom);
        return test.variable === index ? known(cellAt(from)).within(test.cells) : this.test(test);
      });
      return { from, to: starts[at + 1] ?? domain.size, gate: logic.and([guard, -kept]) };
    });
    return stretches.filter(({ gate }) => gate !== FALSE);
  }

  /** That a decision comes out in one way. */
  outcome(decision: Decision, outcome: Outcome): Literal {
    const gates = this.of(decision);
    switch (outcome) {
      case 'missing':
        return FALSE;
      case 'gap':
        return gates.gap;
      case 'blocked':
        return gates.blocked;
      case 'conflict':
        return this.logic.or([gates.strictConflict, gates.defaultConflict]);
      default:
        return gates.is[outcome]!;
    }
  }

  of(decision: Decision): Gates {
    // A long chain of decisions would overflow the stack, so they are built from the first.
    const wanted = new Set(this.#gates.has(decision) ? [] : [decision]);
    for (const { needs } of wanted) {
      for (const earlier of needs.map((index) => this.program.decisionAt(index)!)) {
        if (!this.#gates.has(earlier)) wanted.add(earlier);
      }
    }
    for (const next of [...wanted].sort((a, b) => a.index - b.index)) {
      const gates = this.#build(next);
      this.#gates.set(next, gates);
      this.#terms[next.index] = {
        within: (cells) => this.logic.or(membersOf(cells).map((cell) => gates.is[cell]!)),
      };
    }
    return this.#gates.get(decision)!;
  }

  #build(decision: Decision): Gates {
    const { logic } = this;
    const cells = [...Array(decision.domain.size).keys()];
    const earlier = decision.needs.map((index) =>
      this.#gates.get(this.program.decisionAt(index)!)!,
    );
    const reached = logic.and(earlier.map(({ decided }) => decided));

    const left = this.leftBy(decision, this.rivals.binding(decision));
    const several = logic.atLeastTwo(left);
    const open = logic.and([reached, several]);

    const applies = new Map<Rule, Literal>();
    for (const rule of this.rivals.live(decision)) {
      const gate = logic.and([this.holds(rule), left[rule.value]!]);
      if (gate !== FALSE) applies.set(rule, gate);
    }
    const stands = new Map<Rule, Literal>();
    const standing = cells.map((): Literal[] => []);
    for (const [rule, gate] of applies) {
      const rivals = this.rivals.overriding(rule, decision, logic.deadline);
      const unopposed = logic.and([gate, ...rivals.map((rival) => -(applies.get(rival) ?? FALSE))]);
      stands.set(rule, unopposed);
      standing[rule.value]!.push(unopposed);
    }
    const backed = standing.map((gates) => logic.or(gates));
    // The rules of a table seldom overlap, and a solver is slow to find that out for itself.
    const bothStand = (pair: readonly Rule[]): Literal =>
      logic.and(pair.map((rule) => stands.get(rule) ?? FALSE));
    const clashes = this.rivals.clashes(decision, logic.deadline);
    const split = clashes ? logic.or(clashes.map(bothStand)) : logic.atLeastTwo(backed);

    const wins = backed.map((gate) => logic.and([gate, -split]));
    let unpreferred = TRUE;
    for (const value of new Set(decision.preferences.map((preference) => preference.value))) {
      wins[value] = logic.and([backed[value]!, unpreferred]);
      unpreferred = logic.and([unpreferred, -backed[value]!]);
    }
    const is = cells.map((cell) =>
      logic.and([reached, logic.choose(several, wins[cell]!, left[cell]!)]),
    );
    // "Narrower" has no cycle, so if any rule applies then one stands.
    const gap = logic.and([open, -logic.or([...applies.values()])]);
    const strictConflict = logic.and([reached, -logic.or(left)]);
    const defaultConflict = logic.and([open, split, unpreferred]);
    const decided = logic.and([reached, -gap, -strictConflict, -defaultConflict]);
    return {
      is,
      decided,
      blocked: -reached,
      gap,
      strictConflict,
      defaultConflict,
      open,
      split,
      left,
      stands,
    };
  }
}
