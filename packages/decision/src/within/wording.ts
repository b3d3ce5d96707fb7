import type { Witness } from '../proofs/space.js';
import type { Whom } from './within.js';

/** What is known of the cases that something happens in. */
export interface Where {
  readonly within?: string | null | undefined;
  readonly withinExact?: boolean | undefined;
  /** Is enough for it to happen. */
  readonly condition: string;
  /** Whether it is proved to happen nowhere else. */
  readonly exact: boolean;
}

/** Where something happens, as the end of a sentence: words, with a condition between each two. */
export function whereParts({ within, withinExact, condition, exact }: Where): string[] {
  const just = (one: string): string[] =>
    one === 'true' ? ['in every case'] : ['when ', one, ', and only then'];
  if (within && withinExact) return just(within);
  if (!within || within === 'true')
    return exact ? just(condition) : ['when ', condition, ', and perhaps in other cases'];
  if (exact) return ['only when ', within, ', and there just when ', condition, ''];
  return ['in some of the cases where ', within, ', and in no other'];
}

export function whereText(witness: Witness & Whom): string {
  return whereParts({ ...witness, exact: witness.hasOthers === false }).join('');
}

/** What an amount comes to in the example of a change, and how it moves in the others. */
export function movementText(values: string, direction: 'up' | 'down' | undefined): string {
  return `There, ${values}.${direction ? ` Wherever it changes so, it goes ${direction}.` : ''}`;
}
