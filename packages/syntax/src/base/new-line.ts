// Lines that are written for a user to add to a file, or to ask as a query. A spelling counts only if
// it reads back as the same statement: CLKR can have an atom called "true", and a native line "Top".
import { atomsOf } from '../formulas/formula.js';
import type { Formula } from '../formulas/formula.js';
import { isName } from '../formulas/name.js';
import { NATIVE, spell } from '../formulas/print.js';
import type { Spelling } from '../formulas/print.js';
import { defeasible, statementKey, writeStatement } from '../formulas/statement.js';
import type { Statement } from '../formulas/statement.js';
import { isRestriction } from '../ontology/as-atoms.js';
import { bracketedAt } from '../text/bracketed.js';
import { CLKR } from './clkr/writer.js';
import { parse } from './parse.js';
import type { KnowledgeBase } from './tree.js';

/** A line that makes any text after it part of a native base. */
const NATIVE_START = 'true => true\n';

function conditional(antecedent: Formula, consequent: Formula, spelling: Spelling): string {
  return `(${spell(consequent, spelling)} | ${spell(antecedent, spelling)})`;
}

const isNative = (name: string): boolean => isName(name) || isRestriction(name);

function isSame(read: Statement | undefined, meant: Statement): boolean {
  return read !== undefined && statementKey(read) === statementKey(meant);
}

/** A default whose text can be asked as a query: a conditional, where only CLKR can spell a name. */
export function defaultFor(antecedent: Formula, consequent: Formula): Statement {
  const statement = defeasible(antecedent, consequent);
  if ([...atomsOf([antecedent, consequent])].every(isNative)) return statement;
  return { ...statement, text: conditional(antecedent, consequent, CLKR) };
}

/** Whether a base reads `(F)` as a default, which one line that is no conditional would undo. */
function needsConditionals({ statements }: KnowledgeBase): boolean {
  return statements.some(
    ({ kind, text }) =>
      kind === 'defeasible' && bracketedAt(text) === 'other' && !/[|∣][~∼]|~>/.test(text),
  );
}

/**
 * The line that adds a default to a base, in the notation of its statement `like` where that can
 * spell it. Nothing is given if no notation that the base allows can.
 */
export function defaultLine(
  base: KnowledgeBase,
  [antecedent, consequent]: readonly [Formula, Formula],
  like: Statement,
): string | undefined {
  const inClkr = conditional(antecedent, consequent, CLKR);
  if (base.format === 'cl') return inClkr;
  const meant = defeasible(antecedent, consequent);
  const conditionals = [inClkr, conditional(antecedent, consequent, NATIVE)];
  if (/&|\|\||>/.test(like.text)) conditionals.reverse();
  const natives = needsConditionals(base) ? [] : [meant.text];
  const isConditional = bracketedAt(like.text) === 'conditional';
  const spellings = isConditional ? [...conditionals, ...natives] : [...natives, ...conditionals];
  return spellings.find((line) => isSame(parse(NATIVE_START + line).statements[1], meant));
}

/** The `expect` or `reject` line for a query, if the native format can spell it. */
export function expectationLine(query: Statement, entailed: boolean): string | undefined {
  const line = `${entailed ? 'expect' : 'reject'} ${writeStatement(query)}`;
  const [read] = parse(NATIVE_START + line).expectations ?? [];
  return isSame(read?.query, query) ? line : undefined;
}
