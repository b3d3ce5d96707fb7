// A rule set in terms of cells. Both the evaluator and the circuit are made from this.
import type { Formula, Line, Value } from '@klm/syntax';
import { atomsOf, conjunctsOf, type Deadline } from '@klm/syntax/internal';
import { groupBy } from '@klm/syntax/internal/collections';
import {
  statedTexts,
  writeComparison,
  type Comparison,
  type Conjunction,
  type DecisionText,
  type Declaration,
  type RuleText,
  type Strict,
} from '@klm/syntax/internal/rules';
import { failingCellsOf, predicateOf, type Predicate, type Test } from './conditions.js';
import type { Filling } from './outcome.js';
import { complement, intersection, type Cell, type Cells } from './types/cells.js';
import { Choices } from './types/choices.js';
import type { Domain } from './types/domain.js';
import { Scale } from './types/scale.js';
import { YesOrNo } from './types/yes-or-no.js';

/** An input or a decision. The inputs are numbered first. */
export interface Variable extends Declaration {
  readonly index: number;
  readonly domain: Domain;
}

/** One alternative of a default. */
export interface Rule {
  readonly source: Line;
  /** The alternative as it is written. */
  readonly conjunction: Conjunction;
  /** At most one for each variable, in the order of the variables. */
  readonly tests: readonly Test[];
  readonly value: Cell;
}

export interface Default {
  readonly source: Line;
  readonly value: Cell;
  readonly rules: readonly Rule[];
  readonly mentions: readonly number[];
}

export interface Constraint extends Strict {
  readonly mentions: readonly number[];
  readonly holds: Predicate;
}

/** A strict statement of a decision. */
export interface Requirement extends Strict {
  /** A premise that is the same for all values of the decision, and what is required under it. */
  readonly when: Formula;
  readonly then: Formula;
  /** Some tests that all pass wherever the premise holds, in the order of the variables. */
  readonly tests: readonly Test[];
  readonly mentions: readonly number[];
  /** The values that it rules out, once the earlier decisions have been made. */
  readonly rulesOut: (filling: Filling) => Cells;
}

export interface Preference {
  readonly source: Line;
  readonly value: Cell;
}

export interface Decision extends Variable {
  readonly requirements: readonly Requirement[];
  readonly defaults: readonly Default[];
  readonly rules: readonly Rule[];
  readonly preferences: readonly Preference[];
  /** The earlier decisions that its statements mention. */
  readonly needs: readonly number[];
}

/** How a rule set says that a name has a value: `allow`, `!allow` or `plan = pro`. */
export function saying({ name, type }: Pick<Variable, 'name' | 'type'>, value: Value): string {
  return writeComparison({ name, operator: '=', constants: [value] }, type);
}

const ALWAYS: Formula = { kind: 'constant', value: true };
const NO_CELLS: Cells = [];

/** @param stated - By input: the texts that statements compare it with. */
function domainOf(
  { name, type, values }: Declaration,
  comparisons: Comparison[],
  stated: ReadonlyMap<string, ReadonlyMap<string, unknown>>,
): Domain {
  if (type === 'boolean') return new YesOrNo();
  if (type === 'list') return new Choices(values);
  if (type !== 'text') return new Scale(type, comparisons);
  // Only statements tell texts apart by case, so that a new expectation changes no decision.
  const texts = [...(stated.get(name)?.keys() ?? [])];
  const known = new Choices(texts, true);
  const compared = comparisons.flatMap(({ constants }) => constants.map(String));
  const others = compared.filter((text) => known.cellOf(text) === known.plainCell);
  const distinct = groupBy(others, (text) => text.toUpperCase().toLowerCase());
  return new Choices([...texts, ...[...distinct.values()].map(([text]) => text!)], true);
}

/** Field by field: objects that are copied by spreading differ in shape, which slows each case down. */
function variableOf(declaration: Declaration, index: number, domain: Domain): Variable {
  const { name, type, values, texts, fallback, line, text } = declaration;
  return { name, type, values, texts, fallback, line, text, index, domain };
}

export class Program {
  readonly inputs: readonly Variable[];
  readonly decisions: readonly Decision[];
  readonly variables: readonly Variable[];
  readonly constraints: readonly Constraint[];
  readonly #byName: ReadonlyMap<string, Variable>;
  readonly #tests = new Map<string, Test>();
  readonly #testsOfAtoms = new Map<string, readonly [fails: Test, holds: Test]>();

