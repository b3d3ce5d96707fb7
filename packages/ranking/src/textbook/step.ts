import type { Statement } from '@klm/syntax';

/** One step of BaseRank or RationalClosure. */
export type RankingStep =
  | {
      /** A statement's antecedent was tested. */
      readonly kind: 'test';
      /** The lowest rank that took part. */
      readonly rank: number;
      /** The statement. */
      readonly statement: Statement;
      /** Whether its antecedent was ruled out. */
      readonly exceptional: boolean;
    }
  | {
      /** Statements were given a rank. */
      readonly kind: 'rank';
      /** The rank, or `null` for the infinite rank. */
      readonly rank: number | null;
      /** The statements. */
      readonly statements: readonly Statement[];
    }
  | {
      /** The query's antecedent was tested. */
      readonly kind: 'test-query';
      /** The lowest rank that took part. */
      readonly rank: number;
      /** Whether it was ruled out. */
      readonly exceptional: boolean;
    }
  | {
      /** A rank was discarded. */
      readonly kind: 'discard';
      /** The rank. */
      readonly rank: number;
      /** Its statements. */
      readonly statements: readonly Statement[];
    }
  | {
      /** The query was put to the remaining statements. */
      readonly kind: 'answer';
      /** Those statements. */
      readonly statements: readonly Statement[];
      /** Whether they entail it. */
      readonly entailed: boolean;
    };
