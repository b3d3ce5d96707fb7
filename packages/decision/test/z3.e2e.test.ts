// On unbounded numbers no oracle can try every case, so Z3 is the referee.
import { check, compileRules, diff, prove } from '@klm/decision';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forAll } from '../../../test/support/cases.js';
import { inTurn } from './engines.js';
import { makers, streamOf, writer } from './random-sums.js';
import { referee, term } from './z3.js';

const compile = inTurn();
const HEAD = [
  'input x: integer',
  'input y: integer',
  'input p: number',
  'input q: number',
  'input b',
];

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
