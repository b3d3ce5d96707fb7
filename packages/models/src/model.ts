/// <reference lib="esnext.disposable" preserve="true" />
import { misuse, type Deadline } from '@klm/common';
import type { Backend } from '@klm/sat';
import { LimitError } from '@klm/syntax';
import type { Budget, Formula, KnowledgeBase, QuerySource, World } from '@klm/syntax';
import { checkAtoms, checkFormula, toQuery } from '@klm/syntax/internal';

/** What every representation of a ranked model can do. A `null` rank is infinite. */
export interface RankedModel {
  /** The base as it was read, with its atoms and any warnings. */
  readonly base: KnowledgeBase;
  /** The number of finite ranks. Each has a world, unless by impacts. A contradictory base has none. */
  readonly height: number;
  /** Whether the lowest worlds of the query's antecedent all satisfy its consequent. */
  entails(query: QuerySource, budget?: Budget): boolean;
  /** The rank of a world, which must give a value to every atom of the base. */
  rankOfWorld(world: World, budget?: Budget): number | null;
  /** Frees the model. No other call is valid afterwards. */
  dispose(): void;
  /** Lets `using` dispose of the model. */
  [Symbol.dispose](): void;
}

/** The lowest finitely ranked worlds of a formula. */
export interface TypicalWorlds {
  /** Their rank, or `null` if the formula has no such world. */
  readonly rank: number | null;
  /** How many there are. */
  readonly count: number;
  /** The worlds, each made when it is pulled. */
  worlds(): Generator<World, void, undefined>;
}

/** The model as worlds: Cohen's ModelRank and ModelSatisfaction. */
export interface WorldModel extends RankedModel {
  /** Which representation this is. */
  readonly representation: 'worlds';
  /**
   * Whether every rank was built. If not, `height` counts the lowest ones. For what lies above them,
   * `entails` asks a solver, and `rankOfWorld` and `mostTypical` throw a {@link LimitError}.
   */
  readonly complete: boolean;
  /** The number of worlds on a rank. */
  count(rank: number | null): number;
  /** The worlds on a rank, each made when it is pulled. */
  worlds(rank: number | null): Generator<World, void, undefined>;
  /**
   * The most typical worlds of a formula, or of a default's antecedent. Atoms that the base lacks
   * may take any value, and are left out of the worlds.
   */
  mostTypical(formula: Formula | QuerySource, budget?: Budget): TypicalWorlds;
}

/** The model as one formula per rank: Cohen's FormulaRank or CumulativeFormulaRank. */
export interface FormulaModel extends RankedModel {
  /** Which representation this is. */
  readonly representation: 'formulas' | 'cumulative';
  /** The back-end in use. */
  readonly solver: Backend;
  /** The name of a rank's formula, such as `F0`. It is never an atom of the base. */
  nameOf(rank: number | null): string;
  /**
   * The formula of a rank. Under `formulas` its models are that rank's worlds, and it refers to the
   * formulas of lower ranks by atoms that bear their names. Under `cumulative` its models are the
   * worlds of that rank and all below, and it has only the base's atoms.
   */
  formula(rank: number | null): Formula;
}

/** How to list rows. */
export interface RowOptions extends Budget {
  /** The atoms to project onto: all of the base's by default. */
  readonly atoms?: readonly string[] | undefined;
}

/** The lowest finitely ranked worlds of a formula, from a diagram. */
export interface TypicalRows {
  /** Their rank, or `null` if the formula has no such world. */
  readonly rank: number | null;
  /** How many there are. */
  readonly count: bigint;
  /** The worlds, each made when it is pulled. */
  worlds(): Generator<World, void, undefined>;
  /** The worlds as rows, as in {@link DiagramModel.rows}. */
  rows(options?: RowOptions): Generator<World, void, undefined>;
}

/** The model as decision diagrams. Once it is built whole, nothing that it does calls a solver. */
export interface DiagramModel extends RankedModel {
  /** Which representation this is. */
  readonly representation: 'diagram';
  /** Whether every rank was built, as in {@link WorldModel.complete}. */
  readonly complete: boolean;
  /** The number of nodes that the ranks share. */
  readonly nodes: number;
  /** The number of worlds on a rank. */
  count(rank: number | null): bigint;
  /** The worlds on a rank, each made when it is pulled. */
  worlds(rank: number | null): Generator<World, void, undefined>;
  /**
   * The worlds on a rank as disjoint rows, each made when it is pulled. An atom that a row leaves
   * out may have either value.
   */
  rows(rank: number | null, options?: RowOptions): Generator<World, void, undefined>;
  /**
   * The most typical worlds of a formula, or of a default's antecedent. Atoms that the base lacks
   * may take any value, and are left out of the worlds.
   */
  mostTypical(formula: Formula | QuerySource, budget?: Budget): TypicalRows;
}

export function checkRank(rank: number | null, height: number): void {
  if (rank === null || (Number.isInteger(rank) && rank >= 0 && rank < height)) return;
  throw new RangeError(`This model has no rank ${rank}: it has ${height} finite ranks.`);
}

/** Refuses the rank that stands for all those above the ones that were built. */
export function checkBuilt(rank: number | null, height: number): void {
  if (rank !== height) return;
  throw new LimitError(
    `The answer lies on rank ${height} or above, which is past the limit on ranks to build.`,
  );
}

/** The world's value for each atom, in order. */
export function valuesOf(world: World, atoms: readonly string[]): boolean[] {
  if (typeof world !== 'object' || world === null) {
    throw misuse('A world', 'an object of atoms to true or false', world);
  }
  return atoms.map((atom) => {
    if (Object.hasOwn(world, atom) && typeof world[atom] === 'boolean') return world[atom];
    throw new RangeError(`The world gives no truth value to the atom ${atom}.`);
  });
}

/** The formula whose typical worlds are asked for: itself, or a default's antecedent. */
export function caseOf(source: Formula | QuerySource, deadline: Deadline): Formula {
  if (typeof source !== 'string' && source?.kind !== 'strict' && source?.kind !== 'defeasible') {
    const atoms = new Set<string>();
    checkFormula(source, 'The argument', atoms);
    checkAtoms(atoms, false);
    return source;
  }
  const query = toQuery(source, deadline);
  return query.kind === 'strict' ? query.formula : query.antecedent;
}
