import type { Literal } from '@klm/sat';
import type { Model } from '@klm/sat/internal';
import type { Deadline } from '@klm/syntax/internal';
import { addTo, groupBy } from '@klm/syntax/internal/collections';
import type { Active } from '../checker.js';
import type { Encoding } from './encoding.js';
import { indicesOf, type StatementIndex, type Statements } from '../../statement-index.js';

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

/** The tolerated defaults of each round of ranking. */
export function* rounds(
  encoding: Encoding,
  isActive: Active,
  deadline: Deadline,
): Generator<Statements> {
  // If the material forms are inconsistent, every antecedent is exceptional for good.
  if (!encoding.settle(deadline)) return;
  const prober = encoding.prober(isActive, deadline);
  const sleepers = new Sleepers(encoding);

  function tolerated(groups: readonly Group[]): Group[] {
    const found: Group[] = [];
    const undecided: Group[] = [];
    prober.startRound();
    for (const group of groups) {
      const result = prober.probe(group.antecedent);
      if (result.outcome === 'satisfiable') found.push(group);
      else if (result.outcome === 'unsatisfiable') sleepers.add(group, result.core);
      else undecided.push(group);
    }
    if (undecided.length === 0) return found;
    // What the solver found for this rank is likely to be close to what the next one needs.
    const carry = (model: Model): void => prober.carry(encoding.changesTo(model));
    const open = undecided.map((group) => group.antecedent);
    const possible =
      prober.possibleAmong(open) ??
      encoding.solver(deadline).tolerated(open, isActive, deadline, carry);
    return found.concat(undecided.filter((group) => possible.has(group.antecedent)));
  }

  try {
    for (let awake = groupsOf(encoding); ;) {
      const statements = tolerated(awake).flatMap((group) => group.statements);
      yield statements;
      awake = awake.filter((group) => !group.asleep && isActive(group.statements[0]!));
      for (const statement of statements) sleepers.wake(statement, awake);
    }
  } finally {
    prober.finish();
  }
}
