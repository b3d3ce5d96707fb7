/**
 * BaseRank and RationalClosure as the papers give them, for teaching and as a baseline.
 *
 * @module @klm/ranking/textbook
 */
export { loadSolver } from '@klm/sat';
export { baseRank, baseRankForJustification } from './base-rank.js';
export type { TextbookOptions } from './prover.js';
export { rationalClosure, rationalClosureForJustification } from './rational-closure.js';
export type { RankedAnswer } from './rational-closure.js';
export type { RankingStep } from './step.js';
