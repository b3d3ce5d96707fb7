import { BadCases } from '@klm/cases';
import {
  CaseError,
  compileRules,
  diff,
  explain,
  ParseError,
  toEnglish,
  whatIf,
} from '@klm/decision';
import type { Case, RuleSet } from '@klm/decision';
import { caseEdit, isNumeric, richestDecision, RuleDocument } from '@klm/editing';
import type { Plot, PlotChoice, RuleTask } from '../../rules/rule-messages.js';
import type { Work } from '../../work.js';
import { editorText } from '../editing.js';
import { report, solverFor } from '../problem.js';
import { decideCases } from './cases.js';
import { draw } from './drawing.js';
import { caseIn, helpFor } from './fields.js';
import { plotOf } from './plot.js';
import type { Version } from './plot.js';
import { sheetOf } from './sheets.js';

const BUDGET = { timeoutMs: 20_000 };

/** The rule set of the last task. A case changes far more often than the text does. */
let latest: { readonly key: string; readonly rules: RuleSet } | undefined;

async function compiled(
  text: string,
  work: Work,
  refusal: (error: ParseError) => string,
): Promise<RuleSet> {
  try {
    return await compileRules(text, { ...BUDGET, solver: await solverFor(work) });
  } catch (error) {
    throw error instanceof ParseError ? new Error(refusal(error)) : error;
  }
}

async function rulesOf(work: Work): Promise<RuleSet> {
  const key = work.solver + work.base;
  if (latest?.key === key) return latest.rules;
  const rules = await compiled(work.base, work, () => 'Fix the errors in the rule set first.');
  latest?.rules.dispose();
  latest = { key, rules };
  return rules;
}

/** Does some work on the case, or says what is wrong with that. */
function withCase(work: Work, rules: RuleSet, use: (values: Case) => void): boolean {
  try {
    use(caseIn(work.values, rules));
    return true;
  } catch (error) {
    if (!(error instanceof BadCases || error instanceof CaseError)) throw error;
    report({ kind: 'bad case', message: error.message });
    return false;
  }
}

function decide(rules: RuleSet, values: Case): void {
  const explanation = explain(rules, values, BUDGET);
  report({ kind: 'decided', explanation, english: toEnglish(rules, explanation), given: values });
  report({ kind: 'what-if', changes: whatIf(rules, values, BUDGET) });
}

/** A field that cannot be read leaves the changes to be proved, with no plot. */
function plot(work: Work, rules: RuleSet, choice: PlotChoice, older?: Version): boolean {
  let found: Plot | undefined;
  const isRead = withCase(work, rules, (values) => {
    found = plotOf({ text: work.base, rules }, older, values, choice, BUDGET);
  });
  if (found) report(found);
  return found !== undefined || !isRead;
}

async function changesSince(
  text: string,
  choice: PlotChoice,
  work: Work,
  newer: RuleSet,
): Promise<void> {
  const older = await compiled(text, work, ({ diagnostics: [first] }) =>
    first!.code === 'plain-base'
      ? 'That text is not a rule set.'
      : `That text has an error. Line ${first!.line}: ${first!.message}`,
  );
  try {
    plot(work, newer, choice, { text, rules: older });
    const amounts = [...older.decisions, ...newer.decisions]
      .filter(isNumeric)
      .map(({ name }) => name);
    report({ kind: 'difference', difference: diff(older, newer, BUDGET), amounts });
  } finally {
    older.dispose();
  }
}

export async function performOnRules(work: Work, task: RuleTask): Promise<void> {
  const rules = await rulesOf(work);
  const decisions = rules.decisions.map(({ name }) => name);
  report({
    kind: 'declared',
    inputs: rules.inputs,
    help: helpFor(rules.inputs, editorText(work)),
    decisions,
  });
  const read = (): RuleDocument => new RuleDocument(editorText(work));
  switch (task.kind) {
    case 'declare':
      return;
    case 'decide':
      withCase(work, rules, (values) => decide(rules, values));
      return;
    case 'pin':
      withCase(work, rules, (values) =>
        report({ kind: 'edit', edit: caseEdit(read(), values, rules.decide(values, BUDGET)) }),
      );
      return;
    case 'cases':
      return decideCases(rules, task.file, task.habits);
    case 'changes':
      return changesSince(task.older, task.choice, work, rules);
    case 'plot':
      if (plot(work, rules, task.choice)) return;
      throw new Error('A plot needs a decision that is a number, and an input that is one.');
    case 'sheet':
      return report(sheetOf(rules, task.hasSamples, BUDGET));
    case 'picture': {
      const decision = decisions.find((name) => name === task.decision) ?? richestDecision(read());
      const drawFor = (values?: Case): void =>
        report(draw(read(), rules, decision, values, BUDGET));
      if (!withCase(work, rules, drawFor)) drawFor();
    }
  }
}
