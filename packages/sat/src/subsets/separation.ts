import { constant, type Formula } from '@klm/syntax';
import { atomsOf, substitute } from '@klm/syntax/internal';
import type { Model } from '../model.js';
import type { Literal } from '../solver.js';
import { grow } from './grow.js';
import { without, type Members, type Monotone, type Tested } from './members.js';
import type { Selectable } from './selectable.js';

/** What one test learnt, under a guard. It holds for the subsets of that test's pool. */
interface Refinements<Id> {
  readonly guard: Literal;
  readonly pool: ReadonlySet<Id>;
}

/** New values for some atoms, and the model that they lead to. */
interface Patch {
  readonly values: ReadonlyMap<string, Formula>;
  readonly model: Model;
}

/**
 * The property of holding a subset that, with `kept`, is consistent with `allowed` but not with
 * `excluded`. The search is counterexample-guided: take a maximal set that a world of `allowed`
 * satisfies, and try to patch that world into one of `excluded`. A patch that works rules out every
 * other world that it would work for.
 */
export class Separation<Id> implements Monotone<Id> {
  readonly #allowed: Literal;
  readonly #excluded: Literal;
  readonly #learnt: Refinements<Id>[] = [];
  readonly #atoms = new Map<Id, readonly string[]>();
  #rounds = 0;

  /** @param maxRounds - How many candidates all tests together may try before they give up. */
  constructor(
    private readonly selectable: Selectable<Id>,
    private readonly kept: Members<Id>,
    allowed: Formula,
    private readonly excluded: Formula,
    private readonly maxRounds = Infinity,
  ) {
    this.#allowed = selectable.encoder.literal(allowed);
    this.#excluded = selectable.encoder.literal(excluded);
  }

  test(pool: Members<Id>): Tested<Id> {
    const { selectable, kept } = this;
    const guard = selectable.encoder.fresh();
    const valid = this.#learnt.filter((learnt) => pool.every((member) => learnt.pool.has(member)));
    const unrefuted = [this.#allowed, ...valid.map((learnt) => learnt.guard), guard];
    for (;;) {
      const { model } = selectable.check(kept, unrefuted);
      if (!model || this.#rounds === this.maxRounds) {
        selectable.addClause([-guard]);
        return { outcome: model ? 'gave up' : 'lacks' };
      }
      this.#rounds++;
      const candidate = grow(selectable, pool, { members: kept, model }, unrefuted);
      const members = kept.concat(candidate.members);
      const check = selectable.check(members, [this.#excluded]);
      if (!check.model) {
        this.#learnt.push({ guard, pool: new Set(pool) });
        return { outcome: 'has', witness: without(check.core, kept) };
      }
      const patch = this.#patch(candidate.model, members);
      const lost = without(pool, selectable.satisfied(patch.model, pool));
      selectable.addClause([-guard, ...selectable.select(lost)]);
      selectable.addClause([-guard, ...this.#failures(patch, kept.concat(pool))]);
    }
  }

  /** A small change that takes a model to one of `excluded` and `members`. */
  #patch(from: Model, members: Members<Id>): Patch {
    const { selectable } = this;
    const { atoms } = selectable.encoder;
    let staying = [...atoms.values()].map((variable) => from.literalOf(variable));
    for (;;) {
      const check = selectable.check(members, [this.#excluded, ...staying]);
      if (check.model) {
        const { model } = check;
        const values = new Map<string, Formula>();
        for (const [name, variable] of atoms) {
          const value = model.holds(variable);
          if (value !== from.holds(variable)) values.set(name, constant(value));
        }
        return { values, model };
      }
      const others = without(staying, check.failed);
      if (others.length === staying.length) throw new Error('The solver contradicted itself.');
      staying = others;
    }
  }

  /** The ways for a patch to fail on a world: it misses `excluded`, or breaks what held before. */
  #failures({ values }: Patch, members: Members<Id>): Literal[] {
    const { encoder, formulas } = this.selectable;
    const patched = (formula: Formula): Literal =>
      encoder.node(substitute(formula, (name) => values.get(name)));
    const failures = [encoder.define(-patched(this.excluded))];
    for (const member of members) {
      const formula = formulas.get(member)!;
      if (!this.#atoms.has(member)) this.#atoms.set(member, [...atomsOf([formula])]);
      const isTouched = this.#atoms.get(member)!.some((name) => values.has(name));
      if (!isTouched) continue;
      const [held] = this.selectable.select([member]);
      failures.push(encoder.define(encoder.and([held!, -patched(formula)])));
    }
    return failures;
  }
}
