// A type is cut into cells: the fewest classes of values that no comparison of the rule set tells
// apart. All reasoning is about cells, of which there are finitely many, so it is exact.

declare const cell: unique symbol;

/** The place of a cell in its domain. No other number, such as a variable or a literal, is one. */
export type Cell = number & { readonly [cell]: true };

export const cellAt = (place: number): Cell => place as Cell;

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

export function membersOf(set: Cells): Cell[] {
  return rangesOf(set).flatMap(([from, to]) =>
    Array.from({ length: to - from }, (_, at) => cellAt(from + at)),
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

export function union(sets: readonly Cells[]): Cells {
  if (sets.length === 1) return sets[0]!;
  const ends: number[] = [];
  for (const [from, to] of sets.flatMap(rangesOf).sort((a, b) => a[0] - b[0])) {
    const last = ends.at(-1);
    if (last === undefined || last < from) ends.push(from, to);
    else ends[ends.length - 1] = Math.max(last, to);
  }
  return ends;
}

/** The one cell of a set, if it has just one. */
export function soleCell(set: Cells): Cell | undefined {
  return set.length === 2 && set[0]! + 1 === set[1] ? cellAt(set[0]!) : undefined;
}

export function overlap(a: Cells, b: Cells): boolean {
  for (let at = 0; at < a.length; at += 2) {
    const passed = countUpTo(b, a[at]!);
    if (passed % 2 === 1 || (passed < b.length && b[passed]! < a[at + 1]!)) return true;
  }
  return false;
}

export function isSubset(part: Cells, whole: Cells): boolean {
  for (let at = 0; at < part.length; at += 2) {
    const passed = countUpTo(whole, part[at]!);
    if (passed % 2 === 0 || whole[passed]! < part[at + 1]!) return false;
  }
  return true;
}
