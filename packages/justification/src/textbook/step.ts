import type { RankingStep } from '@klm/ranking/textbook';
import type { Statement } from '@klm/syntax';
import { listLines } from '../citation.js';

/** One step of Wang's procedures, which begin with those of ranking. */
export type Step =
  | RankingStep
  | {
      /** ExpandFormulas grew its set, or ContractFormulas tried a smaller one. */
      readonly kind: 'expand' | 'contract';
      /** The set. */
      readonly statements: readonly Statement[];
      /** Whether it entails the query. */
      readonly entailed: boolean;
    }
  | {
      /** The hitting-set tree got a node. */
      readonly kind: 'node';
      /** The statements on the path to it. */
      readonly removed: readonly Statement[];
      /** A justification without them, or `null` if there is none. */
      readonly justification: readonly Statement[] | null;
      /** Whether an earlier node had found it. */
      readonly reused: boolean;
    };

/** Says what a step did, in one sentence. */
export function describeStep(step: Step): string {
  switch (step.kind) {
    case 'test': {
      const { line, text } = step.statement;
      const verdict = step.exceptional ? 'exceptional' : 'not exceptional';
      const subject = line === 0 ? `“${text}”` : `line ${line} (${text})`;
      return `At rank ${step.rank}, ${subject} is ${verdict}.`;
    }
    case 'rank':
      return `${step.rank === null ? 'The infinite rank' : `Rank ${step.rank}`} gets ${listLines(step.statements)}.`;
    case 'test-query':
      return `At rank ${step.rank}, the query's antecedent is ${step.exceptional ? '' : 'not '}exceptional.`;
    case 'discard':
      return `Discard rank ${step.rank}: ${listLines(step.statements)}.`;
    case 'answer':
    case 'expand':
    case 'contract': {
      const lead = { answer: 'Ask what remains,', expand: 'Expand to', contract: 'Contract to' };
      return `${lead[step.kind]} ${listLines(step.statements)}: the query ${step.entailed ? 'follows' : 'does not follow'}.`;
    }
    case 'node': {
      const lead =
        step.removed.length === 0 ? 'With nothing removed' : `Without ${listLines(step.removed)}`;
      if (!step.justification) return `${lead}, there is no justification.`;
      return `${lead}, ${step.reused ? 'reuse the' : 'find a'} justification: ${listLines(step.justification)}.`;
    }
  }
}
