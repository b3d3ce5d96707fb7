// Sheets that hold expected values beside the inputs.
import type { Column } from './row.js';

interface Declared {
  readonly inputs: readonly Column[];
  readonly decisions: readonly Column[];
}

type Values = Record<string, boolean | number | string>;

/** The columns of a sheet: the inputs, and any of the decisions. */
export function sheetColumns({ inputs, decisions }: Declared): Column[] {
  return [...inputs, ...decisions.map((decision) => ({ ...decision, isOptional: true }))];
}

export function splitRow(
  row: Readonly<Record<string, unknown>>,
  { decisions }: Declared,
): { given: Values; expected: Values } {
  const entries = Object.entries(row).filter(([, value]) => value !== null);
  const isExpected = ([name]: [string, unknown]): boolean =>
    decisions.some((decision) => decision.name === name);
  return {
    given: Object.fromEntries(entries.filter((entry) => !isExpected(entry))) as Values,
    expected: Object.fromEntries(entries.filter(isExpected)) as Values,
  };
}
