// The propositional abstraction of an ontology: clauses about one individual. Each restriction becomes a
// variable that occurs only unnegated in axioms, so that a false one says nothing.
import { addTo } from '@klm/common';
import type { Deadline } from '@klm/common';
import type { Literal } from '@klm/sat';
import { ALWAYS, Encoder, TRUE } from '@klm/sat/internal';
import type { Clause, SparseSolver } from '@klm/sat/internal';
import { fold, isLeaf, isRoleAxiom } from '@klm/syntax/internal';
import type { Axiom, Concept, Leaf, Restriction, RoleAxiom } from '@klm/syntax/internal';
import { Hierarchy } from './hierarchy.js';

/** A restriction whose filler is a literal. */
export interface EncodedRestriction {
  readonly kind: Restriction['kind'];
  readonly role: string;
  readonly filler: Literal;
  /** For `only`: the same restriction on each transitive role at or below its own, for the ∀₊-rule. */
  readonly chains: { readonly role: string; readonly universal: Literal }[];
}

/** An equivalence is two implications, each of which waits for its premise. */
function halvesOf(concept: Concept): Concept[] {
  if (concept.kind !== 'iff' || concept.operands.length !== 2) return [concept];
  const [left, right] = concept.operands as [Concept, Concept];
  return [
    { kind: 'implies', premise: left, conclusion: right },
    { kind: 'implies', premise: right, conclusion: left },
  ];
}

/**
 * The reference assignment is an individual in no class, with no successor. A universal restriction whose
 * filler holds there is *absorbed*: it is true by default, and costs nothing until a successor breaks it.
 * So a definition such as `part_of some Heart => HeartPart` is chained forward, and not decided for each
 * individual.
 */
export class Abstraction {
  readonly roleAxioms = new Map<number, RoleAxiom>();
  /** What all the role axioms say. */
  readonly hierarchy: Hierarchy;
  /** By literal: the absorbed restrictions that may require it of a successor. */
  readonly requiredBy = new Map<Literal, Literal[]>();
  /** By axiom: the clauses from here up to the next one's start are its own, or definitions. */
  readonly #starts: number[] = [];
  readonly #encoder: Encoder;
  /** By variable. */
  readonly #restrictions: (EncodedRestriction | undefined)[] = [];
  readonly #leaves = new Map<number, Restriction>();
  readonly #classes = new Map<number, string>();
  readonly #variablesByKey = new Map<string, Literal>();
  readonly #literalsByName = new Map<string, Literal>();
  /** The encoder's definitions that are not yet among the clauses. Each starts with its negated name. */
  readonly #emitted: Clause[] = [];

