import { checkOptions } from '@klm/common';
import { and, atom, defeasible, not, type Formula } from '@klm/syntax';
import { apportion, type Distribution } from './distribution.js';
import { checkCount, checkSize, propertyAt, propertyQueries, toText } from './generated.js';
import type { Generated } from './generated.js';
import { checkComplexity, randomFormula } from './random-formula.js';
import { Random } from './random.js';

/** The shape of a generated base. */
export interface BaseOptions {
  /** The number of finite ranks. */
  readonly ranks: number;
  /** The number of statements: at least one for each rank. */
  readonly statements: number;
  /** How they are spread over the ranks: `uniform` by default. */
  readonly distribution?: Distribution | undefined;
  /**
   * The binary connectives on each side of a statement, from 0, the default, to 100. It does not
   * apply to the one or two statements that make each rank exceptional.
   */
  readonly complexity?: number | undefined;
  /** The seed: 1 by default. */
  readonly seed?: number | undefined;
}

/** The statements that put class `rank` on that rank, in at most `room` lines. */
function backbone(rank: number, room: number): string[] {
  const consequents = rank === 0 ? [propertyAt(0)] : [`c${rank - 1}`, propertyAt(rank)];
  return (room > 1 ? consequents : [consequents.join(' && ')]).map((c) => `c${rank} |~ ${c}`);
}

/**
 * A base with exactly the ranks and the number of statements asked for, in shuffled order. Throws a
 * `RangeError` where there is no such base.
 */
export function generateBase(options: BaseOptions): Generated {
  checkOptions(options);
  const { ranks, statements, distribution = 'uniform', complexity = 0 } = options;
  checkCount('number of ranks', ranks, 1);
  checkCount('number of statements, with one for each rank,', statements, ranks);
  checkComplexity(complexity);
  checkSize(statements);
  const random = new Random(options.seed);
  const rankSizes = apportion(statements, ranks, distribution);
  const pool = Math.ceil(Math.sqrt(statements)) + complexity;
  const atoms = Array.from({ length: pool }, (_, index) => `x${index}`);

  // Each filler's antecedent implies its class, so it ranks no lower. Both its sides hold where
  // every x does, so that one world per class satisfies them all, and it ranks no higher.
  const planted = (connectives: number): Formula => {
    const { formula, value } = randomFormula(random, atoms, connectives);
    return value ? formula : formula.kind === 'not' ? formula.operand : not(formula);
  };
  const filler = (rank: number, index: number): string => {
    const [name, own] = [`c${rank}`, `c${rank}_${index}`];
    if (complexity === 0) return random.oneIn(2) ? `${own} |~ ${name}` : `${name} |~ ${own}`;
    return defeasible(and(atom(name), planted(complexity - 1)), planted(complexity)).text;
  };

  let bytes = 0;
  const lines = rankSizes.flatMap((size, rank) => {
    const onRank = backbone(rank, size);
    for (let index = 0; index < size; index++) {
      const line = onRank[index] ?? filler(rank, index);
      onRank[index] = line;
      bytes += line.length + 1;
      checkSize(statements, bytes);
    }
    return onRank;
  });
  const sample = new Set(Array.from({ length: 5 }, () => random.below(ranks)));
  const queries = [...sample].flatMap((rank) => propertyQueries(`c${rank}`, rank));
  return { text: toText(random.shuffle(lines)), rankSizes, queries };
}
