import { constant, type Formula } from '@klm/syntax';
import { addTo, atomsOf, substitute } from '@klm/syntax/internal';
import type { Model } from '../model.js';
import type { Literal } from '../solver.js';
import { grow } from './grow.js';
import { without, type Members, type Monotone, type Tested } from './members.js';
import { Selectable } from './selectable.js';

/** How often a patch gives up the atoms of a core, before it settles for any minimal change. */
const CORES_PER_PATCH = 4;

/** What one test learnt, under a guard. It holds for the subsets of that test's pool. */
interface Refinements<Id> {
  readonly guard: Literal;
  readonly pool: ReadonlySet<Id>;
}

/**
 * The property of holding a subset that, with `kept`, is consistent with `allowed` but not with
 * `excluded`. The search is counterexample-guided: take a maximal set that a world of `allowed`
 * satisfies, and try to patch that world into one of `excluded`. A patch that works rules out every
 * other world that it would work for.
 */
export class Separation<Id> implements Monotone<Id> {
  /** The solver that proposes worlds. Its refinements would slow the checks, so it is another. */
  readonly #proposer: Selectable<Id>;
  readonly #allowed: Literal;
  readonly #excluded: Literal;
  readonly #learnt: Refinements<Id>[] = [];
  #users: Map<string, Id[]> | undefined;
  #rounds = 0;

  /** @param maxRounds - How many candidates all tests together may try before they give up. */
  constructor(
    private readonly checker: Selectable<Id>,
    private readonly kept: Members<Id>,
    allowed: Formula,
    private readonly excluded: Formula,
    private readonly maxRounds = Infinity,
  ) {
    this.#excluded = checker.encoder.literal(excluded);
    this.#proposer = new Selectable(checker.backend, checker.formulas, checker.deadline);
    this.#allowed = this.#proposer.encoder.literal(allowed);
  }

  /** How many candidates have been tried. */
  get rounds(): number {
    return this.#rounds;
  }

  test(pool: Members<Id>): Tested<Id> {
    const { checker, kept } = this;
    const proposer = this.#proposer;
    const guard = proposer.encoder.fresh();
    const valid = this.#learnt.filter((learnt) => pool.every((member) => learnt.pool.has(member)));
    const unrefuted = [this.#allowed, ...valid.map((learnt) => learnt.guard), guard];
    const counted = new Set(kept.concat(pool));
    for (;;) {
      const { model } = proposer.check(kept, unrefuted);
      if (!model || this.#rounds === this.maxRounds) {
        proposer.addClause([-guard]);
        return { outcome: model ? 'gave up' : 'lacks' };
      }
      this.#rounds++;
      const candidate = grow(proposer, pool, { members: kept, model }, unrefuted);
      const members = kept.concat(candidate.members);
      const world = this.#worldOf(candidate.model);
      for (const literal of world) checker.prefer(literal);
      const check = checker.check(members, [this.#excluded]);
      if (!check.model) {
        this.#learnt.push({ guard, pool: new Set(pool) });
        return { outcome: 'has', witness: without(check.core, kept) };
      }
      const patched = this.#nearest(world, check.model, members);
      const lost = without(pool, checker.satisfied(patched, pool));
      proposer.addClause([-guard, ...proposer.select(lost)]);
      proposer.addClause([-guard, ...this.#failures(world, patched, counted)]);
    }
  }

  dispose(): void {
    this.#proposer.dispose();
  }

  /** A model of the proposer as literals of the checker, one for each of its atoms in turn. */
  #worldOf(model: Model): Literal[] {
    const { atoms } = this.#proposer.encoder;
    return Array.from(this.checker.encoder.atoms, ([name, variable]) =>
      model.holds(atoms.get(name) ?? 0) ? variable : -variable,
    );
  }

  /** A model of `excluded` and `members` that differs from the world in a minimal set of atoms. */
  #nearest(world: readonly Literal[], first: Model, members: Members<Id>): Model {
    const held = (model: Model): Literal[] => world.filter((literal) => model.holds(literal));
    const byCores = this.#nearByCores(world, members);
    let model = byCores && held(byCores).length > held(first).length ? byCores : first;
    for (;;) {
      const staying = held(model);
      const changed = without(world, staying);
      const better = this.checker.modelWithAny(members, [this.#excluded, ...staying], changed);
      if (!better) return model;
      model = better;
    }
  }

  /** A model that keeps the world but for the atoms of a few cores. It tends to change few. */
  #nearByCores(world: readonly Literal[], members: Members<Id>): Model | undefined {
    let staying = world;
    for (let cores = 0; cores < CORES_PER_PATCH; cores++) {
      const check = this.checker.check(members, [this.#excluded, ...staying]);
      if (check.model) return check.model;
      staying = without(staying, check.failed);
    }
    return undefined;
  }

  /** The ways for a patch to fail on a world: it misses `excluded`, or breaks what held before. */
  #failures(world: readonly Literal[], patched: Model, counted: ReadonlySet<Id>): Literal[] {
    const { encoder, formulas } = this.#proposer;
    const values = new Map<string, Formula>();
    [...this.checker.encoder.atoms].forEach(([name, variable], at) => {
      if (!patched.holds(world[at]!)) values.set(name, constant(patched.holds(variable)));
    });
    const after = (formula: Formula): Literal =>
      encoder.node(substitute(formula, (name) => values.get(name)));
    const failures = [encoder.define(-after(this.excluded))];
    const touched = new Set([...values.keys()].flatMap((name) => this.#usersOf(name)));
    for (const member of touched) {
      if (!counted.has(member)) continue;
      const [held] = this.#proposer.select([member]);
      failures.push(encoder.define(encoder.and([held!, -after(formulas.get(member)!)])));
    }
    return failures;
  }

  #usersOf(atom: string): readonly Id[] {
    if (!this.#users) {
      this.#users = new Map();
      for (const [member, formula] of this.checker.formulas) {
        for (const name of atomsOf([formula])) addTo(this.#users, name, member);
      }
    }
    return this.#users.get(atom) ?? [];
  }
}
