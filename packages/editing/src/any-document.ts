// A text of either kind.
import type { Budget, ParseOptions } from '@klm/syntax';
import { holdsRules } from '@klm/syntax/internal';
import { describeInBase } from './describe.js';
import { BaseDocument } from './document.js';
import { reviewBase } from './review.js';
import type { Review, ReviewOptions } from './stage.js';
import { describeInRules } from './rules/describe.js';
import { RuleDocument } from './rules/document.js';
import { reviewRules } from './rules/review.js';

export type AnyDocument = BaseDocument | RuleDocument;

export function readDocument(text: string, options?: ParseOptions): AnyDocument {
  return holdsRules(text) ? new RuleDocument(text) : new BaseDocument(text, options);
}

/** Reviews a document that has no errors. A spent budget is a note that says so, never a failure. */
export function review(
  document: AnyDocument,
  options: ReviewOptions,
): AsyncGenerator<Review, void, undefined> {
  return document instanceof RuleDocument
    ? reviewRules(document, options)
    : reviewBase(document, options);
}

/** Plain text about what stands at an offset, if there is anything to say. */
export function describe(
  document: AnyDocument,
  offset: number,
  budget: Budget,
): Promise<string | undefined> {
  return document instanceof RuleDocument
    ? describeInRules(document, offset, budget)
    : describeInBase(document, offset, budget);
}
