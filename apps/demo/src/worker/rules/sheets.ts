// Sheets for an author to fill in.
import { csvLine, valueText } from '@klm/cases';
import type { Budget, Case, RuleSet } from '@klm/decision';
import { samples } from '@klm/editing';
import type { Sheet } from '../../rules/rule-messages.js';

const cellOf = (value: Case[string]): string =>
  typeof value === 'boolean' ? valueText(value) : String(value ?? '');

/** The inputs, and then the decisions, whose columns hold what is expected. */
export function sheetOf(rules: RuleSet, hasSamples: boolean, budget: Budget): Sheet {
  const names = [...rules.inputs, ...rules.decisions].map(({ name }) => name);
  const { cases, unreached } = hasSamples ? samples(rules, budget) : { cases: [], unreached: [] };
  const hasId = !names.some((name) => name.toLowerCase() === 'id');
  const rows = cases.map((values, at) => {
    const all: Case = { ...values, ...rules.decide(values, budget).decisions };
    const cells = names.map((name) => (Object.hasOwn(all, name) ? cellOf(all[name]) : ''));
    return hasId ? [String(at + 1), ...cells] : cells;
  });
  return {
    kind: 'sheet',
    csv: [hasId ? ['id', ...names] : names, ...rows].map(csvLine).join(''),
    unreached,
  };
}
