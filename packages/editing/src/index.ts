export { samples, movementText, whereParts } from '@klm/decision/internal';
export { answerCaveatSentence, caveatOf, caveatSentence, holdsOfWhole } from '@klm/syntax/internal';
export {
  CLOSURE_NAMES,
  closuresOf,
  importsSentence,
  isNumeric,
  notForOntology,
  unixLines,
  unreadIn,
} from '@klm/syntax/internal';
export { describe, readDocument, review, type AnyDocument } from './any-document.js';
export { complete, type Vocabulary, type Word } from './completion.js';
export { BaseDocument } from './document.js';
export { expectationEdit, type Edit } from './edits.js';
export { readingNotes, type Fix, type Note } from './notes.js';
export type { Range } from './places.js';
export type { AtomUse } from './read-text.js';
export { renameEdits } from './rename.js';
export type { Check, Mark, Review, ReviewOptions } from './stage.js';
export { RuleDocument } from './rules/document.js';
export { caseEdit } from './rules/edits.js';
export { pictureOf, richestDecision, type Picture, type PicturedRule } from './rules/picture.js';
export { curveOf, landmarksOf, type Curve, type Stretch } from './rules/curve.js';
export { shorten } from './shorten.js';
export { tokensOf, type Token, type TokenKind, type TokenState } from './tokens.js';
export { atomsNamed } from './atoms-named.js';
export { axiomKind } from './axiom-kind.js';
export { withoutEchoes } from './echoes.js';
