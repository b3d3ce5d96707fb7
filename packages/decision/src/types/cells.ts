// A type is cut into cells: the fewest classes of values that no comparison of the rule set tells
// apart. All reasoning is about cells, of which there are finitely many, so it is exact.

/** A set of cells, as the ends of its ranges in order: from the first to before the second, and so on. */
export type Cells = readonly number[];

export const only = (cell: number): Cells => [cell, cell + 1];

export function has(set: Cells, cell: number): boolean {
  if (set.length === 2) return set[0]! <= cell && cell < set[1]!;
  return countUpTo(set, cell) % 2 === 1;
}

/** How many of some numbers in order are at most this one. */
export function countUpTo(sorted: readonly number[], number: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle]! <= number) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function cellsOf(members: Iterable<number>): Cells {
  const ends: number[] = [];
  for (const cell of [...new Set(members)].sort((a, b) => a - b)) {
    if (ends.at(-1) === cell) ends[ends.length - 1] = cell + 1;
    else ends.push(cell, cell + 1);
  }
  return ends;
}

export function rangesOf(set: Cells): [from: number, to: number][] {
  return set.flatMap((end, at): [number, number][] => (at % 2 === 0 ? [[end, set[at + 1]!]] : []));
}

export function membersOf(set: Cells): number[] {
  return rangesOf(set).flatMap(([from, to]) =>
    Array.from({ length: to - from }, (_, at) => from + at),
  );
}

export function complement(set: Cells, size: number): Cells {
  const start = set[0] === 0 ? set.slice(1) : [0, ...set];
  return start.at(-1) === size ? start.slice(0, -1) : [...start, size];
}

export function intersection(a: Cells, b: Cells): Cells {
  const ends: number[] = [];
  for (const end of [...a, ...b].sort((x, y) => x - y)) {
    const isInside = has(a, end) && has(b, end);
    if (isInside !== (ends.length % 2 === 1)) ends.push(end);
  }
  return ends;
}

export function isSubset(part: Cells, whole: Cells): boolean {
  for (let at = 0; at < part.length; at += 2) {
    const passed = countUpTo(whole, part[at]!);
    if (passed % 2 === 0 || whole[passed]! < part[at + 1]!) return false;
  }
  return true;
}
