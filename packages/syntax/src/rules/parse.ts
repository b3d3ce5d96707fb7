import type { Deadline } from '@klm/common';
import { readSource } from '../base/parse.js';
import { FormulaBuilder } from '../parsing/formula-builder.js';
import { inputError } from '../text/diagnostic.js';
import type { Diagnostic } from '../text/diagnostic.js';
import { hasMoreStatements, isRuleSet } from '../text/format.js';
import { accepted, textOf } from '../text/input.js';
import { LIMITS, tooManyStatements } from '../text/limits.js';
import { orOtherLanguage } from '../text/other-languages.js';
import { SourceText } from '../text/source-text.js';
import { RuleReader } from './reader.js';
import { suggestDeclarations } from './suggestion.js';
import type { Inspect, RuleHooks, RuleText } from './tree.js';

function withoutRules(diagnostics: readonly Diagnostic[]): RuleText {
  const empty = { inputs: [], decisions: [], constraints: [], expectations: [], phrases: [] };
  const none = new Map<never, never>();
  const named = {
    comparisons: none,
    definitions: none,
    definitionsByLine: none,
    derived: none,
    traits: none,
  };
  return { ...empty, ...named, parts: [], diagnostics };
}

export function readRuleSource(source: SourceText, deadline: Deadline, hooks: RuleHooks): RuleText {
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
  const rules = new RuleReader({ source, builder, deadline }, hooks).read();
  const found = source.diagnostics.sort((a, b) => a.line - b.line);
  return { ...rules, diagnostics: orOtherLanguage(source.text, found) };
}

/** The rule set that a text stands for. Throws if it has errors. */
export function toRules(
  input: string | Uint8Array,
  deadline: Deadline,
  inspect: Inspect,
): RuleText {
  const source = textOf(input);
  return accepted(
    source instanceof SourceText
      ? readRuleSource(source, deadline, { inspect })
      : withoutRules(source),
  );
}
