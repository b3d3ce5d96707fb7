import { expect, test } from 'vitest';
import { workbook } from '../../../packages/cases/test/workbooks.js';
import { example, file, klm, PENGUINS } from './klm.js';

test('each command that reads cases reads a workbook, from standard input too', async () => {
  const input = await workbook({
    Old: [
      ['member', 'bird'],
      [false, false],
    ],
    New: [
      ['member', 'age', 'discount', 'bird'],
      [true, 70, 25, true],
    ],
  });
  const run = async (...args) =>
    (await klm([...args, '--cases', '-', '--sheet', 'New'], { input })).stdout;
  const shop = example('shop.klm');
  expect(await run('decide', shop)).toContain(',25,,discount: line 8');
  expect(await run('test', shop)).toContain('Cases: 1 passed');
  expect(await run('diff', shop, shop)).toContain('The same on 1 case');
  expect(await run('conclude', PENGUINS)).toContain('"fly":true');
});

test('an expected amount is compared at the 15 digits that a workbook has', async () => {
  const rules = file('input x: number\ndecide part: number\npart = x / 7');
  const rows = [1, 10_000, 1e9].map((x) => [x, x / 7]);
  const input = await workbook({ A: [['x', 'part'], ...rows, [1, 0.142857142857144]] });
  const { stdout } = await klm(['test', rules, '--cases', '-'], { input });
  expect(stdout).toMatch(/3 passed, 1 failed/);
});
