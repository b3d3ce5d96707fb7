// A base with the places of its atoms, for editors.
import { Deadline } from '@klm/common';
import type { Statement } from '../values/statement.js';
import { withoutComments } from './format.js';
import { readSource, textOf, withoutStatements } from './parse.js';
import type { KnowledgeBase, ParseOptions } from './parse.js';
import { SourceText, type Span } from './source-text.js';

/** How the statements are written down: one to a line, in braces, in a JSON array, or as CLKR. */
export type Layout = 'lines' | 'set' | 'array' | 'conditionals';

/** Where a statement or an expectation stands, placed as diagnostics are. */
export interface Extent {
  readonly line: number;
  readonly column: number;
  /** The place of its last character. */
  readonly lastLine: number;
  readonly lastColumn: number;
}

export interface Use {
  readonly atom: string;
  readonly line: number;
  readonly column: number;
  readonly length: number;
}

export interface Outline {
  readonly base: KnowledgeBase;
  readonly layout: Layout;
  /** In source order, and placed as diagnostics are. Of a line with an error, those before it. */
  readonly uses: readonly Use[];
  /** The extent of one of the base's statements, or of the expectation that has this query. */
  readonly extentOf: (statement: Statement) => Extent;
}

function layoutOf(source: SourceText, base: KnowledgeBase): Layout {
  if (source.origin) return 'array';
  if (base.format === 'cl') return 'conditionals';
  return /^\s*\{/.test(withoutComments(source.text)) ? 'set' : 'lines';
}

export function extentIn(source: SourceText, span: Span): Extent {
  const located = source.locate(span);
  const lines = (source.origin ?? source).text.slice(located.start, located.stop + 1).split('\n');
  const { line, column } = located;
  const indent = lines.length === 1 ? column : 0;
  const lastColumn = indent + lines.at(-1)!.length;
  return { line, column: column + 1, lastLine: line + lines.length - 1, lastColumn };
}

export function outlineOf(text: string, options: ParseOptions = {}): Outline {
  const source = textOf(text);
  const extents = new Map<string, Extent>();
  const extentOf = ({ line, column }: Statement): Extent => extents.get(`${line}:${column}`)!;
  if (!(source instanceof SourceText)) {
    return { base: withoutStatements(source), layout: 'lines', uses: [], extentOf };
  }
  source.uses = new Map();
  source.onExtent = (query, whole) => {
    const { line, column } = source.locate(query);
    extents.set(`${line}:${column + 1}`, extentIn(source, whole));
  };
  const base = readSource(source, 'base', new Deadline(options), options.block);
  return { base, layout: layoutOf(source, base), uses: usesIn(source), extentOf };
}

export function usesIn(source: SourceText): Use[] {
  const spans = [...(source.uses?.values() ?? [])].sort((a, b) => a.start - b.start);
  return spans.map((span) => {
    const { line, column, start, stop } = source.locate(span);
    return { atom: source.slice(span), line, column: column + 1, length: stop + 1 - start };
  });
}
