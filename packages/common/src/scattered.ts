/** The same items in a fixed order that follows no pattern of theirs, for work that one order would make slow. */
export function scattered<T>(items: readonly T[]): T[] {
  const keyOf = (place: number): number => Math.imul(place, 0x9e3779b1) >>> 0;
  return [...items.keys()].sort((a, b) => keyOf(a) - keyOf(b)).map((place) => items[place]!);
}
