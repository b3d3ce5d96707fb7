import type { Members } from '@klm/sat/internal';

declare const statement: unique symbol;

/** The place of a statement in its base. No other number, such as a rank or a literal, is one. */
export type StatementIndex = number & { readonly [statement]: true };

/** A set of statements of one base. */
export type Statements = Members<StatementIndex>;

export function indicesOf(statements: readonly unknown[]): StatementIndex[] {
  return statements.map((_, index) => index as StatementIndex);
}

export function inSourceOrder(statements: Iterable<StatementIndex>): StatementIndex[] {
  return [...statements].sort((a, b) => a - b);
}
