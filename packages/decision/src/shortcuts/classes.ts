// A list has a cell for each value, though most rule sets treat many of them alike.
import { groupBy } from '@klm/common';
import type { Program } from '../program/program.js';
import { cellAt, complement, membersOf, type Cell, type Cells } from '../domains/cells.js';

/** The cells of one input, in classes that no test and no sum tells apart. */
export interface Classes {
  /** By cell: the number of its class. */
  readonly of: Int32Array;
  /** One cell of each class. */
  readonly members: readonly Cell[];
}

const countOf = (set: Cells): number =>
  set.reduce((sum, end, at) => sum + (at % 2 ? end : -end), 0);

/** Splits the classes by each set in turn. */
function refined(size: number, sets: readonly Cells[]): Int32Array {
  const labels = new Int32Array(size);
  let count = 1;
  for (const set of sets) {
    const smaller = 2 * countOf(set) > size ? complement(set, size) : set;
    const renamed = new Map<number, number>();
    for (const cell of membersOf(smaller)) {
      const label = renamed.get(labels[cell]!) ?? count + renamed.size;
      renamed.set(labels[cell]!, label);
      labels[cell] = label;
    }
    count += renamed.size;
  }
  return labels;
}

export function classesOf(program: Program): Classes[] {
  const tests = groupBy(program.tests(), ({ variable }) => variable);
  return program.inputs.map(({ index, isSummed, domain: { size, isOrdered } }) => {
    const sets = (tests.get(index) ?? []).map(({ cells }) => cells);
    const labels =
      isOrdered || isSummed
        ? Int32Array.from({ length: size }, (_, cell) => cell)
        : refined(size, sets);
    const numbers = new Map<number, number>();
    const members: Cell[] = [];
    for (const [cell, label] of labels.entries()) {
      if (numbers.has(label)) continue;
      numbers.set(label, members.length);
      members.push(cellAt(cell));
    }
    return { of: labels.map((label) => numbers.get(label)!), members };
  });
}
