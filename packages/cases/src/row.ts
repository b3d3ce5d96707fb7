// What the reader is told of the cases, and what it gives back.
import { quote } from '@klm/common';
import { LimitError, LIMITS, type Value, type ValueType } from '@klm/syntax';

export interface Column {
  readonly name: string;
  readonly type: ValueType;
  readonly values?: readonly string[];
  /** Those of them that look like numbers, but that only the very same text stands for. */
  readonly texts?: readonly string[];
  readonly fallback?: Value | undefined;
  /** Whether a file may lack it without a warning. */
  readonly isOptional?: boolean;
}

export interface Shape {
  readonly columns: readonly Column[];
  /** Names that have a meaning, and so are no slips, but whose columns are not read. */
  readonly unread?: readonly string[];
  /** Whether a JSON object is given as it is, with none of its keys matched or left out. */
  readonly hasExactKeys?: boolean;
  /** Whether any other column is read too, as yes or no. */
  readonly readsAll?: boolean | undefined;
  readonly dates?: 'dmy' | 'mdy' | undefined;
  readonly decimal?: 'point' | 'comma' | undefined;
  /** Whether 10% is 0.1 or 10. */
  readonly percent?: 'fraction' | 'points' | undefined;
  /** The sheet to read, in a workbook. */
  readonly sheet?: string | undefined;
  /** Whether a row with a doubt is an error. */
  readonly isStrict?: boolean | undefined;
}

interface Placed {
  /** The line of the file on which it starts. */
  readonly line: number;
  readonly id?: string | undefined;
}

/** A reading that stands, but may not be what was meant. */
export interface Doubt {
  /** Of the doubts that share this, only the first gets a warning. */
  readonly cause: string;
  /** The cell, the cause and the cure. */
  readonly message: string;
}

export interface Case extends Placed {
  readonly doubts?: readonly Doubt[] | undefined;
  readonly values: Readonly<Record<string, unknown>>;
  /** The significant digits to which its numbers are known, if they are not exact. */
  readonly digits?: number;
  readonly error?: undefined;
}

export type Row = Case | (Placed & { readonly error: Error });

/** A row, or a whole file, cannot be read as cases. */
export class BadCases extends Error {
  override readonly name = 'BadCases';
}

export const MEGABYTE = 2 ** 20;
export const MAX_ROW = LIMITS.bytes;
export const MAX_CELL = MEGABYTE;

export function rowTooLong(line: number, advice = ''): LimitError {
  return new LimitError(
    `Line ${line}: A row is longer than the limit of ${MAX_ROW / MEGABYTE} MB.${advice}`,
  );
}

export function cellTooLong(): LimitError {
  return new LimitError(`A cell is longer than the limit of ${MAX_CELL / MEGABYTE} MB.`);
}

/** The row for an error that costs only that row. Any other error is passed on. */
export function badRow(line: number, id: string | undefined, error: unknown): Row {
  if (error instanceof BadCases || error instanceof LimitError) return { line, id, error };
  throw error;
}

export function badCell({ name }: Column, text: string, problem: string): BadCases {
  return new BadCases(`${name}: ${quote(text)} ${problem}`);
}
