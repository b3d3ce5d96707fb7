// Compares names with a base's vocabulary.
import { quote, type Diagnostic } from './diagnostic.js';
import { atomsOf } from './formula.js';
import { materialOf, type Statement } from './statement.js';

const MAX_UNKNOWN = 20;
const MAX_COMPARED_LENGTH = 64;

/** Each name that differs from an earlier one by case alone, with that earlier one. */
export function caseClashes(names: Iterable<string>): [name: string, earlier: string][] {
  const first = new Map<string, string>();
  const clashes: [string, string][] = [];
  for (const name of names) {
    const folded = name.toLowerCase();
    const earlier = first.get(folded);
    if (earlier === undefined) first.set(folded, name);
    else clashes.push([name, earlier]);
  }
  return clashes;
}

/** Levenshtein distance. */
function distance(a: string, b: string): number {
  const row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    let diagonal = row[0]!++;
    for (let j = 1; j <= b.length; j++) {
      const replaced = diagonal + Number(a[i - 1] !== b[j - 1]);
      diagonal = row[j]!;
      row[j] = Math.min(replaced, diagonal + 1, row[j - 1]! + 1);
    }
  }
  return row[b.length]!;
}

/** The closest atom that shares enough with `name` to be what was meant. */
function nearest(name: string, atoms: readonly string[], effort: number): string | undefined {
  // NFKC turns the mathematical italics of a pasted formula into plain letters.
  const folded = name.normalize('NFKC').toLowerCase();
  const same = atoms.find((atom) => atom.toLowerCase() === folded);
  if (same !== undefined || folded.length > MAX_COMPARED_LENGTH) return same;
  let best: string | undefined;
  let least = Math.max(2, Math.floor(folded.length / 2) + 1);
  for (const atom of atoms) {
    if (Math.abs(atom.length - folded.length) >= least) continue;
    if ((effort -= atom.length * folded.length) < 0) break;
    const apart = distance(folded, atom.toLowerCase());
    if (apart < least) [best, least] = [atom, apart];
  }
  return best;
}

/**
 * Warns of each atom of the queries that the base never mentions, up to twenty, with the nearest
 * name. The diagnostics carry the query's line, and its text as their source line.
 */
export function queryWarnings(
  base: { readonly atoms: readonly string[] },
  queries: readonly Statement[],
): Diagnostic[] {
  const seen = new Set(base.atoms);
  const warnings: Diagnostic[] = [];
  for (const query of queries) {
    for (const name of atomsOf([materialOf(query)])) {
      if (warnings.length === MAX_UNKNOWN) return warnings;
      if (seen.has(name)) continue;
      seen.add(name);
      // Suggestions are a courtesy, so the search gets less effort with each further warning.
      const near = nearest(name, base.atoms, 1e7 / (warnings.length + 1) ** 2);
      const suggestion = near === undefined ? '' : ` Did you mean ${quote(near)}?`;
      const words = query.text.matchAll(/[\p{L}\p{N}\p{M}_]+(?:[.-][\p{L}\p{N}\p{M}_]+)*/gu);
      warnings.push({
        severity: 'warning',
        code: 'unknown-atom',
        message: `The base never mentions ${quote(name)}.${suggestion}`,
        line: query.line,
        column: ([...words].find(([word]) => word === name)?.index ?? 0) + 1,
        length: name.length,
        sourceLine: query.text,
      });
    }
  }
  return warnings;
}
