// What the statements of an ontology say: concepts and axioms of the description logic SH.
import { fold } from '../formulas/tree.js';
import type { Tree } from '../formulas/tree.js';

/** A named class. */
export interface NamedClass {
  readonly kind: 'class';
  readonly name: string;
}

/** An existential restriction, `role some filler`, or a universal one, `role only filler`. */
export interface Restriction {
  readonly kind: 'some' | 'only';
  readonly role: string;
  readonly filler: Concept;
  /** How it is printed. Two restrictions with one name are equal. */
  readonly name: string;
}

/** A concept with no connective at its top. */
export type Leaf = NamedClass | Restriction;

export type Concept = Tree<Leaf>;

/** `role sub => above`, or `transitive role`. */
export type RoleAxiom =
  | { readonly kind: 'subrole'; readonly role: string; readonly above: string }
  | { readonly kind: 'transitive'; readonly role: string };

/** A concept as an axiom says that an individual belongs to it. */
export type Axiom = Concept | RoleAxiom;

export function isRoleAxiom(axiom: Axiom): axiom is RoleAxiom {
  return axiom.kind === 'subrole' || axiom.kind === 'transitive';
}

export function isLeaf(concept: Concept): concept is Leaf {
  return concept.kind === 'class' || concept.kind === 'some' || concept.kind === 'only';
}

/** The leaves of a concept from left to right, without those inside its restrictions. */
export function leavesOf(concept: Concept): Leaf[] {
  const leaves: Leaf[] = [];
  fold<void, Concept>(concept, (node) => {
    if (isLeaf(node)) leaves.push(node);
  });
  return leaves;
}

/** Some leaves with all those inside them, each once, from the outside in. */
export function withInnerLeaves(outer: readonly Leaf[]): Leaf[] {
  const byName = new Map(outer.map((leaf) => [leaf.name, leaf]));
  for (const leaf of byName.values()) {
    if (leaf.kind === 'class') continue;
    for (const inner of leavesOf(leaf.filler)) byName.set(inner.name, inner);
  }
  return [...byName.values()];
}
