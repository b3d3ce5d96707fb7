import type { Deadline } from '@klm/common';
import { inputError, type Diagnostic } from '../diagnostic.js';
import { LIMITS, tooManyStatements } from '../limits.js';
import { hasMoreStatements, isRuleSet } from '../reading/format.js';
import { FormulaBuilder } from '../reading/formula-builder.js';
import { orOtherLanguage } from '../reading/other-languages.js';
import { accepted, readSource, textOf } from '../reading/parse.js';
import { SourceText } from '../reading/source-text.js';
import { RuleReader } from './rule-reader.js';
import type { OnLine, RuleText } from './rule-text.js';
import { suggestDeclarations } from './suggestion.js';

function withoutRules(diagnostics: readonly Diagnostic[]): RuleText {
  const empty = { inputs: [], decisions: [], constraints: [], expectations: [], phrases: [] };
  const none = new Map<string, never>();
  const named = { comparisons: none, definitions: none, derived: none, traits: none };
  return { ...empty, ...named, parts: [], diagnostics };
}

export function readRuleSource(source: SourceText, deadline: Deadline, onLine?: OnLine): RuleText {
  if (!isRuleSet(source.text)) {
    const base = readSource(source, 'base', deadline);
    const early = base.diagnostics.find(({ code }) =>
      ['rule-set', 'limit', 'other-language'].includes(code),
    );
    return withoutRules([early ?? inputError('plain-base', suggestDeclarations(base))]);
  }
  if (hasMoreStatements(source.text, false, LIMITS.statements)) {
    return withoutRules([inputError('limit', tooManyStatements())]);
  }
  const builder = new FormulaBuilder(source, 'klm');
  const rules = new RuleReader({ source, builder, deadline }, onLine).read();
  const found = source.diagnostics.sort((a, b) => a.line - b.line);
  return { ...rules, diagnostics: orOtherLanguage(source.text, found) };
}

/** The rule set that a text stands for. Throws if it has errors. */
export function toRules(input: string | Uint8Array, deadline: Deadline): RuleText {
  const source = textOf(input);
  return accepted(
    source instanceof SourceText ? readRuleSource(source, deadline) : withoutRules(source),
  );
}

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
  accepted(readRuleSource(source, deadline, rewrite));
  return `${lines
    .map((line) => line.trimEnd())
    .join('\n')
    .trimEnd()}\n`;
}
