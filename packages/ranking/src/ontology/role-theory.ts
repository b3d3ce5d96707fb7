import type { Deadline } from '@klm/common';
import { Modules, Tableau } from '@klm/dl';
import type { CheckOptions, Possibility } from '@klm/dl';
import type { Background, Conflict, Engine } from '@klm/sat/internal';
import type { Formula, Statement } from '@klm/syntax';
import {
  axiomOf,
  conceptOf,
  isRoleAxiom,
  leafNamed,
  leavesOf,
  withInnerLeaves,
} from '@klm/syntax/internal';
import type { Axiom, Leaf, Restriction } from '@klm/syntax/internal';
import type { Active } from '../checks/checker.js';
import type { StatementIndex, Statements } from '../statement-index.js';

/** The tableau as the rest of the engine sees it: in formulas, whose atoms may be restrictions. */
export class RoleTheory implements Background<StatementIndex> {
  readonly #axioms: readonly Axiom[];
  readonly #tableau: Tableau<StatementIndex>;
  /** By name: the restrictions that the statements have, once one is asked for. */
  #restrictions: ReadonlyMap<string, Leaf> | undefined;
  #modules: Modules<StatementIndex> | undefined;

  constructor(statements: readonly Statement[], strict: Statements, engine: Engine) {
    this.#axioms = statements.map(axiomOf);
    this.#tableau = new Tableau(this.#axioms, strict, engine);
  }

  governs(atom: string): boolean {
    return this.#leafOf(atom).kind !== 'class';
  }

  binds(statement: StatementIndex): boolean {
    return this.#tableau.binds(statement);
  }

  /** Makes some more statements strict. */
  bind(statements: Statements, deadline: Deadline): void {
    this.#tableau.bind(statements, deadline);
  }

  conflicts(
    facts: ReadonlyMap<string, boolean>,
    strict: Statements,
    deadline: Deadline,
  ): Conflict<StatementIndex>[] {
    const restrictions = new Map<Restriction, boolean>();
    for (const [atom, holds] of facts) restrictions.set(this.#leafOf(atom) as Restriction, holds);
    return this.#tableau.clashes(restrictions, strict, deadline).map((clash) => ({
      atoms: clash.restrictions.map(({ name }) => name),
      members: clash.axioms,
    }));
  }

  /** Whether an individual can satisfy some formulas and the active statements. */
  check(
    formulas: readonly Formula[],
    isActive: Active,
    deadline: Deadline,
    options?: CheckOptions<StatementIndex>,
  ): Possibility<StatementIndex> {
    return this.#tableau.check(formulas.map(conceptOf), isActive, deadline, options);
  }

  /** The values of some atoms for one such individual. There must be one. */
  individual(
    formulas: readonly Formula[],
    isActive: Active,
    atoms: readonly string[],
    deadline: Deadline,
  ): Map<string, boolean> {
    const asked = atoms.map((atom) => this.#leafOf(atom));
    const values = this.#tableau.individual(formulas.map(conceptOf), isActive, asked, deadline);
    return new Map(atoms.map((atom, at) => [atom, values[at]!]));
  }

  /** The statements that can matter to some formulas, in source order. */
  moduleOf(seeds: readonly Formula[], deadline: Deadline): Statements {
    this.#modules ??= new Modules(this.#axioms, deadline);
    return this.#modules.of(seeds.map(conceptOf), deadline);
  }

  /** The classes that a statement mentions, at any depth. */
  classesIn(statement: StatementIndex): string[] {
    const leaves = leavesIn(this.#axioms[statement]!);
    return withInnerLeaves(leaves)
      .filter(({ kind }) => kind === 'class')
      .map(({ name }) => name);
  }

  dispose(): void {
    this.#tableau.dispose();
  }

  #leafOf(atom: string): Leaf {
    this.#restrictions ??= restrictionsIn(this.#axioms);
    return this.#restrictions.get(atom) ?? leafNamed(atom);
  }
}

function leavesIn(axiom: Axiom): Leaf[] {
  return isRoleAxiom(axiom) ? [] : leavesOf(axiom);
}

function restrictionsIn(axioms: readonly Axiom[]): Map<string, Leaf> {
  const outer = axioms.flatMap((axiom) => leavesIn(axiom).filter(({ kind }) => kind !== 'class'));
  return new Map(withInnerLeaves(outer).map((leaf) => [leaf.name, leaf]));
}
