/** How statements are spread over the ranks. The plain forms grow upwards, or peak in the middle. */
export type Distribution =
  | 'uniform'
  | 'linear'
  | 'exponential'
  | 'normal'
  | 'reverse-linear'
  | 'reverse-exponential'
  | 'reverse-normal';

function bell(rank: number, ranks: number): number {
  return Math.exp(-(((rank - (ranks - 1) / 2) / (ranks / 5)) ** 2) / 2);
}

const WEIGHTS: Record<Distribution, (rank: number, ranks: number) => number> = {
  uniform: () => 1,
  linear: (rank) => rank + 1,
  exponential: (rank, ranks) => 2 ** (rank - ranks),
  normal: bell,
  'reverse-linear': (rank, ranks) => ranks - rank,
  'reverse-exponential': (rank) => 2 ** -rank,
  'reverse-normal': (rank, ranks) => 1.05 - bell(rank, ranks),
};

/** Gives each rank one statement, and shares out the rest by weight, by largest remainder. */
export function apportion(statements: number, ranks: number, distribution: Distribution): number[] {
  if (!Object.hasOwn(WEIGHTS, distribution)) {
    const known = Object.keys(WEIGHTS).join(', ');
    throw new RangeError(`Unknown distribution "${distribution}". Use one of ${known}.`);
  }
  const weights = Array.from({ length: ranks }, (_, rank) => WEIGHTS[distribution](rank, ranks));
  const total = weights.reduce((sum, weight) => sum + weight);
  const shares = weights.map((weight) => 1 + (weight * (statements - ranks)) / total);
  const sizes = shares.map(Math.floor);
  const spare = sizes.reduce((left, size) => left - size, statements);
  const byRemainder = [...sizes.keys()].sort((a, b) => (shares[b]! % 1) - (shares[a]! % 1));
  for (const rank of byRemainder.slice(0, spare)) sizes[rank]!++;
  return sizes;
}
