import { misuse } from '@klm/common';
import { checkFormula, checkNoMore, isNode } from './formula-check.js';
import { constant, implies, not, type Formula } from './formula.js';
import { keyOf, NATIVE, spell } from './print.js';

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
  /**
   * The line on which it starts, from 1. It is 0 for a statement built in code, which
   * explanations cite by its place in the list.
   */
  readonly line: number;
  /** The column at which it starts, from 1, in UTF-16 units. It is 0 for one built in code. */
  readonly column: number;
  /** The statement as its author wrote it, on one line and without comments. */
  readonly text: string;
  /** In an ontology, the same text with labels in place of names, where that differs. */
  readonly labelled?: string;
};

/** The default `antecedent |~ consequent`. */
export function defeasible(antecedent: Formula, consequent: Formula): Statement;
export function defeasible(antecedent: Formula, consequent: Formula, extra?: unknown): Statement {
  checkNoMore(extra, 'defeasible() takes two formulas');
  return checked({ kind: 'defeasible', antecedent, consequent }, 'defeasible()');
}

/** The statement that a formula holds without exception. */
export function strict(formula: Formula): Statement;
export function strict(formula: Formula, extra?: unknown): Statement {
  checkNoMore(extra, 'strict() takes one formula');
  return checked({ kind: 'strict', formula }, 'strict()');
}

/**
 * Checks a statement that comes from a caller, and adds its atoms to `atoms`. It is returned as it
 * is, unless it lacks its text or its place.
 */
export function checked(value: unknown, subject: string, atoms?: Set<string>): Statement {
  const statement = value as Statement | null | undefined;
  if (statement?.kind === 'strict') {
    checkFormula(statement.formula, `The formula of ${subject}`, atoms);
  } else if (statement?.kind === 'defeasible') {
    checkFormula(statement.antecedent, `The antecedent of ${subject}`, atoms);
    checkFormula(statement.consequent, `The consequent of ${subject}`, atoms);
  } else {
    const hint = isNode(value) ? ' Use strict() or defeasible() on formulas.' : '';
    throw misuse(subject[0]!.toUpperCase() + subject.slice(1), 'a statement', value, hint);
  }
  if (typeof statement.text === 'string' && typeof statement.line === 'number') return statement;
  const { line = 0, column = 0, text = writeStatement(statement) } = statement;
  return { ...statement, line, column, text };
}

export function writeStatement(statement: Statement): string {
  if (statement.kind === 'strict') return spell(statement.formula, NATIVE);
  return `${spell(statement.antecedent, NATIVE)} |~ ${spell(statement.consequent, NATIVE)}`;
}

/** Writes a statement in the native format, whichever way it was first written. */
export function printStatement(statement: Statement): string {
  return writeStatement(checked(statement, 'the statement'));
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

/** Text that two statements share just if they are of one kind, with equal formulas. */
export function statementKey(statement: Statement): string {
  if (statement.kind === 'strict') return keyOf(statement.formula);
  return `${keyOf(statement.antecedent)} |~ ${keyOf(statement.consequent)}`;
}
