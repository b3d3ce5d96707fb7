import { addTo } from '@klm/common';
import type { Deadline } from '@klm/common';
import type { Members } from '@klm/sat/internal';
import { fold, isRoleAxiom } from '@klm/syntax/internal';
import type { Axiom, Concept, Restriction } from '@klm/syntax/internal';

/** A class by its name, or a role by its name after a space. */
type Term = string;

/** What it would take for a concept to hold, or to fail. */
interface Condition {
  /** The terms that may have to have members for it. */
  readonly wanted: readonly Term[];
  /** Whether it can be so, while no other terms than these have members. */
  canBe(nonEmpty: ReadonlySet<Term>): boolean;
}

type Conditions = readonly [toHold: Condition, toFail: Condition];

const ALWAYS: Condition = { wanted: [], canBe: () => true };
const NEVER: Condition = { wanted: [], canBe: () => false };

const inhabited = (term: Term): Condition => ({
  wanted: [term],
  canBe: (nonEmpty) => nonEmpty.has(term),
});
const wantedBy = (conditions: readonly Condition[]): Term[] => [
  ...new Set(conditions.flatMap(({ wanted }) => wanted)),
];

function all(conditions: readonly Condition[]): Condition {
  return {
    wanted: wantedBy(conditions),
    canBe: (nonEmpty) => conditions.every((condition) => condition.canBe(nonEmpty)),
  };
}

function any(conditions: readonly Condition[]): Condition {
  return {
    wanted: wantedBy(conditions),
    canBe: (nonEmpty) => conditions.some((condition) => condition.canBe(nonEmpty)),
  };
}

const possibly = (conditions: readonly Condition[]): Condition => ({
  ...ALWAYS,
  wanted: wantedBy(conditions),
});

/**
 * Finds a module for some concepts: a kind of ⊥-locality (Cuenca Grau et al. 2008) that heeds polarity.
 * Take any model of its axioms, and empty each class and role that none of them wants. They still hold, since such a term occurs
 * in them only negated, and every other axiom then holds as well, since it has no way to fail.
 */
export class Modules<Id extends number> {
  readonly #conditions: Conditions[];
  readonly #restrictions = new Map<string, Conditions>();
  /** By term: the axioms that may come to fail once it has members. */
  readonly #waiting = new Map<Term, Id[]>();
  /** Those that can fail even where every term is empty. */
  readonly #general: Members<Id>;

  constructor(axioms: readonly Axiom[], deadline: Deadline) {
    this.#conditions = axioms.map((axiom) => {
      deadline.tick(8);
      return this.#ofAxiom(axiom);
    });
    const ids = axioms.map((_, index) => index as Id);
    for (const index of ids) {
      for (const term of this.#conditions[index]![1].wanted) addTo(this.#waiting, term, index);
    }
    const none = new Set<Term>();
    this.#general = ids.filter((index) => this.#conditions[index]![1].canBe(none));
  }

  of(seeds: readonly Concept[], deadline: Deadline): Members<Id> {
    const nonEmpty = new Set(wantedBy(seeds.map((seed) => this.#ofConcept(seed)[0])));
    const reached = new Set<Id>();
    const reach = (index: Id): void => {
      deadline.tick();
      const [toHold, toFail] = this.#conditions[index]!;
      if (reached.has(index) || !toFail.canBe(nonEmpty)) return;
      reached.add(index);
      for (const term of toHold.wanted) nonEmpty.add(term);
    };
    this.#general.forEach(reach);
    for (const term of nonEmpty) this.#waiting.get(term)?.forEach(reach);
    return [...reached].sort((a, b) => a - b);
  }

  #ofAxiom(axiom: Axiom): Conditions {
    if (!isRoleAxiom(axiom)) return this.#ofConcept(axiom);
    return [
      axiom.kind === 'subrole' ? inhabited(` ${axiom.above}`) : ALWAYS,
      inhabited(` ${axiom.role}`),
    ];
  }

  #ofRestriction(restriction: Restriction): Conditions {
    const known = this.#restrictions.get(restriction.name);
    if (known) return known;
    const role = inhabited(` ${restriction.role}`);
    const [toHold, toFail] = this.#ofConcept(restriction.filler);
    const conditions: Conditions =
      restriction.kind === 'some'
        ? [all([role, toHold]), possibly([toFail])]
        : [possibly([toHold]), all([role, toFail])];
    this.#restrictions.set(restriction.name, conditions);
    return conditions;
  }

  #ofConcept(concept: Concept): Conditions {
    return fold<Conditions, Concept>(concept, (node, parts) => {
      const holding = parts.map(([toHold]) => toHold);
      const failing = parts.map(([, toFail]) => toFail);
      switch (node.kind) {
        case 'class':
          return [inhabited(node.name), ALWAYS];
        case 'some':
        case 'only':
          return this.#ofRestriction(node);
        case 'constant':
          return node.value ? [ALWAYS, NEVER] : [NEVER, ALWAYS];
        case 'not':
          return [failing[0]!, holding[0]!];
        case 'and':
          return [all(holding), any(failing)];
        case 'or':
          return [any(holding), all(failing)];
        case 'implies':
          return [any([failing[0]!, holding[1]!]), all([holding[0]!, failing[1]!])];
        case 'iff':
        case 'xor':
          return parity(node.kind, parts);
      }
    });
  }
}

function parity(kind: 'iff' | 'xor', parts: readonly Conditions[]): Conditions {
  const either = possibly(parts.flat());
  if (parts.length !== 2) return [either, either];
  const [[a, notA], [b, notB]] = parts as [Conditions, Conditions];
  const differ = any([all([a, notB]), all([notA, b])]);
  return kind === 'iff' ? [either, differ] : [differ, either];
}
