import type { Deadline } from '@klm/common';
import { ALWAYS, type ClauseList } from '../clause-list.js';
import { IntList } from '../int-list.js';
import type { Literal } from '../solver.js';
import { NONE, type Reference } from './reference.js';
import { Trail } from './trail.js';
import { Triggers } from './triggers.js';

/**
 * `changes` are the literals in which the model differs from the reference. `core` lists groups, perhaps
 * with repeats, that are unsatisfiable with the assumptions `failed` and the clauses that always hold.
 */
export type Repaired<Group = number> =
  | { readonly outcome: 'undecided' }
  | { readonly outcome: 'satisfiable'; readonly changes: readonly Literal[] }
  | {
      readonly outcome: 'unsatisfiable';
      readonly core: readonly Group[];
      readonly failed: readonly Literal[];
    };

/** How far each list had got when a decision was made. A backjump puts them all back. */
interface Decision {
  readonly trail: number;
  readonly glanced: number;
  readonly hubs: number;
  readonly expanded: number;
  readonly open: number;
  readonly closed: number;
}

const START: Decision = { trail: 0, glanced: 0, hubs: 0, expanded: 0, open: 0, closed: 0 };

/** The search has no restarts and forgets what it learns, so more conflicts go to a real solver. */
const MAX_CONFLICTS = 200;
/** A glance at a changed variable ends after this many clauses that it breaks. */
const GLANCE = 8;
/** A decision waits for at most this many glances, or a long chain would hide a near conflict. */
const PATIENCE = 16;

/**
 * Clause learning in which an unassigned variable counts as having its reference value. It sees a clause
 * only once the changes so far have broken it, and every clause that it never sees still holds. So
 * a model is a real model, and a refutation a real resolution proof; anything else is `undecided`.
 *
 * `#search` repeats `#step`, and learns from each conflict. A step propagates a literal, visits the
 * clauses that a changed variable breaks, or decides an open clause. With none of those left, the
 * trail and the reference together are a model.
 */
export class Search {
  /** Steps taken by all searches so far, for callers that ration them. */
  work = 0;
  readonly #trail: Trail;
  readonly #triggers: Triggers;
  readonly #decisions: Decision[] = [];
  /** Changed variables with more broken clauses than a glance saw. */
  readonly #hubs = new IntList();
  /** Broken clauses with a choice of literals. */
  readonly #open = new IntList();
  /** By learnt clause, in order: the clauses that it follows from. */
  #premises: number[][] = [];
  #isActive: (group: number) => boolean = () => true;
  // How many of the trail's literals, of the hubs and of the open clauses have been dealt with.
  #propagated = 0;
  #glanced = 0;
  #expanded = 0;
  #closed = 0;
  #glancesSinceDecision = 0;
  #workAtLastHub = 0;
  /** The search gives up once the work reaches this, so a visit may end there too. */
  #stopAt = 0;

  constructor(
    private readonly clauses: ClauseList,
    private readonly reference: Reference,
  ) {
    this.#trail = new Trail(clauses);
    this.#triggers = new Triggers(clauses);
  }

  /** Searches for a model of the active groups and the assumptions, in about `allowance` steps. */
  run(
    assumptions: readonly Literal[],
    isActive: (group: number) => boolean,
    allowance: number,
    deadline: Deadline,
  ): Repaired {
    const given = this.clauses.length;
    this.#trail.reserve(this.reference.variables);
    this.#triggers.reserve(this.reference.variables);
    this.#isActive = isActive;
    this.#workAtLastHub = this.work;
    this.#stopAt = this.work + allowance;
    try {
      return this.#search(assumptions, deadline);
    } finally {
      this.#reset();
      this.clauses.truncate(given);
    }
  }

