import { addTo } from '@klm/common';
import type { StatementIndex, Statements } from '../statement-index.js';
import type { Active } from './checker.js';

/** The defaults that share an antecedent, and so share a rank. */
export interface Group {
  readonly statements: Statements;
  asleep: boolean;
}

/** The conflicts that are remembered may have this many members, on average, for each statement. */
const REMEMBERED_PER_STATEMENT = 64;

/**
 * An antecedent that conflicts with some statements stays exceptional while all of them remain. So
 * it sleeps, unchecked, until one of them gets a finite rank.
 */
export class Sleepers<G extends Group> {
  readonly #waitingOn = new Map<StatementIndex, G[]>();
  #room: number;

  constructor(
    statements: number,
    private readonly isDefault: Active,
  ) {
    this.#room = REMEMBERED_PER_STATEMENT * statements;
  }

  /** Puts a group to sleep, unless there is no room for its conflict. */
  add(group: G, conflict: Statements): void {
    if (conflict.length > this.#room) return;
    group.asleep = true;
    for (const statement of conflict) {
      if (!this.isDefault(statement)) continue;
      addTo(this.#waitingOn, statement, group);
      this.#room--;
    }
  }

  /** Adds to `awake` the groups that a statement kept asleep. */
  wake(statement: StatementIndex, awake: G[]): void {
    for (const group of this.#waitingOn.get(statement) ?? []) {
      if (group.asleep) awake.push(group);
      group.asleep = false;
      this.#room++;
    }
    this.#waitingOn.delete(statement);
  }
}
