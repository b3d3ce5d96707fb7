import type { Expectation, KnowledgeBase, ParseOptions, Statement } from '@klm/syntax';
import { outlineOf, type Layout, type Outline } from '@klm/syntax/internal';
import { Labels } from '@klm/syntax/internal';
import type { KnownName, Vocabulary } from './completion.js';
import type { Range } from './places.js';
import { covers, ReadText } from './read-text.js';

/** A text that is read as a plain base, or as an ontology. */
export class BaseDocument extends ReadText {
  readonly kind: 'base' | 'ontology';
  readonly base: KnowledgeBase;
  readonly layout: Layout;
  readonly isArray: boolean;
  readonly vocabulary: Vocabulary;
  readonly #extentOf: Outline['extentOf'];

  constructor(text: string, options: ParseOptions = {}) {
    const { base, layout, uses, extentOf } = outlineOf(text, options);
    super(text, options, base.diagnostics, uses);
    this.base = base;
    this.kind = base.ontology ? 'ontology' : 'base';
    this.layout = layout;
    this.isArray = layout === 'array';
    this.#extentOf = extentOf;
    const phrases = new Map(base.phrases?.map(({ atom, holds }) => [atom, holds]));
    const atoms = new Set(uses.map(({ atom }) => atom));
    const labels = new Labels(base.ontology ? base.phrases : []);
    const roles = new Set(base.ontology?.roles);
    const known = (name: string): KnownName => ({
      name,
      detail: phrases.get(name),
      ...(labels.of(name) !== undefined && { label: labels.write(name) }),
      ...(roles.has(name) && { isRole: true }),
    });
    this.vocabulary = { kind: this.kind, names: [...atoms].map(known) };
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
