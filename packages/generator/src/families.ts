import { checkOptions } from '@klm/common';
import { checkCount, checkSize, propertyAt, propertyQueries, toText } from './generated.js';
import type { Generated } from './generated.js';
import { Random } from './random.js';

/** `ranks` classes, each typically a kind of the one before and an exception to it on `p`. */
export function tower(ranks: number): Generated {
  checkCount('number of ranks', ranks, 1);
  checkSize(2 * ranks - 1);
  const byRank = Array.from({ length: ranks }, (_, i) => [
    ...(i > 0 ? [`c${i} |~ c${i - 1}`] : []),
    `c${i} |~ ${propertyAt(i)}`,
  ]);
  return {
    text: toText(byRank.flat()),
    rankSizes: byRank.map((lines) => lines.length),
    queries: [...new Set([0, ranks >> 1, ranks - 1])].flatMap((i) => propertyQueries(`c${i}`, i)),
  };
}

/**
 * A four-way tree of classes, cut off at `statements`. Each class has a strict link to its parent,
 * a default on `p` that one class in ten flips, and a default of its own, sometimes disjunctive.
 */
export function taxonomy(
  statements: number,
  options: { readonly seed?: number | undefined } = {},
): Generated {
  checkOptions(options);
  checkCount('number of statements', statements, 1);
  checkSize(statements);
  const random = new Random(options.seed);
  const lines: string[] = [];
  const rankSizes: number[] = [];
  // A class's rank is the number of flips between it and the root.
  const ranks: number[] = [];
  for (let k = 0; lines.length < statements; k++) {
    const parent = (k - 1) >> 2;
    if (k > 0) lines.push(`c${k} => c${parent}`);
    const rank = k === 0 ? 0 : ranks[parent]! + Number(random.oneIn(10));
    const own = random.oneIn(4) ? `f${k} || g${k}` : `f${k}`;
    for (const consequent of [propertyAt(rank), own].slice(0, statements - lines.length)) {
      lines.push(`c${k} |~ ${consequent}`);
      rankSizes[rank] = (rankSizes[rank] ?? 0) + 1;
      ranks[k] = rank;
    }
  }
  const sample = new Set([ranks.length - 1, ranks.lastIndexOf(rankSizes.length - 1), 0]);
  const queries = [...sample].flatMap((k) => propertyQueries(`c${k}`, ranks[k]!));
  return { text: toText(lines), rankSizes, queries };
}

/** `diamonds` diamonds in a row. Its first query, end to end, has 2^diamonds justifications. */
export function ladder(diamonds: number): Generated {
  checkCount('number of diamonds', diamonds, 1);
  checkSize(4 * diamonds);
  const lines = Array.from({ length: diamonds }, (_, i) =>
    [`a${i}`, `b${i}`].flatMap((side) => [`x${i} |~ ${side}`, `${side} |~ x${i + 1}`]),
  );
  return {
    text: toText(lines.flat()),
    rankSizes: [4 * diamonds],
    queries: [
      { query: `x0 |~ x${diamonds}`, entailed: true },
      { query: `x${diamonds} |~ x0`, entailed: false },
    ],
  };
}
