// Values that a rule set tells apart by letter case alone, which is seldom meant.
import { quote } from '@klm/common';
import type { Line } from '@klm/syntax';
import { Spellings } from '@klm/syntax/internal';
import type { Given, RuleStatements, Strict, Warn } from '@klm/syntax/internal';
import type { Declaration } from '@klm/syntax/internal';
import { Reach } from './reach.js';

/** By input of type text: each text that statements compare it with, and the first line to do so. */
export function statedTexts(rules: RuleStatements): Map<string, Map<string, Line>> {
  const { inputs, constraints, decisions, comparisons } = rules;
  const texts = inputs.filter(({ type }) => type === 'text');
  const stated = new Map(texts.map(({ name }) => [name, new Map<string, Line>()]));
  if (stated.size === 0) return stated;
  const statements: (Strict & { value?: Given })[] = [
    ...constraints,
    ...decisions.flatMap(({ strict }) => strict),
    ...decisions.flatMap(({ defaults }) =>
      defaults.map(({ source, antecedent, value }) => ({ source, formula: antecedent, value })),
    ),
  ];
  const reach = new Reach(rules);
  for (const { source, formula, value } of statements) {
    for (const atom of reach.newAtomsOf(
      formula,
      typeof value === 'object' ? value.sum : undefined,
    )) {
      const { name, constants } = comparisons.get(atom)!;
      const lines = stated.get(name);
      for (const text of lines ? constants.map(String) : [])
        if (!lines!.has(text)) lines!.set(text, source);
    }
  }
  return stated;
}

export function warnOfLetterCase(rules: RuleStatements, warn: Warn): void {
  const stated = statedTexts(rules);
  function warnOf(declaration: Declaration): void {
    const { name, values, fallback } = declaration;
    const lines = stated.get(name) ?? new Map(values.map((value) => [value, declaration]));
    const spellings = new Spellings([...lines.keys()]);
    for (const [text, line] of lines) {
      const [first, second] = spellings.alike(text);
      if (text !== second) continue;
      const message =
        `${quote(second)} differs from ${quote(first!)} on line ${lines.get(first!)!.line} only by ` +
        `letter case. They are two values of ${name}, and a case with any other spelling is ` +
        'refused. If they are one, spell them alike.';
      warn('case-clash', line, message);
    }
    if (typeof fallback !== 'string' || spellings.placeOf(fallback) >= 0) return;
    if (spellings.alike(fallback).length === 0) return;
    const message = `This fallback is a third spelling, so a case that leaves ${name} out is refused.`;
    warn('case-clash', declaration, message);
  }
  for (const declaration of [...rules.inputs, ...rules.decisions]) warnOf(declaration);
}
