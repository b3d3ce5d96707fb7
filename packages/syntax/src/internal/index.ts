// Formulas and statements, and the budget under which they are read and reasoned over.
//
// Each file here is a room for the other @klm packages, which pin this one's exact version. None is part of
// the public API.
export { Deadline } from '../budget.js';
export { atomsOf, conjunctsOf, fold, literalOf, substitute } from '../values/formula.js';
export { checkFormula } from '../values/formula-check.js';
export { keyOf } from '../values/print.js';
export {
  antecedentOf,
  checked,
  consequentOf,
  materialOf,
  statementKey,
} from '../values/statement.js';
export { FormulaReader } from '../reading/facts.js';
export { toBase, toQuery } from '../reading/parse.js';
export { Wording } from '../writing/wording.js';
