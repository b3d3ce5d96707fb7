import { expect, test } from 'vitest';
import { workbook } from '../../../packages/cases/test/workbooks.js';
import { example, klm, PENGUINS } from './klm.js';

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
