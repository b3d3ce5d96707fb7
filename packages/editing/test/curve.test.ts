import { compileRules } from '@klm/decision';
import { curveOf, landmarksOf } from '@klm/editing';
import { expect, test } from 'vitest';

async function curve(lines, { type = 'number', values = {}, to = 1000 } = {}) {
  const text = `input pay: ${type}\ninput rich\ndecide tax: number\n${lines}`;
  const landmarks = landmarksOf(text, 'pay');
  const plot = { amount: 'tax', input: 'pay', from: 0, to, landmarks };
  return curveOf(await compileRules(text, { solver: 'dpll' }), values, plot, {});
}

test('each sample is the amount there, and a bend is no jump', async () => {
  const { samples, jumps } = await curve('tax = 0.5 * max(0, pay - 333)');
  expect(samples.length).toBeGreaterThan(200);
  for (const [pay, tax] of samples) expect(tax).toBeCloseTo(0.5 * Math.max(0, pay - 333), 9);
  expect(jumps).toEqual([]);
});

test('a cliff is found where the text has no number for it', async () => {
  const { jumps } = await curve('true |~ tax = 0\n3 * pay > 1000 |~ tax = 0.1 * pay');
  expect(jumps).toEqual([
    [
      [333.33, 0],
      [333.34, 33.334],
    ],
  ]);
});

test('a single value that differs is seen, in a long range', async () => {
  const { jumps } = await curve('true |~ tax = 1\npay = 7777 |~ tax = 9', {
    type: 'integer',
    to: 1e6,
  });
  expect(jumps.flat().join(' ')).toBe('7776,1 7777,9 7777,9 7778,1');
});

test('an invalid or undecided case has no amount, and what it lacks is named', async () => {
  const lines = 'pay >= 100\ntrue |~ tax = 1\npay > 500 && rich |~ tax = 2';
  const { samples, jumps, missing } = await curve(lines);
  for (const [pay, tax] of samples) expect(tax).toBe(pay >= 100 && pay <= 500 ? 1 : null);
  expect([jumps, missing]).toEqual([[], ['rich']]);
});
