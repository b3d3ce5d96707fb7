// Measures and defined conditions, each worked out once in a case, as soon as all that it uses is known.
import { groupBy } from '@klm/common';
import { atomsOf, operandsOf, type Derived, type Sum } from '@klm/syntax/internal';
import type { Valuation } from '../evaluation/valuation.js';
import type { Lexicon } from './lexicon.js';
import type { Outcome } from '../evaluation/outcome.js';
import type { Derivation } from './statements.js';
import { cellAt } from '../domains/cells.js';
import type { Scale } from '../domains/scale.js';
import type { Variables } from './variables.js';

function outcomeOf(
  meaning: Derived,
  lexicon: Lexicon,
  scale: Scale,
): (valuation: Valuation) => Outcome {
  if (meaning.kind === 'condition') {
    const judge = lexicon.judgeOf(meaning.formula);
    return ({ outcomes }) => {
      const holds = judge(outcomes);
      return holds === undefined ? 'gap' : cellAt(Number(holds));
    };
  }
  const calculator = lexicon.calculators.of(meaning.sum);
  return (valuation) => {
    const number = calculator(valuation);
    return number ? scale.cellOfNumber(number) : 'gap';
  };
}

function derivationsOf(lexicon: Lexicon, { derivedDomains, testers }: Variables): Derivation[] {
  const { text, inputs, variables } = lexicon;
  const tested = (atoms: Iterable<string>): number[] =>
    [...atoms].flatMap((atom) =>
      [lexicon.testOf(atom), ...lexicon.guardsOf(atom)].map(({ variable }) => variable),
    );
  /** By the id of a part. */
  const usesOfParts: (readonly number[])[] = [];
  const usesOf = (sums: readonly Sum[]): number[] => [
    ...new Set(sums.flatMap(({ terms }) => terms.flatMap(([{ id }]) => usesOfParts[id]!))),
  ];
  for (const part of text.parts) {
    if (part.kind === 'name') usesOfParts.push([lexicon.variable(part.name)!.index]);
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
      outcomeIn: outcomeOf(meaning, lexicon, domain as Scale),
    });
  }
  return derivations;
}

function derive(derivations: readonly Derivation[], valuation: Valuation): void {
  for (const { index, outcomeIn } of derivations) valuation.outcomes[index] = outcomeIn(valuation);
}

export class Derivations {
  readonly all: readonly Derivation[];
  readonly #first: number;
  /** Those that statements test, by stage, from -1. */
  readonly #byStage: readonly (readonly Derivation[])[];

  constructor(lexicon: Lexicon, variables: Variables) {
    this.all = derivationsOf(lexicon, variables);
    this.#first = lexicon.variables.length;
    const byStage = groupBy(
      this.all.filter(({ testedBy }) => testedBy === 'statement'),
      ({ stage }) => stage,
    );
    this.#byStage = [-1, ...lexicon.variables.keys()].map((stage) => byStage.get(stage) ?? []);
  }

  /** The derivation that a variable is, if it is one. */
  at(variable: number): Derivation | undefined {
    return variable < this.#first ? undefined : this.all[variable - this.#first];
  }

  /** Those that statements test and that wait for a decision, or at -1 for the inputs alone. */
  after(stage: number): readonly Derivation[] {
    return this.#byStage[stage + 1]!;
  }

  deriveAfter(stage: number, valuation: Valuation): void {
    derive(this.after(stage), valuation);
  }

  deriveForExpectations(valuation: Valuation): void {
    derive(
      this.all.filter(({ testedBy }) => testedBy === 'expectation'),
      valuation,
    );
  }
}
