/**
 * {@include ../README.md}
 *
 * @module @klm/models
 */
export type { Solver, SolverChoice, SolverFactory } from '@klm/sat';
export { LimitError, ParseError, printFormula, TimeoutError } from '@klm/syntax';
export type { BaseSource, Budget, Diagnostic, Formula, Progress } from '@klm/syntax';
export type { QuerySource, Statement, World } from '@klm/syntax';
export { buildModel, type ModelOptions, type Representation } from './build-model.js';
export type { FormulaModel, RankedModel, TypicalWorlds, WorldModel } from './model.js';
export type { DiagramOptions } from './build-model.js';
export type { DiagramModel, RowOptions, TypicalRows } from './model.js';
export { MAX_WORLD_ATOMS } from './world-model.js';
export type { OrderOptions } from './order.js';
