import type { Deadline } from '@klm/common';
import type { Formula } from '@klm/syntax';
import { fold, restrictionNamed, type Restriction } from '@klm/syntax/internal';
import { gateOf, TRUE, type Connectives } from '../connectives.js';
import type { Literal } from '../solver.js';
import type { Claims } from './claims.js';
import type { Hierarchy } from './hierarchy.js';

/** An individual of a model that has been found, by how it differs from the home. */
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

/** Says what holds in a model. A claim that an individual does not make may still be true of it. */
export class Interpretation {
  readonly #known = new Map<Individual, Known>();
  readonly #restrictions = new Map<string, Restriction | undefined>();

  constructor(
    private readonly claims: Claims,
    private readonly hierarchy: Hierarchy,
    private readonly linksOf: (individual: Individual) => readonly Link[],
    private readonly deadline: Deadline,
  ) {}

  holds(individual: Individual, atom: string): boolean {
    this.deadline.tick();
    const { changes, values } = this.#of(individual);
    if (!this.#restrictions.has(atom)) this.#restrictions.set(atom, restrictionNamed(atom));
    const restriction = this.#restrictions.get(atom);
    if (!restriction) return changes.has(this.claims.variableOf(atom) ?? 0);
    if (!values.has(atom)) {
      const related = this.#related(individual, restriction.role);
      const fills = (other: Individual): boolean => this.#satisfies(other, restriction.filler);
      values.set(
        atom,
        restriction.quantifier === 'some' ? related.some(fills) : related.every(fills),
      );
    }
    return values.get(atom)!;
  }

  #satisfies(individual: Individual, formula: Formula): boolean {
    if (formula.kind === 'atom') return this.holds(individual, formula.name);
    const values: Connectives = {
      atom: (name) => truth(this.holds(individual, name)),
      and: (inputs) => truth(!inputs.includes(-TRUE)),
      xor: (a, b) => truth(a !== b),
    };
    return fold<Literal>(formula, (node, parts) => gateOf(node, parts, values)) === TRUE;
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
