// Which rule is narrower than which, given the types, the constraints and the strict statements of
// earlier decisions. A pair is compared only when it is asked about.
import { groupBy, type Deadline } from '@klm/common';
import type { Backend, Literal } from '@klm/sat';
import type { Line } from '@klm/syntax';
import type { Strict } from '@klm/syntax/internal';
import type { Test } from './conditions.js';
import { Logic } from '../circuit/logic.js';
import { minimalRefutation } from '../circuit/minimal.js';
import { Unknown } from '../circuit/terms.js';
import { inOrder } from '../program/lines.js';
import type { Program } from '../program/program.js';
import type { Decision, Rule } from '../program/statements.js';

/** The constraints and all strict statements, in a solver that has every variable free. */
interface Background {
  readonly logic: Logic;
  readonly terms: readonly Unknown[];
  /** By decision: the gate for all that comes before it. */
  readonly before: readonly Literal[];
  readonly allOf: (statements: readonly Strict[]) => Literal;
}

/** What the solver has said of one rule. */
interface Known {
  /** The cells of some world of the rule, or nothing if it has none. */
  readonly world: readonly number[] | undefined;
  readonly entails: Map<Test, boolean>;
}

export class Specificity {
  readonly #known = new WeakMap<Rule, Known>();
  #background: Background | undefined;

  constructor(
    protected readonly program: Program,
    private readonly backend: Backend,
  ) {}

  /** Whether one rule of a decision gives another value or sum than a second, and is narrower, or is earlier under `ordered`. */
  overrides(rule: Rule, other: Rule, decision: Decision, deadline: Deadline): boolean {
    if (rule.value === other.value) return false;
    if (decision.isOrdered) return rule.place < other.place;
    deadline.tick();
    return (
      this.implies(rule, other, decision, deadline) &&
      !this.implies(other, rule, decision, deadline)
    );
  }

  /** The constraints and strict lines by which one rule implies another, with none to spare. */
  groundsOf(rule: Rule, other: Rule, decision: Decision, deadline: Deadline): Line[] {
    const { constraints, decisions } = this.program;
    const earlier = decisions.filter(({ index }) => index < decision.index);
    const background = [...constraints, ...earlier.flatMap(({ requirements }) => requirements)];
    if (background.length === 0) return [];
    const { logic, terms, allOf } = this.#open(deadline);
    const holds = ({ tests }: Rule): Literal =>
      logic.and(tests.map(({ variable, cells }) => terms[variable]!.within(cells)));
    const byLine = [...groupBy(background, ({ source }) => source)];
    const gates = new Map(byLine.map(([line, statements]) => [line, allOf(statements)]));
    return inOrder(minimalRefutation(logic, [holds(rule), -holds(other)], gates));
  }

  dispose(): void {
    this.#background?.logic.dispose();
  }

  /** Only rules that can hold under the types are asked about. */
  protected implies(rule: Rule, other: Rule, decision: Decision, deadline: Deadline): boolean {
    return other.tests.every((test) => this.entails(rule, test, decision, deadline));
  }

  protected knownOf(rule: Rule, decision: Decision, deadline: Deadline): Known {
    let known = this.#known.get(rule);
    if (!known) {
      const { logic, terms } = this.#open(deadline);
      const result = logic.refute(this.#supposing(rule, decision, deadline));
      known = {
        world:
          result.outcome === 'unsatisfiable'
            ? undefined
            : terms.map((term) => term.cellUnder(result.candidate)),
        entails: new Map(),
      };
      this.#known.set(rule, known);
    }
    return known;
  }

  protected entails(rule: Rule, test: Test, decision: Decision, deadline: Deadline): boolean {
    const known = this.knownOf(rule, decision, deadline);
    let answer = known.entails.get(test);
    if (answer === undefined) {
      const { logic, terms } = this.#open(deadline);
      answer = !logic.mayHold([
        ...this.#supposing(rule, decision, deadline),
        -terms[test.variable]!.within(test.cells),
      ]);
      known.entails.set(test, answer);
    }
    return answer;
  }

  #supposing({ tests }: Rule, { index }: Decision, deadline: Deadline): Literal[] {
    const { terms, before } = this.#open(deadline);
    const background = before[index - this.program.inputs.length]!;
    return [background, ...tests.map(({ variable, cells }) => terms[variable]!.within(cells))];
  }

  #open(deadline: Deadline): Background {
    this.#background ??= this.#encode(deadline);
    this.#background.logic.deadline = deadline;
    return this.#background;
  }

  #encode(deadline: Deadline): Background {
    const { program } = this;
    const logic = new Logic(this.backend, deadline);
    try {
      // A measure is one more input here, so no number is ever solved for.
      const terms = program.domains.map((domain) => new Unknown(logic, domain));
      const defined = new Map<number, Literal>();
      const gateOf = (atom: string): Literal => {
        const { variable, cells } = program.testOf(atom);
        return defined.get(variable) ?? terms[variable]!.within(cells);
      };
      for (const { index, meaning } of program.derivations.all)
        if (meaning.kind === 'condition')
          defined.set(index, logic.formula(meaning.formula, gateOf));
      const allOf = (statements: readonly Strict[]): Literal =>
        logic.and(statements.map(({ formula }) => logic.formula(formula, gateOf)));
      const before = [allOf(program.constraints)];
      for (const { requirements } of program.decisions)
        before.push(logic.and([before.at(-1)!, allOf(requirements)]));
      return { logic, terms, before, allOf };
    } catch (error) {
      logic.dispose();
      throw error;
    }
  }
}
