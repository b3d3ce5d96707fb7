/// <reference lib="esnext.disposable" preserve="true" />
import type { Backend, SolverChoice } from '@klm/sat';
import { loadEngine } from '@klm/sat/internal';
import type { Budget, Line, Value, ValueType } from '@klm/syntax';
import { bindMethods, Deadline, misuse, setOwn, toRules } from '@klm/syntax/internal';
import { CaseReader, type Case } from './case.js';
import { Core } from './core.js';
import { decidePartial, type Decided, type Invalid } from './missing/partial.js';
import { BLOCKED, CONFLICT, GAP, MISSING, type Filling, type Outcome } from './outcome.js';
import { Program, type Variable } from './program.js';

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
}

/** A compiled rule set. */
export interface RuleSet {
  /** The inputs, in source order. */
  readonly inputs: readonly Declaration[];
  /** The decisions, in the order in which they are made. */
  readonly decisions: readonly Declaration[];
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
const KINDS = {
  [MISSING]: 'missing',
  [GAP]: 'gap',
  [CONFLICT]: 'conflict',
  [BLOCKED]: 'blocked',
} as const;

function declarationOf({ name, type, values, fallback, line }: Variable): Declaration {
  return {
    name,
    type,
    ...(type === 'list' && { values: [...values] }),
    ...(fallback !== undefined && { fallback }),
    line,
  };
}

export class CompiledRules implements RuleSet {
  readonly inputs: readonly Declaration[];
  readonly decisions: readonly Declaration[];
  readonly solver: Backend;
  readonly cases: CaseReader;
  readonly #remembered = new Map<string, Decided | Invalid>();
  #core: Core | undefined;

  constructor(core: Core) {
    bindMethods(this);
    this.#core = core;
    this.inputs = core.program.inputs.map(declarationOf);
    this.decisions = core.program.decisions.map(declarationOf);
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
    return this.resultOf(this.settle(values, new Deadline(budget)).outcomes);
  }

  /** Decides a case, and throws if it is invalid. */
  settle(values: Case, deadline: Deadline): Decided {
    deadline.at('deciding');
    const settled = this.#settle(this.cases.read(values), deadline);
    if ('broken' in settled) throw this.cases.invalid(values, settled.broken);
    return settled;
  }

  resultOf(outcomes: readonly Outcome[]): Result {
    const { program } = this.open();
    const decisions: Record<string, DecisionValue> = {};
    const because: Record<string, readonly Line[]> = {};
    const problems: Record<string, Problem> = {};
    for (let at = 0; at < outcomes.length; at++) {
      const { name, domain } = program.decisions[at]!;
      const { cell, lines, inputs = [] } = outcomes[at]!;
      setOwn(decisions, name, cell < 0 ? null : (domain.valueIn(cell) as DecisionValue));
      setOwn(because, name, cell < 0 ? [] : lines.slice());
      if (cell >= 0) continue;
      const kind = KINDS[cell as keyof typeof KINDS];
      setOwn(problems, name, {
        kind,
        statements: lines.slice(),
        inputs: inputs.map((input) => program.inputs[input]!.name),
      });
    }
    return { decisions, because, problems };
  }

  dispose(): void {
    this.#core?.specificity.dispose();
    this.#core = undefined;
    this.#remembered.clear();
  }

  [Symbol.dispose](): void {
    this.dispose();
  }

  #settle(filling: Filling, deadline: Deadline): Decided | Invalid {
    const core = this.open();
    const { evaluator, program } = core;
    // The decisions come after the inputs, and have no cells yet.
    if (filling.indexOf(MISSING) === program.inputs.length) {
      const broken = evaluator.broken(filling);
      return broken
        ? { broken: [broken] }
        : { outcomes: evaluator.decideAll(filling, deadline), filling };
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
