// The same answers as the plain checker, from local repair wherever that can tell.
import type { Deadline } from '@klm/common';
import type { Backend } from '@klm/sat';
import type { Formula, Statement } from '@klm/syntax';
import type { Ranks } from '../../ranks.js';
import type { StatementIndex, Statements } from '../../statement-index.js';
import type { Active, Checker, Literals } from '../checker.js';
import { PlainChecker } from '../plain.js';
import { byProbing } from './backbone.js';
import { rivalsIn } from './clash-candidates.js';
import { Encoding } from './encoding.js';
import { rounds } from './rounds.js';
import { soleLoss } from './sole-set.js';
import type { Supposition } from './whole-solver.js';

/** A conflict usually jumps straight to the rank, so the search tries that before it bisects. */
const JUMPS = 3;

export class FastChecker implements Checker {
  readonly #encoding: Encoding;
  /** Is asked what repair leaves open, of just the statements that have a bearing. */
  readonly #plain: Checker;

  constructor(
    private readonly statements: readonly Statement[],
    backend: Backend,
    deadline: Deadline,
  ) {
    this.#encoding = new Encoding(statements, backend, deadline);
    this.#plain = new PlainChecker(statements, backend, { moduleOf: this.moduleOf });
  }

  tolerated(isActive: Active, deadline: Deadline): Iterable<Statements> {
    return rounds(this.#encoding, isActive, deadline);
  }

  leastRank(
    formulas: Formula[],
    ranks: Ranks,
    from: number,
    to: number,
    deadline: Deadline,
  ): number {
    return this.#encoding.supposing(formulas, deadline, (given) => {
      let low = from;
      let high = to + 1;
      for (let probes = 0; low < high; probes++) {
        const rank = probes < JUMPS ? low : (low + high) >> 1;
        const lastsTo = this.#lastingConflict(given, ranks, rank, deadline);
        if (lastsTo === undefined) high = rank;
        else low = lastsTo + 1;
      }
      return low > to ? Infinity : low;
    });
  }

  entailed(
    facts: Formula,
    isActive: Active,
    atoms: readonly string[],
    deadline: Deadline,
  ): Literals {
    const { entailed, undecided } = byProbing(this.#encoding, facts, isActive, atoms, deadline);
    if (undecided.length === 0) return entailed;
    const rest = this.#plain.entailed(facts, isActive, undecided, deadline);
    const values = atoms.map((atom) => [atom, entailed.get(atom) ?? rest.get(atom)] as const);
    return new Map(values.filter((entry): entry is [string, boolean] => entry[1] !== undefined));
  }

  readonly moduleOf: Checker['moduleOf'] = (...question) => this.#encoding.reach(...question);

  dispose(): void {
    this.#encoding.dispose();
  }

  readonly soleLoss: Checker['soleLoss'] = (...question) => soleLoss(this.#encoding, ...question);

  readonly brokenFor: Checker['brokenFor'] = (...question) =>
    this.#encoding.brokenFor(...question) ?? 'all';

  readonly rivals: Checker['rivals'] = (...question) => rivalsIn(this.statements, ...question);

  admits(formulas: Formula[], isActive: Active, deadline: Deadline): boolean {
    const { outcome } = this.#encoding.supposing(formulas, deadline, ({ assumptions }) =>
      this.#encoding.attempt(assumptions, isActive, deadline),
    );
    if (outcome === 'undecided') return this.#plain.admits(formulas, isActive, deadline);
    return outcome === 'satisfiable';
  }

  /** If the statements from a rank up rule a supposition out: a rank from which they are known to still. */
  #lastingConflict(
    given: Supposition,
    ranks: Ranks,
    from: number,
    deadline: Deadline,
  ): number | undefined {
    const encoding = this.#encoding;
    const isActive = (statement: StatementIndex): boolean => ranks.of(statement) >= from;
    const result = encoding.attempt(given.assumptions, isActive, deadline);
    if (result.outcome === 'satisfiable') return undefined;
    if (result.outcome === 'unsatisfiable') return ranks.lowest(result.core);
    const isAdmitted =
      encoding.attemptOnPart(given.assumptions, isActive, deadline) ??
      encoding.solverForQuery(deadline).admits(given, ranks, from, deadline);
    return isAdmitted ? undefined : from;
  }
}