  constructor(
    readonly text: RuleText,
    deadline: Deadline,
  ) {
    deadline.at('compiling');
    const comparisons = groupBy(text.comparisons.values(), ({ name }) => name);
    const stated = statedTexts(text);
    const declared = [...text.inputs, ...text.decisions].map((declaration, index) => {
      const domain = domainOf(declaration, comparisons.get(declaration.name) ?? [], stated);
      return variableOf(declaration, index, domain);
    });
    this.#byName = new Map(declared.map((variable) => [variable.name, variable]));
    this.variables = declared;
    this.inputs = declared.slice(0, text.inputs.length);
    this.constraints = text.constraints.map(({ source, formula }) => ({
      source,
      formula,
      mentions: this.mentionsOf(formula),
      holds: predicateOf(formula, (atom) => this.testOf(atom)),
    }));
    this.decisions = text.decisions.map((decision) => this.#decision(decision, deadline));
  }

  variable(name: string): Variable | undefined {
    return this.#byName.get(name);
  }

  decision(name: string): Decision | undefined {
    return this.decisionAt(this.variable(name)?.index ?? -1);
  }

  /** The decision that a variable is, if it is one. */
  decisionAt(variable: number): Decision | undefined {
    return this.decisions[variable - this.inputs.length];
  }

  /** What an atom tests, or what its negation does. */
  testOf(atom: string, holds = true): Test {
    let both = this.#testsOfAtoms.get(atom);
    if (!both) {
      const comparison = this.text.comparisons.get(atom)!;
      const { index, domain } = this.variable(comparison.name)!;
      const cells = domain.cellsWhere(comparison);
      both = [this.test(index, complement(cells, domain.size)), this.test(index, cells)];
      this.#testsOfAtoms.set(atom, both);
    }
    return both[Number(holds)]!;
  }

  /** All the tests that comparisons make. */
  tests(): Test[] {
    return [...this.text.comparisons.keys()].map((atom) => this.testOf(atom));
  }

  mentionsOf(formula: Formula): number[] {
    return [...new Set([...atomsOf([formula])].map((atom) => this.testOf(atom).variable))];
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

  #requirement(strict: Strict, { index, domain }: Variable): Requirement {
    const { formula } = strict;
    const isGuarded =
      formula.kind === 'implies' && !this.mentionsOf(formula.premise).includes(index);
    const [when, then] = isGuarded ? [formula.premise, formula.conclusion] : [ALWAYS, formula];
    const testOf = (atom: string): Test => this.testOf(atom);
    const binds = predicateOf(when, testOf);
    const failing = failingCellsOf(then, { variable: index, size: domain.size }, testOf);
    const rulesOut = (filling: Filling): Cells => (binds(filling) ? failing(filling) : NO_CELLS);
    const literals = conjunctsOf(when).flatMap((part) => {
      const inner = part.kind === 'not' ? part.operand : part;
      return inner.kind === 'atom' ? this.testOf(inner.name, inner === part) : [];
    });
    const tests = this.merged(literals);
    return {
      source: strict.source,
      formula,
      when,
      then,
      tests,
      mentions: this.mentionsOf(formula),
      rulesOut,
    };
  }

  #decision(text: DecisionText, deadline: Deadline): Decision {
    const variable = this.variable(text.name)!;
    const { index, domain } = variable;
    const requirements = text.strict.map((strict) => this.#requirement(strict, variable));
    const defaults = text.defaults.map(({ source, antecedent, alternatives, value: given }) => {
      const value = domain.cellOf(given)!;
      const rules = alternatives.map((conjunction) => {
        deadline.tick(conjunction.length + 1);
        const tests = this.merged(conjunction.map(([atom, holds]) => this.testOf(atom, holds)));
        return { source, conjunction, tests, value };
      });
      const mentions = this.mentionsOf(antecedent);
      return { source, value, rules, mentions };
    });
    const mentioned = new Set([...requirements, ...defaults].flatMap(({ mentions }) => mentions));
    return Object.assign(variableOf(variable, index, domain), {
      requirements,
      defaults,
      rules: defaults.flatMap(({ rules }) => rules),
      preferences: text.preferences.map(({ source, value }) => ({
        source,
        value: domain.cellOf(value)!,
      })),
      needs: [...mentioned].filter((other) => other >= this.inputs.length && other !== index),
    });
  }
}
