// For the other @klm packages, which pin this one's exact version. Not part of the public API.
export { Deadline } from './budget.js';
export { atomsOf, conjunctsOf, fold, literalOf, substitute } from './values/formula.js';
export { toBase, toQuery } from './reading/parse.js';
export {
  antecedentOf,
  checked,
  consequentOf,
  materialOf,
  statementKey,
} from './values/statement.js';
export {
  didYouMean,
  differenceOf,
  isSlipFor,
  lookalikes,
  unknownAtom,
} from './values/vocabulary.js';
export { bindMethods } from './bind-methods.js';
export { checkFormula } from './values/formula-check.js';
export { checkOptions, misuse } from './misuse.js';
export { addTo, groupBy } from './groups.js';
export { FormulaReader } from './reading/facts.js';
export { defaultFor, defaultLine, expectationLine } from './writing/new-line.js';
export { keyOf } from './values/print.js';
export { bracketedAt } from './reading/bracketed.js';
export { outlineOf, type Layout, type Outline } from './reading/outline.js';
export { StreamDecoder } from './reading/decode.js';
export { clean } from './reading/source-text.js';
export { quote } from './diagnostic.js';
export { dateOf, dayOf } from './values/dates.js';
export { ownField, setOwn } from './own.js';
export { capitalised, enumerated, Wording } from './writing/wording.js';
export { unknownValue } from './rules/names.js';
export { statedTexts } from './rules/letter-case.js';
export { toRules } from './rules/read-rules.js';
export type { Comparison, Conjunction, DecisionText, Declaration } from './rules/rule-text.js';
export type { Operator, RuleText, Strict } from './rules/rule-text.js';
export { NUMBER, Spellings, writeComparison, writeDeclaration } from './rules/spellings.js';
export type { Extent, Use } from './reading/outline.js';
export { holdsRules, outlineOfRules, type RuleOutline } from './rules/rule-outline.js';
export { writeValue } from './rules/spellings.js';
export { keywordAt, RULE_KEYWORDS } from './reading/keywords.js';
export { firstWhere } from './first-where.js';
export { LINE_END, unixLines } from './reading/source-text.js';
