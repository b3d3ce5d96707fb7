// An edit to a `let` line changes decisions whose own lines look the same as before.
import type { Deadline } from '@klm/common';
import { isConstant } from '@klm/numbers';
import type { Line } from '@klm/syntax';
import { isComplete } from '../evaluation/valuation.js';
import { sourcesOf } from '../program/lines.js';
import type { Program } from '../program/program.js';
import type { Example } from '../proofs/space.js';
import type { CompiledRules } from '../rule-set.js';
import { ownPart } from './versions.js';
import type { Versions } from './versions.js';

/** A `let` line in both versions. */
export interface EditedDefinition {
  /** The name that it defines. */
  readonly name: string;
  /** The old line. */
  readonly before: Line;
  /** The new line. */
  readonly after: Line;
}

/** The names of the definitions that a decision rests on, through other definitions and earlier decisions. */
function definitionsUnder(name: string, program: Program): Set<string> {
  const { definitions, definitionsByLine } = program.text;
  const decisions = new Set([program.decision(name)!]);
  for (const { needs } of decisions)
    for (const earlier of needs) decisions.add(program.decisionAt(earlier)!);
  const lines = [...decisions].flatMap(({ requirements, defaults, preferences }) =>
    sourcesOf([...requirements, ...defaults, ...preferences]),
  );
  const usedOn = ({ line }: Line): readonly string[] => definitionsByLine.get(line) ?? [];
  const names = new Set(lines.flatMap(usedOn));
  for (const one of names) for (const used of usedOn(definitions.get(one)!)) names.add(used);
  return names;
}

/** A text for what a definition comes to in a case, unless the case does not say. */
function valueIn(
  example: Example,
  name: string,
  rules: CompiledRules,
  deadline: Deadline,
): string | undefined {
  const core = rules.open();
  const { text, calculators, derivations } = core.program;
  const { amount } = text.definitions.get(name)!;
  if (amount && isConstant(amount.sum)) return amount.sum.constant.key;
  const given = rules.cases.read(ownPart(rules, example));
  if (!isComplete(given)) return undefined;
  const { valuation } = core.run(given, deadline);
  if (amount) return calculators.of(amount.sum)(valuation)?.key;
  const condition = derivations.all.find(({ meaning }) => meaning.name === name);
  const outcome = condition && valuation.outcomes[condition.index];
  return outcome === undefined || outcome === 'missing' ? undefined : String(outcome);
}

const withoutSpaces = ({ text }: Line): string => text.replace(/("[^"]*")|\s/g, '$1');

export function editedDefinitions(
  decision: string,
  versions: Versions,
  example: Example,
  deadline: Deadline,
): EditedDefinition[] {
  const [older, newer] = [versions[0].open().program, versions[1].open().program];
  const edited = [...newer.text.definitions].flatMap(([name, { line, text }]) => {
    const before = older.text.definitions.get(name);
    const after = { line, text };
    if (!before || withoutSpaces(before) === withoutSpaces(after)) return [];
    return { name, before: { line: before.line, text: before.text }, after };
  });
  if (edited.length === 0) return [];
  const used = new Set([
    ...definitionsUnder(decision, older),
    ...definitionsUnder(decision, newer),
  ]);
  const differing = edited.filter(({ name }) => {
    if (!used.has(name)) return false;
    const [before, after] = versions.map((rules) => valueIn(example, name, rules, deadline));
    return before === undefined || before !== after;
  });
  return differing.sort((a, b) => a.after.line - b.after.line);
}
