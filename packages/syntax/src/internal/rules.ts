// A rule set as it was read, and how its values are matched and written.
export { toRules } from '../rules/read-rules.js';
export {
  type Comparison,
  type Conjunction,
  type Constant,
  type DecisionText,
  type Declaration,
  type Definition,
  type Derived,
  type Given,
  type Operator,
  type RuleText,
  type Strict,
} from '../rules/rule-text.js';
export { statedTexts } from '../rules/letter-case.js';
export { unknownValue } from '../rules/names.js';
export {
  NUMBER,
  numbersOf,
  Spellings,
  writeComparison,
  writeDeclaration,
  writeValue,
} from '../rules/spellings.js';
export { operandsOf, Reach } from '../rules/reach.js';
export {
  canFail,
  writeAmount,
  type Amount,
  type Part,
  type Piece,
  type Sum,
} from '../rules/sums/sum.js';
export { turned } from '../rules/sums/sum-comparisons.js';
export { dateOf, dayOf } from '../values/dates.js';
