import { addTo } from '@klm/common';
import type { QueryModule } from '../query-module.js';
import type { StatementIndex, Statements } from '../statement-index.js';
import { Acceptance, type Impacts } from './acceptance.js';
import { Choices, keyOf, type Choice, type Failure } from './choices.js';
import { breaches, escapes, raising, roundings, type Fork } from './forks.js';
import { Relaxation, type Point } from './relaxation.js';

/** A fork on the present path. */
interface Split {
  readonly relaxation: Relaxation;
  readonly untried: Choice[];
  /** The choices above it on which its failures rest, by key. */
  readonly blamed: Map<string, Choice>;
  trying?: Choice;
}

/**
 * Searches for c-representations, by branch and bound.
 *
 * A node has some choices, and the least point in fractions that they allow. If that is no solution,
 * it forks into further choices, of which every solution meets one. A failure names the choices that
 * it rests on, so the search jumps back to the last of those, and never works it out again.
 */
export class RepresentationSearch {
  /** No solution may be as large as one of these in every impact. They may only come to rule out more. */
  readonly excluded: Impacts[] = [];
  readonly #byRank: Statements;
  /** The one that failed last comes first, since it is the likeliest to fail again. */
  readonly #acceptances: Acceptance[];
  readonly #root: Relaxation;
  /** By the key of each of their choices. */
  readonly #failures = new Map<string, Failure[]>();
  #nodes = 0;

  constructor(
    private readonly module: QueryModule,
    defaults: Statements,
  ) {
    const { deadline } = module.selectable;
    this.#byRank = module.byRank(defaults).reverse().flat();
    this.#acceptances = this.#byRank.map((statement, at) => {
      deadline.at('relating the defaults', at, defaults.length);
      return new Acceptance(module, statement);
    });
    this.#root = Relaxation.over(defaults, deadline);
  }

  /** Some impacts that accept every default, are not excluded, and do not pass those of `ceiling`. */
  find(ceiling: Impacts = new Map()): Impacts | undefined {
    const choices = new Choices();
    this.#root.meet(choices, this.#acceptances);
    for (const [statement, amount] of ceiling) choices.make({ kind: 'at most', statement, amount });
    const path: Split[] = [];
    let relaxation = this.#root.copy();
    let known: Failure | undefined;
    for (;;) {
      this.#nodes++;
      this.module.selectable.deadline.at('searching for impacts', this.#nodes);
      const outcome = known ?? this.#explore(relaxation, choices, path.at(-1)?.trying);
      if ('scaled' in outcome) {
        return new Map([...outcome.scaled].map(([at, value]) => [at, value / outcome.unit]));
      }
      if ('untried' in outcome) {
        const blamed = new Map(outcome.given.map((choice) => [keyOf(choice), choice]));
        path.push({ relaxation, untried: outcome.untried, blamed });
      }
      const split = this.#backtrack(path, choices, 'untried' in outcome ? undefined : outcome);
      if (!split) return undefined;
      split.trying = split.untried.shift()!;
      known = this.#make(split.trying, choices);
      relaxation = split.relaxation.copy();
    }
  }

  /** What a node comes to: a solution, a fork or a failure. */
  #explore(relaxation: Relaxation, choices: Choices, latest?: Choice): Point | Fork | Failure {
    for (;;) {
      const failure = relaxation.meet(choices, this.#acceptances);
      if (failure) return this.#remember(failure);
      if (latest?.kind !== 'breaks') {
        const box = choices.box(this.#byRank);
        for (const acceptance of this.#acceptances) {
          const fork = raising(acceptance, box);
          if (fork) return fork;
        }
      }
      for (const excluded of this.excluded.toReversed()) {
        const fork = escapes(excluded, this.#byRank, choices);
        if (fork) return fork;
      }
      const { point } = relaxation;
      for (const acceptance of this.#acceptances) {
        const fork = breaches(acceptance, point, choices, this.module);
        if (fork) return fork;
      }
      const learnt = this.#acceptances.filter((one) => one.learnRival(point.scaled, point.unit));
      if (learnt.length === 0) return roundings(point) ?? point;
    }
  }

  /** Makes a choice, and gives a known failure that it completes, if there is one. */
  #make(choice: Choice, choices: Choices): Failure | undefined {
    choices.make(choice);
    const threats = this.#failures.get(keyOf(choice)) ?? [];
    return threats.find((failure) => failure.every((other) => choices.hold(other)));
  }

  /** The deepest split with an untried choice that could escape a failure. */
  #backtrack(path: Split[], choices: Choices, failure: Failure | undefined): Split | undefined {
    for (let split = path.at(-1); split; split = path.at(-1)) {
      if (split.trying) choices.takeBack(split.trying);
      const above = failure?.filter((choice) => choices.hold(choice)) ?? [];
      if (!failure || above.length < failure.length) {
        for (const choice of above) split.blamed.set(keyOf(choice), choice);
        if (split.untried.length > 0) return split;
        failure = this.#remember([...split.blamed.values()]);
        if (split.trying?.kind === 'breaks') this.#promote(split.trying.statement);
      }
      path.pop();
    }
    return undefined;
  }

  #promote(statement: StatementIndex): void {
    const at = this.#acceptances.findIndex((acceptance) => acceptance.statement === statement);
    this.#acceptances.unshift(...this.#acceptances.splice(at, 1));
  }

  #remember(failure: Failure): Failure {
    for (const choice of failure) addTo(this.#failures, keyOf(choice), failure);
    return failure;
  }
}
