import type { Deadline } from '@klm/common';
import { testsOf, type Test } from '../evaluation/conditions.js';
import type { Core } from '../evaluation/core.js';
import { isCell, type Outcomes } from '../evaluation/outcome.js';
import type { Decision, Requirement, Rule } from '../program/statements.js';

const CLASHES_PER_RULE = 2;

/** The statements that can still hold once some inputs are known, and which rules meet which. */
export class Rivals {
  readonly #known: readonly Test[];
  readonly #live = new Map<Decision, readonly Rule[]>();
  /** By rule: how many are opposed to it. */
  readonly #opposed = new Map<Rule, number>();
  readonly #overriding = new Map<Rule, readonly Rule[]>();
  readonly #clashes = new Map<Decision, (readonly [Rule, Rule])[]>();

  constructor(
    private readonly core: Core,
    private readonly given: Outcomes = [],
  ) {
    this.#known = testsOf(given);
  }

  live(decision: Decision): readonly Rule[] {
    const live =
      this.#live.get(decision) ?? this.core.rulebookOf(decision).rules.overlapping(this.#known);
    this.#live.set(decision, live);
    return live;
  }

  binding(decision: Decision): readonly Requirement[] {
    return this.core.rulebookOf(decision).requirements.overlapping(this.#known);
  }

  /** The strict statements whose premises can hold along with that of one. */
  alongside({ tests }: Requirement, decision: Decision): readonly Requirement[] {
    return this.core.rulebookOf(decision).requirements.overlapping(tests);
  }

  /** The live rules that give another value than a live one, and can hold along with it. */
  opposed(rule: Rule, decision: Decision, deadline: Deadline): Rule[] {
    // What is known of a variable says more than a live rule's test of it.
    const open = rule.tests.filter(({ variable }) => !isCell(this.given[variable] ?? 'missing'));
    const tests = this.#known.concat(open).sort((a, b) => a.variable - b.variable);
    const overlapping = this.core.rulebookOf(decision).rules.overlapping(tests);
    deadline.tick(overlapping.length + 1);
    return overlapping.filter(({ value }) => value !== rule.value);
  }

  /** Those of them that override it. */
  overriding(rule: Rule, decision: Decision, deadline: Deadline): readonly Rule[] {
    let rivals = this.#overriding.get(rule);
    if (!rivals) {
      const rulebook = this.core.rulebookOf(decision);
      const opposed = this.opposed(rule, decision, deadline);
      rivals = opposed.filter((rival) => rulebook.overrides(rival, rule, deadline));
      this.#overriding.set(rule, rivals);
      this.#opposed.set(rule, opposed.length);
    }
    return rivals;
  }

  /** The pairs of live rules that can stand against each other: they overlap, and neither overrides the other. */
  clashes(decision: Decision, deadline: Deadline): (readonly [Rule, Rule])[] {
    const clashes = this.#clashes.get(decision) ?? this.#listClashes(decision, deadline);
    this.#clashes.set(decision, clashes);
    return clashes;
  }

  #listClashes(decision: Decision, deadline: Deadline): (readonly [Rule, Rule])[] {
    if (this.#countClashes(decision, deadline) === 0) return [];
    const live = this.live(decision);
    const beaters = new Map(live.map((rule) => [rule, new Set(this.#overriding.get(rule))]));
    const isOrdered = (a: Rule, b: Rule): boolean =>
      beaters.get(a)!.has(b) || beaters.get(b)!.has(a);
    return live.flatMap((rule) =>
      this.opposed(rule, decision, deadline)
        .filter((other) => other.value > rule.value && !isOrdered(rule, other))
        .map((other) => [rule, other] as const),
    );
  }

  /** The same, unless they are too many to be worth listing. */
  fewClashes(decision: Decision, deadline: Deadline): (readonly [Rule, Rule])[] | undefined {
    const most = CLASHES_PER_RULE * this.live(decision).length;
    return this.#countClashes(decision, deadline) > most
      ? undefined
      : this.clashes(decision, deadline);
  }

  #countClashes(decision: Decision, deadline: Deadline): number {
    if (decision.isOrdered) return 0;
    let count = 0;
    for (const rule of this.live(decision)) {
      const overriding = this.overriding(rule, decision, deadline);
      count += this.#opposed.get(rule)! / 2 - overriding.length;
    }
    return count;
  }
}
