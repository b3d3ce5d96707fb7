// What changes in a native base once some of its statements are conditionals, `(B|A)`.
import { bracketedAt, TWO_READINGS } from '../text/bracketed.js';
import { constant } from '../formulas/formula.js';
import type { SourceText, Span } from '../text/source-text.js';
import type { Statement } from '../formulas/statement.js';

/** A statement that stands in one pair of brackets. */
export interface InBrackets {
  readonly index: number;
  readonly span: Span;
}

/** A warning for a conditional that is one space away from a default. */
export function warnOfSpacedTwiddle(source: SourceText, span: Span): void {
  if (!/(?<!\|)[|∣] +~/.test(source.slice(span))) return;
  const message =
    'This is read as a conditional, "(B | A)", whose antecedent starts with "not". Write "!" ' +
    'for that, or "|~" with no gap for "typically".';
  source.warn('two-readings', span, message);
}

/**
 * In a base of nothing but conditionals and `(F)`, reads `(F)` as `true |~ F`, as TweetyProject
 * does. Among other statements too it stays strict, and gets a warning.
 */
export function readAmongConditionals(
  statements: Statement[],
  inBrackets: readonly InBrackets[],
  source: SourceText,
): void {
  const kinds = inBrackets.map(({ index }) => bracketedAt(statements[index]!.text));
  const conditionals = kinds.filter((kind) => kind === 'conditional').length;
  if (conditionals === 0) return;
  const facts = inBrackets.filter(({ index }) => statements[index]!.kind === 'strict').length;
  const isMixed = conditionals + facts < statements.length;

  inBrackets.forEach(({ index, span }, at) => {
    const statement = statements[index]!;
    if (kinds[at] === 'twiddle') source.warn('two-readings', span, TWO_READINGS);
    if (statement.kind !== 'strict') return;
    if (isMixed) {
      const message =
        'This is read as strict, because not every statement is a conditional. Drop its outer ' +
        'brackets if that is right, or write "true |~" before it for a default.';
      source.warn('two-readings', span, message);
      return;
    }
    const { formula: consequent, ...place } = statement;
    statements[index] = { ...place, kind: 'defeasible', antecedent: constant(true), consequent };
  });
}
