import { Deadline } from '@klm/common';
import type { ReasonerOptions } from '@klm/ranking';
import { loadEngine } from '@klm/sat/internal';
import type { BaseSource } from '@klm/syntax';
import { toPlainBase } from '@klm/syntax/internal';
import { SharedDiagrams } from './diagram/diagram-model.js';
import { SymbolicModel } from './formula-model.js';
import type { DiagramModel, FormulaModel, WorldModel } from './model.js';
import { Order, type OrderOptions } from './order.js';
import { BitsetModel } from './world-model.js';

/** A way to hold the model: its worlds, one formula per rank, or cumulative formulas. */
export type Representation = 'worlds' | 'formulas' | 'cumulative';

/** Options for building a model. Only `order` or `impacts` chooses the model, and `closure` does not. */
export interface ModelOptions<R extends Representation = Representation>
  extends ReasonerOptions, OrderOptions {
  /** How to hold the model: as `worlds` by default, which takes up to 26 atoms. */
  readonly representation?: R | undefined;
}

/** Options for building the model as a diagram. The solver only ranks the statements. */
export interface DiagramOptions extends ReasonerOptions, OrderOptions {
  /** Asks for the diagram, which takes thousands of atoms where the base has structure. */
  readonly representation: 'diagram';
}

/** Builds a ranked model as a diagram. Too large a one is a {@link LimitError}. */
export function buildModel(source: BaseSource, options: DiagramOptions): Promise<DiagramModel>;
/**
 * Builds a ranked model of a base: by default the minimal one. Rejects with a {@link ParseError}, a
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
  const base = toPlainBase('A ranked model', source, deadline, options.block);
  // Worlds need a solver too seldom, and for too little, to load WebAssembly for it.
  const usual = representation === 'worlds' && options.shortcuts !== false ? 'dpll' : undefined;
  const { solver = usual, shortcuts } = options;
  const engine = await loadEngine({ solver, shortcuts });
  const order = new Order(base.statements, engine, options);
  if (representation === 'worlds') return new BitsetModel(base, order, deadline);
  if (representation === 'diagram') return new SharedDiagrams(base, order, deadline);
  if (order.isRational) return new SymbolicModel(base, representation, engine, deadline);
  throw new RangeError(
    `Only the model of rational closure can be held as ${representation}. Use worlds or diagram.`,
  );
}
