// A base with the places of its atoms, for editors.
import { Deadline } from '../budget.js';
import { withoutComments } from './format.js';
import { readSource, textOf, withoutStatements } from './parse.js';
import type { KnowledgeBase, ParseOptions } from './parse.js';
import { SourceText } from './source-text.js';

/** How the statements are written down: one to a line, in braces, in a JSON array, or as CLKR. */
export type Layout = 'lines' | 'set' | 'array' | 'conditionals';

export interface Outline {
  readonly base: KnowledgeBase;
  readonly layout: Layout;
  /** In source order, and placed as diagnostics are. Of a line with an error, those before it. */
  readonly uses: readonly {
    readonly atom: string;
    readonly line: number;
    readonly column: number;
    readonly length: number;
  }[];
}

function layoutOf(source: SourceText, base: KnowledgeBase): Layout {
  if (source.origin) return 'array';
  if (base.format === 'cl') return 'conditionals';
  return /^\s*\{/.test(withoutComments(source.text)) ? 'set' : 'lines';
}

export function outlineOf(text: string, options: ParseOptions = {}): Outline {
  const source = textOf(text);
  if (!(source instanceof SourceText)) {
    return { base: withoutStatements(source), layout: 'lines', uses: [] };
  }
  source.uses = new Map();
  const base = readSource(source, 'base', new Deadline(options), options.block);
  const spans = [...source.uses.values()].sort((a, b) => a.start - b.start);
  const uses = spans.map((span) => {
    const { line, column, start, stop } = source.locate(span);
    return { atom: source.slice(span), line, column: column + 1, length: stop + 1 - start };
  });
  return { base, layout: layoutOf(source, base), uses };
}
