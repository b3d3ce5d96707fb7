import { constant, implies, not, type Formula } from './formula.js';
import { printFormula } from './print.js';

/**
 * A statement of a knowledge base, or a query: a default `antecedent |~ consequent`, or a strict
 * formula. Two equal lines are two statements.
 */
export type Statement = (
  | {
      /** A default. */
      readonly kind: 'defeasible';
      /** The case that it is about. */
      readonly antecedent: Formula;
      /** What typically holds in that case. */
      readonly consequent: Formula;
    }
  | {
      /** A statement without exceptions. */
      readonly kind: 'strict';
      /** What always holds. */
      readonly formula: Formula;
    }
) & {
  /** The line on which it starts, from 1. It is 0 for a statement built in code. */
  readonly line: number;
  /** The column at which it starts, from 1, in UTF-16 units. It is 0 for one built in code. */
  readonly column: number;
  /** The statement as its author wrote it, on one line and without comments. */
  readonly text: string;
};

/** The default `antecedent |~ consequent`. */
export function defeasible(antecedent: Formula, consequent: Formula): Statement {
  const text = `${printFormula(antecedent)} |~ ${printFormula(consequent)}`;
  return { kind: 'defeasible', antecedent, consequent, line: 0, column: 0, text };
}

/** The statement that a formula holds without exception. */
export function strict(formula: Formula): Statement {
  return { kind: 'strict', formula, line: 0, column: 0, text: printFormula(formula) };
}

/** Writes a statement in the native format, whichever way it was first written. */
export function printStatement(statement: Statement): string {
  return statement.kind === 'strict'
    ? printFormula(statement.formula)
    : defeasible(statement.antecedent, statement.consequent).text;
}

/** A strict `F` means `!F |~ false`, so its antecedent is `!F`. */
export function antecedentOf(statement: Statement): Formula {
  return statement.kind === 'strict' ? not(statement.formula) : statement.antecedent;
}

export function consequentOf(statement: Statement): Formula {
  return statement.kind === 'strict' ? constant(false) : statement.consequent;
}

export function materialOf(statement: Statement): Formula {
  return statement.kind === 'strict'
    ? statement.formula
    : implies(statement.antecedent, statement.consequent);
}
