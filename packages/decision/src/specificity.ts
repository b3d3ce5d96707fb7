// Which rule is narrower than which, given the types, the constraints and the strict statements of
// earlier decisions. A pair is compared only when it is asked about.
import type { Literal } from '@klm/sat';
import type { Engine } from '@klm/sat/internal';
import type { Deadline } from '@klm/syntax/internal';
import { Logic } from './encoding/logic.js';
import { Unknown } from './encoding/terms.js';
import type { Decision, Program, Requirement, Rule, Test } from './program.js';
import { has, isSubset } from './types/cells.js';

/** The constraints and all strict statements, in a solver that has every variable free. */
interface Background {
  readonly logic: Logic;
  readonly terms: readonly Unknown[];
  /** By decision: the gate for all that comes before it. */
  readonly before: readonly Literal[];
}

/** What the solver has said of one rule. */
interface Known {
  /** The cells of the linked variables in some world of the rule, or nothing if it has none. */
  readonly world: ReadonlyMap<number, number> | undefined;
  readonly entails: Map<Test, boolean>;
}

export class Specificity {
  /** By variable: the first decision whose background mentions it. */
  readonly #linkedFrom: number[];
  readonly #firstLinked: number;
  readonly #known = new Map<Rule, Known>();
  #background: Background | undefined;

  constructor(
    private readonly program: Program,
    private readonly engine: Engine,
  ) {
    this.#linkedFrom = program.variables.map(() => Infinity);
    const owners = [{ index: -1, requirements: program.constraints }, ...program.decisions];
    for (const { index, requirements } of owners.toReversed()) {
      for (const variable of requirements.flatMap(({ mentions }) => mentions))
        this.#linkedFrom[variable] = index + 1;
    }
    this.#firstLinked =
      (owners.find(({ requirements }) => requirements.length > 0)?.index ?? Infinity) + 1;
  }

  /** Whether one rule of a decision gives another value than a second, and is narrower. */
  overrides(rule: Rule, other: Rule, decision: Decision, deadline: Deadline): boolean {
    if (rule.value === other.value) return false;
    deadline.tick();
    return (
      this.#implies(rule, other, decision, deadline) &&
      !this.#implies(other, rule, decision, deadline)
    );
  }

  dispose(): void {
    this.#background?.logic.dispose();
  }

  /** Only rules that can hold under the types are asked about. */
  #implies(rule: Rule, other: Rule, decision: Decision, deadline: Deadline): boolean {
    const { shortcuts } = this.engine;
    const isFree = shortcuts && decision.index < this.#firstLinked;
    const known = isFree ? undefined : this.#knownOf(rule, decision, deadline);
    if (known && !known.world) return true;
    let at = 0;
    for (const test of other.tests) {
      while (at < rule.tests.length && rule.tests[at]!.variable < test.variable) at++;
      const own = rule.tests[at]?.variable === test.variable ? rule.tests[at] : undefined;
      if (shortcuts) {
        // A variable that the background does not mention can take any cell that the rule allows.
        const { size } = this.program.variables[test.variable]!.domain;
        if (own === test || isSubset(own?.cells ?? [0, size], test.cells)) continue;
        if (decision.index < this.#linkedFrom[test.variable]!) return false;
        if (!has(test.cells, known!.world!.get(test.variable)!)) return false;
      }
      if (!this.#entails(rule, test, known!, decision, deadline)) return false;
    }
    return true;
  }

  #knownOf(rule: Rule, decision: Decision, deadline: Deadline): Known {
    let known = this.#known.get(rule);
    if (!known) {
      const { logic, terms } = this.#open(deadline);
      const isPossible = logic.admits(this.#supposing(rule, decision, deadline));
      const linked = isPossible
        ? [...terms.keys()].filter((variable) => this.#linkedFrom[variable]! <= decision.index)
        : [];
      const world = new Map(linked.map((variable) => [variable, terms[variable]!.read()]));
      known = { world: isPossible ? world : undefined, entails: new Map() };
      this.#known.set(rule, known);
    }
    return known;
  }

  #entails(rule: Rule, test: Test, known: Known, decision: Decision, deadline: Deadline): boolean {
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
    const logic = new Logic(this.engine.backend, deadline);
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
