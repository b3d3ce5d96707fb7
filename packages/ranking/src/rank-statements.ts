import type { Literal } from '@klm/sat';
import type { Model, Prober } from '@klm/sat/internal';
import { addTo, groupBy, type Deadline } from '@klm/syntax/internal';
import type { Encoding } from './encoding/encoding.js';
import { Ranks } from './ranks.js';
import { indicesOf, type StatementIndex, type Statements } from './statement-index.js';

/** The defaults that share an antecedent, and so share a rank. */
interface Group {
  readonly antecedent: Literal;
  readonly statements: Statements;
  asleep: boolean;
}

/** The conflicts that are remembered may have this many members, on average, for each statement. */
const REMEMBERED_PER_STATEMENT = 64;

function groupsOf(encoding: Encoding): Group[] {
  const defaults = indicesOf(encoding.statements).filter((index) => encoding.isDefault(index));
  const groups = groupBy(defaults, (index) => encoding.antecedents[index]!);
  return Array.from(groups, ([antecedent, statements]) => ({
    antecedent,
    statements,
    asleep: false,
  }));
}

/**
 * An antecedent that conflicts with some statements stays exceptional while all of them remain. So
 * it sleeps, unchecked, until one of them gets a finite rank.
 */
class Sleepers {
  readonly #waitingOn = new Map<StatementIndex, Group[]>();
  #room: number;

  constructor(private readonly encoding: Encoding) {
    this.#room = REMEMBERED_PER_STATEMENT * encoding.statements.length;
  }

  /** Puts a group to sleep, unless there is no room for its conflict. */
  add(group: Group, conflict: Statements): void {
    if (conflict.length > this.#room) return;
    group.asleep = true;
    for (const statement of conflict) {
      if (!this.encoding.isDefault(statement)) continue;
      addTo(this.#waitingOn, statement, group);
      this.#room--;
    }
  }

  /** Adds to `awake` the groups that a statement kept asleep. */
  wake(statement: StatementIndex, awake: Group[]): void {
    for (const group of this.#waitingOn.get(statement) ?? []) {
      if (group.asleep) awake.push(group);
      group.asleep = false;
      this.#room++;
    }
    this.#waitingOn.delete(statement);
  }
}

/** Ranks the statements of a base. */
export function rankStatements(encoding: Encoding, deadline: Deadline): Ranks {
  const total = encoding.statements.length;
  const byStatement = encoding.statements.map(() => Infinity);
  const isUnranked = (statement: StatementIndex): boolean => byStatement[statement] === Infinity;
  const sleepers = new Sleepers(encoding);

  /** The groups whose antecedent is satisfiable with the unranked statements. */
  function tolerated(
    groups: readonly Group[],
    prober: Prober<StatementIndex> | undefined,
  ): Group[] {
    const found: Group[] = [];
    const undecided: Group[] = [];
    prober?.startRound();
    for (const group of groups) {
      const result = prober?.probe(group.antecedent);
      if (result?.outcome === 'satisfiable') found.push(group);
      else if (result?.outcome === 'unsatisfiable') sleepers.add(group, result.core);
      else undecided.push(group);
    }
    if (undecided.length === 0) return found;
    // What the solver found for this rank is likely to be close to what the next one needs.
    const carry = (model: Model): void => prober?.carry(encoding.changesTo(model));
    const open = undecided.map((group) => group.antecedent);
    const satisfiable =
      prober?.possibleAmong(open) ??
      encoding.solver(deadline).tolerated(open, isUnranked, deadline, carry);
    return found.concat(undecided.filter((group) => satisfiable.has(group.antecedent)));
  }

  /** Fills in the finite ranks, and gives their number. */
  function fill(prober: Prober<StatementIndex> | undefined): number {
    let awake = groupsOf(encoding);
    let ranked = 0;
    for (let rank = 0; ; rank++) {
      const statements = tolerated(awake, prober).flatMap((group) => group.statements);
      if (statements.length === 0) return rank;
      for (const statement of statements) byStatement[statement] = rank;
      awake = awake.filter((group) => !group.asleep && isUnranked(group.statements[0]!));
      for (const statement of statements) sleepers.wake(statement, awake);
      ranked += statements.length;
      deadline.at('ranking', ranked, total);
    }
  }

  deadline.at('ranking', 0, total);
  // If the material forms are inconsistent, every antecedent is exceptional for good.
  const height = encoding.settle(deadline) ? encoding.probing(isUnranked, deadline, fill) : 0;
  return new Ranks(byStatement, height);
}
