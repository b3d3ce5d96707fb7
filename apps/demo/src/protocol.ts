// The messages between the page and its workers.
import type { ClosureName, Explanation, Progress, Reason } from '@klm/justification';
import type { Step } from '@klm/justification/textbook';
import type { Representation } from '@klm/models';
import type { Diagnostic } from '@klm/syntax';
import type { Work } from './work.js';

export interface Line {
  readonly line: number;
  readonly text: string;
  /** A few words beside it. */
  readonly note?: string;
}

export type Task =
  | { readonly kind: 'answer'; readonly max: number }
  | { readonly kind: 'ranks' | 'steps' | 'closures' | 'tree' }
  | { readonly kind: 'model'; readonly representation: Representation }
  | { readonly kind: 'queries'; readonly bytes: Uint8Array };

export interface Request {
  readonly work: Work;
  readonly task: Task;
}

export interface Ranks {
  readonly kind: 'ranks';
  readonly ranks: readonly (readonly Line[])[];
  readonly infinite: readonly Line[];
  /** What the query gives up, if there is a query. Discarded statements appear here alone. */
  readonly reasons: readonly Reason[];
  readonly rank: number | null | undefined;
}

export interface Steps {
  readonly kind: 'steps';
  readonly statements: readonly Line[];
  readonly steps: readonly {
    readonly kind: Step['kind'];
    readonly text: string;
    readonly rank: number | null;
    /** The statements that the step is about, by index. */
    readonly about: readonly number[];
  }[];
  readonly complete: boolean;
}

export interface Tree {
  readonly kind: 'tree';
  readonly nodes: readonly {
    readonly parent: number | null;
    readonly removed: number | null;
    readonly lines: readonly number[] | null;
    readonly reused: boolean;
  }[];
}

export interface Worlds {
  readonly kind: 'worlds';
  readonly atoms: readonly string[];
  readonly typicalCount: number | undefined;
  readonly ranks: readonly {
    readonly rank: number | null;
    readonly count: number;
    readonly worlds: readonly { readonly values: readonly boolean[]; readonly typical: boolean }[];
  }[];
}

export interface Formulas {
  readonly kind: 'formulas';
  readonly ranks: readonly { readonly rank: number | null; readonly text: string }[];
  readonly omitted: number;
}

export type Report =
  | { readonly kind: 'progress'; readonly progress: Progress }
  | {
      readonly kind: 'read';
      readonly atoms: readonly string[];
      /** What the base's `closure` line names. */
      readonly closure: ClosureName | undefined;
      readonly base: readonly Diagnostic[];
      readonly query: readonly Diagnostic[];
    }
  | { readonly kind: 'verdict'; readonly entailed: boolean }
  | {
      readonly kind: 'explanation';
      readonly explanation: Explanation<ClosureName>;
      readonly english: string;
      readonly solver: {
        readonly name: string;
        readonly fallbackReason: string | undefined;
        readonly calls: number;
      };
      readonly ms: number;
    }
  | { readonly kind: 'closure'; readonly closure: ClosureName; readonly entailed: boolean }
  | { readonly kind: 'queries'; readonly queries: readonly string[] }
  | Ranks
  | Steps
  | Tree
  | Worlds
  | Formulas
  /** The task cannot be done, for a reason meant for the user. */
  | { readonly kind: 'refusal'; readonly message: string }
  | { readonly kind: 'done' };
