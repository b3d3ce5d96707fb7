import type { Deadline } from '@klm/common';
import type { Backend } from '@klm/sat';
import type { Program } from '../program/program.js';
import { Reach } from '../program/reach.js';
import { Specificity } from '../evaluation/specificity.js';
import type { Decision, Rule } from '../program/statements.js';
import { has, isSubset } from '../domains/cells.js';

const MAX_REMEMBERED = 32;

/** A variable that the background does not mention can take any cell that a rule allows: no solver is needed. */
export class FastSpecificity extends Specificity {
  /** By variable: the first decision whose background mentions it. */
  readonly #linkedFrom: number[];
  /** By decision, and then by pair of rules. */
  readonly #answers: (boolean | undefined)[][] = [];
  /** The first decision that has any background. */
  readonly #firstLinked: number;

  constructor(program: Program, backend: Backend) {
    super(program, backend);
    this.#linkedFrom = program.domains.map(() => Infinity);
    const owners = [{ index: -1, requirements: program.constraints }, ...program.decisions];
    const reach = new Reach(program.text);
    for (const { index, requirements } of owners) {
      for (const atom of requirements.flatMap(({ formula }) => reach.newAtomsOf(formula))) {
        const { variable } = program.testOf(atom);
        this.#linkedFrom[variable] = Math.min(this.#linkedFrom[variable]!, index + 1);
      }
    }
    this.#firstLinked =
      (owners.find(({ requirements }) => requirements.length > 0)?.index ?? Infinity) + 1;
  }

  /** A small decision compares the same few pairs in case after case, so it keeps the answers. */
  override overrides(rule: Rule, other: Rule, decision: Decision, deadline: Deadline): boolean {
    const { length } = decision.rules;
    if (rule.value === other.value) return false;
    if (length > MAX_REMEMBERED || rule.index < 0 || other.index < 0)
      return super.overrides(rule, other, decision, deadline);
    this.#answers[decision.index] ??= [];
    const answers = this.#answers[decision.index]!;
    const pair = rule.index * length + other.index;
    answers[pair] ??= super.overrides(rule, other, decision, deadline);
    return answers[pair];
  }

  protected override implies(
    rule: Rule,
    other: Rule,
    decision: Decision,
    deadline: Deadline,
  ): boolean {
    const known =
      decision.index < this.#firstLinked ? undefined : this.knownOf(rule, decision, deadline);
    if (known && !known.world) return true;
    let at = 0;
    for (const test of other.tests) {
      const { variable, cells } = test;
      while (at < rule.tests.length && rule.tests[at]!.variable < variable) at++;
      const own = rule.tests[at]?.variable === variable ? rule.tests[at] : undefined;
      if (own === test || isSubset(own?.cells ?? [0, this.program.domains[variable]!.size], cells))
        continue;
      if (decision.index < this.#linkedFrom[variable]! || !has(cells, known!.world![variable]!))
        return false;
      if (!this.entails(rule, test, decision, deadline)) return false;
    }
    return true;
  }
}
