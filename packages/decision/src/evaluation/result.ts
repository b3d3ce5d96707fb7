// What a case gets, as plain data.
import { setOwn } from '@klm/common';
import type { Line } from '@klm/syntax';
import type { Program } from '../program/program.js';
import type { Decision } from '../program/statements.js';
import { isCell } from './outcome.js';
import type { Verdict } from './verdict.js';

/** The value of a decision: yes or no, a value of its list, the decimal of an amount, or `null` if it is undecided. */
export type DecisionValue = boolean | string | null;

/** Why a decision has no value. */
export interface Problem {
  /**
   * No rule applies, or a division by 0 leaves one open; rules fight and nothing settles it; an earlier decision that it needs has no
   * value; or it depends on inputs that the case leaves out.
   */
  readonly kind: 'gap' | 'conflict' | 'blocked' | 'missing';
  /** The lines that are left open, those that fight, or those that mention the earlier decision. */
  readonly statements: readonly Line[];
  /** For `missing`, the inputs that can change the outcome. */
  readonly inputs: readonly string[];
}

/** What a case gets, as plain data. Each field goes by the names of the decisions. */
export interface Result {
  /** The values. */
  readonly decisions: Readonly<Record<string, DecisionValue>>;
  /** The lines that made each value, in source order. An undecided decision has none. */
  readonly because: Readonly<Record<string, readonly Line[]>>;
  /** Only the undecided decisions are here. */
  readonly problems: Readonly<Record<string, Problem>>;
  /**
   * Only the decisions are here whose lines are all that play a part in some valid completion, since
   * none decides on the known inputs alone. Each has the left-out inputs that choose among them.
   */
  readonly whatever?: Readonly<Record<string, readonly string[]>>;
}

function caveatsOf(
  program: Program,
  verdicts: readonly Verdict[],
): Pick<Result, 'problems' | 'whatever'> {
  const { inputs, decisions } = program;
  const namesOf = (some: readonly number[] = []): string[] => some.map((at) => inputs[at]!.name);
  const problems: Record<string, Problem> = {};
  let whatever: Record<string, readonly string[]> | undefined;
  for (const [at, verdict] of verdicts.entries()) {
    const { name } = decisions[at]!;
    const { outcome: kind, lines } = verdict;
    if (!isCell(kind))
      setOwn(problems, name, { kind, statements: lines.slice(), inputs: namesOf(verdict.inputs) });
    if (!verdict.whatever) continue;
    whatever ??= {};
    setOwn(whatever, name, namesOf(verdict.whatever));
  }
  return whatever ? { problems, whatever } : { problems };
}

const copied = (lines: readonly Line[]): Line[] =>
  lines.length === 1 ? [lines[0]!] : lines.slice();

export function decisionValueOf({ domain }: Decision, { outcome, amount }: Verdict): DecisionValue {
  if (!isCell(outcome)) return null;
  return amount?.shown() ?? (domain.valueIn(outcome) as DecisionValue);
}

/** Makes the results of one rule set. */
export class Results {
  /** Has a field for each decision. Copying it is quicker than adding them, and suits any name. */
  readonly #blank: Readonly<Record<string, null>>;

  constructor(private readonly program: Program) {
    this.#blank = Object.fromEntries(program.decisions.map(({ name }) => [name, null]));
  }

  /** The result where every decision has a value, with the lines that made each. */
  decided(values: readonly DecisionValue[], lines: readonly (readonly Line[])[]): Result {
    const decisions: Record<string, DecisionValue> = { ...this.#blank };
    const because: Record<string, readonly Line[] | null> = { ...this.#blank };
    for (let at = 0; at < values.length; at++) {
      const { name } = this.program.decisions[at]!;
      decisions[name] = values[at]!;
      because[name] = copied(lines[at]!);
    }
    return { decisions, because: because as Result['because'], problems: {} };
  }

  /** A new result each time, which its caller may keep or change. */
  of(verdicts: readonly Verdict[]): Result {
    const { program } = this;
    const decisions: Record<string, DecisionValue> = { ...this.#blank };
    const because: Record<string, readonly Line[] | null> = { ...this.#blank };
    let isPlain = true;
    for (let at = 0; at < verdicts.length; at++) {
      const { name } = program.decisions[at]!;
      const { outcome, lines, whatever } = verdicts[at]!;
      decisions[name] = decisionValueOf(program.decisions[at]!, verdicts[at]!);
      because[name] = isCell(outcome) ? copied(lines) : [];
      isPlain &&= isCell(outcome) && !whatever;
    }
    const reasons = because as Result['because'];
    if (isPlain) return { decisions, because: reasons, problems: {} };
    return { decisions, because: reasons, ...caveatsOf(program, verdicts) };
  }
}
