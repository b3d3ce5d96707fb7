import type { Expectation, KnowledgeBase, ParseOptions, Statement } from '@klm/syntax';
import { outlineOf, type Layout, type Outline } from '@klm/syntax/internal/editing';
import type { Vocabulary } from './completion.js';
import type { Range } from './places.js';
import { covers, ReadText } from './read-text.js';

/** A text that is read as a plain base. */
export class BaseDocument extends ReadText {
  readonly kind = 'base';
  readonly base: KnowledgeBase;
  readonly layout: Layout;
  readonly isArray: boolean;
  readonly vocabulary: Vocabulary;
  readonly #extentOf: Outline['extentOf'];

  constructor(text: string, options: ParseOptions = {}) {
    const { base, layout, uses, extentOf } = outlineOf(text, options);
    super(text, options, base.diagnostics, uses);
    this.base = base;
    this.layout = layout;
    this.isArray = layout === 'array';
    this.#extentOf = extentOf;
    const phrases = new Map(base.phrases?.map(({ atom, holds }) => [atom, holds]));
    const atoms = new Set(uses.map(({ atom }) => atom));
    this.vocabulary = {
      kind: this.kind,
      names: [...atoms].map((name) => ({ name, detail: phrases.get(name) })),
    };
  }

  /** Where a statement stands, with any comments inside it. */
  rangeOf(statement: Statement): Range {
    return this.rangeOfExtent(this.#extentOf(statement));
  }

  /** Where an expectation stands, from its keyword to the end of its query. */
  rangeOfExpectation({ query }: Expectation): Range {
    return this.rangeOf(query);
  }

  statementAt(offset: number): Statement | undefined {
    return this.base.statements.find((statement) => covers(this.rangeOf(statement), offset));
  }

  expectationAt(offset: number): Expectation | undefined {
    return this.base.expectations?.find((line) => covers(this.rangeOfExpectation(line), offset));
  }

  describes(offset: number): boolean {
    return (this.expectationAt(offset) ?? this.statementAt(offset)) !== undefined;
  }
}