  /** @param solver - It gets the clauses, each with the number of its axiom as its group. */
  constructor(
    axioms: readonly Axiom[],
    private readonly solver: SparseSolver,
    deadline: Deadline,
  ) {
    this.#encoder = new Encoder((clause) => this.#emitted.push(clause), deadline, true);
    this.solver.clauses.add(this.#emitted.pop()!, ALWAYS);
    axioms.forEach((axiom, index) => {
      if (isRoleAxiom(axiom)) this.roleAxioms.set(index, axiom);
    });
    this.hierarchy = new Hierarchy(this.roleAxioms);
    const definitions: Clause[] = [];
    axioms.forEach((axiom, index) => {
      if (index % 4096 === 0) deadline.at('encoding', index, axioms.length);
      this.#starts.push(this.solver.clauses.length);
      if (!isRoleAxiom(axiom)) this.#addAxiom(axiom, index);
      for (const definition of this.#addDefinitions()) definitions.push(definition);
    });
    this.#starts.push(this.solver.clauses.length);
    this.#settleReference(definitions, deadline);
  }

  get variables(): number {
    return this.#encoder.variables;
  }

  /** The restriction that a literal asserts, or denies. */
  restrictionOf(literal: Literal): EncodedRestriction | undefined {
    return this.#restrictions[Math.abs(literal)];
  }

  /** The variable of a class, unless nothing has mentioned it. */
  variableOf(name: string): number | undefined {
    return this.#encoder.atoms.get(name);
  }

  /** The classes of the individual that differs from the reference in these literals. */
  classesIn(changes: readonly Literal[]): string[] {
    return changes
      .map((literal) => this.#classes.get(literal))
      .filter((name) => name !== undefined);
  }

  clausesOf(axiom: number): Clause[] {
    const { clauses } = this.solver;
    const own: Clause[] = [];
    for (let id = this.#starts[axiom]!; id < this.#starts[axiom + 1]!; id++) {
      if (clauses.groupOf(id) === axiom) own.push(clauses.at(id));
    }
    return own;
  }

  /** A literal that implies a concept. All that is new is false in the reference, so no model is spoilt. */
  literal(concept: Concept, deadline: Deadline): Literal {
    const known = isLeaf(concept) ? this.#literalsByName.get(concept.name) : undefined;
    if (known) return known;
    this.#encoder.deadline = deadline;
    const literal = this.#positive(this.#encoder.define(this.#node(concept)));
    const unnamed = this.#addDefinitions().map((definition) => definition[0]!);
    this.solver.extend(this.variables, (variable) => -variable);
    this.solver.moveReference(unnamed);
    if (isLeaf(concept)) this.#literalsByName.set(concept.name, literal);
    return literal;
  }

  #node(concept: Concept): Literal {
    return fold<Literal, Concept>(concept, (node, parts) =>
      isLeaf(node) ? this.#leaf(node) : this.#encoder.combine(node, parts),
    );
  }

  #leaf(leaf: Leaf): Literal {
    const variable = this.#encoder.combine({ kind: 'atom', name: leaf.name }, []);
    if (leaf.kind === 'class') this.#classes.set(variable, leaf.name);
    else this.#leaves.set(variable, leaf);
    return variable;
  }

  #addAxiom(concept: Concept, axiom: number): void {
    for (const half of halvesOf(concept)) {
      const premise = half.kind === 'implies' ? this.#node(half.premise) : TRUE;
      const conclusion = this.#node(half.kind === 'implies' ? half.conclusion : half);
      for (const clause of this.#encoder.implication(premise, conclusion)) {
        this.solver.clauses.add(clause.map(this.#positive), axiom);
      }
    }
  }

  #addDefinitions(): Clause[] {
    const added: Clause[] = [];
    // The list grows meanwhile, by the definitions of fillers.
    for (const clause of this.#emitted) {
      // Each rail asserts one direction of a gate, and neither needs to deny the other.
      if (this.#encoder.otherRailOf(Math.abs(clause[1]!)) === -clause[0]!) continue;
      const definition = clause.map(this.#positive);
      this.solver.clauses.add(definition, ALWAYS);
      added.push(definition);
    }
    this.#emitted.length = 0;
    return added;
  }

  /** Negation normal form: a false `r some C` is `r only !C`. Any other literal is itself. */
  readonly #positive = (literal: Literal): Literal => {
    const restriction = this.#leaves.get(Math.abs(literal));
    if (!restriction) return literal;
    const { role, kind, filler } = restriction;
    const isTrue = literal > 0;
    const node = this.#node(filler);
    const required = this.#positive(this.#encoder.define(isTrue ? node : -node));
    return this.#intern((kind === 'some') === isTrue ? 'some' : 'only', role, required);
  };

  #intern(kind: EncodedRestriction['kind'], role: string, filler: Literal): Literal {
    const key = `${role} ${kind} ${filler}`;
    const known = this.#variablesByKey.get(key);
    if (known) return known;
    const variable = this.#encoder.fresh();
    const restriction: EncodedRestriction = { kind, role, filler, chains: [] };
    this.#variablesByKey.set(key, variable);
    while (this.#restrictions.length < variable) this.#restrictions.push(undefined);
    this.#restrictions.push(restriction);
    if (kind === 'some') return variable;
    for (const chained of this.hierarchy.transitive.keys()) {
      if (!this.hierarchy.isBelow(chained, role)) continue;
      restriction.chains.push({ role: chained, universal: this.#intern('only', chained, filler) });
    }
    return variable;
  }

  /** Makes each gate and universal restriction true in the reference, unless what it says is false there. */
  #settleReference(gates: readonly Clause[], deadline: Deadline): void {
    const reference = Array.from({ length: this.variables + 1 }, (_, variable) => -variable);
    const holds = (literal: Literal): boolean => reference[Math.abs(literal)] === literal;
    const universals = this.#restrictions.flatMap((restriction, variable) =>
      restriction?.kind === 'only' ? [[variable, restriction] as const] : [],
    );
    // "No successor at all", which a domain says, is absorbed too: every successor breaks it.
    const filled = universals.filter(([, { filler }]) => filler !== -TRUE);
    const definitions = gates
      .concat(filled.map(([restriction, { filler }]) => [-restriction, filler]))
      .reverse();
    reference[TRUE] = TRUE;
    for (const [restriction] of universals) reference[restriction] = restriction;
    for (const [unnamed] of gates) reference[Math.abs(unnamed!)] = -unnamed!;
    for (let hasChanged = true; hasChanged;) {
      hasChanged = false;
      deadline.tick(definitions.length);
      for (const definition of definitions) {
        if (definition.some(holds)) continue;
        reference[Math.abs(definition[0]!)] = definition[0]!;
        hasChanged = true;
      }
    }
    this.solver.extend(this.variables, (variable) => reference[variable]!);
    for (const [restriction, { filler, chains }] of universals) {
      if (!holds(restriction)) continue;
      addTo(this.requiredBy, filler, restriction);
      for (const chain of chains) addTo(this.requiredBy, chain.universal, restriction);
    }
  }
}
