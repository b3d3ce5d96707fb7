export interface Point {
  readonly x: number;
  readonly y: number;
}

/** Each is drawn at the end of an arrow that comes from the left. */
export const HEADS = {
  for: 'M-2 0l-8 -4v8z',
  against: 'M-5 -7v14',
  either: 'M-2 0l-5 -4l-5 4l5 4z',
};

export function pathThrough(points: readonly Point[]): string {
  const [first, ...rest] = points as [Point, ...Point[]];
  const steps = rest.map(({ x, y }, at) => {
    const next = rest[at + 1];
    if (!next) return `L${x} ${y}`;
    const before = points[at]!;
    const near = (other: Point): string => `${x + (other.x - x) / 4} ${y + (other.y - y) / 4}`;
    return `L${near(before)}Q${x} ${y} ${near(next)}`;
  });
  return `M${first.x} ${first.y}${steps.join('')}`;
}

/** Moves to a point, and turns as the line from another point to it does. */
export function arriving(from: Point, to: Point): string {
  const degrees = (180 * Math.atan2(to.y - from.y, to.x - from.x)) / Math.PI;
  return `translate(${to.x} ${to.y}) rotate(${degrees})`;
}
