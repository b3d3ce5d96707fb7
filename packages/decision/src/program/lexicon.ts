// The variables of a rule set, and its atoms and sums in terms of their cells.
import type { Formula } from '@klm/syntax';
import { atomsOf } from '@klm/syntax/internal';
import type { RuleText } from '@klm/syntax/internal';
import { Calculators } from '../evaluation/calculators.js';
import {
  judgeOf,
  predicateOf,
  type Judge,
  type Predicate,
  type Test,
} from '../evaluation/conditions.js';
import type { Variable } from './statements.js';
import { complement, intersection, type Cells } from '../domains/cells.js';
import type { Domain } from '../domains/domain.js';
import type { Variables } from './variables.js';

export class Lexicon {
  readonly inputs: readonly Variable[];
  /** The inputs and the decisions. */
  readonly variables: readonly Variable[];
  /** By variable, the derived ones too. */
  readonly domains: readonly Domain[];
  readonly calculators: Calculators;
  readonly #indexes: ReadonlyMap<string, number>;
  readonly #tests = new Map<string, Test>();
  readonly #testsOfAtoms = new Map<string, readonly [fails: Test, holds: Test]>();

  constructor(
    readonly text: RuleText,
    { declared, derivedDomains }: Variables,
  ) {
    const names = [...declared.map(({ name }) => name), ...text.derived.keys()];
    this.#indexes = new Map(names.map((name, index) => [name, index]));
    this.variables = declared;
    this.inputs = declared.slice(0, text.inputs.length);
    this.domains = [...declared.map(({ domain }) => domain), ...derivedDomains];
    this.calculators = new Calculators(
      text.parts,
      (name) => this.variable(name)!,
      (formula) => this.judgeOf(formula),
    );
  }

  variable(name: string): Variable | undefined {
    return this.variables[this.#indexes.get(name) ?? -1];
  }

  /** What an atom tests, or what its negation does. */
  testOf(atom: string, holds = true): Test {
    let both = this.#testsOfAtoms.get(atom);
    if (!both) {
      const comparison = this.text.comparisons.get(atom)!;
      const index = this.#indexes.get(comparison.name)!;
      const domain = this.domains[index]!;
      const cells = domain.cellsWhere(comparison);
      both = [this.test(index, complement(cells, domain.size)), this.test(index, cells)];
      this.#testsOfAtoms.set(atom, both);
    }
    return both[Number(holds)]!;
  }

  /** That each decision in a sum has a value. Collecting the sum may have cancelled one out. */
  guardsOf(atom: string): Test[] {
    const names = this.text.comparisons.get(atom)!.written
      ? this.text.traits.get(atom)!.mentions
      : [];
    return [...names]
      .map((name) => this.#indexes.get(name)!)
      .filter((index) => index >= this.inputs.length)
      .map((index) => this.test(index, [0, this.domains[index]!.size]));
  }

  /** All the tests that comparisons make. */
  tests(): Test[] {
    return [...this.text.comparisons.keys()].map((atom) => this.testOf(atom));
  }

  /** The inputs and decisions that a formula names, with definitions put in. */
  mentionsOf(formula: Formula): number[] {
    const mentions = new Set<number>();
    for (const atom of atomsOf([formula])) {
      const names = this.text.traits.get(atom)?.mentions;
      if (!names) mentions.add(this.testOf(atom).variable);
      else for (const name of names) mentions.add(this.#indexes.get(name)!);
    }
    return [...mentions];
  }

  /** Whether a division by 0 can leave a formula neither true nor false. */
  canFail(formula: Formula): boolean {
    const { traits } = this.text;
    return traits.size > 0 && [...atomsOf([formula])].some((atom) => traits.get(atom)?.canFail);
  }

  judgeOf(formula: Formula): Judge {
    return judgeOf(formula, this);
  }

  /** Whether a formula is true, once the decisions that it mentions have values. */
  predicateOf(formula: Formula): Predicate {
    if (!this.canFail(formula)) return predicateOf(formula, (atom) => this.testOf(atom));
    const judge = this.judgeOf(formula);
    return (outcomes) => judge(outcomes) === true;
  }

  test(variable: number, cells: Cells): Test {
    const key = `${variable}:${cells.join()}`;
    const test = this.#tests.get(key) ?? { variable, cells };
    this.#tests.set(key, test);
    return test;
  }

  /** What some tests ask together, as one for each variable, in the order of the variables. */
  merged(tests: readonly Test[]): Test[] {
    const merged: Test[] = [];
    for (const test of tests.toSorted((a, b) => a.variable - b.variable)) {
      const { variable, cells } = test;
      if (merged.at(-1)?.variable !== variable) merged.push(test);
      else merged.push(this.test(variable, intersection(merged.pop()!.cells, cells)));
    }
    return merged;
  }
}
