import type { Statement } from '@klm/syntax';

/** One step of BaseRank or RationalClosure. */
export type RankingStep =
  /** A statement's antecedent was tested against the statements from `rank` up. */
  | {
      readonly kind: 'test';
      readonly rank: number;
      readonly statement: Statement;
      readonly exceptional: boolean;
    }
  /** Statements were given a rank, or the infinite rank where `rank` is `null`. */
  | {
      readonly kind: 'rank';
      readonly rank: number | null;
      readonly statements: readonly Statement[];
    }
  /** The query's antecedent was tested against the statements from `rank` up. */
  | { readonly kind: 'test-query'; readonly rank: number; readonly exceptional: boolean }
  /** A rank was discarded. */
  | { readonly kind: 'discard'; readonly rank: number; readonly statements: readonly Statement[] }
  /** The query was put to the remaining statements. */
  | {
      readonly kind: 'answer';
      readonly statements: readonly Statement[];
      readonly entailed: boolean;
    };
