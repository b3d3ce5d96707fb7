// A text of any kind.
import { kindOf, type Budget, type FileKind, type ParseOptions } from '@klm/syntax';
import { describeInBase } from './describe.js';
import { BaseDocument } from './document.js';
import { reviewBase } from './review.js';
import { describeInRules } from './rules/describe.js';
import { RuleDocument } from './rules/document.js';
import { reviewRules } from './rules/review.js';
import type { Review, ReviewOptions } from './stage.js';

interface Documents extends Record<FileKind, unknown> {
  base: BaseDocument;
  'rule-set': RuleDocument;
  ontology: BaseDocument;
}

export type AnyDocument = Documents[FileKind];

/** What an editor does with one kind of file. */
interface Support<Document> {
  read(text: string, options?: ParseOptions): Document;
  review(document: Document, options: ReviewOptions): AsyncGenerator<Review, void, undefined>;
  describe(document: Document, offset: number, budget: Budget): Promise<string | undefined>;
}

const BASE: Support<BaseDocument> = {
  read: (text, options) => new BaseDocument(text, options),
  review: reviewBase,
  describe: describeInBase,
};

const KINDS: { readonly [Kind in FileKind]: Support<Documents[Kind]> } = {
  base: BASE,
  ontology: BASE,
  'rule-set': {
    read: (text) => new RuleDocument(text),
    review: reviewRules,
    describe: describeInRules,
  },
};

const supportOf = ({ kind }: AnyDocument): Support<AnyDocument> => KINDS[kind];

export function readDocument(text: string, options?: ParseOptions): AnyDocument {
  return KINDS[kindOf(text)].read(text, options);
}

/** Reviews a document that has no errors. A spent budget is a note that says so, never a failure. */
export function review(
  document: AnyDocument,
  options: ReviewOptions,
): AsyncGenerator<Review, void, undefined> {
  return supportOf(document).review(document, options);
}

/** Plain text about what stands at an offset, if there is anything to say. */
export function describe(
  document: AnyDocument,
  offset: number,
  budget: Budget,
): Promise<string | undefined> {
  return supportOf(document).describe(document, offset, budget);
}
