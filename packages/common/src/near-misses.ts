// Finds the name that a mistyped one was meant to be.
import { quote } from './sentences.js';

const MAX_COMPARED_LENGTH = 64;

/** The lengths of name from which one wrong letter is a slip, and from which two are. */
const SLIP_LENGTHS = [3, 7];

/** NFKC turns the mathematical italics of a pasted formula into plain letters. */
export function folded(name: string): string {
  return (/[^ -~]/.test(name) ? name.normalize('NFKC') : name).toLowerCase();
}

/** The fewest letters to add, drop, change or swap with a neighbour, to make one name the other. */
function distance(a: string, b: string): number {
  let older: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const changed = above[j - 1]! + Number(a[i - 1] !== b[j - 1]);
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const swapped = isSwap ? older[j - 2]! + 1 : Infinity;
      row.push(Math.min(changed, swapped, above[j]! + 1, row[j - 1]! + 1));
    }
    older = above;
    above = row;
  }
  return above[b.length]!;
}

/** Whether a word is so close to a name that it can hardly be meant as another. */
export function isSlipFor(word: string, name: string): boolean {
  const [written, meant] = [folded(word), folded(name)];
  const allowed = SLIP_LENGTHS.filter((length) => meant.length >= length).length;
  if (written === meant) return true;
  if (Math.abs(written.length - meant.length) > allowed) return false;
  return meant.length <= MAX_COMPARED_LENGTH && distance(written, meant) <= allowed;
}

/** The closest atom that shares enough with `name` to be what was meant. */
export function nearest(name: string, atoms: readonly string[], effort = 1e5): string | undefined {
  const wanted = folded(name);
  const same = atoms.find((atom) => folded(atom) === wanted);
  if (same !== undefined || wanted.length > MAX_COMPARED_LENGTH) return same;
  let best: string | undefined;
  let least = Math.max(2, Math.floor(wanted.length / 2) + 1);
  for (const atom of atoms) {
    if (Math.abs(atom.length - wanted.length) >= least) continue;
    effort -= atom.length * wanted.length;
    if (effort < 0) break;
    const apart = distance(wanted, folded(atom));
    if (apart < least) [best, least] = [atom, apart];
  }
  return best;
}

/**
 * A sentence, after a space, that offers the nearest of some names. It is empty if none is near.
 *
 * @param earlier - How many were asked for before. A suggestion is a courtesy, so the search for
 *   one gets less effort each time.
 */
export function didYouMean(name: string, names: readonly string[], earlier = 0): string {
  const near = nearest(name, names, 1e7 / (earlier + 1) ** 2);
  return near === undefined ? '' : ` Did you mean ${quote(near)}?`;
}
