// Which rule is narrower than which, given the types, the constraints and the strict statements of
// earlier decisions. A pair is compared only when it is asked about.
import type { Backend, Literal } from '@klm/sat';
import type { Deadline } from '@klm/syntax/internal';
import { Logic } from './encoding/logic.js';
import { Unknown } from './encoding/terms.js';
import type { Decision, Program, Requirement, Rule, Test } from './program.js';

/** The constraints and all strict statements, in a solver that has every variable free. */
interface Background {
  readonly logic: Logic;
  readonly terms: readonly Unknown[];
  /** By decision: the gate for all that comes before it. */
  readonly before: readonly Literal[];
}

/** What the solver has said of one rule. */
interface Known {
  /** The cells of some world of the rule, or nothing if it has none. */
  readonly world: readonly number[] | undefined;
  readonly entails: Map<Test, boolean>;
}

export class Specificity {
  readonly #known = new Map<Rule, Known>();
  #background: Background | undefined;

  constructor(
    protected readonly program: Program,
    private readonly backend: Backend,
  ) {}

  /** Whether one rule of a decision gives another value than a second, and is narrower. */
  overrides(rule: Rule, other: Rule, decision: Decision, deadline: Deadline): boolean {
    if (rule.value === other.value) return false;
    deadline.tick();
    return (
      this.implies(rule, other, decision, deadline) &&
      !this.implies(other, rule, decision, deadline)
    );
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
      const isPossible = logic.admits(this.#supposing(rule, decision, deadline));
      known = {
        world: isPossible ? terms.map((term) => term.read()) : undefined,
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
      answer = !logic.admits([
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
      const terms = program.variables.map(({ domain }) => new Unknown(logic, domain));
      const gateOf = (atom: string): Literal => {
        const { variable, cells } = program.testOf(atom);
        return terms[variable]!.within(cells);
      };
      const allOf = (requirements: readonly Requirement[]): Literal =>
        logic.and(requirements.map(({ formula }) => logic.formula(formula, gateOf)));
      const before = [allOf(program.constraints)];
      for (const { requirements } of program.decisions)
        before.push(logic.and([before.at(-1)!, allOf(requirements)]));
      return { logic, terms, before };
    } catch (error) {
      logic.dispose();
      throw error;
    }
  }
}
