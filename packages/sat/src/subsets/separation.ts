import { constant, type Formula } from '@klm/syntax';
import { atomsOf, substitute } from '@klm/syntax/internal';
import type { Literal } from '../solver.js';
import { without, type Members, type Selectable } from './selectable.js';
import type { Monotone } from './shrink.js';

/**
 * The property of holding a subset that, with `kept`, is consistent with `allowed` but not with
 * `excluded`. The search is counterexample-guided: take a maximal set that a world of `allowed`
 * satisfies, and try to patch that world into one of `excluded`. A patch that works rules out every
 * other world that it would work for.
 *
 * Each `test` must be on a subset of the last set that passed, since its refinements are kept.
 */
export class Separation implements Monotone {
  /** How many candidates have been tried. */
  rounds = 0;
  /** Set when a test failed only because `maxRounds` was reached. */
  gaveUp = false;
  readonly #allowed: Literal;
  readonly #excluded: Literal;
  readonly #guards: Literal[] = [];
  readonly #atoms = new Map<number, readonly string[]>();

  constructor(
    private readonly formulas: Selectable,
    private readonly kept: Members,
    allowed: Formula,
    private readonly excluded: Formula,
    private readonly maxRounds = Infinity,
  ) {
    this.#allowed = formulas.encoder.literal(allowed);
    this.#excluded = formulas.encoder.literal(excluded);
  }

  test(pool: Members): Members | undefined {
    const { formulas, kept } = this;
    const guard = formulas.encoder.fresh();
    const unrefuted = [this.#allowed, ...this.#guards, guard];
    while (formulas.check(kept, unrefuted)) {
      if (++this.rounds > this.maxRounds) {
        this.gaveUp = true;
        break;
      }
      const candidate = formulas.grow(pool, kept, unrefuted);
      const world = [...formulas.encoder.atoms.values()].map((v) => (formulas.holds(v) ? v : -v));
      if (!formulas.check(kept.concat(candidate), [this.#excluded])) {
        const core = formulas.core(candidate);
        this.#guards.push(guard);
        return core;
      }
      const patch = this.#patch(world, kept.concat(candidate));
      const lost = without(pool, formulas.satisfied(pool));
      formulas.addClause([-guard, ...formulas.select(lost)]);
      formulas.addClause([-guard, ...this.#failures(patch, kept.concat(pool))]);
    }
    formulas.addClause([-guard]);
    return undefined;
  }

  /** A small change that takes `world` to a world of `excluded` and `members`. */
  #patch(world: readonly Literal[], members: Members): Map<string, Formula> {
    const { formulas } = this;
    let stay = world;
    while (!formulas.check(members, [this.#excluded, ...stay])) {
      const failed = formulas.failed();
      if (!stay.some((l) => failed.has(l))) throw new Error('The solver contradicted itself.');
      stay = stay.filter((literal) => !failed.has(literal));
    }
    const changed = world.filter((literal) => !formulas.holds(literal));
    return new Map(
      changed.map((l) => [formulas.encoder.meanings[Math.abs(l)] as string, constant(l < 0)]),
    );
  }

  /** The ways for a patch to fail on a world: it misses `excluded`, or breaks what held before. */
  #failures(patch: Map<string, Formula>, members: Members): Literal[] {
    const { encoder, formulas } = this.formulas;
    const patched = (f: Formula): Literal => encoder.node(substitute(f, (name) => patch.get(name)));
    const failures = [encoder.define(-patched(this.excluded))];
    for (const member of members) {
      const formula = formulas[member]!;
      if (!this.#atoms.has(member)) this.#atoms.set(member, [...atomsOf([formula])]);
      if (!this.#atoms.get(member)!.some((name) => patch.has(name))) continue;
      const [held] = this.formulas.select([member]);
      failures.push(encoder.define(encoder.and([held!, -patched(formula)])));
    }
    return failures;
  }
}
