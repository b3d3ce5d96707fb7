import { ConflictUnion, grow, Separation, shrink } from '@klm/sat/internal';
import { Unsatisfiable, without } from '@klm/sat/internal';
import { and, not } from '@klm/syntax';
import type { QueryModule } from '../query-module.js';
import type { StatementIndex, Statements } from '../statement-index.js';

/** How many candidates each statement gets in the first pass. More wastes time on the hard ones. */
const FIRST_ROUNDS = 2;
/** Each set that is remembered costs a check for every statement, and may spare its search. */
const SETS_REMEMBERED = 8;

/**
 * Finds which defaults below a query's rank are relevant. Two searches take turns, with growing
 * rations: one for each default, and one for all at once, which suits few conflicts. A default is
 * unknown until a minimal conflict shows it to be relevant, or a search ends and shows it not to be.
 */
export class Relevance {
  /** Each default that is known to be relevant, with a conflict that makes it so. */
  readonly relevant = new Map<StatementIndex, Statements>();
  readonly infinite: Statements;
  readonly #irrelevant = new Set<StatementIndex>();
  readonly #unknown: Set<StatementIndex>;
  readonly #isConflict: Unsatisfiable<StatementIndex>;
  /** The minimal conflicts so far, by the floor of their lowest member. */
  readonly #conflicts: { readonly floor: number; readonly members: Statements }[] = [];
  /** Maximal consistent sets that showed some default to be relevant, the latest first. */
  readonly #served: Statements[] = [];

  /** @param counted - Which defaults of a conflict are relevant. */
  constructor(
    private readonly module: QueryModule,
    private readonly counted: 'all' | 'lowest',
  ) {
    this.infinite = module.where((rank) => rank === Infinity);
    this.#isConflict = new Unsatisfiable(module.selectable, module.supposing, this.infinite);
    // Lowest rank first: its conflicts are the longest, and settle the most.
    this.#unknown = new Set(module.contested().reverse().flat());
  }

  /** Finds all the relevant defaults. */
  settleAll(): void {
    this.#settle([...this.#unknown], () => false);
  }

  /** Whether any of some statements is relevant. */
  hasRelevant(statements: Statements): boolean {
    const isFound = (): boolean => statements.some((statement) => this.relevant.has(statement));
    this.#settle(statements, isFound);
    return isFound();
  }

  /** Finds out whether each of some statements is relevant, or until there is no more need. */
  #settle(statements: Statements, isEnough: () => boolean): void {
    const isOpen = (statement: StatementIndex): boolean => this.#unknown.has(statement);
    // Easy statements first: each one that is settled makes the hard ones easier, or settles them.
    for (let rounds = FIRST_ROUNDS; statements.some(isOpen); rounds *= 3) {
      const open = statements.filter(isOpen);
      const triedJointly = new Set<number>();
      for (const statement of open) {
        if (isEnough()) return;
        if (!isOpen(statement)) continue;
        this.#report(statements);
        // One hard statement can settle all the others, so the first gets as much as they do.
        this.#settleAlone(statement, statement === open[0] ? rounds * open.length : rounds);
        const floor = this.#floorOf(statement);
        if (!isOpen(statement) || triedJointly.has(floor)) continue;
        triedJointly.add(floor);
        const peers = open.filter((other) => this.#floorOf(other) === floor);
        const isDone = (): boolean => isEnough() || !peers.some(isOpen);
        this.#settleJointly(floor, rounds * peers.length, isDone);
      }
    }
  }

