import { groupBy, type Deadline } from '@klm/common';
import { LimitError } from '@klm/syntax';
import { TRUE } from '../connectives.js';
import type { Literal } from '../solver.js';
import type { Claims } from './claims.js';
import { Demands, type Demand } from './demands.js';
import type { ActiveGroups, Finder, Refuted } from './finder.js';
import type { Individual, Link } from './individual.js';
import type { Impossible, Lessons } from './lessons.js';

/** What an individual says of its successors. */
export interface Claimant {
  readonly somes: readonly Literal[];
  /** Its `only` claims that are not silent. */
  readonly onlys: readonly Literal[];
  makes(silent: Literal): boolean;
}

/** Is told when a successor that it relied on is gone, or has changed for the worse. */
export interface Watcher {
  onChange(): void;
}

/** A successor, which goes by the literals that it must have. */
interface Node extends Watcher, Individual {
  readonly label: readonly Literal[];
  /** How it differs from the home, unless it cannot exist. */
  changes: readonly Literal[];
  refutation: Refuted | undefined;
  /** The literals that it lacks, of those that a silent claim may demand. */
  lacks: readonly Literal[];
  readonly watchers: Watcher[];
  state: 'waiting' | 'entered' | 'settled';
}

/** Some formulas have only exponentially large models. This many nodes take about a gigabyte. */
const MAX_NODES = 1_000_000;

/**
 * The successors that exist under one set of strict statements. One that is still being checked counts
 * as existing, so a circle is a model. If it then fails or changes, those that relied on it are checked
 * again. When none is waiting, those that are left are a model together.
 */
export class Successors {
  readonly #nodes = new Map<Literal | string, Node>();
  readonly #demands: Demands;
  readonly #learnt = new Set<string>();
  /** Successors are settled before those that need them, so that each is seldom checked again. */
  readonly #stack: Node[] = [];
  #disturbed: Node[] = [];

  /**
   * @param isActive - Picks the strict statements, and the lessons that rest on them.
   * @param stricter - Those under more statements. One that exists there exists here, and is used if it will do.
   */
  constructor(
    private readonly claims: Claims,
    private readonly finder: Finder,
    private readonly lessons: Lessons,
    readonly isActive: ActiveGroups,
    private readonly stricter?: Successors,
  ) {
    this.#demands = new Demands(claims, isActive);
  }

  /** The individual that differs from the home in these literals. */
  claimant(changes: readonly Literal[]): Claimant {
    const somes: Literal[] = [];
    const onlys: Literal[] = [];
    const denied = new Set<Literal>();
    for (const literal of changes) {
      const claim = this.claims.claimOf(literal);
      if (!claim) continue;
      if (literal < 0) denied.add(-literal);
      else (claim.quantifier === 'some' ? somes : onlys).push(literal);
    }
    return { somes, onlys, makes: (silent) => !denied.has(silent) };
  }

  /** Why an individual cannot have the successors that it claims. With no reason, it can. */
  against(claimant: Claimant, deadline: Deadline, watcher?: Watcher): Impossible[] {
    for (;;) {
      const reasons = this.#examine(claimant, watcher, deadline);
      const wasSettled = this.#stack.length === 0;
      this.#settle(deadline);
      if (wasSettled || reasons.length > 0) return reasons;
    }
  }

  /** The successors of an individual against which there is no reason, or of one of those. */
  linksOf({ changes }: Individual, deadline: Deadline): Link[] {
    const claimant = this.claimant(changes);
    return claimant.somes.map((some) => {
      const successor = this.#successorFor(some, claimant, undefined, deadline);
      if (Array.isArray(successor)) throw new Error('A successor that was found is gone.');
      return [this.claims.claimOf(some)!.role, successor];
    });
  }

  learn(reasons: readonly Impossible[]): void {
    for (const reason of reasons) {
      const key = reason.claims.join();
      if (!this.#learnt.has(key)) this.lessons.add(reason);
      this.#learnt.add(key);
    }
  }

  /** Takes in statements that have become strict. Only a node that may break one is found again. */
  bind(statements: readonly number[], deadline: Deadline): void {
    const { home } = this.claims.repair;
    const clauses = statements.flatMap((statement) => this.claims.clausesOf(statement));
    const kept = new Set(clauses.map((clause) => clause.find((literal) => home.holds(literal))));
    const breaksOne = (change: Literal): boolean => kept.has(-change);
    for (const node of this.#nodes.values()) {
      deadline.tick();
      if (node.refutation || !(kept.has(undefined) || node.changes.some(breaksOne))) continue;
      this.#find(node, deadline);
      node.onChange();
    }
    this.#settle(deadline);
  }

  #settle(deadline: Deadline): void {
    const stack = this.#stack;
    while (stack.length > 0 || this.#disturbed.length > 0) {
      if (stack.length === 0) {
        for (const node of this.#disturbed.reverse()) stack.push(node);
        this.#disturbed = [];
      }
      const height = stack.length;
      const node = stack[height - 1]!;
      if (node.state !== 'settled') {
        node.state = 'entered';
        const reasons = this.#examine(this.claimant(node.changes), node, deadline);
        this.learn(reasons);
        if (reasons.length > 0) this.#find(node, deadline);
        if (reasons.length > 0 || stack.length > height) continue;
      }
      node.state = 'settled';
      stack.pop();
    }
  }

  /** The reasons that are known so far. Successors that are not settled go on the stack. */
  #examine(claimant: Claimant, watcher: Watcher | undefined, deadline: Deadline): Impossible[] {
    const reasons: Impossible[] = [];
    for (const some of claimant.somes) {
      const successor = this.#successorFor(some, claimant, watcher, deadline);
      if (Array.isArray(successor)) for (const reason of successor) reasons.push(reason);
    }
    return reasons;
  }

