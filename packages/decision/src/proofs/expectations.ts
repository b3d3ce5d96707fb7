// The `expect` and `reject` lines, proved over all valid cases.
import { Deadline } from '@klm/common';
import type { Literal } from '@klm/sat';
import type { Budget, Expectation, Formula } from '@klm/syntax';
import { materialOf } from '@klm/syntax/internal';
import { FALSE, TRUE } from '../circuit/constants.js';
import { Logic } from '../circuit/logic.js';
import { Unknown } from '../circuit/terms.js';
import { truthOf } from '../circuit/truth.js';
import type { Truth } from '../circuit/truth.js';
import { settledOr } from '../circuit/unsettled.js';
import type { Unsettled } from '../circuit/unsettled.js';
import { passes } from '../evaluation/conditions.js';
import type { Run } from '../evaluation/core.js';
import { CompiledRules } from '../rule-set.js';
import type { RuleSet } from '../rule-set.js';
import { completenessOf } from './check.js';
import type { Completeness } from './check.js';
import { when } from './finding.js';
import { Prover, runsOutOfTime } from './prover.js';
import type { Example } from './space.js';

/** How one `expect` or `reject` line fared. */
export interface ExpectationResult {
  /** The line on which it stands. */
  readonly line: number;
  /** The whole line. */
  readonly text: string;
  /** Whether it was proved. */
  readonly passed: boolean;
  /** Only if it has neither a proof nor an example. It has then neither passed nor failed. */
  readonly settled?: false;
  /** Whether it fails because no case meets its antecedent. */
  readonly vacuous: boolean;
  /** Why it fails, if it does. */
  readonly message: string | null;
  /** Where it passes for a poor reason: what that is, and what to write instead. */
  readonly warnings: readonly string[];
  /** A complete valid case that shows a failure or the warning of an `expect`, or that makes a rejected formula false. */
  readonly example: Example | null;
}

/** The result of {@link prove}. */
export interface Proved extends Completeness {
  /** In source order. */
  readonly results: readonly ExpectationResult[];
}

type Findings = Partial<Omit<ExpectationResult, 'line' | 'text'>>;

class Trial {
  readonly #whole: Formula;
  readonly #antecedent: Formula;
  /** For a default: that the inputs which its antecedent does not mention take their fallbacks. */
  readonly #given: readonly Literal[];