  #settleAlone(statement: StatementIndex, maxRounds: number): void {
    const recalled = this.#recall(statement);
    if (recalled) {
      this.#record([statement, ...recalled]);
      return;
    }
    const partners = this.partners(statement);
    const tested = this.search(statement, maxRounds, (separation) => separation.test(partners));
    if (tested.outcome === 'has') {
      this.#remember(tested.witness);
      this.#record([statement, ...tested.witness]);
    } else if (tested.outcome === 'lacks') this.#clear(statement);
  }

  #settleJointly(floor: number, maxRounds: number, isDone: () => boolean): void {
    const { selectable, antecedent } = this.module;
    const within = this.#conflicts.filter((conflict) => conflict.floor >= floor);
    const known = new Set(within.flatMap((conflict) => conflict.members));
    const union = new ConflictUnion(selectable, this.infinite, this.#poolFrom(floor), antecedent);
    try {
      while (!isDone()) {
        const tested = union.beyond(known, maxRounds);
        if (tested.outcome === 'gave up') return;
        if (tested.outcome === 'has') {
          for (const member of this.#record(tested.witness)) known.add(member);
          continue;
        }
        for (const statement of this.#unknown) {
          if (this.#floorOf(statement) === floor) this.#clear(statement);
        }
      }
    } finally {
      union.dispose();
    }
  }

  /**
   * The defaults that may join a statement in a conflict that makes it relevant. That conflict
   * would make its other members relevant too (all, or those of the same rank), so one that is known
   * to be irrelevant is in no such conflict, and is left out.
   */
  partners(statement: StatementIndex): Statements {
    return without(this.#poolFrom(this.#floorOf(statement)), [statement]);
  }

  /** A statement is in a conflict when some set is consistent without it, and inconsistent with it. */
  search<T>(
    statement: StatementIndex,
    maxRounds: number,
    use: (separation: Separation<StatementIndex>) => T,
  ): T {
    const { selectable, antecedent } = this.module;
    const formula = selectable.formulas.get(statement)!;
    const broken = and(antecedent, not(formula));
    const held = and(antecedent, formula);
    const separation = new Separation(selectable, this.infinite, broken, held, maxRounds);
    try {
      return use(separation);
    } finally {
      separation.dispose();
    }
  }

  /** The least rank in a conflict that can make a statement relevant. */
  #floorOf(statement: StatementIndex): number {
    return this.counted === 'lowest' ? this.module.rankOf(statement) : 0;
  }

  #poolFrom(floor: number): Statements {
    const defaults = this.module.where((rank) => rank >= floor && rank < Infinity);
    const idle = [...this.#irrelevant].filter((other) => this.#floorOf(other) === floor);
    return without(defaults, idle);
  }

  #report(statements: Statements): void {
    const { deadline } = this.module.selectable;
    if (!deadline.watched) return;
    const done = statements.filter((statement) => !this.#unknown.has(statement)).length;
    deadline.at('finding the relevant defaults', done, statements.length);
  }

  /**
   * Tries the sets that served before. Each is consistent, so if a part of it is inconsistent with
   * the statement, the statement is in every conflict that they hold.
   */
  #recall(statement: StatementIndex): Statements | undefined {
    const { infinite, module } = this;
    const allowed = new Set(this.partners(statement));
    for (const set of this.#served) {
      const members = [statement, ...infinite, ...set.filter((other) => allowed.has(other))];
      const check = module.selectable.check(members, module.supposing);
      if (!check.model) return without(check.core, [statement, ...infinite]);
    }
    return undefined;
  }

  /** Keeps a maximal consistent set around a witness. All that it leaves out conflict with it. */
  #remember(witness: Statements): void {
    const { selectable, supposing } = this.module;
    const members = this.infinite.concat(witness);
    const { model } = selectable.check(members, supposing);
    const defaults = this.module.where((rank) => rank < Infinity);
    this.#served.unshift(grow(selectable, defaults, { members, model: model! }, supposing).members);
    this.#served.splice(SETS_REMEMBERED);
  }

  /** Takes a minimal conflict from some defaults, which settles all its members at once. */
  #record(inconsistent: Statements): Statements {
    const { module } = this;
    const members = shrink(this.#isConflict, inconsistent);
    const floor = members.reduce((least, one) => Math.min(least, this.#floorOf(one)), Infinity);
    this.#conflicts.push({ floor, members });
    for (const member of members) {
      if (module.rankOf(member) >= module.rank || this.#floorOf(member) !== floor) continue;
      this.#unknown.delete(member);
      this.relevant.set(member, members);
    }
    return members;
  }

  #clear(statement: StatementIndex): void {
    this.#unknown.delete(statement);
    this.#irrelevant.add(statement);
  }
}
