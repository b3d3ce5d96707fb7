// A rule set as it was read, and how its values are matched and written.
export { toRules } from '../rules/read-rules.js';
export {
  type Comparison,
  type Conjunction,
  type DecisionText,
  type Declaration,
  type Operator,
  type RuleText,
  type Strict,
} from '../rules/rule-text.js';
export { statedTexts } from '../rules/letter-case.js';
export { unknownValue } from '../rules/names.js';
export {
  NUMBER,
  Spellings,
  writeComparison,
  writeDeclaration,
  writeValue,
} from '../rules/spellings.js';
export { dateOf, dayOf } from '../values/dates.js';
