// Where things stand in a text, for editors.
import type { SourceText, Span } from './source-text.js';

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

export function extentIn(source: SourceText, span: Span): Extent {
  const located = source.locate(span);
  const lines = (source.origin ?? source).text.slice(located.start, located.stop + 1).split('\n');
  const { line, column } = located;
  const indent = lines.length === 1 ? column : 0;
  const lastColumn = indent + lines.at(-1)!.length;
  return { line, column: column + 1, lastLine: line + lines.length - 1, lastColumn };
}

export function usesIn(source: SourceText): Use[] {
  const spans = [...(source.uses?.values() ?? [])].sort((a, b) => a.start - b.start);
  return spans.map((span) => {
    const { line, column, start, stop } = source.locate(span);
    return { atom: source.slice(span), line, column: column + 1, length: stop + 1 - start };
  });
}
