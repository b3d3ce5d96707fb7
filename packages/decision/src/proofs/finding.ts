import type { Line } from '@klm/syntax';
import type { Decision } from '../program/statements.js';
import type { Whom } from '../within/within.js';
import type { Fix } from './fixes.js';
import type { Example, Witness } from './space.js';

/** Something wrong with a rule set. */
export interface Finding {
  /**
   * Some case has no rule or divides by 0; some rules fight with nothing to settle it; a statement does nothing in any case;
   * no statement mentions an input; or no case is valid.
   */
  readonly kind: 'gap' | 'conflict' | 'dead-rule' | 'unused-input' | 'contradiction';
  /** What is wrong, in a sentence or two. */
  readonly message: string;
  /** The decision that it is about, if any. */
  readonly decision: string | null;
  /** The lines at fault. For an unused input, its declaration. */
  readonly statements: readonly Line[];
  /** A complete valid case, which shows it where a case can. A contradiction has none. */
  readonly example: Example | null;
  /** A short condition under which every valid case shows it, where the example does. */
  readonly condition: string | null;
  /** For a gap or a conflict: a condition on inputs alone that every case with it meets. */
  readonly within?: string;
  /** Whether it is proved that every valid case that meets `within` has it. */
  readonly withinExact?: boolean;
  /** The lines of which any one would settle a conflict between defaults. */
  readonly fixes: readonly Fix[];
}

/** A finding that a case shows. */
export function shownFinding(
  kind: Finding['kind'],
  { name }: Decision,
  statements: readonly Line[],
  message: string,
  { example, condition, within, withinExact }: Witness & Partial<Whom>,
  fixes: readonly Fix[] = [],
): Finding {
  return {
    kind,
    message,
    decision: name,
    statements,
    example,
    condition,
    ...(within !== undefined && { within, withinExact: withinExact === true }),
    fixes,
  };
}

/** Where something happens, as the end of a sentence. */
export function when({ condition, hasOthers }: Witness): string {
  if (condition === 'true') return 'in every case';
  if (hasOthers === undefined) return `when ${condition}, and perhaps in other cases`;
  return `when ${condition}${hasOthers ? ', among other cases' : ''}`;
}
