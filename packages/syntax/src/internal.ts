// For the other @klm packages, which pin this one's exact version. Not part of the public API.
export { Deadline } from './budget.js';
export { atomsOf, fold, substitute } from './formula.js';
export { toBase, toQuery } from './parse.js';
export { antecedentOf, checked, consequentOf, materialOf } from './statement.js';
export { differenceOf, lookalikes } from './vocabulary.js';
export { bindMethods } from './bind-methods.js';
export { checkFormula } from './formula-check.js';
export { checkOptions, misuse } from './misuse.js';
