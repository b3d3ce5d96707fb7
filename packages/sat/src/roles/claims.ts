// An ontology as clauses about one individual. A restriction becomes a claim about its successors: a
// variable that occurs only unnegated in statements, so that a false one says nothing.
import { addTo, type Deadline } from '@klm/common';
import type { Formula } from '@klm/syntax';
import { atomsOf, restrictionNamed, roleLineNamed } from '@klm/syntax/internal';
import type { Restriction, RoleLine } from '@klm/syntax/internal';
import { ALWAYS } from '../clause-list.js';
import { TRUE } from '../connectives.js';
import { Encoder, type Clause } from '../encoder.js';
import { Repair } from '../repair/repair.js';
import type { Literal } from '../solver.js';
import { Hierarchy } from './hierarchy.js';

/** That some successors by a role have a literal, or that all do. */
export interface Claim {
  readonly quantifier: Restriction['quantifier'];
  readonly role: string;
  readonly filler: Literal;
  /** For `only`: the same claim on each transitive role at or below its own, which is handed down. */
  readonly chains: { readonly role: string; readonly claim: Literal }[];
}

/** An equivalence is two implications, each of which waits for its premise. */
function halvesOf(formula: Formula): Formula[] {
  if (formula.kind !== 'iff' || formula.operands.length !== 2) return [formula];
  const [left, right] = formula.operands as [Formula, Formula];
  return [
    { kind: 'implies', premise: left, conclusion: right },
    { kind: 'implies', premise: right, conclusion: left },
  ];
}

/**
 * The home is an individual in no class, with no successor. An `only` claim whose filler holds there is
 * *silent*: it is true at home, and costs nothing until a successor breaks it. So a definition such as
 * `part_of some Heart => HeartPart` is chained forward, and not decided for each individual.
 */
export class Claims {
  /** Each clause has the number of its statement as its group. */
  readonly repair = new Repair();
  readonly roleLines = new Map<number, RoleLine>();
  /** What all the role lines say. */
  readonly hierarchy: Hierarchy;
  /** By literal: the silent claims that may demand it of a successor. */
  readonly demandedBy = new Map<Literal, Literal[]>();
  /** By statement: the clauses from here up to the next one's start are its own, or definitions. */
  readonly #starts: number[] = [];
  readonly #encoder: Encoder;
  /** By variable. */
  readonly #claims: (Claim | undefined)[] = [];
  readonly #restrictions = new Map<number, Restriction>();
  readonly #classes = new Map<number, string>();
  readonly #claimsByKey = new Map<string, Literal>();
  readonly #literalsByName = new Map<string, Literal>();
  /** The encoder's definitions that are not yet among the clauses. Each starts with its negated name. */
  readonly #emitted: Clause[] = [];

