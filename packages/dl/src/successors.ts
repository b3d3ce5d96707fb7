import { groupBy } from '@klm/common';
import type { Deadline } from '@klm/common';
import type { Literal } from '@klm/sat';
import { TRUE } from '@klm/sat/internal';
import type { ActiveGroups, Refuted, SparseSolver } from '@klm/sat/internal';
import { LimitError } from '@klm/syntax';
import type { Abstraction } from './abstraction.js';
import type { Individual, Link } from './interpretation.js';
import type { Clash, Lemmas } from './lemmas.js';
import { UniversalRule } from './universal-rule.js';
import type { Requirement } from './universal-rule.js';

/** What an individual says of its successors. */
export interface Predecessor {
  readonly existentials: readonly Literal[];
  /** Its universal restrictions that are not absorbed. */
  readonly universals: readonly Literal[];
  keeps(absorbed: Literal): boolean;
}

/** Is told when a successor that it relied on is gone, or has changed for the worse. */
export interface Watcher {
  onChange(): void;
}

/** A successor, which goes by the literals that it must have. */
interface Node extends Watcher, Individual {
  readonly label: readonly Literal[];
  /** How it differs from the reference, unless it cannot exist. */
  changes: readonly Literal[];
  refutation: Refuted | undefined;
  /** The literals that it lacks, of those that an absorbed restriction may require. */
  lacks: readonly Literal[];
  readonly watchers: Watcher[];
  state: 'waiting' | 'entered' | 'settled';
}

/** Some formulas have only exponentially large models. This many nodes take about a gigabyte. */
const MAX_NODES = 1_000_000;

/**
 * The ∃-rule, with caching: the successors that exist under one set of strict axioms, by label. One that is still being checked counts
 * as existing, so a circle is a model. If it then fails or changes, those that relied on it are checked
 * again. When none is waiting, those that are left are a model together.
 */
export class Successors {
  readonly #nodes = new Map<Literal | string, Node>();
  readonly #universalRule: UniversalRule;
  readonly #learnt = new Set<string>();
  /** Successors are settled before those that need them, so that each is seldom checked again. */
  readonly #stack: Node[] = [];
  #disturbed: Node[] = [];

  /**
   * @param isActive - Picks the strict axioms, and the lemmas that rest on them.
   * @param stricter - Those under more axioms. One that exists there exists here, and is used if it will do.
   */
  constructor(
    private readonly abstraction: Abstraction,
    private readonly solver: SparseSolver,
    private readonly lemmas: Lemmas,
    readonly isActive: ActiveGroups,
    private readonly stricter?: Successors,
  ) {
    this.#universalRule = new UniversalRule(abstraction, isActive);
  }

  /** The individual that differs from the reference in these literals. */
  predecessor(changes: readonly Literal[]): Predecessor {
    const existentials: Literal[] = [];
    const universals: Literal[] = [];
    const denied = new Set<Literal>();
    for (const literal of changes) {
      const restriction = this.abstraction.restrictionOf(literal);
      if (!restriction) continue;
      if (literal < 0) denied.add(-literal);
      else (restriction.kind === 'some' ? existentials : universals).push(literal);
    }
    return { existentials, universals, keeps: (absorbed) => !denied.has(absorbed) };
  }

  /** Why an individual cannot have the successors that it asserts. With no reason, it can. */
  against(predecessor: Predecessor, deadline: Deadline, watcher?: Watcher): Clash[] {
    for (;;) {
      const reasons = this.#examine(predecessor, watcher, deadline);
      const wasSettled = this.#stack.length === 0;
      this.#settle(deadline);
      if (wasSettled || reasons.length > 0) return reasons;
    }
  }

  /** The successors of an individual against which there is no reason, or of one of those. */
  linksOf({ changes }: Individual, deadline: Deadline): Link[] {
    const predecessor = this.predecessor(changes);
    return predecessor.existentials.map((some) => {
      const successor = this.#successorFor(some, predecessor, undefined, deadline);
      if (Array.isArray(successor)) throw new Error('A successor that was found is gone.');
      return [this.abstraction.restrictionOf(some)!.role, successor];
    });
  }

