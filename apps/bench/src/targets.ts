// The speed targets, and the work that the shortcuts do not help with.
import { deepStrictEqual } from 'node:assert';
import { taxonomy } from '@klm/generator';
import { createReasoner } from '@klm/ranking';
import { baseRank, loadSolver } from '@klm/ranking/textbook';
import { parse } from '@klm/syntax';
import { timeHardQueries } from './c-inference.js';
import { EXAMPLE, timeCases } from './cases.js';
import { timeExplanations } from './explanations.js';
import { grid, random, type Input } from './inputs.js';
import { figure, table } from './markdown.js';
import { median, outputOf, runProbed, timeCall, timeProcesses } from './measure.js';
import { suite } from './suite.js';
import type { Times } from './summary.js';
import { timeWarm } from './warm.js';
import type { Workloads } from './workloads.js';

interface Result {
  readonly name: string;
  readonly ms: number;
  readonly megabytes: number;
  readonly calls: number;
}

/** Ranking in this process, warm, against BaseRank on CaDiCaL. */
async function againstBaseline(input: Input): Promise<{ ratio: number; text: string }> {
  const base = parse(input.text);
  const fast = await timeCall(() => createReasoner(base));
  const solver = await loadSolver('cadical');
  const slow = await timeCall(() => {
    const before = solver.calls;
    return { ...baseRank(solver, base), calls: solver.calls - before };
  });
  deepStrictEqual(fast.value.ranks, slow.value.ranks);
  const rows = [
    [
      'Baseline: textbook BaseRank on CaDiCaL',
      figure(slow.ms),
      slow.value.calls.toLocaleString('en'),
    ],
    ['`createReasoner`', figure(fast.ms), String(fast.value.solver.calls)],
  ];
  const text = table([`Ranking ${input.name} in process`, 'Median ms', 'Solver calls'], rows);
  return { ratio: slow.ms / fast.ms, text };
}

export interface BaseFigures {
  /** Every target and command. */
  readonly text: string;
  /** Ranking, beside the textbook procedure. */
  readonly baseline: string;
  readonly times: Times;
}

