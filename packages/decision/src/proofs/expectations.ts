// The `expect` and `reject` lines, proved over all valid cases. A test of a decision that has no value
// is neither true nor false, so each formula has one gate for being true and one for being false.
import type { Literal } from '@klm/sat';
import type { Budget, Expectation, Formula } from '@klm/syntax';
import { Deadline, fold, materialOf } from '@klm/syntax/internal';
import { FALSE, Logic, TRUE } from '../encoding/logic.js';
import { known } from '../encoding/terms.js';
import type { Filling } from '../outcome.js';
import type { Test } from '../program.js';
import { CompiledRules, type RuleSet } from '../rule-set.js';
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
  /** Whether it fails because no case meets its antecedent. */
  readonly vacuous: boolean;
  /** Why it fails, if it does. */
  readonly message: string | null;
  /** A complete valid case that shows a failure, or that makes a rejected formula false. */
  readonly example: Example | null;
}

/** The result of {@link prove}. */
export interface Proved extends Completeness {
  /** In source order. */
  readonly results: readonly ExpectationResult[];
}

type Truth = readonly [isTrue: Literal, isFalse: Literal];

function truthOf(
  { logic, core }: Prover,
  formula: Formula,
  gateOf: (test: Test) => Literal,
): Truth {
  const negated = ([isTrue, isFalse]: Truth): Truth => [isFalse, isTrue];
  const all = (parts: Truth[]): Truth => [
    logic.and(parts.map(([gate]) => gate)),
    logic.or(parts.map(([, gate]) => gate)),
  ];
  const any = (parts: Truth[]): Truth => negated(all(parts.map(negated)));
  const differ = (a: Truth, b: Truth): Truth => any([all([a, negated(b)]), all([negated(a), b])]);
  return fold<Truth>(formula, (node, parts) => {
    switch (node.kind) {
      case 'constant':
        return node.value ? [TRUE, FALSE] : [FALSE, TRUE];
      case 'atom':
        return [
          gateOf(core.program.testOf(node.name, true)),
          gateOf(core.program.testOf(node.name, false)),
        ];
      case 'not':
        return negated(parts[0]!);
      case 'and':
        return all(parts);
      case 'or':
        return any(parts);
      case 'implies':
        return any([negated(parts[0]!), parts[1]!]);
      case 'xor':
        return parts.reduce(differ);
      case 'iff':
        return parts.reduce((a, b) => negated(differ(a, b)));
    }
  });
}

function run(prover: Prover, { query, entailed, line, text }: Expectation): ExpectationResult {
  const { logic, circuit, space, core } = prover;
  const whole = materialOf(query);
  const antecedent: Formula =
    whole.kind === 'implies' ? whole.premise : { kind: 'constant', value: true };
  const mentioned = core.program.mentionsOf(antecedent);
  const fallen = core.program.inputs.filter(
    ({ index, fallback }) => fallback !== undefined && !mentioned.includes(index),
  );
  const given =
    query.kind === 'defeasible' ? space.fallenBack(fallen.map(({ index }) => index)) : [];
  const inAnyCase = (formula: Formula): Truth =>
    truthOf(prover, formula, (test) => circuit.test(test));
  const inCase = (filling: Filling): Truth =>
    truthOf(prover, whole, ({ variable, cells }) => known(filling[variable]!).within(cells));
  const result = { line, text, passed: false, vacuous: false, message: null, example: null };

  const [meets] = inAnyCase(antecedent);
  if (!logic.admits([meets, ...given])) {
    const proviso =
      given.length > 0 && logic.admits([meets])
        ? ', once the other inputs take their fallbacks'
        : '';
    return {
      ...result,
      vacuous: true,
      message: `No valid case meets its condition${proviso}, so it tests nothing.`,
    };
  }
  const [isTrue, isFalse] = inAnyCase(whole);
  if (logic.admits([isFalse, ...given])) {
    const witness = prover.witness(isFalse, (filling) => inCase(filling)[1] === TRUE, given);
    return {
      ...result,
      passed: !entailed,
      message: entailed ? `It is false ${when(witness)}.` : null,
      example: witness.example,
    };
  }
  if (!entailed) {
    const { example } = prover.witness(meets, (filling) => inCase(filling)[1] === FALSE, given);
    return { ...result, message: 'No case makes it false.', example };
  }
  if (!logic.admits([-isTrue, ...given])) return { ...result, passed: true };
  const witness = prover.witness(-isTrue, (filling) => inCase(filling)[0] === FALSE, given);
  return {
    ...result,
    message: `It rests on a decision that has no value ${when(witness)}.`,
    example: witness.example,
  };
}

/** Proves a rule set's `expect` and `reject` lines. A spent budget leaves the rest out, and fails none. */
export function prove(rules: RuleSet, budget?: Budget): Proved {
  const deadline = new Deadline(budget);
  const own = CompiledRules.of(rules);
  const { program, engine } = own.open();
  const { expectations } = program.text;
  const results: ExpectationResult[] = [];
  const timedOut = runsOutOfTime(() =>
    Logic.during(engine.backend, deadline, (logic) => {
      const prover = new Prover(own, logic);
      prover.keepConstraints();
      for (const expectation of expectations) {
        deadline.at('testing', results.length, expectations.length);
        results.push(run(prover, expectation));
      }
    }),
  );
  return { results, complete: !timedOut, timedOut };
}
