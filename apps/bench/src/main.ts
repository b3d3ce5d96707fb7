import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir, totalmem } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { runExperiment, type Experiment } from './experiments.js';
import { measureOntologies } from './ontologies/report.js';
import { measureRules } from './rules/report.js';
import { measureSearches } from './searches.js';
import { summary } from './summary.js';
import { measureTargets } from './targets.js';
import { Workloads } from './workloads.js';

const EXPERIMENTS: readonly Experiment[] = [
  { representation: 'worlds', ranks: Array.from({ length: 15 }, (_, i) => i + 1), perRank: [1] },
  {
    representation: 'cumulative',
    ranks: Array.from({ length: 10 }, (_, i) => 10 * (i + 1)),
    perRank: [2, 10],
  },
];
const FIGURES = /(<!-- figures -->)[^]*(<!-- end of figures -->)/;

const { values } = parseArgs({
  options: {
    rounds: { type: 'string', default: '15' },
    'skip-plots': { type: 'boolean' },
    publish: { type: 'boolean' },
  },
});
const rounds = Number(values.rounds);
if (!Number.isInteger(rounds) || rounds < 1)
  throw new RangeError('--rounds takes a whole number from 1.');
const out = fileURLToPath(
  new URL(values.publish ? '../../../docs' : '../results', import.meta.url),
);

const scratch = mkdtempSync(join(tmpdir(), 'klm-bench-'));
try {
  console.error(`Timing each command ${rounds} times, then the baseline…`);
  const machine = `${cpus().length} cores (${cpus()[0]?.model}), ${Math.round(totalmem() / 2 ** 30)} GB`;
  const inputs = process.env.KLM_CORPUS ? 'the corpus' : 'generated bases in place of the corpus';
  const method = `Medians of ${rounds} runs on ${machine}, ${process.platform}, Node ${process.versions.node}, with ${inputs}.`;
  const rules = await measureRules(scratch, rounds);
  const bases = await measureTargets(new Workloads(scratch), rounds);
  const searches = await measureSearches(bases.times.get('start')!);
  const jobs = summary(new Map([...bases.times, ...rules.times]));
  const figures = [
    jobs,
    measureOntologies(scratch, Math.min(rounds, 3)),
    rules.peers,
    bases.baseline,
    method,
  ].join('\n\n');
  console.log([bases.text, searches, rules.commands, '### Summary', figures].join('\n\n'));
  if (values.publish) {
    const page = join(out, 'performance.md');
    const replace = (_: string, start: string, end: string): string =>
      [start, figures, end].join('\n\n');
    writeFileSync(page, readFileSync(page, 'utf8').replace(FIGURES, replace));
  }
} finally {
  rmSync(scratch, { recursive: true });
}

for (const experiment of values['skip-plots'] ? [] : EXPERIMENTS) {
  console.error(`Running the experiments on ${experiment.representation}…`);
  mkdirSync(join(out, 'plots'), { recursive: true });
  for (const [name, svg] of await runExperiment(experiment)) {
    writeFileSync(join(out, 'plots', name), svg);
    console.error(`Wrote ${join(out, 'plots', name)}`);
  }
}