export async function measureTargets(make: Workloads, rounds: number): Promise<BaseFigures> {
  const entries = Object.entries(suite(make));
  const quick = entries.map(([, workload]) => workload).filter(({ isSlow }) => !isSlow);
  const references = [['-e', '0'], make.reading(taxonomy(100_000))];
  const [bare, reading, ...times] = timeProcesses(
    [...references, ...quick.map(({ args }) => args)],
    rounds,
  );
  const results = new Map<string, Result>();
  for (const [key, workload] of entries) {
    const calls = await workload.check(outputOf([...workload.args, '--json']));
    const probed = runProbed(workload.args);
    results.set(key, {
      name: workload.name,
      ms: workload.isSlow ? probed.ms : times[quick.indexOf(workload)]!,
      megabytes: probed.megabytes,
      calls,
    });
  }
  const baseline = await againstBaseline(grid());

  const of = (key: string): Result => results.get(key)!;
  const row = (name: string, value: number, target: string, met: boolean): string[] => [
    name,
    figure(value),
    target,
    met ? 'yes' : '**no**',
  ];
  const ratio = (key: string, unit: string, ms: number, most: number): string[] =>
    row(`${of(key).name} / ${unit}`, of(key).ms / ms, `≤ ${most}`, of(key).ms / ms <= most);
  const inS = (key: string, most: number): string[] => ratio(key, 'S', of('start').ms, most);
  const memory = (key: string, most: number): string[] =>
    row(`${of(key).name}: peak MB`, of(key).megabytes, `≤ ${most}`, of(key).megabytes <= most);
  const targets = [
    ratio('start', '`node -e 0`', bare!, 3),
    inS('grid', 2.5),
    row(
      `Baseline / ranking ${grid().name} in process`,
      baseline.ratio,
      '≥ 300',
      baseline.ratio >= 300,
    ),
    inS('mixed', 10),
    inS('rational', 2.5),
    inS('lexicographic', 10),
    inS('systemW', 25),
    inS('tower', 4),
    ratio('large', 'taxonomy(10,000)', of('small').ms, 12),
    ratio('large', 'reading it', reading!, 3),
    memory('large', 700),
    ratio('yes', 'ranking it', of('large').ms, 1.3),
    ratio('no', 'ranking it', of('large').ms, 1.3),
    inS('ladder', 10),
    inS('firstTen', 3),
    inS('worlds', 20),
    memory('worlds', 600),
    ratio('conclude', 'ranking it', of('large').ms, 1.5),
    ratio('concludeLex', 'ranking it', of('large').ms, 1.5),
    ratio('impacts', 'ranking it', of('small').ms, 1.5),
    inS('overrides', 5),
    ratio('noClash', 'ranking it', of('small').ms, 2),
    ratio('clashes', 'ranking taxonomy(10,000)', of('small').ms, 2),
    inS('towerDiagram', 4),
    inS('gridDiagram', 4),
    inS('smallDiagram', 12),
    memory('smallDiagram', 400),
    inS('shuffledDiagram', 12),
    memory('shuffledDiagram', 400),
    inS('randomDiagram', 30),
    inS('strict', 6),
    inS('never', 6),
    inS('strictLarge', 60),
    memory('strictLarge', 700),
    inS('neverLarge', 60),
    memory('neverLarge', 700),
    inS('disjunctive', 6),
    ratio('disjunctiveLarge', 'tower(1000)', of('disjunctive').ms, 12),
    inS('complex', 8),
    ratio('complexLarge', '10,000', of('complex').ms, 12),
    inS('gridBasic', 6),
    inS('gridMinimal', 6),
    inS('towerLex', 8),
    inS('towerW', 8),
  ];
  for (const input of [random(100, 100), random()]) {
    for (const closure of ['basic-relevant', 'minimal-relevant'] as const) {
      const explained = await timeExplanations(input, closure, 30 * of('start').ms);
      const late = explained.filter((ms) => ms === Infinity).length;
      const name = `${input.name}, ${closure}: queries not explained within 30 S`;
      targets.push(row(name, late, '0', late === 0));
    }
  }
  const warm = await timeWarm(random());
  for (const { closure, ms, baselineMs } of warm) {
    if (baselineMs === undefined) continue;
    const name = `${random().name}, warm, ${closure} / the baseline checkout`;
    targets.push(row(name, ms / baselineMs, '≤ 0.33', ms / baselineMs <= 1 / 3));
  }
  const hard = timeHardQueries().map((ms) => ms / of('start').ms);
  if (hard.length > 0) {
    const name = `c-inference, ${hard.length} hard queries`;
    targets.push(row(`${name}: median / S`, median(hard), '≤ 3', median(hard) <= 3));
    targets.push(row(`${name}: slowest / S`, Math.max(...hard), '≤ 200', Math.max(...hard) <= 200));
  }
  for (const closure of ['rational', 'lexicographic'] as const) {
    const { given, queries } = await timeCases(closure);
    const name = `10,000 cases on ${EXAMPLE}, ${closure}: two queries an atom / a situation`;
    targets.push(row(name, queries / given, '≥ 10', queries / given >= 10));
  }
  const commands = [
    ['`node -e 0`', figure(bare!), '', ''],
    ['taxonomy(100,000), read only', figure(reading!), '', ''],
    ...[...results.values()].map((r) => [
      r.name,
      figure(r.ms),
      figure(r.megabytes),
      r.calls.toLocaleString('en'),
    ]),
  ];
  const text = [
    '### Targets',
    table(['Ratio or size', 'Measured', 'Target', 'Met'], targets),
    '### Whole commands',
    table(['Work', 'Median ms', 'Peak MB', 'Solver calls'], commands),
    table(
      [`${random().name}, ranked and ten queries, warm`, 'Median ms'],
      warm.map(({ closure, ms }) => [closure, figure(ms)]),
    ),
  ].join('\n\n');
  const timeByKey = new Map([...results].map(([key, { ms }]) => [key, ms]));
  return { text, baseline: baseline.text, times: timeByKey };
}
