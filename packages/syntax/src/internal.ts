// For the other @klm packages, which pin this one's exact version. Not part of the public API.
export { Deadline } from './budget.js';
export { atomsOf, fold, substitute } from './formula.js';
export { toBase, toQuery } from './parse.js';
export { antecedentOf, consequentOf, materialOf } from './statement.js';
export { caseClashes } from './vocabulary.js';
