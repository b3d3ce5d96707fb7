// With products of unknown numbers, a question may have neither a proof nor an example.
import type { Line } from '@klm/syntax';
import type { Curve } from '../arithmetic/coordinates.js';

const DOINGS = {
  product: 'multiplies two unknown numbers',
  quotient: 'divides by an unknown number',
  years: 'counts the years between unknown dates',
};

/** A question about all cases for which neither a proof nor an example was found. */
export interface Unsettled {
  /** The question, and what stands in its way. */
  readonly message: string;
  /** The lines that it is about. */
  readonly statements: readonly Line[];
}

/** Ends the work on one such question. No public call lets it through. */
export class NotSettled extends Error {
  /** @param curve - A product, a quotient or `years` that takes part. */
  constructor(curve?: Pick<Curve, 'kind' | 'line'>) {
    super(
      curve
        ? `Line ${curve.line} ${DOINGS[curve.kind]}, and neither a proof nor an example was found.`
        : 'There is no proof, and no example was found in decimals that a person can type.',
    );
  }

  /** @param question - It follows "whether". */
  about(question: string, statements: readonly Line[]): Unsettled {
    return { message: `It is not settled whether ${question}. ${this.message}`, statements };
  }
}

/** The result of some work, or else what stands in for it where it is not settled. */
export function settledOr<Result>(
  work: () => Result,
  otherwise: (cause: NotSettled) => Result,
): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof NotSettled) return otherwise(error);
    throw error;
  }
}
