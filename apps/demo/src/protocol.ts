// The messages between the page and its workers.
import type { Edit, Note, Review, Vocabulary } from '@klm/editing';
import type { ClosureName, EmptyClass, Explanation, Focus, Progress } from '@klm/justification';
import type { SetAside, World } from '@klm/justification';
import type { Step } from '@klm/justification/textbook';
import type { Diagnostic } from '@klm/syntax';
import type { RuleReport, RuleTask } from './rules/rule-messages.js';
import type { Point } from './views/arrows.js';
import type { Work } from './work.js';

export interface Line {
  readonly line: number;
  readonly text: string;
  readonly labelled?: string | undefined;
  /** A few words beside it. */
  readonly note?: string;
}

export type Representation = 'diagram' | 'formulas' | 'cumulative';

export type Order = 'rational' | 'lexicographic';

export interface ModelTask {
  readonly kind: 'model';
  readonly order: Order;
  readonly representation: Representation;
  readonly atoms: string;
}

export type Task =
  | { readonly kind: 'rules'; readonly task: RuleTask }
  | { readonly kind: 'answer' | 'strong'; readonly max: number }
  | { readonly kind: 'without'; readonly dropped: readonly number[] }
  | { readonly kind: 'ranks' | 'steps' | 'closures' | 'tree' | 'graph' | 'review' | 'empties' }
  | { readonly kind: 'owl'; readonly source: string; readonly asDefaults: boolean }
  | { readonly kind: 'pin'; readonly entailed: boolean }
  | { readonly kind: 'case'; readonly explaining: string | undefined }
  | ModelTask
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
  readonly setAside: readonly SetAside[];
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

export interface Verdict {
  readonly kind: 'verdict';
  readonly entailed: boolean;
  /** Whether it follows only because its case, or the whole base, is impossible. */
  readonly vacuous: boolean;
  /** For a no: whether the opposite follows, once that is known. */
  readonly opposite?: boolean;
  /** Whether it is only about the part of an OWL file that was read. */
  readonly isPartial: boolean;
}

/** By atom: its text in labels, where that differs. */
export type Labels = ReadonlyMap<string, string>;

export interface Empties {
  readonly kind: 'empties';
  readonly classes: readonly EmptyClass[];
  readonly contradiction: readonly Line[] | undefined;
  /** Whether some of an OWL file was not read. */
  readonly isPartial: boolean;
}

export interface Reasons {
  readonly labels: Labels;
  readonly explanation: Explanation<ClosureName>;
  readonly focus: Focus;
  readonly english: string;
}

export interface Case {
  readonly kind: 'case';
  /** The atoms of facts that the base lacks, which play no part. */
  readonly unknown: readonly string[];
  readonly conclusions: World;
  readonly certain: readonly string[];
  /** For impossible facts: a minimal set of them, and statements that rule it out. */
  readonly collision?: { readonly facts: World; readonly statements: readonly Line[] };
}

/** What is drawn for a statement. */
export interface Drawn extends Line {
  readonly index: number;
  readonly isStrict: boolean;
}

export interface Graph {
  readonly kind: 'graph';
  readonly width: number;
  readonly height: number;
  readonly atoms: readonly (Point & {
    readonly name: string;
    readonly width: number;
    readonly phrase: string | undefined;
    readonly isAsked: boolean;
  })[];
  readonly rules: readonly (Drawn & {
    /** Where its line number stands. */
    readonly label: Point;
    readonly arrows: readonly {
      readonly points: readonly Point[];
      /** Whether it starts from an atom's being false. */
      readonly isNegated: boolean;
      readonly head: 'for' | 'against' | 'either' | 'none';
    }[];
  })[];
  /** How many statements are not drawn. */
  readonly omitted: number;
  /** The arguments that can be lit, each with what is set aside for it, by index. */
  readonly cases: readonly {
    readonly title: string;
    readonly lit: readonly number[];
    readonly dimmed: readonly number[];
  }[];
}

/** Some worlds of one rank. */
export interface Rows {
  readonly rank: number | null;
  readonly count: bigint;
  /** By row and atom, with `null` for either value. */
  readonly rows: readonly (readonly (boolean | null)[])[];
  readonly hasMore: boolean;
}

export interface Worlds {
  readonly kind: 'worlds';
  readonly order: Order;
  /** The atoms that are shown, and how many the base has. */
  readonly atoms: readonly string[];
  readonly total: number;
  /** Nothing without a query, or where its typical worlds lie above the ranks that were built. */
  readonly typical: Rows | undefined;
  readonly ranks: readonly Rows[];
  readonly omitted: number;
  readonly complete: boolean;
}

export interface Formulas {
  readonly kind: 'formulas';
  readonly ranks: readonly { readonly rank: number | null; readonly text: string }[];
  readonly omitted: number;
}

export type Report =
  | RuleReport
  | { readonly kind: 'progress'; readonly progress: Progress }
  | {
      readonly kind: 'read';
      readonly vocabulary: Vocabulary;
      /** What the base's `closure` line names. */
      readonly closure: ClosureName | undefined;
      readonly diagnostics: readonly Diagnostic[];
      readonly notes: readonly Note[];
    }
  | ({ readonly kind: 'review' } & Review)
  | { readonly kind: 'edit'; readonly edit: Edit }
  | { readonly kind: 'query'; readonly diagnostics: readonly Diagnostic[] }
  | { readonly kind: 'atoms'; readonly atoms: readonly string[]; readonly labels: Labels }
  | { readonly kind: 'owl'; readonly text: string }
  | Empties
  | Verdict
  | Case
  | { readonly kind: 'conclusion'; readonly atom: string; readonly reasons: Reasons }
  | { readonly kind: 'strong'; readonly explanation: Explanation<ClosureName> }
  | { readonly kind: 'without'; readonly reasons: Reasons }
  | Graph
  | {
      readonly kind: 'explanation';
      readonly reasons: Reasons;
      readonly solver: {
        readonly name: string;
        readonly fallbackReason: string | undefined;
        readonly calls: number;
      };
      readonly ms: number;
    }
  /** `entailed` is missing for a closure that this kind of file lacks. */
  | { readonly kind: 'closure'; readonly closure: ClosureName; readonly entailed?: boolean }
  | { readonly kind: 'queries'; readonly queries: readonly string[] }
  | Ranks
  | Steps
  | Tree
  | Worlds
  | Formulas
  /** The task cannot be done, for a reason meant for the user. */
  | { readonly kind: 'refusal'; readonly message: string }
  /** This kind of file has no such view. */
  | { readonly kind: 'lacking'; readonly message: string }
  | { readonly kind: 'done' };
