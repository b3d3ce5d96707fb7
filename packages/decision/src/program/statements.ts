// The variables and the statements of a rule set, in terms of cells.
import type { Formula, Line, Value } from '@klm/syntax';
import { isNumeric, writeAmount, writeComparison } from '@klm/syntax/internal';
import type { Amount, Conjunction, Declaration, Derived, Sum } from '@klm/syntax/internal';
import type { Cell, Cells } from '../domains/cells.js';
import type { Domain } from '../domains/domain.js';
import type { Predicate, Test } from '../evaluation/conditions.js';
import type { Outcome } from '../evaluation/outcome.js';
import type { Calculator, Valuation } from '../evaluation/valuation.js';

/** An input or a decision. The inputs are numbered first. */
export interface Variable extends Declaration {
  readonly index: number;
  readonly domain: Domain;
  /** Whether its number counts, and not only its cell. */
  readonly isSummed: boolean;
}

/** A measure or a defined condition. They are numbered after the decisions, and have a gap for no value. */
export interface Derivation {
  readonly index: number;
  readonly domain: Domain;
  readonly meaning: Derived;
  /** The variables that it is worked out from, and the inputs and decisions that those come down to. */
  readonly uses: readonly number[];
  readonly mentions: readonly number[];
  /** The last decision among those, or -1. */
  readonly stage: number;
  /** Whether a statement tests it, or else an expectation does. */
  readonly testedBy: 'statement' | 'expectation' | undefined;
  readonly outcomeIn: (valuation: Valuation) => Outcome;
}

/** One of the sums that lines give to an amount.  */
export interface Option {
  readonly sum: Sum;
  readonly valueIn: Calculator;
}

/** One alternative of a default. */
export interface Rule {
  readonly source: Line;
  /** Its place among the rules of the decision, or -1 for one that is only proposed. */
  readonly index: number;
  /** The place of its default among those of the decision. */
  readonly place: number;
  /** The alternative as it is written. */
  readonly conjunction: Conjunction;
  /** At most one for each variable, in the order of the variables. */
  readonly tests: readonly Test[];
  readonly value: Cell;
}

export interface Statement {
  readonly source: Line;
  /** The inputs and decisions that it names, with definitions put in. */
  readonly mentions: readonly number[];
  /** Whether a division by 0 leaves open whether it applies or binds, if one can. */
  readonly isOpen: ((valuation: Valuation) => boolean) | undefined;
  /** The sum that it gives, as it is written. */
  readonly amount: Amount | undefined;
}

export interface Default extends Statement {
  readonly place: number;
  readonly antecedent: Formula;
  readonly value: Cell;
  readonly rules: readonly Rule[];
}

export interface Constraint {
  readonly source: Line;
  readonly formula: Formula;
  readonly mentions: readonly number[];
  readonly holds: Predicate;
}

/** A strict statement of a decision. */
export interface Requirement extends Statement {
  readonly formula: Formula;
  /** A premise that is the same for all values of the decision, and what is required under it. */
  readonly when: Formula;
  readonly then: Formula;
  /** Some tests that all pass wherever the premise holds, in the order of the variables. */
  readonly tests: readonly Test[];
  /** Whether it must be put to each value in turn: it can be left open, or has the decision in a sum or a definition. */
  readonly goesByValue: boolean;
  /** The values that it rules out, once the earlier decisions have been made. For an amount, all or none. */
  readonly rulesOut: (valuation: Valuation) => Cells;
  /** For an amount, the option that it gives. */
  readonly value: Cell | undefined;
}

export interface Preference {
  readonly source: Line;
  readonly value: Cell;
}

/** A `prefer lowest` or `prefer highest` line. */
export interface Extreme {
  readonly source: Line;
  readonly end: 'lowest' | 'highest';
}

interface DecisionLines extends Variable {
  readonly requirements: readonly Requirement[];
  readonly defaults: readonly Default[];
  readonly rules: readonly Rule[];
  /** Those of the requirements and the defaults that can be left open. */
  readonly openRequirements: readonly Requirement[];
  readonly openDefaults: readonly Default[];
  /** Those that can be reached. For a list, an extreme has one for each value, and for an amount it comes after them. */
  readonly preferences: readonly Preference[];
  readonly extremes: readonly Extreme[];
  readonly isOrdered: boolean;

  /** The earlier decisions that its statements mention. */
  readonly needs: readonly number[];
}

/** A decision that is yes or no, or one of a list. The value of a line is a cell. */
export interface ValueDecision extends DecisionLines {
  readonly kind: 'value';
}

/** A decision that is a number. The value of a line is its place among the options. */
export interface AmountDecision extends DecisionLines {
  readonly kind: 'amount';
  readonly options: readonly Option[];
}

export type Decision = ValueDecision | AmountDecision;

/** How a rule set says that a name has a value: `allow`, `!allow`, `plan = pro` or `tax = 20`. */
export function saying({ name, type }: Pick<Variable, 'name' | 'type'>, value: Value): string {
  if (typeof value === 'string' && isNumeric({ type })) return `${name} = ${value}`;
  return writeComparison({ name, operator: '=', constants: [value] }, type);
}

/** How a default says what it gives. */
export function consequentOf(decision: Decision, { amount, value }: Default): string {
  return saying(decision, amount ? writeAmount(amount) : decision.domain.valueIn(value));
}
