/**
 * Wang's justification procedures as his dissertation gives them, for teaching and as a baseline.
 *
 * @module @klm/justification/textbook
 */
export { loadSolver, type TextbookOptions } from '@klm/ranking/textbook';
export { computeAllJustifications, computeSingleJustification } from './classical.js';
export { contractFormulas, expandFormulas, type TreeOptions } from './classical.js';
export { klmDefeasibleJustification, type DefeasibleJustification } from './defeasible.js';
export { explainByTextbook } from './explain.js';
export type { HittingSetNode, HittingSetTree } from './hitting-set-tree.js';
export { dematerialise, materialise, type MaterialStatement } from './material.js';
export { describeStep, type Step } from './step.js';