  /** The successor that meets a `some` claim, or the reasons against one, or none if it has to wait. */
  #successorFor(
    some: Literal,
    claimant: Claimant,
    watcher: Watcher | undefined,
    deadline: Deadline,
  ): Node | Impossible[] {
    const { role, filler } = this.claims.claimOf(some)!;
    const demands: Demand[] = [];
    for (const only of claimant.onlys) demands.push(...this.#demands.of(only, role));
    for (;;) {
      deadline.tick(4);
      const literals = [filler];
      for (const { literal } of demands) literals.push(literal);
      const borrowed = this.stricter && this.stricter.#existing(literals, deadline);
      if (borrowed && this.#unmet(borrowed, claimant, role).length === 0) return borrowed;
      const node = this.#nodeFor(literals, deadline);
      if (node.refutation) return [this.#demands.blame(some, demands, node.refutation)];
      if (node.state === 'waiting') {
        this.#stack.push(node);
        return [];
      }
      if (watcher && node.watchers.at(-1) !== watcher) node.watchers.push(watcher);
      const unmet = this.#unmet(node, claimant, role);
      if (unmet.length === 0) return node;
      // Each demand is tried alone first, which teaches many lessons at once.
      const reasons: Impossible[] = [];
      const byLiteral = groupBy(unmet, ({ literal }) => literal);
      for (const [literal, alike] of byLiteral) {
        const found = this.finder.find([...node.label, literal], this.isActive, deadline);
        if (found.outcome === 'satisfiable') continue;
        for (const demand of alike)
          reasons.push(this.#demands.blame(some, [...demands, demand], found));
      }
      if (reasons.length > 0) return reasons;
      for (const [demand] of byLiteral.values()) demands.push(demand!);
    }
  }

  /** The demands of a claimant's silent claims that a successor does not meet. */
  #unmet({ lacks }: Node, claimant: Claimant, role: string): Demand[] {
    const unmet: Demand[] = [];
    for (const literal of lacks) {
      for (const silent of this.claims.demandedBy.get(literal)!) {
        if (!claimant.makes(silent)) continue;
        const demand = this.#demands.of(silent, role).find((one) => one.literal === literal);
        if (demand) unmet.push(demand);
      }
    }
    return unmet;
  }

  #existing(literals: Literal[], deadline: Deadline): Node | undefined {
    const node = this.#nodeFor(literals, deadline);
    if (node.state === 'waiting') this.#stack.push(node);
    this.#settle(deadline);
    return node.refutation ? undefined : node;
  }

  #nodeFor(literals: Literal[], deadline: Deadline): Node {
    const label = literals.length === 1 ? literals : [...new Set(literals)].sort((a, b) => a - b);
    const key = label.length === 1 ? label[0]! : label.join();
    const known = this.#nodes.get(key);
    if (known) return known;
    if (this.#nodes.size === MAX_NODES) {
      const limit = MAX_NODES.toLocaleString('en');
      throw new LimitError(`The search is past the limit of ${limit} related individuals.`);
    }
    const node: Node = {
      label,
      changes: [],
      refutation: undefined,
      lacks: [],
      watchers: [],
      state: 'waiting',
      onChange: () => {
        if (node.state !== 'settled') return;
        node.state = 'waiting';
        this.#disturbed.push(node);
      },
    };
    this.#find(node, deadline);
    this.#nodes.set(key, node);
    return node;
  }

  #find(node: Node, deadline: Deadline): void {
    const found = this.finder.find(node.label, this.isActive, deadline);
    const lackedBefore = new Set(node.lacks);
    node.refutation = found.outcome === 'unsatisfiable' ? found : undefined;
    node.changes = found.outcome === 'satisfiable' ? found.changes : [];
    const lacked = [-TRUE, ...node.changes.map((change) => -change)];
    node.lacks = lacked.filter((literal) => this.claims.demandedBy.has(literal));
    if (!node.refutation && node.lacks.every((literal) => lackedBefore.has(literal))) return;
    for (const watcher of node.watchers) watcher.onChange();
  }
}
