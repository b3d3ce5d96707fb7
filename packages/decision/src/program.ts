// A rule set in terms of cells. Both the evaluator and the circuit are made from this.
import type { Formula, Line } from '@klm/syntax';
import { addTo, atomsOf, groupBy, type Deadline } from '@klm/syntax/internal';
import type { Comparison, Conjunction, DecisionText, Declaration } from '@klm/syntax/internal';
import type { RuleText, Strict } from '@klm/syntax/internal';
import { complement, intersection, type Cells } from './types/cells.js';
import { Choices } from './types/choices.js';
import type { Domain } from './types/domain.js';
import { Scale } from './types/scale.js';

/** An input or a decision. The inputs are numbered first. */
export interface Variable extends Declaration {
  readonly index: number;
  readonly domain: Domain;
}

/** That a variable is in some cells. Equal tests are one object. */
export interface Test {
  readonly variable: number;
  readonly cells: Cells;
}

/** One alternative of a default. */
export interface Rule {
  readonly source: Line;
  /** At most one for each variable, in the order of the variables. */
  readonly tests: readonly Test[];
  readonly value: number;
}

export interface Default {
  readonly source: Line;
  readonly value: number;
  readonly rules: readonly Rule[];
  readonly mentions: readonly number[];
}

/** A constraint, or a strict statement of a decision. */
export interface Requirement extends Strict {
  /** A premise that is the same for all values of the decision, and what is required under it. */
  readonly when: Formula;
  readonly then: Formula;
  readonly mentions: readonly number[];
}

export interface Decision extends Variable {
  readonly requirements: readonly Requirement[];
  readonly defaults: readonly Default[];
  readonly rules: readonly Rule[];
  readonly preferences: readonly { readonly source: Line; readonly value: number }[];
  /** The earlier decisions that its statements mention. */
  readonly needs: readonly number[];
}

const ALWAYS: Formula = { kind: 'constant', value: true };

function domainOf(
  { type, values }: Declaration,
  comparisons: Comparison[],
  inStatements: Set<Comparison>,
): Domain {
  if (type === 'boolean') return new Choices([false, true]);
  if (type === 'list') return new Choices(values);
  if (type !== 'text') return new Scale(type, comparisons);
  const textsOf = (some: Comparison[]): Set<string> =>
    new Set(some.flatMap(({ constants }) => constants.map(String)));
  // Only statements tell texts apart by case, so that a new expectation changes no decision.
  const stated = [...textsOf(comparisons.filter((comparison) => inStatements.has(comparison)))];
  const known = new Choices(stated, true);
  const others = [...textsOf(comparisons)].filter((text) => known.cellOf(text) === stated.length);
  const distinct = groupBy(others, (text) => text.toUpperCase().toLowerCase());
  return new Choices([...stated, ...[...distinct.values()].map(([text]) => text!)], true);
}

export class Program {
  readonly inputs: readonly Variable[];
  readonly decisions: readonly Decision[];
  readonly variables: readonly Variable[];
  readonly constraints: readonly Requirement[];
  readonly #byName: ReadonlyMap<string, Variable>;
  readonly #tests = new Map<string, Test>();
  readonly #testsOfAtoms = new Map<string, readonly [fails: Test, holds: Test]>();

  constructor(
    readonly text: RuleText,
    deadline: Deadline,
  ) {
    deadline.at('compiling');
    const comparisons = groupBy(text.comparisons.values(), ({ name }) => name);
    const inStatements = text.inputs.some(({ type }) => type === 'text')
      ? this.#stated()
      : new Set<Comparison>();
    const declared = [...text.inputs, ...text.decisions].map((declaration, index) => {
      const domain = domainOf(declaration, comparisons.get(declaration.name) ?? [], inStatements);
      return { ...declaration, index, domain };
    });
    this.#byName = new Map(declared.map((variable) => [variable.name, variable]));
    this.variables = declared;
    this.inputs = declared.slice(0, text.inputs.length);
    this.constraints = text.constraints.map((strict) => this.#requirement(strict));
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
      both = [this.#test(index, complement(cells, domain.size)), this.#test(index, cells)];
      this.#testsOfAtoms.set(atom, both);
    }
    return both[Number(holds)]!;
  }

  mentionsOf(formula: Formula): number[] {
    return [...new Set([...atomsOf([formula])].map((atom) => this.testOf(atom).variable))];
  }

  #stated(): Set<Comparison> {
    const { constraints, decisions, comparisons } = this.text;
    const strict = [...constraints, ...decisions.flatMap((decision) => decision.strict)];
    const antecedents = decisions.flatMap(({ defaults }) =>
      defaults.map(({ antecedent }) => antecedent),
    );
    const atoms = atomsOf([...strict.map(({ formula }) => formula), ...antecedents]);
    return new Set([...atoms].map((atom) => comparisons.get(atom)!));
  }

  #test(variable: number, cells: Cells): Test {
    const key = `${variable}:${cells.join()}`;
    const test = this.#tests.get(key) ?? { variable, cells };
    this.#tests.set(key, test);
    return test;
  }

  #testsOf(conjunction: Conjunction): Test[] {
    const byVariable = new Map<number, Test[]>();
    for (const [atom, holds] of conjunction) {
      const test = this.testOf(atom, holds);
      addTo(byVariable, test.variable, test);
    }
    const both = (a: Test, b: Test): Test => this.#test(a.variable, intersection(a.cells, b.cells));
    return [...byVariable.values()]
      .map((tests) => tests.reduce(both))
      .sort((a, b) => a.variable - b.variable);
  }

  #requirement(strict: Strict, owner = -1): Requirement {
    const { formula } = strict;
    const mentions = this.mentionsOf(formula);
    const isGuarded =
      formula.kind === 'implies' && !this.mentionsOf(formula.premise).includes(owner);
    const [when, then] = isGuarded ? [formula.premise, formula.conclusion] : [ALWAYS, formula];
    return { ...strict, when, then, mentions };
  }

  #decision(text: DecisionText, deadline: Deadline): Decision {
    const variable = this.variable(text.name)!;
    const { index, domain } = variable;
    const requirements = text.strict.map((strict) => this.#requirement(strict, index));
    const defaults = text.defaults.map(({ source, antecedent, alternatives, value: given }) => {
      const value = domain.cellOf(given);
      const rules = alternatives.map((conjunction) => {
        deadline.tick(conjunction.length + 1);
        return { source, tests: this.#testsOf(conjunction), value };
      });
      return { source, value, rules, mentions: this.mentionsOf(antecedent) };
    });
    const mentioned = new Set([...requirements, ...defaults].flatMap(({ mentions }) => mentions));
    return {
      ...variable,
      requirements,
      defaults,
      rules: defaults.flatMap(({ rules }) => rules),
      preferences: text.preferences.map(({ source, value }) => ({
        source,
        value: domain.cellOf(value),
      })),
      needs: [...mentioned].filter((other) => other >= this.inputs.length && other !== index),
    };
  }
}