  constructor(
    private readonly prover: Prover,
    private readonly expectation: Expectation,
  ) {
    const { program } = prover.core;
    const { query } = expectation;
    const whole = materialOf(query);
    this.#whole = whole;
    this.#antecedent = whole.kind === 'implies' ? whole.premise : { kind: 'constant', value: true };
    const mentioned = program.mentionsOf(this.#antecedent);
    const fallen = program.inputs
      .filter(({ index, fallback }) => fallback !== undefined && !mentioned.includes(index))
      .map(({ index }) => index);
    this.#given = query.kind === 'defeasible' ? prover.space.fallenBack(fallen) : [];
  }

  run(): Findings {
    const { prover } = this;
    const { logic } = prover;
    const given = this.#given;
    const [meets] = this.#inAnyCase(this.#antecedent);
    if (!logic.find([meets, ...given])) {
      const needsOthers = given.length > 0 && logic.mayHold([meets]);
      const proviso = needsOthers ? ', once the other inputs take their fallbacks' : '';
      const message = `No valid case meets its condition${proviso}, so it tests nothing.`;
      return { vacuous: true, message };
    }
    const [isTrue, isFalse] = this.#inAnyCase(this.#whole);
    const { entailed } = this.expectation;
    if (logic.mayHold([isFalse, ...given])) {
      const witness = prover.witness(isFalse, (run) => this.#in(run)[1] === TRUE, { given });
      const { example } = witness;
      if (entailed) return { message: `It is false ${when(witness)}.`, example };
      return {
        passed: true,
        example,
        ...settledOr(
          () => this.#doubtOfRejection(isTrue),
          () => ({}),
        ),
      };
    }
    if (!entailed) {
      const { example } = prover.witness(meets, (run) => this.#in(run)[1] === FALSE, { given });
      return { message: 'No case makes it false.', example };
    }
    if (!logic.mayHold([-isTrue, ...given]))
      return {
        passed: true,
        ...settledOr(
          () => this.#doubtOfProof(isFalse),
          () => ({}),
        ),
      };
    const witness = prover.witness(-isTrue, (run) => this.#in(run)[0] === FALSE, { given });
    const cause = prover.core.program.canFail(this.#whole) ? 'a decision or a sum' : 'a decision';
    const message = `It rests on ${cause} that has no value ${when(witness)}.`;
    return { message, example: witness.example };
  }

  #inAnyCase(formula: Formula): Truth {
    return this.prover.circuit.values.truth(formula);
  }

  #in({ valuation: { outcomes } }: Run): Truth {
    return truthOf(this.prover.circuit.values, this.#whole, (test) =>
      passes(test, outcomes) ? TRUE : FALSE,
    );
  }

  /** Whoever rejects a conjunction means that it never holds. */
  #doubtOfRejection(isTrue: Literal): Findings {
    const { query } = this.expectation;
    if (this.#whole.kind !== 'and' || !this.prover.logic.mayHold([isTrue])) return {};
    const witness = this.prover.witness(isTrue, (run) => this.#in(run)[0] === TRUE);
    const warning =
      `This says only that some case makes it false, and it is true ${when(witness)}. ` +
      `To say that it never is, write "expect !(${query.text})".`;
    return { warnings: [warning] };
  }

  /** A line that mentions a decision tests nothing if no values of the decisions could break it. */
  #doubtOfProof(isFalse: Literal): Findings {
    const { prover } = this;
    const { logic, circuit, core } = prover;
    const { program } = core;
    const decisions = program.mentionsOf(this.#whole).flatMap((at) => program.decisionAt(at) ?? []);
    if (decisions.length === 0) return {};
    const free = new Map(
      decisions.map((decision) => [decision.index, Unknown.of(logic, decision)]),
    );
    const [, canFail] = circuit.values.supposing(free).truth(this.#whole);
    if (logic.mayHold([canFail, ...this.#given])) return {};
    const lead = 'It holds whatever is decided, so it tests no rule.';
    if (!logic.mayHold([canFail])) return { warnings: [lead] };
    const advice = `${lead} Under "|~", the inputs that its condition does not mention take their fallbacks. For every case, write "=>"`;
    if (!logic.mayHold([isFalse])) return { warnings: [`${advice}.`] };
    const witness = prover.witness(isFalse, (run) => this.#in(run)[1] === TRUE);
    return { warnings: [`${advice}: that is false ${when(witness)}.`], example: witness.example };
  }
}

function resultOf(prover: Prover, expectation: Expectation): ExpectationResult {
  const { line, text } = expectation;
  const failure = { passed: false, vacuous: false, message: null, warnings: [], example: null };
  const findings = settledOr<Findings>(
    () => new Trial(prover, expectation).run(),
    (cause) => {
      const unsettled = cause.about(`line ${line} passes`, [{ line, text }]);
      prover.unsettled.push(unsettled);
      return { message: unsettled.message, settled: false };
    },
  );
  return { line, text, ...failure, ...findings };
}

/** Proves a rule set's `expect` and `reject` lines. A spent budget leaves the rest out, and fails none. */
export function prove(rules: RuleSet, budget?: Budget): Proved {
  const deadline = new Deadline(budget);
  const own = CompiledRules.of(rules);
  const { program, engine } = own.open();
  const { expectations } = program.text;
  const results: ExpectationResult[] = [];
  const unsettled: Unsettled[] = [];
  const timedOut = runsOutOfTime(() =>
    Logic.during(engine.backend, deadline, (logic) => {
      const prover = new Prover(own, logic, unsettled);
      prover.keepConstraints();
      for (const expectation of expectations) {
        deadline.at('testing', results.length, expectations.length);
        results.push(resultOf(prover, expectation));
      }
    }),
  );
  return { results, ...completenessOf(timedOut, unsettled) };
}
