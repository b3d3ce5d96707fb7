import { inSourceOrder, type StatementIndex } from '@klm/ranking/internal';
import type { Statement } from '@klm/syntax';

/** A statement as results show it. */
export interface Citation {
  /** Its place in `reasoner.base.statements`, which tells equal statements apart. */
  readonly index: number;
  /** The line on which it starts. A statement built in code has its place in the list, from 1. */
  readonly line: number;
  /** The statement as its author wrote it. */
  readonly text: string;
  /** In an ontology, the same with labels in place of names, where that differs. */
  readonly labelled?: string;
}

/** Cites statements by index, in source order. */
export function cite(
  statements: readonly Statement[],
  indices: Iterable<StatementIndex>,
): Citation[] {
  return inSourceOrder(indices).map((index) => {
    const { line, text, labelled } = statements[index]!;
    const citation = { index, line: line === 0 ? index + 1 : line, text };
    return labelled === undefined ? citation : { ...citation, labelled };
  });
}

/** Each cited statement once, in source order. */
export function distinct(citations: readonly Citation[]): Citation[] {
  const sorted = citations.toSorted((a, b) => a.index - b.index);
  return sorted.filter(({ index }, at) => at === 0 || index !== sorted[at - 1]!.index);
}

/** Orders sets of statements by size, and then by their place in the source. */
export function bySizeThenLine(a: readonly Citation[], b: readonly Citation[]): number {
  if (a.length !== b.length) return a.length - b.length;
  const at = a.findIndex((citation, i) => citation.index !== b[i]!.index);
  return at < 0 ? 0 : a[at]!.index - b[at]!.index;
}

export function keyOf(citations: readonly Citation[]): string {
  return citations.map(({ index }) => index).join();
}

const LINES_SHOWN = 12;

/** Words the lines of some statements, such as "lines 1, 4 and 6". */
export function listLines(statements: readonly Omit<Citation, 'index'>[]): string {
  // A step holds statements as the caller built them, which only their text tells apart.
  if (statements.some(({ line }) => line === 0)) {
    const texts = statements.slice(0, LINES_SHOWN).map(({ text }) => `“${text}”`);
    const hidden = statements.length - texts.length;
    return texts.join(', ') + (hidden > 0 ? ` and ${hidden} more` : '');
  }
  const lines = [...new Set(statements.map(({ line }) => line))].sort((a, b) => a - b);
  if (lines.length < 2) return lines.length === 0 ? 'no statements' : `line ${lines[0]}`;
  const shown = lines.slice(0, Math.min(LINES_SHOWN, lines.length - 1));
  const last =
    lines.length - shown.length === 1 ? lines.at(-1) : `${lines.length - shown.length} more`;
  return `lines ${shown.join(', ')} and ${last}`;
}
