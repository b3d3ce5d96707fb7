/**
 * {@include ../README.md}
 *
 * @module @klm/sat
 */
export { LimitError } from '@klm/syntax';
export { loadSolver, type Backend, type SolverChoice } from './backend.js';
export type { Literal, Outcome, Solver, SolverFactory } from './solver.js';
