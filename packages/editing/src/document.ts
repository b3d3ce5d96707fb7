import type { Expectation, KnowledgeBase, ParseOptions, Statement } from '@klm/syntax';
import { outlineOf, type Layout, type Outline } from '@klm/syntax/internal';
import { Places, type Range } from './places.js';

export interface AtomUse extends Range {
  readonly atom: string;
}

const covers = ({ from, to }: Range, offset: number): boolean => from <= offset && offset <= to;

/** A text as an editor holds it, read as a base. Reading needs no solver. */
export class BaseDocument {
  readonly base: KnowledgeBase;
  readonly layout: Layout;
  readonly places: Places;
  /** Every use of an atom, in source order: in statements, signatures, expectations and phrases. */
  readonly uses: readonly AtomUse[];
  readonly #extentOf: Outline['extentOf'];

  constructor(
    readonly text: string,
    readonly options: ParseOptions = {},
  ) {
    const { base, layout, uses, extentOf } = outlineOf(text, options);
    this.#extentOf = extentOf;
    this.base = base;
    this.layout = layout;
    this.places = new Places(text);
    this.uses = uses.map(({ atom, line, column, length }) => ({
      atom,
      ...this.places.range(line, column, length),
    }));
  }

  get hasErrors(): boolean {
    return this.base.diagnostics.some(({ severity }) => severity === 'error');
  }

  /** Where a statement stands, with any comments inside it. */
  rangeOf(statement: Statement): Range {
    const { line, column, lastLine, lastColumn } = this.#extentOf(statement);
    const { from } = this.places.range(line, column, 1);
    const { to } = this.places.range(lastLine, lastColumn, 1);
    return { from, to };
  }

  /** Where an expectation stands, from its keyword to the end of its query. */
  rangeOfExpectation({ query }: Expectation): Range {
    return this.rangeOf(query);
  }

  useAt(offset: number): AtomUse | undefined {
    return this.uses.find((use) => covers(use, offset));
  }

  statementAt(offset: number): Statement | undefined {
    return this.base.statements.find((statement) => covers(this.rangeOf(statement), offset));
  }

  expectationAt(offset: number): Expectation | undefined {
    return this.base.expectations?.find((line) => covers(this.rangeOfExpectation(line), offset));
  }
}
