// One decided case as a few lines.
import { valueText, writeFacts } from '@klm/cases';
import type { Explanation, Problem, WhatIf } from '@klm/decision';
import { paint } from '../terminal.js';
import { named } from '../text.js';
import { cited, labelled } from './rules.js';

type Changes = Readonly<Record<string, readonly WhatIf[]>>;

const isAmount = (name: string, { working }: Explanation): boolean => Object.hasOwn(working, name);

const notesOn = (name: string, { notes }: Explanation): string[] =>
  notes[name]!.map((note) => `  ${note}`);

function problemLines(name: string, explanation: Explanation, all?: boolean): string[] {
  const { kind, statements, inputs }: Problem = explanation.problems[name]!;
  const lead = `${paint('heading', name)}: ${paint('no', kind)}`;
  if (kind === 'gap' && statements.length > 0)
    return [
      `${lead}, since a line divides by 0`,
      ...cited('left open', statements, explanation, name, all),
    ];
  if (kind === 'gap') return [`${lead}, since no rule covers this case`];
  if (kind === 'missing') return [`${lead}. Ask for ${named(inputs, all)}`];
  if (kind === 'blocked')
    return [
      `${lead}, since an earlier decision has no value`,
      ...cited('needed by', statements, explanation, name, all),
    ];
  const fixes = explanation.fixes[name]!.map(
    ({ winner, text }) => `  For line ${winner.line} to win, add: ${text}`,
  );
  const between = cited('between', statements, explanation, name, all);
  return [lead, ...between, ...notesOn(name, explanation), ...fixes];
}

/** An amount has none. */
export function whatIfLines(name: string, explanation: Explanation, all: Changes): string[] {
  if (isAmount(name, explanation)) return [];
  const changes = Object.hasOwn(all, name) && all[name];
  if (!changes) return ['  It is not settled which changes would give it another value.'];
  if (changes.length === 0) return ['  No change to the inputs gives it another value.'];
  return changes.map(
    ({ inputs, value }) => `  It would be ${valueText(value)} with ${writeFacts(inputs)}`,
  );
}

export function* decisionText(
  names: readonly string[],
  explanation: Explanation,
  changes: Changes | undefined,
  all?: boolean,
): Generator<string> {
  for (const name of names) {
    const value = explanation.decisions[name] ?? null;
    if (value === null) yield* problemLines(name, explanation, all);
    else {
      yield `${paint('heading', name)}: ${paint('yes', valueText(value))}`;
      yield* cited('because', explanation.because[name]!, explanation, name, all);
      yield* (isAmount(name, explanation) ? explanation.working[name]! : []).map(
        (step, at) => `  ${(at === 0 ? 'working' : '').padEnd(11)}${step}`,
      );
      yield* labelled('overrides', explanation.overridden[name]!, all);
      yield* notesOn(name, explanation);
    }
    if (changes) yield* whatIfLines(name, explanation, changes);
  }
}
