/// <reference lib="esnext.disposable" preserve="true" />
import type { Backend, SolverChoice } from '@klm/sat';
import { loadEngine } from '@klm/sat/internal';
import type { Budget, Diagnostic, Line, Value, ValueType } from '@klm/syntax';
import { Deadline } from '@klm/syntax/internal';
import { bindMethods, misuse } from '@klm/syntax/internal/calls';
import { setOwn } from '@klm/syntax/internal/collections';
import { toRules } from '@klm/syntax/internal/rules';
import { CaseReader, type Case } from './case.js';
import { Core } from './core.js';
import { decidePartial, type Invalid } from './missing/partial.js';
import { isCell, type Filling } from './outcome.js';
import { Program, type Variable } from './program.js';
import { verdictOf, type Verdict } from './verdict.js';

/** Options for compiling a rule set. The budget covers compiling; later calls take their own. */
export interface RuleSetOptions extends Budget {
  /** The SAT back-end. By default, short searches run on DPLL and hard ones on CaDiCaL. */
  readonly solver?: SolverChoice | undefined;
  /** With `false`, the back-end also makes the comparisons of rules that need no search. */
  readonly shortcuts?: boolean | undefined;
}

/** An `input` or a `decide` line. */
export interface Declaration {
  /** The name that it declares. */
  readonly name: string;
  /** The type of its values. */
  readonly type: ValueType;
  /** The values of a list. */
  readonly values?: readonly string[];
  /** Those of them that look like numbers but are quoted, if there are any. */
  readonly texts?: readonly string[];
  /** The value of an input that a case leaves out, if it has one. */
  readonly fallback?: Value;
  /** The line on which it stands, from 1. */
  readonly line: number;
}

/** The value of a decision: yes or no, a value of its list, or `null` if it is undecided. */
export type DecisionValue = boolean | string | null;

/** Why a decision has no value. */
export interface Problem {
  /**
   * No rule applies; rules fight and nothing settles it; an earlier decision that it needs has no
   * value; or it depends on inputs that the case leaves out.
   */
  readonly kind: 'gap' | 'conflict' | 'blocked' | 'missing';
  /** The lines that fight, or those that mention the earlier decision. */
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
   * Only the decisions are here whose lines are all that play a part in some valid filling, since
   * none decides on the known inputs alone. Each has the left-out inputs that choose among them.
   */
  readonly whatever?: Readonly<Record<string, readonly string[]>>;
}

/** A compiled rule set. */
export interface RuleSet {
  /** The inputs, in source order. */
  readonly inputs: readonly Declaration[];
  /** The decisions, in the order in which they are made. */
  readonly decisions: readonly Declaration[];
  /** What is doubtful in its text, in source order. */
  readonly warnings: readonly Diagnostic[];
  /** The back-end in use. */
  readonly solver: Backend;
  /** Decides a case. Throws a {@link CaseError} if there is something wrong with it. */
  decide(values: Case, budget?: Budget): Result;
  /** Frees the solver. No other call is valid afterwards. */
  dispose(): void;
  /** Lets `using` dispose of the rule set. */
  [Symbol.dispose](): void;
}

/** Cases that leave inputs out need the solver, and many fall into the same cells. */
const MAX_REMEMBERED = 4096;

function declarationOf({ name, type, values, texts, fallback, line }: Variable): Declaration {
  return {
    name,
    type,
    ...(type === 'list' && { values: [...values] }),
    ...(texts.length > 0 && { texts: [...texts] }),
    ...(fallback !== undefined && { fallback }),
    line,
  };
}

export class CompiledRules implements RuleSet {
  readonly inputs: readonly Declaration[];
  readonly decisions: readonly Declaration[];
  readonly warnings: readonly Diagnostic[];
  readonly solver: Backend;
  readonly cases: CaseReader;
  readonly #remembered = new Map<string, Verdict[] | Invalid>();
  #core: Core | undefined;

  constructor(core: Core) {
    bindMethods(this);
    this.#core = core;
    this.inputs = core.program.inputs.map(declarationOf);
    this.decisions = core.program.decisions.map(declarationOf);
    this.warnings = core.program.text.diagnostics;
    this.solver = core.engine.backend;
    this.cases = new CaseReader(core.program);
  }

  /** The rule set itself, even if a proxy for it is given. */
  static of(rules: RuleSet): CompiledRules {
    if (rules instanceof CompiledRules) return rules.unwrapped();
    throw misuse('The rule set', 'one from compileRules', rules);
  }

  unwrapped(): this {
    return this;
  }

  open(): Core {
    if (!this.#core) throw new Error('This rule set has been disposed.');
    return this.#core;
  }

  decide(values: Case, budget?: Budget): Result {
    return this.resultOf(this.settle(values, new Deadline(budget)));
  }

  /** Decides a case, and throws if it is invalid. */
  settle(values: Case, deadline: Deadline): readonly Verdict[] {
    deadline.at('deciding');
    const settled = this.#settle(this.cases.read(values), deadline);
    if ('broken' in settled) throw this.cases.invalid(values, settled.broken);
    return settled;
  }

  resultOf(verdicts: readonly Verdict[]): Result {
    const { program } = this.open();
    const decisions: Record<string, DecisionValue> = {};
    const because: Record<string, readonly Line[]> = {};
    const problems: Record<string, Problem> = {};
    let whatever: Record<string, readonly string[]> | undefined;
    const namesOf = (inputs: readonly number[] = []): string[] =>
      inputs.map((input) => program.inputs[input]!.name);
    for (const [at, verdict] of verdicts.entries()) {
      const { name, domain } = program.decisions[at]!;
      const { outcome, lines, inputs } = verdict;
      setOwn(decisions, name, isCell(outcome) ? (domain.valueIn(outcome) as DecisionValue) : null);
      setOwn(because, name, isCell(outcome) ? lines.slice() : []);
      if (!isCell(outcome))
        setOwn(problems, name, {
          kind: outcome,
          statements: lines.slice(),
          inputs: namesOf(inputs),
        });
      if (!verdict.whatever) continue;
      whatever ??= {};
      setOwn(whatever, name, namesOf(verdict.whatever));
    }
    return whatever ? { decisions, because, problems, whatever } : { decisions, because, problems };
  }

  dispose(): void {
    this.#core?.specificity.dispose();
    this.#core = undefined;
    this.#remembered.clear();
  }

  [Symbol.dispose](): void {
    this.dispose();
  }

  #settle(filling: Filling, deadline: Deadline): Verdict[] | Invalid {
    const core = this.open();
    if (!filling.includes('missing')) {
      const broken = core.broken(filling);
      if (broken) return { broken: [broken] };
      const run = core.run(filling, deadline);
      return core.program.decisions.map((one) => verdictOf(one, run.of(one), run.filling));
    }
    const key = filling.join();
    const settled = this.#remembered.get(key) ?? decidePartial(core, filling, deadline);
    if (this.#remembered.size >= MAX_REMEMBERED) this.#remembered.clear();
    this.#remembered.set(key, settled);
    return settled;
  }
}

/**
 * Compiles a rule set from its text, or from the bytes of its file. Throws a {@link ParseError} if it
 * has errors, or is a plain base.
 */
export async function compileRules(
  source: string | Uint8Array,
  options: RuleSetOptions = {},
): Promise<RuleSet> {
  const deadline = new Deadline(options);
  const program = new Program(toRules(source, deadline), deadline);
  return new CompiledRules(new Core(program, await loadEngine(options)));
}
