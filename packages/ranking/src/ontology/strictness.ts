import type { Deadline } from '@klm/common';
import { firstMinimal, shrink } from '@klm/sat/internal';
import type { Engine, Monotone } from '@klm/sat/internal';
import type { Formula, Statement } from '@klm/syntax';
import type { Active } from '../checks/checker.js';
import type { Ranks } from '../ranks.js';
import { indicesOf, inSourceOrder } from '../statement-index.js';
import type { StatementIndex, Statements } from '../statement-index.js';
import { RoleTheory } from './role-theory.js';

const SMALL_POOL = 1000;

type CoreOf = (formula: Formula) => Statements | undefined;

/** Which statements of an ontology bind every individual, and since when. */
export class Strictness {
  readonly roles: RoleTheory;
  /** By default that has become strict: the pass of ranking, from 1, that gave it the infinite rank. */
  readonly #passOf = new Map<StatementIndex, number>();
  #open: Statements;
  #passes = 0;

  constructor(statements: readonly Statement[], engine: Engine) {
    const isStrict = (index: StatementIndex): boolean => statements[index]!.kind === 'strict';
    this.roles = new RoleTheory(statements, indicesOf(statements).filter(isStrict), engine);
    this.#open = indicesOf(statements).filter((index) => !isStrict(index));
  }

  /** Makes the defaults of infinite rank strict, and says whether any was not yet. */
  harden(ranks: Ranks, deadline: Deadline): boolean {
    const hardened = this.#open.filter((index) => ranks.of(index) === Infinity);
    if (hardened.length === 0) return false;
    this.#passes++;
    for (const index of hardened) this.#passOf.set(index, this.#passes);
    this.#open = this.#open.filter((index) => ranks.of(index) < Infinity);
    this.roles.bind(hardened, deadline);
    return true;
  }

  hasBecomeStrict(statement: StatementIndex): boolean {
    return this.#passOf.has(statement);
  }

  /** Gives some strict statements that rule a formula out, if it is impossible. */
  cores(deadline: Deadline): CoreOf {
    return this.#cores((index) => this.roles.binds(index), {}, deadline);
  }

  /**
   * The same, where only some of the strict statements count.
   *
   * @param pass - Defaults that became strict in this pass of ranking or later bind no successor.
   */
  among(members: Statements, deadline: Deadline, pass = Infinity): CoreOf {
    const active = new Set(members);
    const strict = members.filter((index) => (this.#passOf.get(index) ?? 0) < pass);
    return this.#cores((index) => active.has(index), { strict }, deadline);
  }

  /** The property of ruling a formula out, for sets of strict statements. */
  rulingOut(formula: Formula, deadline: Deadline, pass?: number): Monotone<StatementIndex> {
    return {
      test: (members) => {
        const witness = this.among(members, deadline, pass)(formula);
        return witness ? { outcome: 'has', witness } : { outcome: 'lacks' };
      },
    };
  }

  /**
   * A minimal conflict. From a small pool it is the earliest in the source, on any solver. In a large one
   * that would take many checks of nearly all of it, so it is one within the core.
   */
  minimal(
    formula: Formula,
    core: Statements,
    pool: Statements | undefined,
    deadline: Deadline,
    pass?: number,
  ): Statements {
    const property = this.rulingOut(formula, deadline, pass);
    if (!pool || pool.length > SMALL_POOL) return inSourceOrder(shrink(property, core));
    return firstMinimal(property, pool, { outcome: 'has', witness: core })!;
  }

  /**
   * A minimal set from `module` that ruled out a default's antecedent when the default became strict. So
   * the reason never rests on that default's being strict.
   */
  reasonFor(
    statement: StatementIndex,
    antecedent: Formula,
    module: Statements,
    deadline: Deadline,
  ): Statements {
    const pass = this.#passOf.get(statement)!;
    const pool = module.filter(
      (index) => this.roles.binds(index) && (this.#passOf.get(index) ?? 0) <= pass,
    );
    const core = this.among(pool, deadline, pass)(antecedent)!;
    return this.minimal(antecedent, core, pool, deadline, pass);
  }

  #cores(isActive: Active, options: { strict?: Statements }, deadline: Deadline): CoreOf {
    const inhabited = new Set<string>();
    return (formula) => {
      if (formula.kind === 'atom' && inhabited.has(formula.name)) return undefined;
      const found = this.roles.check([formula], isActive, deadline, options);
      if (!found.isPossible) return inSourceOrder(found.core());
      for (const name of found.classes) inhabited.add(name);
      return undefined;
    };
  }
}
