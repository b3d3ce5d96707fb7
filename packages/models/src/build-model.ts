import type { ReasonerOptions } from '@klm/ranking';
import { loadEngine } from '@klm/sat/internal';
import type { BaseSource } from '@klm/syntax';
import { Deadline, toBase } from '@klm/syntax/internal';
import { SharedDiagrams } from './diagram/diagram-model.js';
import { SymbolicModel } from './formula-model.js';
import type { DiagramModel, FormulaModel, WorldModel } from './model.js';
import { BitsetModel } from './world-model.js';

/** A way to hold the model: its worlds, one formula per rank, or cumulative formulas. */
export type Representation = 'worlds' | 'formulas' | 'cumulative';

/** Options for building a model. A model is that of rational closure, whatever `closure` says. */
export interface ModelOptions<R extends Representation = Representation> extends ReasonerOptions {
  /** How to hold the model: as `worlds` by default, which takes up to 26 atoms. */
  readonly representation?: R | undefined;
}

/** Options for building the model as a diagram. The solver only ranks the statements. */
export interface DiagramOptions extends ReasonerOptions {
  /** Asks for the diagram, which takes thousands of atoms where the base has structure. */
  readonly representation: 'diagram';
}

/** Builds the minimal ranked model as a diagram. Too large a one is a {@link LimitError}. */
export function buildModel(source: BaseSource, options: DiagramOptions): Promise<DiagramModel>;
/**
 * Builds the minimal ranked model of a base. Rejects with a {@link ParseError}, a
 * {@link LimitError} or a {@link TimeoutError}.
 */
export function buildModel<R extends Representation = 'worlds'>(
  source: BaseSource,
  options?: ModelOptions<R>,
): Promise<R extends 'worlds' ? WorldModel : FormulaModel>;
export async function buildModel(
  source: BaseSource,
  options: ModelOptions | DiagramOptions = {},
): Promise<WorldModel | FormulaModel | DiagramModel> {
  const deadline = new Deadline(options);
  const { representation = 'worlds' } = options;
  if (!['worlds', 'diagram', 'formulas', 'cumulative'].includes(representation)) {
    throw new RangeError(
      `Unknown representation "${representation}". Use worlds, diagram, formulas or cumulative.`,
    );
  }
  const base = toBase(source, deadline, options.block);
  if (representation === 'worlds') {
    // Only a query with many new atoms needs a solver, which is too rare to load WebAssembly for.
    const { solver = options.shortcuts === false ? undefined : 'dpll', shortcuts } = options;
    return new BitsetModel(base, await loadEngine({ solver, shortcuts }), deadline);
  }
  const engine = await loadEngine(options);
  if (representation === 'diagram') return new SharedDiagrams(base, engine, deadline);
  return new SymbolicModel(base, representation, engine, deadline);
}
