// Lines that are added to a rule set.
import type { Case, Result } from '@klm/decision';
import { saying } from '@klm/decision/internal';
import type { Line } from '@klm/syntax';
import { appendEdit, type Edit } from '../edits.js';
import { linesOf, type RuleDocument } from './document.js';

function after(document: RuleDocument, line: Line, text: string): Edit {
  const { isArray, lineEnd, places } = document;
  const at = isArray ? document.rangeOf(line).to : places.line(document.lastLineOf(line)).to;
  const insert = isArray ? `",${lineEnd}${JSON.stringify(text).slice(0, -1)}` : lineEnd + text;
  return { from: at, to: at, insert };
}

/** Adds a line after all those of a decision. */
export function decisionEdit(document: RuleDocument, name: string, text: string): Edit {
  const decision = document.decision(name)!;
  return after(document, linesOf(decision).at(-1) ?? decision, text);
}

/** Appends a line that holds a case to the values that it gets. Throws if it gets none. */
export function caseEdit(document: RuleDocument, values: Case, { decisions }: Result): Edit {
  const conjunction = (all: Case): string =>
    Object.entries(all)
      .flatMap(([name, value]) =>
        value === null || value === undefined ? [] : saying(document.declarationOf(name)!, value),
      )
      .join(' && ');
  if (conjunction(decisions) === '') throw new Error('This case gets no decision yet.');
  const line = `expect ${conjunction(values) || 'true'} |~ ${conjunction(decisions)}`;
  const { expectations, decisions: declared } = document.rules;
  if (expectations.some(({ text }) => text === line))
    throw new Error('The rule set has this expectation already.');
  const last = expectations.at(-1) ?? (document.isArray ? declared.at(-1) : undefined);
  return last ? after(document, last, line) : appendEdit(document, [line]);
}
