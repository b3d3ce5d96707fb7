// Ages, bounded products and chains of roundings: each must be settled, and as Z3 says.
import { diff, prove } from '@klm/decision';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forAll } from '../../../test/support/cases.js';
import { tally } from '../../../test/support/tally.js';
import { inTurn } from './engines.js';
import { streamOf, writer } from './random-sums.js';
import { referee, term } from './z3.js';

const compile = inTurn();
const streams = fc.noShrink(fc.nat()).map(streamOf);
const { write } = writer();

/** `born` is the number YYYYMMDD, so that it compares as a date does. */
const BORN = `(declare-const year Int) (declare-const month Int) (declare-const day Int)
  (define-fun leap () Bool (and (= 0 (mod year 4)) (or (distinct 0 (mod year 100)) (= 0 (mod year 400)))))
  (define-fun last () Int (ite (= month 2) (ite leap 29 28) (ite (or (= month 4) (= month 6) (= month 9) (= month 11)) 30 31)))
  (assert (and (<= 0 year 9999) (<= 1 month 12) (<= 1 day last)))
  (define-fun born () Int (+ (* 10000 year) (* 100 month) day))
  (define-fun years ((from Int) (to Int)) Int (div (- to from) 10000))`;

const dateOf = (year, month, day) =>
  new Date(Date.UTC(year, month, day)).toISOString().slice(0, 10);
const digitsOf = (date) => date.replaceAll('-', '');

test('an age on a fixed day', async () => {
  const { note, atLeast } = tally();
  await forAll(streams, 120, async (below) => {
    const [year, month, day] = below(2)
      ? [2020 + below(8), 1, 27 + below(4)]
      : [2020 + below(8), below(12), 1 + below(31)];
    const [age, isBack, isSummed] = [1 + below(70), below(2) === 0, below(2) === 0];
    const fixed = dateOf(year, month, day);
    const edge = dateOf(isBack ? year - age : year + age, month, day + below(3) - 1);
    const operands = (date) => (isBack ? ['born', date] : [date, 'born']);
    const head = 'input born: date\ninput x: integer\n0 <= x <= 1\ndecide d\nd <=>';
    const years = `years(${operands(fixed).join(', ')})`;
    const texts = [
      `${head} ${isSummed ? `2 * ${years} + x >= ${2 * age}` : `${years} >= ${age}`}`,
      `${head} born ${isBack ? '<=' : '>='} ${edge}`,
    ];
    const { same, complete } = diff(await compile(texts[0]), await compile(texts[1]));
    const differs = `(distinct (>= (years ${operands(digitsOf(fixed)).join(' ')}) ${age}) (${isBack ? '<=' : '>='} born ${digitsOf(edge)}))`;
    const theirs = await referee(BORN, differs);
    note(theirs);
    if (theirs !== 'unknown')
      expect([complete, same], texts.join('\n')).toEqual([true, theirs === 'unsat']);
  });
  atLeast(25, ['sat', 'unsat']);
});

test('a product of bounded numbers', async () => {
  const { note, atLeast } = tally();
  await forAll(streams, 120, async (below) => {
    const [ps, qs] = [0, 1].map(() => [below(40) / 2 - 10, 11 + below(300)]);
    const shift = below(3);
    const corners = ps.flatMap((p) => qs.map((q) => (p + shift) * q));
    const slack = [0, 0, 0.5, -0.5, -20][below(5)];
    const product = ['*', ['+', 'p', shift], 'q'];
    const claim = below(2)
      ? ['<=', product, Math.max(...corners) + slack]
      : ['>=', product, Math.min(...corners) - slack];
    const bounds = [
      ['>=', 'p', ps[0]],
      ['<=', 'p', ps[1]],
      ['>=', 'q', qs[0]],
      ['<=', 'q', qs[1]],
    ];
    const text = [
      'input p: number',
      'input q: number',
      'decide d',
      'd',
      ...bounds.map(write),
      `expect ${write(claim)}`,
    ].join('\n');
    const { complete, results } = prove(await compile(text));
    const theirs = await referee('', `(and ${bounds.map(term).join(' ')} (not ${term(claim)}))`);
    note(theirs);
    if (theirs !== 'unknown')
      expect([complete, results[0].passed], text).toEqual([true, theirs === 'unsat']);
  });
  atLeast(25, ['sat', 'unsat']);
});

test('a chain of roundings', async () => {
  const { note, atLeast } = tally();
  await forAll(streams, 16, async (below) => {
    const rate = () => (6 + below(9)) / 10;
    const [first, rates] = [rate(), [rate(), rate(), rate()]];
    const chainOf = (start) =>
      [start, ...rates].reduce((sum, one) => ['round', ['+', ['*', sum, one], 0.3], 1], 'p');
    const chains = [chainOf(first), chainOf(Number((first + 0.1).toFixed(1)))];
    const [older, newer] = chains.map(
      (chain) => `input p: number\np >= 0\ndecide m: number\nm = ${write(chain)}`,
    );
    const { complete, changes } = diff(await compile(older), await compile(newer));
    expect([complete, changes.length], older).toEqual([true, 1]);
    const [{ example, within, direction }] = changes;
    const [before, after] = chains.map(term);
    const differs = `(>= p 0.0) (distinct ${before} ${after})`;
    const [, sign, bound] = /^p (>=?) ([\d.]+)$/.exec(within) ?? ['', '>=', '0'];
    const answers = [
      await referee('', `(and ${differs} (= p ${example.p.toFixed(6)}))`),
      await referee('', `(and ${differs} (not (${sign} p ${Number(bound).toFixed(6)})))`),
      direction
        ? await referee(
            '',
            `(and (>= p 0.0) (${direction === 'up' ? '>' : '<'} ${before} ${after}))`,
          )
        : 'unknown',
    ];
    answers.forEach((answer, at) => note(`${at} ${answer}`));
    expect(answers, older).toEqual([
      'sat',
      expect.stringMatching(/^un/),
      expect.stringMatching(/^un/),
    ]);
  });
  atLeast(6, ['0 sat', '1 unsat']);
});
