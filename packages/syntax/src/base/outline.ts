// A base with the places of its atoms, for editors.
import { Deadline } from '@klm/common';
import type { Statement } from '../formulas/statement.js';
import { extentIn, usesIn } from '../text/extent.js';
import type { Extent, Use } from '../text/extent.js';
import { withoutComments } from '../text/format.js';
import { textOf } from '../text/input.js';
import { SourceText } from '../text/source-text.js';
import { readSource } from './parse.js';
import type { ParseOptions } from './parse.js';
import { withoutStatements } from './tree.js';
import type { KnowledgeBase } from './tree.js';

/** How the statements are written down: one to a line, in braces, in a JSON array, or as CLKR. */
export type Layout = 'lines' | 'set' | 'array' | 'conditionals';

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
