// The speed targets, and the work that the shortcuts do not help with.
import { deepStrictEqual } from 'node:assert';
import { generateBase, generateQueries, ladder, taxonomy, tower } from '@klm/generator';
import { createReasoner } from '@klm/ranking';
import { baseRank, loadSolver } from '@klm/ranking/textbook';
import { parse } from '@klm/syntax';
import { timeHardQueries } from './c-inference.js';
import { EXAMPLE, timeCases } from './cases.js';
import {
  disguisedTaxonomy,
  disjunctiveTower,
  grid,
  random,
  searchHeavy,
  taxonomyWithClashes,
  type Input,
} from './inputs.js';
import { figure, table } from './markdown.js';
import { median, outputOf, peakMegabytes, timeCall, timeProcesses } from './measure.js';
import type { Workload, Workloads } from './workloads.js';

interface Result {
  readonly name: string;
  readonly ms: number;
  readonly megabytes: number;
  readonly calls: number;
}

function suite(make: Workloads): Record<string, Workload> {
  const [onGrid, onRandom] = [grid(), random()];
  const mixed = { ...onGrid, queries: generateQueries(onGrid.text, { count: 10_000 }).join('\n') };
  const large = taxonomy(100_000);
  const small = taxonomy(10_000);
  // The last class on the highest rank inherits the root's own default.
  const exception = small.queries[2]!.query.split(' ')[0]!;
  const nonHorn = generateBase({ ranks: 20, statements: 10_000, complexity: 4 });
  const heavy = searchHeavy(20, 2000);
  const all = { max: Infinity, count: 1024, size: 20 };
  return {
    start: make.query('S: one statement', { name: '', text: 'a |~ b', queries: 'a |~ b' }),
    grid: make.query(`${onGrid.name} and its queries`, onGrid),
    mixed: make.query(`${onGrid.name}, 10,000 mixed queries`, mixed),
    rational: make.query(`${onRandom.name}, rational`, onRandom),
    lexicographic: make.query(`${onRandom.name}, lexicographic`, onRandom, 'lexicographic'),
    systemW: make.query(`${onRandom.name}, System W`, onRandom, 'system-w'),
    tower: make.rank('tower(1000)', tower(1000)),
    small: make.rank('taxonomy(10,000)', small),
    large: make.rank('taxonomy(100,000)', large),
    yes: make.explain('taxonomy(100,000), a yes explained', large, { query: 2, count: 1 }),
    no: make.explain('taxonomy(100,000), a no explained', large, { query: 3, count: 0 }),
    ladder: make.explain('ladder(10), all 1,024 justifications', ladder(10), all),
    firstTen: make.explain('ladder(200), the first ten', ladder(200), { count: 10, size: 400 }),
    worlds: make.worlds('tower(25), 26 atoms, as worlds', tower(25), 26),
    conclude: make.conclude('taxonomy(100,000), all conclusions', large, 'rational'),
    concludeLex: make.conclude(
      'taxonomy(100,000), all conclusions, lexicographic',
      large,
      'lexicographic',
    ),
    noClash: make.clashes('taxonomy(10,000), shown to have no clash', small, 0),
    clashes: make.clashes(
      'taxonomy(10,000) with rivals, ten clashes',
      taxonomyWithClashes(10_000),
      10,
    ),
    impacts: make.known(
      'taxonomy(10,000), a c-inference that needs the search',
      small.text,
      `${exception} |~ f0`,
      'c-inference',
      true,
    ),
    disguised: make.rank('taxonomy(100,000), shuffled and negated', disguisedTaxonomy(100_000)),
    disjunctive: make.rank('tower(1000), made non-Horn', disjunctiveTower(1000)),
    nonHorn: make.rank('non-Horn, 10,000 statements on 20 ranks', nonHorn),
    nonHornDpll: make.rank('non-Horn, 10,000 statements on 20 ranks', nonHorn, 'dpll'),
    heavy: make.rank('2,000 statements tied to 3-SAT', heavy),
    heavyDpll: make.rank('2,000 statements tied to 3-SAT', heavy, 'dpll'),
    rationalDpll: make.query(`${onRandom.name}, rational`, onRandom, 'rational', 'dpll'),
    lexicographicDpll: make.query(
      `${onRandom.name}, lexicographic`,
      onRandom,
      'lexicographic',
      'dpll',
    ),
    ladderDpll: make.explain('ladder(10), all 1,024 justifications', ladder(10), all, 'dpll'),
  };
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

export async function measureTargets(make: Workloads, rounds: number): Promise<string> {
  const entries = Object.entries(suite(make));
  const references = [['-e', '0'], make.reading(taxonomy(100_000))];
  const [bare, reading, ...times] = timeProcesses(
    [...references, ...entries.map(([, w]) => w.args)],
    rounds,
  );
  const results = new Map<string, Result>();
  for (const [index, [key, workload]] of entries.entries()) {
    const calls = await workload.check(outputOf([...workload.args, '--json']));
    results.set(key, {
      name: workload.name,
      ms: times[index]!,
      megabytes: peakMegabytes(workload.args),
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
    ratio('noClash', 'ranking it', of('small').ms, 2),
    ratio('clashes', 'ranking taxonomy(10,000)', of('small').ms, 2),
  ];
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
  return [
    '### Targets',
    table(['Ratio or size', 'Measured', 'Target', 'Met'], targets),
    '### Whole commands',
    table(['Work', 'Median ms', 'Peak MB', 'Solver calls'], commands),
    baseline.text,
  ].join('\n\n');
}
