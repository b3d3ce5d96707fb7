import type { Deadline } from '@klm/common';
import type { Literal } from '@klm/sat';
import { connect, TRUE } from '@klm/sat/internal';
import type { Connectives } from '@klm/sat/internal';
import { fold, isLeaf } from '@klm/syntax/internal';
import type { Concept, Leaf } from '@klm/syntax/internal';
import type { Abstraction } from './abstraction.js';
import type { Hierarchy } from './hierarchy.js';

/** An individual of a model that has been found, by how it differs from the reference. */
export interface Individual {
  readonly changes: readonly Literal[];
}

export type Link = readonly [role: string, successor: Individual];

interface Known {
  readonly changes: ReadonlySet<Literal>;
  readonly links: readonly Link[];
  /** By role: all that it is related to. */
  readonly related: Map<string, Individual[]>;
  readonly values: Map<string, boolean>;
}

const truth = (value: boolean): Literal => (value ? TRUE : -TRUE);

/** Says what holds in a model. A restriction that an individual does not assert may still be true of it. */
export class Interpretation {
  readonly #known = new Map<Individual, Known>();

  constructor(
    private readonly abstraction: Abstraction,
    private readonly hierarchy: Hierarchy,
    private readonly linksOf: (individual: Individual) => readonly Link[],
    private readonly deadline: Deadline,
  ) {}

  satisfies(individual: Individual, concept: Concept): boolean {
    if (isLeaf(concept)) return this.#has(individual, concept);
    const values: Omit<Connectives, 'atom'> = {
      and: (inputs) => truth(!inputs.includes(-TRUE)),
      xor: (a, b) => truth(a !== b),
    };
    const value = fold<Literal, Concept>(concept, (node, parts) =>
      isLeaf(node) ? truth(this.#has(individual, node)) : connect(node, parts, values),
    );
    return value === TRUE;
  }

  #has(individual: Individual, leaf: Leaf): boolean {
    this.deadline.tick();
    const { changes, values } = this.#of(individual);
    if (leaf.kind === 'class') return changes.has(this.abstraction.variableOf(leaf.name) ?? 0);
    if (!values.has(leaf.name)) {
      const related = this.#related(individual, leaf.role);
      const fills = (other: Individual): boolean => this.satisfies(other, leaf.filler);
      values.set(leaf.name, leaf.kind === 'some' ? related.some(fills) : related.every(fills));
    }
    return values.get(leaf.name)!;
  }

  #of(individual: Individual): Known {
    let known = this.#known.get(individual);
    if (known) return known;
    known = {
      changes: new Set(individual.changes),
      links: this.linksOf(individual),
      related: new Map(),
      values: new Map(),
    };
    this.#known.set(individual, known);
    return known;
  }

  #linked(individual: Individual, role: string): Individual[] {
    const { links } = this.#of(individual);
    this.deadline.tick(links.length);
    return links
      .filter(([own]) => this.hierarchy.isBelow(own, role))
      .map(([, successor]) => successor);
  }

  #related(individual: Individual, role: string): Individual[] {
    const { related } = this.#of(individual);
    if (related.has(role)) return related.get(role)!;
    const all = new Set(this.#linked(individual, role));
    for (const chain of this.hierarchy.transitive.keys()) {
      if (!this.hierarchy.isBelow(chain, role)) continue;
      const reached = new Set(this.#linked(individual, chain));
      for (const other of reached) {
        all.add(other);
        for (const next of this.#linked(other, chain)) reached.add(next);
      }
    }
    related.set(role, [...all]);
    return related.get(role)!;
  }
}