  constructor(formulas: readonly Formula[], deadline: Deadline) {
    this.#encoder = new Encoder((clause) => this.#emitted.push(clause), deadline, true);
    this.repair.clauses.add(this.#emitted.pop()!, ALWAYS);
    formulas.forEach((formula, statement) => {
      const line = formula.kind === 'atom' ? roleLineNamed(formula.name) : undefined;
      if (line) this.roleLines.set(statement, line);
    });
    this.hierarchy = new Hierarchy(this.roleLines);
    const definitions: Clause[] = [];
    formulas.forEach((formula, statement) => {
      if (statement % 4096 === 0) deadline.at('encoding', statement, formulas.length);
      this.#starts.push(this.repair.clauses.length);
      if (!this.roleLines.has(statement)) this.#addStatement(formula, statement);
      for (const definition of this.#addDefinitions()) definitions.push(definition);
    });
    this.#starts.push(this.repair.clauses.length);
    this.#settleHome(definitions, deadline);
  }

  get variables(): number {
    return this.#encoder.variables;
  }

  /** The claim that a literal makes, or denies. */
  claimOf(literal: Literal): Claim | undefined {
    return this.#claims[Math.abs(literal)];
  }

  /** The variable of a class, unless nothing has mentioned it. */
  variableOf(name: string): number | undefined {
    return this.#encoder.atoms.get(name);
  }

  /** The classes of the individual that differs from the home in these literals. */
  classesIn(changes: readonly Literal[]): string[] {
    return changes
      .map((literal) => this.#classes.get(literal))
      .filter((name) => name !== undefined);
  }

  clausesOf(statement: number): Clause[] {
    const { clauses } = this.repair;
    const own: Clause[] = [];
    for (let id = this.#starts[statement]!; id < this.#starts[statement + 1]!; id++) {
      if (clauses.groupOf(id) === statement) own.push(clauses.at(id));
    }
    return own;
  }

  /** A literal that implies a formula. All that is new claims nothing at home, so no model is spoilt. */
  literal(formula: Formula, deadline: Deadline): Literal {
    const known = formula.kind === 'atom' ? this.#literalsByName.get(formula.name) : undefined;
    if (known) return known;
    this.#encoder.deadline = deadline;
    const literal = this.#claimed(this.#encoder.define(this.#node(formula)));
    const unnamed = this.#addDefinitions().map((definition) => definition[0]!);
    this.repair.extend(this.variables, (variable) => -variable);
    this.repair.home.move(unnamed);
    if (formula.kind === 'atom') this.#literalsByName.set(formula.name, literal);
    return literal;
  }

  #node(formula: Formula): Literal {
    const node = this.#encoder.node(formula);
    for (const name of atomsOf([formula])) {
      const variable = this.#encoder.atoms.get(name)!;
      const restriction = this.#restrictions.get(variable) ?? restrictionNamed(name);
      if (restriction) this.#restrictions.set(variable, restriction);
      else this.#classes.set(variable, name);
    }
    return node;
  }

  #addStatement(formula: Formula, statement: number): void {
    for (const half of halvesOf(formula)) {
      const premise = half.kind === 'implies' ? this.#node(half.premise) : TRUE;
      const conclusion = this.#node(half.kind === 'implies' ? half.conclusion : half);
      for (const clause of this.#encoder.implication(premise, conclusion)) {
        this.repair.clauses.add(clause.map(this.#claimed), statement);
      }
    }
  }

  #addDefinitions(): Clause[] {
    const added: Clause[] = [];
    // The list grows meanwhile, by the definitions of fillers.
    for (const clause of this.#emitted) {
      // Each twin claims one direction of a gate, and neither needs to deny the other.
      if (this.#encoder.twinOf(Math.abs(clause[1]!)) === -clause[0]!) continue;
      const definition = clause.map(this.#claimed);
      this.repair.clauses.add(definition, ALWAYS);
      added.push(definition);
    }
    this.#emitted.length = 0;
    return added;
  }

  /** The claim for a restriction's literal: a false `r some C` is `r only !C`. Any other is itself. */
  readonly #claimed = (literal: Literal): Literal => {
    const restriction = this.#restrictions.get(Math.abs(literal));
    if (!restriction) return literal;
    const { role, quantifier, filler } = restriction;
    const isTrue = literal > 0;
    const node = this.#node(filler);
    const demanded = this.#claimed(this.#encoder.define(isTrue ? node : -node));
    return this.#intern((quantifier === 'some') === isTrue ? 'some' : 'only', role, demanded);
  };

  #intern(quantifier: Claim['quantifier'], role: string, filler: Literal): Literal {
    const key = `${role} ${quantifier} ${filler}`;
    const known = this.#claimsByKey.get(key);
    if (known) return known;
    const variable = this.#encoder.fresh();
    const claim: Claim = { quantifier, role, filler, chains: [] };
    this.#claimsByKey.set(key, variable);
    while (this.#claims.length < variable) this.#claims.push(undefined);
    this.#claims.push(claim);
    if (quantifier === 'some') return variable;
    for (const chained of this.hierarchy.transitive.keys()) {
      if (!this.hierarchy.isBelow(chained, role)) continue;
      claim.chains.push({ role: chained, claim: this.#intern('only', chained, filler) });
    }
    return variable;
  }

  /** Makes each gate and `only` claim true at home, unless what it says is false there. */
  #settleHome(gates: readonly Clause[], deadline: Deadline): void {
    const home = Array.from({ length: this.variables + 1 }, (_, variable) => -variable);
    const holds = (literal: Literal): boolean => home[Math.abs(literal)] === literal;
    const onlys = this.#claims.flatMap((claim, variable) =>
      claim?.quantifier === 'only' ? [[variable, claim] as const] : [],
    );
    // "No successor at all", which a domain says, is silent too: every successor breaks it.
    const filled = onlys.filter(([, { filler }]) => filler !== -TRUE);
    const definitions = gates
      .concat(filled.map(([claim, { filler }]) => [-claim, filler]))
      .reverse();
    home[TRUE] = TRUE;
    for (const [claim] of onlys) home[claim] = claim;
    for (const [unnamed] of gates) home[Math.abs(unnamed!)] = -unnamed!;
    for (let hasChanged = true; hasChanged;) {
      hasChanged = false;
      deadline.tick(definitions.length);
      for (const definition of definitions) {
        if (definition.some(holds)) continue;
        home[Math.abs(definition[0]!)] = definition[0]!;
        hasChanged = true;
      }
    }
    this.repair.extend(this.variables, (variable) => home[variable]!);
    for (const [claim, { filler, chains }] of onlys) {
      if (!holds(claim)) continue;
      addTo(this.demandedBy, filler, claim);
      for (const chain of chains) addTo(this.demandedBy, chain.claim, claim);
    }
  }
}
