/// <reference lib="esnext.disposable" preserve="true" />
import { bindMethods, Deadline, misuse } from '@klm/common';
import type { Backend, SolverChoice } from '@klm/sat';
import { loadEngine } from '@klm/sat/internal';
import type { Budget, Diagnostic, Value, ValueType } from '@klm/syntax';
import { toRules } from '@klm/syntax/internal';
import { CaseReader } from './evaluation/case.js';
import type { Case } from './evaluation/case.js';
import { Core } from './evaluation/core.js';
import { plainDecider } from './evaluation/decider.js';
import type { Result } from './evaluation/result.js';
import type { Verdict } from './evaluation/verdict.js';
import { warnOfLetterCase } from './program/letter-case.js';
import { Program } from './program/program.js';
import type { Variable } from './program/statements.js';
import { fastDeciders } from './shortcuts/fast-decider.js';
import type { Deciders } from './shortcuts/fast-decider.js';

/** Options for compiling a rule set. The budget covers compiling; later calls take their own. */
export interface RuleSetOptions extends Budget {
  /** The SAT back-end. By default, short searches run on DPLL and hard ones on CaDiCaL. */
  readonly solver?: SolverChoice | undefined;
  /** With `false`, there is no index and no memory of cases, and the back-end gets every question. */
  readonly shortcuts?: boolean | undefined;
}

/** An `input` or a `decide` line. */
export interface Declaration {
  /** The name that it declares. */
  readonly name: string;
  /** The type of its values. A decision of type `integer` or `number` is an amount. */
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

interface Open extends Deciders {
  readonly core: Core;
}

export class CompiledRules implements RuleSet {
  readonly inputs: readonly Declaration[];
  readonly decisions: readonly Declaration[];
  readonly warnings: readonly Diagnostic[];
  readonly solver: Backend;
  readonly cases: CaseReader;
  readonly #unlimited = new Deadline();
  #open: Open | undefined;

  constructor(core: Core) {
    bindMethods(this);
    this.cases = new CaseReader(core.program);
    const deciders = core.engine.shortcuts
      ? fastDeciders(core, this.cases)
      : { decider: plainDecider(core) };
    this.#open = { core, ...deciders };
    this.inputs = core.program.inputs.map(declarationOf);
    this.decisions = core.program.decisions.map(declarationOf);
    this.warnings = core.program.text.diagnostics;
    this.solver = core.engine.backend;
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
    return this.#opened().core;
  }

  decide(values: Case, budget?: Budget): Result {
    const deadline = budget === undefined ? this.#unlimited : new Deadline(budget);
    const { core, quickResult } = this.#opened();
    deadline.at('deciding');
    return quickResult?.(values) ?? core.results.of(this.#settle(values, deadline));
  }

  /** Decides a case, and throws if it is invalid. */
  settle(values: Case, deadline: Deadline): readonly Verdict[] {
    return this.#settle(values, deadline);
  }

  dispose(): void {
    this.#open?.core.specificity.dispose();
    this.#open = undefined;
  }

  [Symbol.dispose](): void {
    this.dispose();
  }

  #settle(values: Case, deadline: Deadline): readonly Verdict[] {
    deadline.at('deciding');
    const { verdicts, broken } = this.#opened().decider(this.cases.read(values), deadline);
    if (broken) throw this.cases.invalid(values, broken);
    return verdicts;
  }

  #opened(): Open {
    if (!this.#open) throw new Error('This rule set has been disposed.');
    return this.#open;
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
  const program = new Program(toRules(source, deadline, warnOfLetterCase), deadline);
  return new CompiledRules(new Core(program, await loadEngine(options)));
}
