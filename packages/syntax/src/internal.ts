// For the other @klm packages, which pin this one's exact version. Not part of the public API.
export { notForOntology } from './ontology/advice.js';
export { classesAmong, roleAxiomNamed } from './ontology/as-atoms.js';
export { Labels, phraseOfLabel, type Sort } from './ontology/labels.js';
export { checkAtoms } from './ontology/signature.js';
export { owlFormatOf, type OwlFormat } from './text/owl-format.js';
export { axiomOf, conceptOf, leafNamed } from './ontology/concept-of.js';
export { LABEL, NAME, ONTOLOGY_KEYWORDS, PROTEGE_WORDS, QUANTIFIED } from './ontology/words.js';
export { bracketedAt } from './text/bracketed.js';
export { StreamDecoder } from './text/decode.js';
export { FormulaReader } from './base/facts.js';
export { keywordAt, RULE_KEYWORDS, KEYWORDS } from './text/keywords.js';
export { otherLanguageOf } from './text/other-languages.js';
export { outlineOf, type Layout, type Outline } from './base/outline.js';
export { type Extent, type Use } from './text/extent.js';
export { toBase, toQuery, toPlainBase } from './base/sources.js';
export { clean, LINE_END, unixLines } from './text/source-text.js';
export { unknownValue } from './rules/names.js';
export { operandsOf } from './rules/sums/sum.js';
export { toRules } from './rules/parse.js';
export { outlineOfRules, type RuleOutline } from './rules/outline.js';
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
  type RuleStatements,
  type RuleText,
  type Strict,
  type Warn,
} from './rules/tree.js';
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
export { CLOSURE_NAMES, closuresOf } from './directives/closure-name.js';
export { checkFormula } from './formulas/formula-check.js';
export { atomsOf, conjunctsOf, literalOf, substitute } from './formulas/formula.js';
export { fold } from './formulas/tree.js';
export { isName } from './formulas/name.js';
export { keyOf } from './formulas/print.js';
export {
  antecedentOf,
  checked,
  consequentOf,
  materialOf,
  statementKey,
} from './formulas/statement.js';
export { differenceOf, lookalikes, unknownAtom } from './formulas/vocabulary.js';
export { phraseLine } from './base/writer.js';
export { defaultFor, defaultLine, expectationLine } from './base/new-line.js';
export { Wording } from './wording.js';
export { isLeaf, isRoleAxiom, leavesOf, withInnerLeaves } from './ontology/tree.js';
export type { Axiom, Concept, Leaf, Restriction, RoleAxiom } from './ontology/tree.js';
export type { Atom, Connective } from './formulas/tree.js';

export { isNumeric } from './rules/tree.js';

export { answerCaveatSentence, caveatOf, caveatSentence, holdsOfWhole } from './ontology/caveat.js';
export { importsSentence, leftOutComment, unreadIn } from './ontology/unread.js';
