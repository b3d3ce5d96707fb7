// Lists of lines, and how a sentence names them.
import { enumerated } from '@klm/common';
import type { Line } from '@klm/syntax';

const LINES_NAMED = 6;

export function inOrder(lines: readonly Line[]): Line[] {
  return lines.length < 2 ? [...lines] : [...new Set(lines)].sort((a, b) => a.line - b.line);
}

/** The lines of some statements, each once, in source order. */
export function sourcesOf(statements: readonly { readonly source: Line }[]): Line[] {
  return inOrder(statements.map(({ source }) => source));
}

export function linesText(lines: readonly Line[]): string {
  const numbers = lines.slice(0, LINES_NAMED).map(({ line }) => String(line));
  if (lines.length > LINES_NAMED) numbers.push(`${lines.length - LINES_NAMED} more`);
  return `${lines.length === 1 ? 'line' : 'lines'} ${enumerated(numbers)}`;
}

/** Some lines as the subject of a verb: `line 3 gives`, or `lines 3 and 4 give`. */
export function linesDoing(lines: readonly Line[], verb: string): string {
  return `${linesText(lines)} ${verb}${lines.length === 1 ? 's' : ''}`;
}
