// Measures and defined conditions, each worked out once in a case, as soon as all that it uses is known.
import { atomsOf } from '@klm/syntax/internal';
import { operandsOf, type Derived, type Sum } from '@klm/syntax/internal/rules';
import type { Ledger } from './ledger.js';
import type { Outcome } from './outcome.js';
import type { Program } from './program.js';
import type { Derivation } from './statements.js';
import { cellAt } from './types/cells.js';
import type { Scale } from './types/scale.js';
import type { Variables } from './variables.js';

function outcomeOf(meaning: Derived, program: Program, scale: Scale): (ledger: Ledger) => Outcome {
  if (meaning.kind === 'condition') {
    const judge = program.judgeOf(meaning.formula);
    return ({ filling }) => {
      const holds = judge(filling);
      return holds === undefined ? 'gap' : cellAt(Number(holds));
    };
  }
  const calculator = program.calculators.of(meaning.sum);
  return (ledger) => {
    const number = calculator(ledger);
    return number ? scale.cellOfNumber(number) : 'gap';
  };
}

export function derivationsOf(
  program: Program,
  { derivedDomains, testers }: Variables,
): Derivation[] {
  const { text, inputs, variables } = program;
  const tested = (atoms: Iterable<string>): number[] =>
    [...atoms].flatMap((atom) =>
      [program.testOf(atom), ...program.guardsOf(atom)].map(({ variable }) => variable),
    );
  /** By the id of a part. */
  const usesOfParts: (readonly number[])[] = [];
  const usesOf = (sums: readonly Sum[]): number[] => [
    ...new Set(sums.flatMap(({ terms }) => terms.flatMap(([{ id }]) => usesOfParts[id]!))),
  ];
  for (const part of text.parts) {
    if (part.kind === 'name') usesOfParts.push([program.variable(part.name)!.index]);
    else if (part.kind === 'count') usesOfParts.push(tested(atomsOf(part.conditions)));
    else usesOfParts.push(usesOf(operandsOf(part)));
  }
  const derivations: Derivation[] = [];
  for (const meaning of text.derived.values()) {
    const domain = derivedDomains[derivations.length]!;
    const uses =
      meaning.kind === 'measure' ? usesOf([meaning.sum]) : tested(atomsOf([meaning.formula]));
    const mentions = [
      ...new Set(uses.flatMap((used) => derivations[used - variables.length]?.mentions ?? used)),
    ];
    derivations.push({
      index: variables.length + derivations.length,
      domain,
      meaning,
      uses,
      mentions,
      stage: mentions.reduce(
        (last, one) => (one >= inputs.length ? Math.max(last, one) : last),
        -1,
      ),
      testedBy: testers.get(meaning.name),
      outcomeIn: outcomeOf(meaning, program, domain as Scale),
    });
  }
  return derivations;
}

/** @param derivations - In their order. */
export function derive(derivations: readonly Derivation[], ledger: Ledger): void {
  for (const { index, outcomeIn } of derivations) ledger.filling[index] = outcomeIn(ledger);
}