  #search(assumptions: readonly Literal[], deadline: Deadline): Repaired {
    const trail = this.#trail;
    for (const literal of assumptions) {
      const assigned = trail.assigned[Math.abs(literal)];
      if (assigned === -literal)
        return { outcome: 'unsatisfiable', core: [], failed: [literal, -literal] };
      if (assigned === 0) trail.assign(literal, NONE, 0);
    }
    for (const id of this.reference.broken) {
      if (!this.#mend(id)) return this.#refuted(id);
    }
    while (this.work < this.#stopAt && this.#premises.length <= MAX_CONFLICTS) {
      deadline.tick();
      if (this.#isFinished()) return { outcome: 'satisfiable', changes: this.#changes() };
      const conflict = this.#step();
      if (conflict === NONE) continue;
      const depth = trail.depthOf(conflict);
      if (depth === 0) return this.#refuted(conflict);
      this.#learn(conflict, depth);
    }
    return { outcome: 'undecided' };
  }

  #isFinished(): boolean {
    const isTrailDone = this.#glanced === this.#trail.literals.length;
    return (
      isTrailDone && this.#expanded === this.#hubs.length && this.#closed === this.#open.length
    );
  }

  /**
   * Does the next piece of work, and gives a clause that has become false, or NONE. Cheap work comes
   * first, but no kind waits for ever, so a conflict near the assumptions is found early.
   */
  #step(): number {
    const { literals } = this.#trail;
    if (this.#propagated < literals.length) {
      this.#propagated++;
      const conflict = this.#propagate(literals.items[this.#propagated - 1]!);
      if (conflict !== NONE || this.#propagated < literals.length) return conflict;
    }
    const canGlance = this.#glanced < literals.length;
    const canExpand = this.#expanded < this.#hubs.length;
    const isDecisionDue = this.#glancesSinceDecision >= PATIENCE || (!canGlance && !canExpand);
    if (isDecisionDue && this.#closed < this.#open.length) return this.#decide();

    if (canExpand) {
      const hub = this.#hubs.items[this.#expanded]!;
      const isHubDue = this.work - this.#workAtLastHub > this.reference.burden.items[hub]!;
      if (isHubDue || !canGlance) {
        this.#expanded++;
        const conflict = this.#visit(hub, Infinity);
        this.#workAtLastHub = this.work;
        return conflict;
      }
    }
    const literal = literals.items[this.#glanced]!;
    this.#glanced++;
    if (this.reference.holds(literal)) return NONE;
    this.#glancesSinceDecision++;
    return this.#visit(Math.abs(literal), GLANCE);
  }

  /** Deals with the clauses that a changed variable breaks, and leaves a hub after `most`. */
  #visit(variable: number, most: number): number {
    const { reference } = this;
    let broken = 0;
    let id = reference.first.items[variable]!;
    while (id !== NONE && this.work < this.#stopAt) {
      if (broken === most) {
        this.#hubs.push(variable);
        break;
      }
      const next = reference.next.items[id]!;
      this.work++;
      if (!reference.rewatch(id, this.#trail.assigned)) {
        if (!this.#mend(id)) return id;
        broken++;
      }
      id = next;
    }
    return NONE;
  }

  /** Deals with a clause that no reference value satisfies any more. Returns false if it is false. */
  #mend(id: number): boolean {
    const group = this.clauses.groupOf(id);
    if (group !== ALWAYS && !this.#isActive(group)) return true;
    const state = this.#examine(id);
    if (state === 'open') {
      this.#open.push(id);
      this.#triggers.add(id);
    }
    return state !== 'false';
  }

  /** Looks at a clause under the trail alone, and assigns its literal if only one is left. */
  #examine(id: number): 'true' | 'false' | 'open' {
    const literals = this.clauses.literals.items;
    const { assigned } = this.#trail;
    const start = this.clauses.bounds.items[id]!;
    const end = this.clauses.bounds.items[id + 1]!;
    this.work += end - start;
    let free = 0;
    let hasChoice = false;
    for (let at = start; at < end; at++) {
      const literal = literals[at]!;
      const value = assigned[Math.abs(literal)];
      if (value === literal) return 'true';
      if (value !== 0 || literal === free) continue;
      hasChoice = free !== 0;
      free = literal;
    }
    if (hasChoice) return 'open';
    if (free === 0) return 'false';
    this.#trail.assign(free, id, this.#decisions.length);
    return 'true';
  }

  #propagate(literal: Literal): number {
    const triggers = this.#triggers;
    for (let entry = triggers.firstOf(-literal); entry !== NONE;) {
      const id = triggers.clause.items[entry]!;
      if (this.#examine(id) === 'false') return id;
      entry = triggers.next.items[entry]!;
    }
    return NONE;
  }

  /** Satisfies the oldest open clause, by the literal that the fewest clauses depend on. */
  #decide(): number {
    const id = this.#open.items[this.#closed]!;
    const state = this.#examine(id);
    if (state === 'false') return id;
    if (state === 'true') {
      this.#closed++;
      return NONE;
    }
    const { literals, bounds } = this.clauses;
    const burden = this.reference.burden.items;
    let best = 0;
    for (let at = bounds.items[id]!; at < bounds.items[id + 1]!; at++) {
      const literal = literals.items[at]!;
      if (this.#trail.assigned[Math.abs(literal)] !== 0) continue;
      if (best === 0 || burden[Math.abs(literal)]! < burden[Math.abs(best)]!) best = literal;
    }
    this.#decisions.push({
      trail: this.#trail.literals.length,
      glanced: this.#glanced,
      hubs: this.#hubs.length,
      expanded: this.#expanded,
      open: this.#open.length,
      closed: this.#closed,
    });
    this.#trail.assign(best, NONE, this.#decisions.length);
    this.#glancesSinceDecision = 0;
    return NONE;
  }

