// A row of a sheet as it was cut out of its file, before its cells have a meaning.
import { isBlank } from './lines.js';

/** A workbook's cell that holds something other than text. */
export type TypedCell = {
  /** As a clean CSV file would have it. */
  readonly text: string;
} & (
  | {
      readonly kind: 'number';
      readonly number: number;
      readonly isPercentage: boolean;
      /** As its format shows it. */
      shown(): string;
    }
  | { readonly kind: 'date' | 'boolean' | 'error' | 'damaged' }
  /** A formula with no result, or with the 0 that a program wrote in place of one. */
  | { readonly kind: 'no result' | 'uncalculated' }
  /** It is empty, but merged with a cell that is not. */
  | { readonly kind: 'merged' }
);

export type RawCell = string | TypedCell;

export interface SheetRecord {
  readonly line: number;
  /** Where it ends, if that is on a later line. */
  readonly lastLine?: number;
  /** Nothing, if its quotation marks do not pair up. */
  readonly cells: readonly RawCell[] | undefined;
  /** Why it cannot be a case, if that is known already. */
  readonly fault?: string | undefined;
  /** The line of a stray quotation mark, if this may be a part of the cell that it opened. */
  readonly afterStray?: number;
}

export const textOf = (cell: RawCell): string => (typeof cell === 'string' ? cell : cell.text);

/** A cell as its owner sees it. */
export function shownText(cell: RawCell): string {
  return typeof cell !== 'string' && cell.kind === 'number' ? cell.shown() : textOf(cell);
}

export const isEmpty = (cell: RawCell): boolean =>
  typeof cell === 'string' ? isBlank(cell) : cell.kind === 'merged';

/** Exports write `="02134"`, so that a spreadsheet keeps the zero. */
export function unwrapped(cell: RawCell): RawCell {
  if (typeof cell !== 'string' || !cell.includes('="')) return cell;
  return /^\s*="((?:[^"]|"")*)"\s*$/.exec(cell)?.[1]!.replaceAll('""', '"') ?? cell;
}

export const namesIn = (cells: readonly RawCell[]): string[] => cells.map(unwrapped).map(textOf);
