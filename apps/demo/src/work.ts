import type { ClosureName, World } from '@klm/justification';

/** What a user has on the page. Saved work and share links both hold this, under a version. */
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

export const CLOSURE_NAMES = Object.keys(CLOSURE_LABELS) as ClosureName[];

/** The version that is written. Version 1 had no facts, and neither it nor 2 had values. */
export const VERSION = 3;

function isRecordOf(type: 'boolean', value: unknown): value is World;
function isRecordOf(type: 'string', value: unknown): value is Fields;
function isRecordOf(type: string, value: unknown): boolean {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return false;
  return Object.values(value).every((field) => typeof field === type);
}

/** Checks data of any version so far, and brings it up to date. */
export function toWork(data: unknown, version = VERSION): Work {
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
    return { name, base, query, closure: known, solver, block, facts, values };
  }
  throw new Error('Some of its fields are missing or unknown.');
}

/** Whether two pieces of work have the same text and facts, whatever their options. */
export function sameText(a: Work, b: Work): boolean {
  const sameFacts = JSON.stringify([a.facts, a.values]) === JSON.stringify([b.facts, b.values]);
  return a.base === b.base && a.query === b.query && sameFacts;
}
