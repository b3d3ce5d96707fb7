import { LimitError, LIMITS } from '@klm/syntax';

/** A generated base, with what is known about it by construction. */
export interface Generated {
  /** The base in the native format, one statement per line. */
  readonly text: string;
  /** The number of statements on each finite rank. */
  readonly rankSizes: readonly number[];
  /** Some queries, with their answers under rational closure. */
  readonly queries: readonly {
    /** The query, in the native format. */
    readonly query: string;
    /** Whether it follows. */
    readonly entailed: boolean;
  }[];
}

export function checkCount(name: string, value: number, least: number): void {
  if (Number.isInteger(value) && value >= least) return;
  throw new RangeError(`The ${name} must be a whole number, at least ${least}.`);
}

/** Refuses to make a base that could not be read back. */
export function checkSize(statements: number, bytes = 0): void {
  if (statements > LIMITS.statements) {
    const limit = LIMITS.statements.toLocaleString('en');
    throw new LimitError(`That would be past the limit of ${limit} statements.`);
  }
  if (bytes > LIMITS.bytes) {
    throw new LimitError(`That would be past the limit of ${LIMITS.bytes / 2 ** 20} MB.`);
  }
}

export function toText(lines: readonly string[]): string {
  return lines.map((line) => `${line}\n`).join('');
}

/** The shared property `p`, which changes sign from each rank to the next. */
export function propertyAt(rank: number): string {
  return rank % 2 === 0 ? 'p' : '!p';
}

/** What is known of a class on some rank: it has that rank's sign of `p`, and not the other. */
export function propertyQueries(name: string, rank: number): Generated['queries'] {
  return [
    { query: `${name} |~ ${propertyAt(rank)}`, entailed: true },
    { query: `${name} |~ ${propertyAt(rank + 1)}`, entailed: false },
  ];
}
