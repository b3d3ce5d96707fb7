import { CLOSURE_NAMES } from '@klm/editing';
import type { ClosureName, World } from '@klm/justification';

/** What a user has on the page. Saved work and share links hold this, under a version. */
export interface Work {
  readonly name: string;
  readonly base: string;
  readonly query: string;
  readonly closure: ClosureName;
  readonly solver: 'cadical' | 'dpll';
  /** The block of a CLKR file, or an empty string. */
  readonly block: string;
  /** The facts of the case that is being tried. */
  readonly facts: World;
  /** For a rule set: what stands in the field of each input. */
  readonly values: Fields;

  // These are saved, but no link has them: they are not on show, and may not be meant for others.

  /** What Changes compares with. */
  readonly baseline?: Baseline | undefined;
  /** The cases that were pasted. */
  readonly pasted?: string | undefined;
  /** The OWL that the text was made from, unless there was no room to save it, and how. */
  readonly owl?: { readonly source?: string | undefined; readonly asDefaults: boolean } | undefined;
}

export interface Baseline {
  readonly text: string;
  /** What it is, in words that follow "Compared with". */
  readonly origin: string;
}

export function baselineOf({ base }: Work, what: string): Baseline {
  const time = new Date().toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
  return { text: base, origin: `${what} on ${time}` };
}

export type Fields = Readonly<Record<string, string>>;

/** The closures from the weakest to the strongest, and then c-inference, which is not in that chain. */
export const CLOSURE_LABELS: Readonly<Record<ClosureName, { name: string; idea: string }>> = {
  preferential: { name: 'Preferential', idea: 'Only what no new statement could undo.' },
  rational: { name: 'Rational', idea: 'Drops whole ranks.' },
  'basic-relevant': { name: 'Basic relevant', idea: 'Drops only defaults in a conflict.' },
  'minimal-relevant': { name: 'Minimal relevant', idea: 'Drops only the lowest in each conflict.' },
  'system-w': { name: 'System W', idea: 'Tries every maximal set of defaults.' },
  lexicographic: { name: 'Lexicographic', idea: 'Keeps as many defaults as it can.' },
  'c-inference': { name: 'c-inference', idea: 'Holds however the defaults are weighted.' },
};

/** The versions that are written. 2 added the facts, 3 the values, and 4 what no link has. */
export const LINK_VERSION = 3;
export const SAVED_VERSION = 4;

function isRecordOf(type: 'boolean', value: unknown): value is World;
function isRecordOf(type: 'string', value: unknown): value is Fields;
function isRecordOf(type: string, value: unknown): boolean {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return false;
  return Object.values(value).every((field) => typeof field === type);
}

function privateFields({ baseline, pasted, owl }: Record<string, unknown>): Partial<Work> {
  const { text, origin } = Object(baseline) as Record<string, unknown>;
  const { source, asDefaults } = Object(owl) as Record<string, unknown>;
  return {
    ...(typeof text === 'string' && typeof origin === 'string' && { baseline: { text, origin } }),
    ...(typeof pasted === 'string' && { pasted }),
    ...(typeof asDefaults === 'boolean' && {
      owl: { asDefaults, ...(typeof source === 'string' && { source }) },
    }),
  };
}

/** Checks data of any version so far, and brings it up to date. */
export function toWork(data: unknown, version = SAVED_VERSION): Work {
  const fields = Object(data) as Record<string, unknown>;
  const { name, base, query, closure, solver, block } = fields;
  const facts = version === 1 ? {} : fields.facts;
  const values = version < 3 ? {} : fields.values;
  const known = CLOSURE_NAMES.find((candidate) => candidate === closure);
  if (
    typeof name === 'string' &&
    typeof base === 'string' &&
    typeof query === 'string' &&
    typeof block === 'string' &&
    known &&
    isRecordOf('boolean', facts) &&
    isRecordOf('string', values) &&
    (solver === 'cadical' || solver === 'dpll')
  ) {
    const shared = { name, base, query, closure: known, solver, block, facts, values } as const;
    return version < 4 ? shared : { ...shared, ...privateFields(fields) };
  }
  throw new Error('Some of its fields are missing or unknown.');
}

/** Whether two pieces of work have the same text, facts and pasted cases, whatever their options. */
export function sameText(a: Work, b: Work): boolean {
  const sameFacts = JSON.stringify([a.facts, a.values]) === JSON.stringify([b.facts, b.values]);
  return (
    a.base === b.base && a.query === b.query && sameFacts && (a.pasted ?? '') === (b.pasted ?? '')
  );
}
