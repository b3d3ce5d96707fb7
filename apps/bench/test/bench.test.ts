import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ladder, tower } from '@klm/generator';
import { expect, onTestFinished, test } from 'vitest';
import { runExperiment } from '../src/experiments.js';
import { disguisedTaxonomy, generatedInput, searchHeavy } from '../src/inputs.js';
import { median, outputOf } from '../src/measure.js';
import { Workloads } from '../src/workloads.js';

test('each kind of workload accepts the right output and refuses a wrong one', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'klm-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const make = new Workloads(folder);
  for (const workload of [
    make.query('', generatedInput('', { ranks: 3, statements: 12 })),
    make.rank('', disguisedTaxonomy(500)),
    make.rank('', searchHeavy(2, 10)),
    make.explain('', ladder(3), { count: 8, size: 6 }),
    make.worlds('', tower(3), 4),
  ]) {
    const json = outputOf([...workload.args, '--json']);
    expect(await workload.check(json)).toBeGreaterThanOrEqual(0);
    const wrong = json
      .replace('"entailed":true', '"entailed":false')
      .replace('"ranks":[[', '"ranks":[[0,');
    await expect(async () => workload.check(wrong)).rejects.toThrow();
  }
});

test('an experiment draws a line for each algorithm and size', async () => {
  const plots = await runExperiment({
    representation: 'cumulative',
    ranks: [2, 3],
    perRank: [1, 2],
  });
  expect([...plots.values()].map((svg) => svg.match(/<polyline/g).length)).toEqual([6, 6]);
  expect([...plots.values()].join()).not.toMatch(/NaN|Infinity/);
});

test('the median is the middle value', () => {
  expect([median([9, 1, 2]), median([1, 10, 2, 4])]).toEqual([2, 3]);
});
