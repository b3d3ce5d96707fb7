// Two rules may look ordered to their author through an earlier decision, such as `senior`. If
// defaults make that decision, "narrower" does not see through it.
import { enumerated } from '@klm/common';
import type { Program } from '../program/program.js';
import type { Decision, Rule } from '../program/statements.js';
import type { Prover } from './prover.js';

/** The decisions with defaults that some rules rest on. */
function helpersOf(program: Program, rules: readonly Rule[]): Decision[] {
  const variables = new Set(rules.flatMap(({ tests }) => tests.map(({ variable }) => variable)));
  for (const variable of variables) {
    const uses = program.decisionAt(variable)?.needs ?? program.derivations.at(variable)?.mentions;
    for (const earlier of uses ?? []) variables.add(earlier);
  }
  return program.decisions.filter(
    ({ index, defaults }) => variables.has(index) && defaults.length > 0,
  );
}

/** A sentence, if one of two rules that neither overrides holds in only some cases of the other. */
export function helperText(
  { circuit, logic, core }: Prover,
  decision: Decision,
  pair: readonly [Rule, Rule],
): string[] {
  const [first, second] = pair;
  // A helper that both test in the same way does not stand between them.
  const apart = pair.map((rule, at) => ({
    ...rule,
    tests: rule.tests.filter((test) => !pair[1 - at]!.tests.includes(test)),
  }));
  const differing = helpersOf(core.program, apart);
  const helpers = differing.length > 0 ? differing : helpersOf(core.program, pair);
  if (helpers.length === 0) return [];
  const { blocked } = circuit.of(decision);
  const exceeds = (rule: Rule, other: Rule): boolean =>
    logic.mayHold([-blocked, circuit.holds(rule), -circuit.holds(other)]);
  const isFirstWider = exceeds(first, second);
  if (isFirstWider === exceeds(second, first)) return [];
  // Strict lines would not make a comparison of sums narrower.
  if (pair.some(({ tests }) => tests.some(({ variable }) => core.program.derivations.at(variable))))
    return [];
  const [narrower, wider] = isFirstWider ? [second, first] : [first, second];
  const names = enumerated(helpers.map(({ name }) => name));
  const [verb, pronoun] = helpers.length === 1 ? ['is', 'it'] : ['are', 'them'];
  return [
    `Line ${narrower.source.line} would be narrower than line ${wider.source.line}, but ${names} ` +
      `${verb} made by defaults, which do not count towards that. Strict lines that define ${pronoun} would.`,
  ];
}
