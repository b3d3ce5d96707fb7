import { firstMinimal, Roles, type Engine, type Monotone } from '@klm/sat/internal';
import type { Formula, Statement } from '@klm/syntax';
import { materialOf, type Deadline } from '@klm/syntax/internal';
import type { Ranks } from '../ranks.js';
import { indicesOf, inSourceOrder, type StatementIndex, type Statements } from '../statement-index.js';

/** Which statements of an ontology bind every individual, and since when. */
export class Strictness {
  readonly roles: Roles<StatementIndex>;
  /** By default that has become strict: the pass of ranking, from 1, that gave it the infinite rank. */
  readonly #passOf = new Map<StatementIndex, number>();
  #open: Statements;
  #passes = 0;

  constructor(statements: readonly Statement[], engine: Engine) {
    const isStrict = (index: StatementIndex): boolean => statements[index]!.kind === 'strict';
    this.roles = new Roles(statements.map(materialOf), indicesOf(statements).filter(isStrict), engine);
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

  /** Some strict statements that rule a formula out, if it is impossible. */
  core(formula: Formula, deadline: Deadline): Statements | undefined {
    const found = this.roles.check([formula], (index) => this.roles.binds(index), deadline);
    return found.isPossible ? undefined : inSourceOrder(found.core());
  }

  /**
   * The same, where only some of the strict statements count.
   *
   * @param pass - Defaults that became strict in this pass of ranking or later bind no successor.
   */
  among(members: Statements, deadline: Deadline, pass = Infinity): (formula: Formula) => Statements | undefined {
    const active = new Set(members);
    const strict = members.filter((index) => (this.#passOf.get(index) ?? 0) < pass);
    return (formula) => {
      const found = this.roles.check([formula], (index) => active.has(index), deadline, { strict });
      return found.isPossible ? undefined : inSourceOrder(found.core());
    };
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
   * A minimal set from `pool` that ruled out a default's antecedent when the default became strict. So
   * the reason never rests on that default's being strict.
   */
  reasonFor(statement: StatementIndex, antecedent: Formula, pool: Statements, deadline: Deadline): Statements {
    const pass = this.#passOf.get(statement)!;
    const wasInfinite = (index: StatementIndex): boolean =>
      this.roles.binds(index) && (this.#passOf.get(index) ?? 0) <= pass;
    return firstMinimal(this.rulingOut(antecedent, deadline, pass), pool.filter(wasInfinite))!;
  }
}
