import type { Deadline } from '@klm/common';
import { accepted } from '../text/input.js';
import type { SourceText } from '../text/source-text.js';
import { readRuleSource } from './parse.js';
import type { OnLine } from './tree.js';

/** A rule set in the first spelling of each sign. Its comments, its layout and its wrapped statements stay. */
export function rewriteRules(source: SourceText, deadline: Deadline): string {
  const lines = source.text.split('\n');
  const rewrite: OnLine = ({ line, column, start, stop }, printed) => {
    const text = lines[line - 1]!;
    const isWrapped = column + stop - start >= text.length;
    if (isWrapped) return;
    const comment = text.slice(column + stop + 1 - start).replace(/^ *[.,;]/, '');
    lines[line - 1] = printed() + comment;
  };
  accepted(readRuleSource(source, deadline, { onLine: rewrite }));
  return `${lines
    .map((line) => line.trimEnd())
    .join('\n')
    .trimEnd()}\n`;
}
