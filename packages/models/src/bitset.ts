// Sets of worlds within one block.
import type { Column } from './blocks.js';

/** Keeps only the worlds in `column`, and says whether any is left. `worlds` must not be empty. */
export function restrict(worlds: Int32Array, column: Column): boolean {
  if (typeof column === 'boolean') return column;
  let any = 0;
  for (let i = 0; i < worlds.length; i++) {
    worlds[i]! &= column[i]!;
    any |= worlds[i]!;
  }
  return any !== 0;
}

/** Keeps only the worlds outside `column`, and says whether any is left. `worlds` must not be empty. */
export function exclude(worlds: Int32Array, column: Column): boolean {
  if (typeof column === 'boolean') return !column;
  let any = 0;
  for (let i = 0; i < worlds.length; i++) {
    worlds[i]! &= ~column[i]!;
    any |= worlds[i]!;
  }
  return any !== 0;
}

/** Whether any of the worlds is in `column`. `worlds` must not be empty. */
export function meets(worlds: Int32Array, column: Column): boolean {
  if (typeof column === 'boolean') return column;
  for (let i = 0; i < worlds.length; i++) if ((worlds[i]! & column[i]!) !== 0) return true;
  return false;
}

/** Adds the worlds of `source` that are in `column`. */
export function include(target: Int32Array, source: Int32Array, column: Column = true): void {
  if (column === true) for (let i = 0; i < target.length; i++) target[i]! |= source[i]!;
  else if (column) for (let i = 0; i < target.length; i++) target[i]! |= source[i]! & column[i]!;
}

export function size(worlds: Int32Array): number {
  let total = 0;
  for (let i = 0; i < worlds.length; i++) {
    let word = worlds[i]!;
    word -= (word >>> 1) & 0x55555555;
    word = (word & 0x33333333) + ((word >>> 2) & 0x33333333);
    total += Math.imul((word + (word >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
  }
  return total;
}

/** The positions of the set bits, ascending. */
export function* positions(worlds: Int32Array): Generator<number, void, undefined> {
  for (let i = 0; i < worlds.length; i++) {
    for (let word = worlds[i]!; word !== 0; word &= word - 1) {
      yield 32 * i + 31 - Math.clz32(word & -word);
    }
  }
}
