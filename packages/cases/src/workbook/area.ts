/** The place of a column such as `AB`, from 0. */
export function columnAt(letters: string): number {
  let column = 0;
  for (const letter of letters.toUpperCase()) column = 26 * column + letter.charCodeAt(0) - 64;
  return column - 1;
}

/** A rectangle of cells. Columns count from 0, and rows from 1. */
export interface Area {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** The area of a reference such as `B2:C9` or `B2`. */
export function areaOf(reference = ''): Area | undefined {
  const [, left, top, right = left, bottom = top] =
    /^([A-Z]{1,3})(\d+)(?::([A-Z]{1,3})(\d+))?$/i.exec(reference) ?? [];
  if (left === undefined) return undefined;
  return {
    left: columnAt(left),
    top: Number(top),
    right: columnAt(right!),
    bottom: Number(bottom),
  };
}

export function covers({ left, top, right, bottom }: Area, line: number, column: number): boolean {
  return top <= line && line <= bottom && left <= column && column <= right;
}
