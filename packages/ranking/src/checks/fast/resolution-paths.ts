import { addTo, type Deadline } from '@klm/common';
import type { Literal } from '@klm/sat';
import { Encoder, type Clause } from '@klm/sat/internal';
import type { Formula, Statement } from '@klm/syntax';
import { materialOf } from '@klm/syntax/internal';
import type { Ranks } from '../../ranks.js';
import { indicesOf } from '../../statement-index.js';

interface RankedClause {
  readonly literals: Clause;
  readonly rank: number;
}

/**
 * Where paths of resolution steps lead in a base. Any two clauses of a minimal conflict are joined
 * by such a path (Plaisted). So if two formulas each fit some statements, but not together, then a
 * path leads from the one to the negation of the other.
 */
export class ResolutionPaths {
  readonly #holding = new Map<Literal, RankedClause[]>();
  readonly #encoder: Encoder;

  constructor(
    statements: readonly Statement[],
    ranks: Ranks,
    private readonly deadline: Deadline,
  ) {
    this.#encoder = new Encoder((clause) => this.#add(clause, Infinity), deadline);
    for (const index of indicesOf(statements)) {
      const clauses = this.#encoder.clauses(materialOf(statements[index]!));
      for (const clause of clauses) this.#add(clause, ranks.of(index));
    }
  }

  literal(formula: Formula): Literal {
    return this.#encoder.literal(formula);
  }

  /**
   * The literals that paths reach through the statements of rank `from` and above.
   *
   * @param isUseful - Paths end at a literal that fails this.
   */
  reach(
    starts: Iterable<Literal>,
    from: number,
    isUseful: (literal: Literal) => boolean = () => true,
  ): Set<Literal> {
    const reached = new Set([...starts].filter(isUseful));
    const entries = new Map<RankedClause, number>();
    for (const literal of reached) {
      for (const clause of this.#holding.get(-literal) ?? []) {
        this.deadline.tick();
        if (clause.rank < from) continue;
        // A path leaves a clause by any other literal, so two entries reach all of them.
        const count = entries.get(clause) ?? 0;
        if (count === 2) continue;
        entries.set(clause, count + 1);
        for (const other of clause.literals) {
          if (other !== -literal && isUseful(other)) reached.add(other);
        }
      }
    }
    return reached;
  }

  #add(literals: Clause, rank: number): void {
    const clause = { literals, rank };
    for (const literal of literals) {
      if (this.#holding.get(literal)?.at(-1) !== clause) addTo(this.#holding, literal, clause);
    }
  }
}
