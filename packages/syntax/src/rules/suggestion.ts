import type { KnowledgeBase } from '../base/tree.js';
import { atomsOf } from '../formulas/formula.js';

const NAMES_SHOWN = 12;

function declared(keyword: string, names: readonly string[]): string[] {
  const lines = names.slice(0, NAMES_SHOWN).map((name) => `  ${keyword} ${name}`);
  const left = names.length - lines.length;
  return left > 0 ? [...lines, `  # and ${left} more`] : lines;
}

/** Says that a base is no rule set, with the lines that would make it one. */
export function suggestDeclarations({ statements, atoms, ontology }: KnowledgeBase): string {
  if (ontology)
    return 'This is an ontology, not a rule set. To see what follows from some facts, use klm conclude.';
  const defaults = statements.filter((statement) => statement.kind === 'defeasible');
  const concluded = atomsOf(defaults.map(({ consequent }) => consequent));
  // What another default builds on is decided first.
  const used = atomsOf(defaults.map(({ antecedent }) => antecedent));
  const decisions = [...concluded].sort((a, b) => Number(used.has(b)) - Number(used.has(a)));
  const inputs = atoms.filter((atom) => !concluded.has(atom));
  return [
    'This is a plain base, not a rule set. To decide cases with it, declare what a case gives and what is decided:',
    ...declared('input', inputs),
    ...declared('decide', decisions.length > 0 ? decisions : ['outcome']),
  ].join('\n');
}
