// The part of a rule set that only tests the cells of inputs. Sums elsewhere have no effect on it.
import { addTo } from '@klm/common';
import { atomsOf } from '@klm/syntax/internal';
import { Scale } from '../domains/scale.js';
import type { Program } from '../program/program.js';
import type { Constraint, Decision } from '../program/statements.js';

export interface TestedPart {
  /** Those that give a value by such tests, and by earlier decisions that do. */
  readonly decisions: readonly Decision[];
  readonly constraints: readonly Constraint[];
  /** The other constraints, with any that share an input with those. */
  readonly tied: readonly Constraint[];
}

/** The variables whose cells a decision's lines test. The premise of a strict line is all that counts for an amount. */
export function testedBy(
  { requirements, defaults, kind }: Decision,
  program: Program,
): Set<number> {
  const formulas = [
    ...requirements.map(({ when, formula }) => (kind === 'amount' ? when : formula)),
    ...defaults.map(({ antecedent }) => antecedent),
  ];
  return new Set([...atomsOf(formulas)].map((atom) => program.testOf(atom).variable));
}

export function testedPartOf(program: Program): TestedPart {
  /** A cell that has no number which a case can give must not be tried as a completion. */
  const isPlain = (variable: number): boolean => {
    const domain = program.domains[variable]!;
    return !program.derivations.at(variable) && (!(domain instanceof Scale) || domain.hasValues);
  };
  const plain = program.domains.map((_, variable) => isPlain(variable));
  const isAllPlain = !plain.includes(false);
  const decisions = new Set<Decision>();
  for (const decision of program.decisions) {
    const restsOnTests = decision.needs.every((earlier) =>
      decisions.has(program.decisionAt(earlier)!),
    );
    const hasOnlyTests =
      isAllPlain || [...testedBy(decision, program)].every((variable) => plain[variable]);
    if (decision.kind === 'value' && restsOnTests && hasOnlyTests) decisions.add(decision);
  }

  const tied = new Set(
    program.constraints.filter(
      ({ formula }) =>
        ![...atomsOf([formula])].every((atom) => plain[program.testOf(atom).variable]),
    ),
  );
  const byInput = new Map<number, Constraint[]>();
  for (const constraint of program.constraints)
    for (const input of constraint.mentions) addTo(byInput, input, constraint);
  for (const { mentions } of tied)
    for (const other of mentions.flatMap((input) => byInput.get(input)!)) tied.add(other);
  return {
    decisions: [...decisions],
    constraints: program.constraints.filter((one) => !tied.has(one)),
    tied: [...tied],
  };
}
