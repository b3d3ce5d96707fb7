// On unbounded numbers no oracle can try every case, so Z3 is the referee.
import { check, compileRules, diff, prove } from '@klm/decision';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { init } from 'z3-solver';
import { forAll } from '../../../test/support/cases.js';
import { inTurn } from './engines.js';
import { makers, streamOf, writer } from './random-sums.js';

const { Z3, em } = await init();
Z3.global_param_set('rlimit', '2000000');
const context = Z3.mk_context(Z3.mk_config());
afterAll(() => em.PThread.terminateAllThreads());

const compile = inTurn();
const HEAD = [
  'input x: integer',
  'input y: integer',
  'input p: number',
  'input q: number',
  'input b',
];

/** In SMT-LIB. */
function term(one) {
  if (typeof one === 'number') return one < 0 ? `(- ${term(-one)})` : one.toFixed(1);
  if (!Array.isArray(one)) return /^[xy]$/.test(one) ? `(to_real ${one})` : String(one);
  const [sign, ...operands] = one;
  const [a, b] = operands.map(term);
  if (sign === 'let') return a;
  if (sign === 'count') return `(+ (ite ${a} 1.0 0.0) (ite ${b} 1.0 0.0))`;
  if (sign === 'round')
    return `(/ (whole (* ${a} ${term(10 ** operands[1])})) ${term(10 ** operands[1])})`;
  const names = {
    '!': 'not',
    '&&': 'and',
    '||': 'or',
    '!=': 'distinct',
    min: 'least',
    max: 'most',
    floor: 'down',
    ceil: 'up',
  };
  return `(${names[sign] ?? sign} ${a} ${b ?? ''})`;
}

/** Whether some formula can hold: `sat`, `unsat` or `unknown`. */
async function referee(definitions, formula) {
  const script = `(declare-const x Int) (declare-const y Int) (declare-const p Real) (declare-const q Real) (declare-const b Bool)
    (define-fun down ((n Real)) Real (to_real (to_int n)))
    (define-fun up ((n Real)) Real (- (down (- n))))
    (define-fun whole ((n Real)) Real (ite (>= n 0.0) (down (+ n 0.5)) (up (- n 0.5))))
    (define-fun least ((m Real) (n Real)) Real (ite (< m n) m n))
    (define-fun most ((m Real) (n Real)) Real (ite (> m n) m n))
    ${definitions} (assert ${formula})`;
  const solver = Z3.mk_solver(context);
  Z3.solver_inc_ref(context, solver);
  Z3.solver_from_string(context, solver, script);
  expect(Z3.get_error_code(context)).toBe(0);
  const answer = await Z3.solver_check(context, solver);
  Z3.solver_dec_ref(context, solver);
  return ['unsat', 'unknown', 'sat'][answer + 1];
}

/** An ordered amount, which is a chain of if-then-else, and an expectation about it. */
function caseFrom(seed) {
  const below = streamOf(seed);
  const inputs = makers(below, { numbers: ['x', 'y', 'p', 'q'], flags: ['b'], isLinear: true });
  const all = makers(below, { numbers: ['x', 'p', 'm', 'm'], flags: ['b'], isLinear: true });
  const rule = () => [inputs.condition(1), inputs.sum(2)];
  const rules = [rule(), rule(), [true, inputs.sum(1)]];
  const premise = ['&&', all.condition(1), ['&&', all.condition(0), all.condition(0)]];
  return {
    rules,
    edited: rules.with(1, [['&&', rules[1][0], inputs.condition(0)], rules[1][1]]),
    premise,
    conclusion: all.condition(1),
  };
}

const amountOf = (name, rules) =>
  `(define-fun ${name} () Real ${rules.reduceRight((rest, [when, sum]) => `(ite ${term(when)} ${term(sum)} ${rest})`, '0.0')})`;

function textOf(rules, more = () => []) {
  const { write, definitions } = writer();
  const lines = rules.map(([when, sum]) => `${write(when)} |~ m = ${write(sum)}`);
  return [...lines, ...HEAD, 'decide m: number', 'ordered m', ...more(write), ...definitions].join(
    '\n',
  );
}

test('expectations, dead rules and diffs agree with Z3, and decide confirms each example', async () => {
  const tally = { sat: 0, unsat: 0, unknown: 0, 'not settled': 0 };
  /** Only a solution that is no decimal may be left unsettled, and so there must be a solution. */
  function agree(own, theirs, text) {
    tally[own === 'not settled' ? own : theirs]++;
    if (theirs !== 'unknown') expect(own === 'not settled' ? 'sat' : own, text).toBe(theirs);
  }
  await forAll(
    fc.noShrink(fc.nat()).map(caseFrom),
    100,
    async ({ rules, edited, premise, conclusion }) => {
      const claim = ['=>', premise, conclusion];
      const text = textOf(rules, (write) => [`expect ${write(claim)}`]);
      const definitions = amountOf('m', rules) + amountOf('n', edited);
      using compiled = await compile(text);

      const [{ passed, vacuous, settled, example }] = prove(compiled).results;
      const canFail = await referee(definitions, `(not ${term(claim)})`);
      if (settled === false) agree('not settled', await referee(definitions, term(premise)), text);
      else agree(passed || vacuous ? 'unsat' : 'sat', canFail, text);
      if (!passed && example) {
        using confirming = await compileRules(
          textOf(rules, (write) => ['decide c', `c <=> ${write(claim)}`]),
        );
        expect(confirming.decide(example).decisions.c, text).toBe(false);
      }

      const { findings, unsettled = [] } = check(compiled, { max: Infinity });
      const isAbout = ({ statements }) => statements[0].line === 2;
      const isDead = findings.some(isAbout) ? 'unsat' : 'sat';
      agree(
        unsettled.some(isAbout) ? 'not settled' : isDead,
        await referee('', `(and (not ${term(rules[0][0])}) ${term(rules[1][0])})`),
        text,
      );

      using other = await compile(textOf(edited));
      const { same, changes } = diff(compiled, other);
      const differs = changes.length > 0 ? 'sat' : 'not settled';
      agree(same ? 'unsat' : differs, await referee(definitions, '(distinct m n)'), text);
      for (const change of changes)
        expect(other.decide(change.example).decisions.m).not.toBe(
          compiled.decide(change.example).decisions.m,
        );
    },
  );
  expect(Math.min(tally.sat, tally.unsat)).toBeGreaterThan(
    5 * (tally.unknown + tally['not settled']),
  );
});