  /** Assumes a literal that is true in the reference in every search, until `unpin`. */
  pin(literal: Literal): void {
    this.#trail.reserve(this.reference.variables);
    this.#trail.pin(literal);
  }

  unpin(): void {
    this.#trail.unpin();
  }

  #learn(conflict: number, top: number): void {
    const { clause, depth, premises } = this.#trail.analyse(conflict, top);
    this.work += premises.length;
    this.#backjump(this.#decisions[depth]!);
    this.#decisions.length = depth;
    const id = this.clauses.add(clause, ALWAYS);
    this.#premises.push(premises);
    this.#triggers.add(id);
    this.#trail.assign(clause[0]!, id, depth);
  }

  #backjump(to: Decision): void {
    this.#trail.undo(to.trail);
    this.#propagated = to.trail;
    this.#glanced = to.glanced;
    this.#hubs.length = to.hubs;
    this.#expanded = to.expanded;
    this.#open.length = to.open;
    this.#closed = to.closed;
  }

  #changes(): Literal[] {
    const { literals } = this.#trail;
    const changes: Literal[] = [];
    for (let at = 0; at < literals.length; at++) {
      if (!this.reference.holds(literals.items[at]!)) changes.push(literals.items[at]!);
    }
    return changes;
  }

  #refuted(conflict: number): Repaired {
    const firstLearnt = this.clauses.length - this.#premises.length;
    const { used, failed } = this.#trail.refutation(conflict);
    const core: number[] = [];
    for (const id of used) {
      if (id >= firstLearnt) {
        for (const premise of this.#premises[id - firstLearnt]!.splice(0)) used.push(premise);
        continue;
      }
      // The next search is likely to need the same clauses, and then finds them at a glance.
      this.reference.promote(id);
      if (this.clauses.groupOf(id) !== ALWAYS) core.push(this.clauses.groupOf(id));
    }
    return { outcome: 'unsatisfiable', core, failed };
  }

  #reset(): void {
    this.#backjump(START);
    this.#triggers.clear();
    this.#glancesSinceDecision = 0;
    if (this.#decisions.length > 0) this.#decisions.length = 0;
    if (this.#premises.length > 0) this.#premises = [];
  }
}