  learn(reasons: readonly Clash[]): void {
    for (const reason of reasons) {
      const key = reason.restrictions.join();
      if (!this.#learnt.has(key)) this.lemmas.add(reason);
      this.#learnt.add(key);
    }
  }

  /** Takes in axioms that have become strict. Only a node that may break one is found again. */
  bind(axioms: readonly number[], deadline: Deadline): void {
    const clauses = axioms.flatMap((axiom) => this.abstraction.clausesOf(axiom));
    const kept = new Set(
      clauses.map((clause) => clause.find((literal) => this.solver.holdsInReference(literal))),
    );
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
        const reasons = this.#examine(this.predecessor(node.changes), node, deadline);
        this.learn(reasons);
        if (reasons.length > 0) this.#find(node, deadline);
        if (reasons.length > 0 || stack.length > height) continue;
      }
      node.state = 'settled';
      stack.pop();
    }
  }

  /** The reasons that are known so far. Successors that are not settled go on the stack. */
  #examine(predecessor: Predecessor, watcher: Watcher | undefined, deadline: Deadline): Clash[] {
    const reasons: Clash[] = [];
    for (const some of predecessor.existentials) {
      const successor = this.#successorFor(some, predecessor, watcher, deadline);
      if (Array.isArray(successor)) for (const reason of successor) reasons.push(reason);
    }
    return reasons;
  }

  /** The successor that meets an existential restriction, or the reasons against one, or none if it has to wait. */
  #successorFor(
    some: Literal,
    predecessor: Predecessor,
    watcher: Watcher | undefined,
    deadline: Deadline,
  ): Node | Clash[] {
    const { role, filler } = this.abstraction.restrictionOf(some)!;
    const requirements: Requirement[] = [];
    for (const only of predecessor.universals)
      requirements.push(...this.#universalRule.of(only, role));
    for (;;) {
      deadline.tick(4);
      const literals = [filler];
      for (const { literal } of requirements) literals.push(literal);
      const borrowed = this.stricter && this.stricter.#existing(literals, deadline);
      if (borrowed && this.#unmet(borrowed, predecessor, role).length === 0) return borrowed;
      const node = this.#nodeFor(literals, deadline);
      if (node.refutation) return [this.#universalRule.blame(some, requirements, node.refutation)];
      if (node.state === 'waiting') {
        this.#stack.push(node);
        return [];
      }
      if (watcher && node.watchers.at(-1) !== watcher) node.watchers.push(watcher);
      const unmet = this.#unmet(node, predecessor, role);
      if (unmet.length === 0) return node;
      // Each requirement is tried alone first, which gives many lemmas at once.
      const reasons: Clash[] = [];
      const byLiteral = groupBy(unmet, ({ literal }) => literal);
      for (const [literal, alike] of byLiteral) {
        const found = this.solver.solve([...node.label, literal], this.isActive, deadline);
        if (found.outcome === 'satisfiable') continue;
        for (const requirement of alike)
          reasons.push(this.#universalRule.blame(some, [...requirements, requirement], found));
      }
      if (reasons.length > 0) return reasons;
      for (const [requirement] of byLiteral.values()) requirements.push(requirement!);
    }
  }

  /** What the absorbed restrictions of a predecessor require, and a successor lacks. */
  #unmet({ lacks }: Node, predecessor: Predecessor, role: string): Requirement[] {
    const unmet: Requirement[] = [];
    for (const literal of lacks) {
      for (const absorbed of this.abstraction.requiredBy.get(literal)!) {
        if (!predecessor.keeps(absorbed)) continue;
        const requirement = this.#universalRule
          .of(absorbed, role)
          .find((one) => one.literal === literal);
        if (requirement) unmet.push(requirement);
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
    const found = this.solver.solve(node.label, this.isActive, deadline);
    const lackedBefore = new Set(node.lacks);
    node.refutation = found.outcome === 'unsatisfiable' ? found : undefined;
    node.changes = found.outcome === 'satisfiable' ? found.changes : [];
    const lacked = [-TRUE, ...node.changes.map((change) => -change)];
    node.lacks = lacked.filter((literal) => this.abstraction.requiredBy.has(literal));
    if (!node.refutation && node.lacks.every((literal) => lackedBefore.has(literal))) return;
    for (const watcher of node.watchers) watcher.onChange();
  }
}
