// In Python, `a // b` divides. Here it starts a comment, and would silently leave `a`.
import { Fault } from '../../text/source-text.js';
import type { SourceText, Span } from '../../text/source-text.js';
import type { Names } from '../names.js';
import { NUMBER, numbersOf } from '../spellings.js';
import { isNumeric } from '../tree.js';

const COMMENT = / *\/\/ *(\(|[-−]?[\p{L}\p{N}_]+(?:[.-][\p{L}\p{N}_]+)*)/uy;

function isNumber(word: string, names: Names): boolean {
  const declaration = names.get(word);
  if (declaration) return isNumeric(declaration) || !!numbersOf(declaration);
  const amount = names.definitions.get(word)?.amount;
  return word === '(' || NUMBER.test(word) || amount?.isDate === false;
}

/** @param tokens - Those of a statement that has sums or definitions, or that wraps. */
export function refuseFloorDivision(
  tokens: readonly Span[],
  source: SourceText,
  names: Names,
): void {
  for (const [at, token] of tokens.entries()) {
    if (tokens[at + 1]?.line === token.line) continue;
    COMMENT.lastIndex = token.stop + 1;
    const [comment, word] = COMMENT.exec(source.text) ?? [];
    if (word === undefined || !isNumber(word.replace(/^[-−]/, ''), names)) continue;
    const start = token.stop + 1 + comment!.indexOf('/');
    throw new Fault(
      { start, stop: start + 1, line: token.line, column: token.column + start - token.start },
      '"//" starts a comment. To divide and round down, write "floor(a / b)". For a comment, write "#".',
    );
  }
}
