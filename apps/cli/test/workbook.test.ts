import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { claiming, workbook } from '../../../packages/cases/test/workbooks.js';
import { heavyTest } from '../../../test/support/effort.js';
import { file, klm, PENGUINS } from './klm.js';

const example = (name) => PENGUINS.replace('penguins.klm', name);
const hasOffice = spawnSync('sh', ['-c', 'command -v soffice']).status === 0;
if (!hasOffice && process.env.KLM_REQUIRE_TOOLS)
  throw new Error('There is no LibreOffice on PATH.');

test.runIf(hasOffice)('a workbook saved by LibreOffice gives the results of its clean CSV', () => {
  const sheet = file(readFileSync(example('benefits.csv')), 'cases.csv');
  const folder = dirname(sheet);
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`;
  const decide = (name) => klm(['decide', example('benefits.klm'), '--cases', join(folder, name)]);
  for (const kind of ['xlsx', 'ods'])
    execFileSync('soffice', [
      profile,
      '--headless',
      '--convert-to',
      kind,
      '--outdir',
      folder,
      sheet,
    ]);
  const expected = decide('cases.csv');
  expect([decide('cases.xlsx').stdout, expected.stdout]).toEqual([
    expected.stdout,
    expect.stringContaining('B-02'),
  ]);
  expect(decide('cases.ods')).toMatchObject({ status: 2, stderr: expect.stringContaining('.ods') });
});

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
  const run = (...args) => klm([...args, '--cases', '-', '--sheet', 'New'], { input }).stdout;
  const shop = example('shop.klm');
  expect(run('decide', shop)).toContain(',25,,discount: line 8');
  expect(run('test', shop)).toContain('Cases: 1 passed');
  expect(run('diff', shop, shop)).toContain('The same on 1 case');
  expect(run('conclude', PENGUINS)).toContain('"fly":true');
});

heavyTest(
  'a workbook that unpacks past the limit is refused in little memory, even if it lies',
  async () => {
    const spaces = new Uint8Array(2 ** 20).fill(32);
    const bomb = await workbook({ A: ReadableStream.from(Array(520).fill(spaces)) });
    const decide = (input) =>
      klm(['decide', example('shop.klm'), '--cases', '-'], { input, megabytes: 64, seconds: 5 });
    expect(decide(bomb)).toMatchObject({
      status: 3,
      stderr: expect.stringContaining('limit of 512 MB'),
    });
    const forged = claiming(bomb, 2 ** 20, 2 ** 20);
    expect(decide(forged)).toMatchObject({ status: 2, stderr: expect.stringContaining('damaged') });
  },
);
