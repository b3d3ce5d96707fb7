// For the other @klm packages, which pin this one's exact version. Not part of the public API.
export { notForOntology } from './ontology/advice.js';
export { roleLineNamed, roleLineOf, type RoleLine } from './ontology/atoms.js';
export { Labels, phraseOfLabel, type Sort } from './ontology/labels.js';
export { checkAtoms } from './ontology/ontology.js';
export { owlFormatOf, type OwlFormat } from './ontology/owl-format.js';
export { restrictionNamed, signatureOf, type Restriction } from './ontology/restrictions.js';
export { LABEL, NAME, ONTOLOGY_KEYWORDS, PROTEGE_WORDS, QUANTIFIED } from './ontology/words.js';
export { bracketedAt } from './reading/bracketed.js';
export { StreamDecoder } from './reading/decode.js';
export { FormulaReader } from './reading/facts.js';
export { keywordAt, RULE_KEYWORDS, KEYWORDS } from './reading/keywords.js';
export { otherLanguageOf } from './reading/other-languages.js';
export { outlineOf, type Extent, type Layout, type Outline, type Use } from './reading/outline.js';
export { toBase, toQuery, toPlainBase } from './reading/parse.js';
export { StopAtFault } from './reading/reader.js';
export { Scanner } from './reading/scanner.js';
export { clean, LINE_END, unixLines } from './reading/source-text.js';
export { StringStream, TokenWindow } from './reading/streams.js';
export { statedTexts } from './rules/letter-case.js';
export { unknownValue } from './rules/names.js';
export { operandsOf, Reach } from './rules/reach.js';
export { toRules } from './rules/read-rules.js';
export { outlineOfRules, type RuleOutline } from './rules/rule-outline.js';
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
} from './rules/rule-text.js';
export {
  quoted,
  NUMBER,
  numbersOf,
  Spellings,
  writeComparison,
  writeDeclaration,
  writeValue,
} from './rules/spellings.js';
export { turned } from './rules/sums/sum-comparisons.js';
export {
  canFail,
  writeAmount,
  type Amount,
  type Part,
  type Piece,
  type Sum,
} from './rules/sums/sum.js';
export { hasOntologies } from './values/closure-name.js';
export { checkFormula } from './values/formula-check.js';
export { atomsOf, conjunctsOf, fold, literalOf, substitute } from './values/formula.js';
export { isName, isRestriction } from './values/name.js';
export { keyOf } from './values/print.js';
export {
  antecedentOf,
  checked,
  consequentOf,
  materialOf,
  statementKey,
} from './values/statement.js';
export { differenceOf, lookalikes, unknownAtom } from './values/vocabulary.js';
export { phraseLine } from './writing/native-writer.js';
export { defaultFor, defaultLine, expectationLine } from './writing/new-line.js';
export { Wording } from './writing/wording.js';
