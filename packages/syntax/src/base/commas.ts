// A comma between statements may have been meant as "and".
import type { Formula } from '../formulas/formula.js';
import type { Statement } from '../formulas/statement.js';
import { bracketedAt } from '../text/bracketed.js';
import type { SourceText, Span } from '../text/source-text.js';

export interface Placed {
  readonly statement: Statement;
  readonly span: Span;
}

/** Whether a comma next to this statement is accepted outside braces. */
export function standsAlone(statement: Statement): boolean {
  if (statement.kind === 'defeasible' || statement.formula.kind === 'implies') return true;
  return bracketedAt(statement.text) !== undefined;
}

const LINE_END = / *[.,;]? *(?:#|\/\/|\n|$)/y;

function mayBeCondition({ statement, span }: Placed, source: SourceText): boolean {
  if (statement.kind !== 'strict' || statement.formula.kind === 'implies') return false;
  LINE_END.lastIndex = span.stop + 1;
  return !LINE_END.test(source.text);
}

/** The formula that a comma touches, unless brackets close the default off from it. */
function openSide({ statement }: Placed, side: 'antecedent' | 'consequent'): Formula | undefined {
  if (statement.kind !== 'defeasible' || bracketedAt(statement.text)) return undefined;
  return statement[side];
}

/** Warns where nothing but a comma parts a strict formula from a default. */
export function warnOfComma(source: SourceText, left: Placed, comma: Span, right: Placed): void {
  if (source.text.slice(left.span.stop, right.span.start).includes('\n')) return;
  const isFactFirst = left.statement.kind === 'strict';
  const fact = isFactFirst ? left : right;
  const side = isFactFirst ? openSide(right, 'antecedent') : openSide(left, 'consequent');
  if (!side || !mayBeCondition(fact, source)) return;

  const isTight = ({ kind }: Formula): boolean => !['or', 'xor', 'implies', 'iff'].includes(kind);
  const { statement } = fact;
  const isFactTight =
    standsAlone(statement) || (statement.kind === 'strict' && isTight(statement.formula));
  const needsBrackets = !isFactTight || !isTight(side);
  const message =
    `This comma parts two statements, so the one ${isFactFirst ? 'before' : 'after'} it is a strict fact. ` +
    `Write "&&" if it means "and"${needsBrackets ? ', with brackets around each side' : ''}. ` +
    'Otherwise put the fact on a line of its own.';
  source.warn('two-readings', comma, message, needsBrackets ? undefined : ' &&');
}
