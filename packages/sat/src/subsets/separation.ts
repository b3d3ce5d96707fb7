import { addTo } from '@klm/common';
import { constant, type Formula } from '@klm/syntax';
import { atomsOf, substitute } from '@klm/syntax/internal';
import type { Model } from '../model.js';
import type { Literal } from '../solver.js';
import { grow, maximise } from './grow.js';
import { without, type Members, type Monotone, type Tested } from './members.js';
import type { Selectable } from './selectable.js';

/** How often a patch gives up the atoms of a core, before it settles for any minimal change. */
const CORES_PER_PATCH = 4;
/** A candidate grows for at most so many steps, since along a chain each adds just one member. */
const STEPS_PER_CANDIDATE = 10;

/** What one test learnt, under a guard. It holds for the subsets of that test's pool. */
interface Refinements<Id> {
  readonly guard: Literal;
  readonly pool: ReadonlySet<Id>;
}

function trueIn(model: Model, literals: readonly Literal[]): Literal[] {
  return literals.filter((literal) => model.holds(literal));
}

/**
 * The property of holding a subset that, with `kept`, is consistent with `allowed` but not with
 * `excluded`. The search is counterexample-guided: take a world of `allowed`, and try a larger set
 * around what it satisfies. If that set admits `excluded`, the world can be patched into one of
 * `excluded`, and the patch rules out every other world that it would work for.
 */
export class Separation<Id> implements Monotone<Id> {
  /** The solver that proposes worlds. Its refinements would slow the checks, so it is another. */
  readonly #proposer: Selectable<Id>;
  readonly #allowedInProposer: Literal;
  // These two are literals of the checker.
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
    this.#allowed = checker.encoder.literal(allowed);
    this.#excluded = checker.encoder.literal(excluded);
    this.#proposer = checker.another();
    this.#allowedInProposer = this.#proposer.encoder.literal(allowed);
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
    const unrefuted = [this.#allowedInProposer, ...valid.map((learnt) => learnt.guard), guard];
    const counted = new Set(kept.concat(pool));
    for (let isFirst = true; ; isFirst = false) {
      let { model } = proposer.check(kept, unrefuted);
      if (!model || this.#rounds === this.maxRounds) {
        proposer.addClause([-guard]);
        return { outcome: model ? 'gave up' : 'lacks' };
      }
      this.#rounds++;
      // A solver keeps near its last model, so the later worlds satisfy much of the pool too.
      if (isFirst) model = grow(proposer, pool, { members: kept, model }, unrefuted).model;
      const members = kept.concat(proposer.satisfied(model, pool));
      const world = this.#worldOf(model);
      for (const literal of world) checker.prefer(literal);
      const check = checker.check(this.#grown(members, pool), [this.#excluded]);
      if (!check.model) {
        this.#learnt.push({ guard, pool: new Set(pool) });
        return { outcome: 'has', witness: without(check.core, kept) };
      }
      const lost = without(pool, checker.satisfied(check.model, pool));
      proposer.addClause([-guard, ...proposer.select(lost)]);
      if (!checker.isPropositional) continue;
      const patched = this.#nearest(world, check.model, members);
      proposer.addClause([-guard, ...this.#failures(world, patched, counted)]);
    }
  }

  dispose(): void {
    this.#proposer.dispose();
  }

  /**
   * A larger set around `members` that is consistent with `allowed`, as they must be. The proposer
   * would seldom find one, because most of their worlds are ruled out. It need not be maximal: any
   * such set is a witness if it rules `excluded` out, and only a proposer with no world left says no.
   */
  #grown(members: Members<Id>, pool: Members<Id>): Members<Id> {
    const { checker } = this;
    const allowed = [this.#allowed];
    const { model } = checker.check(members, allowed);
    const start = { members, model: model! };
    const added = grow(checker, without(pool, members), start, allowed, STEPS_PER_CANDIDATE);
    return members.concat(added.members);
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
    const { checker } = this;
    const byCores = this.#nearByCores(world, members);
    const isNearer = byCores && trueIn(byCores, world).length > trueIn(first, world).length;
    const fixed = [this.#excluded, ...checker.select(members)];
    const wishes = { literals: world, metBy: trueIn };
    return maximise(checker, isNearer ? byCores : first, fixed, wishes);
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
