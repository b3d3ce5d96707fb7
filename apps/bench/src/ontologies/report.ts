// The figures for ontologies.
import { deepStrictEqual, ok } from 'node:assert';
import { spawnSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { figure, table } from '../markdown.js';
import { KLM, median, runOnce, timeProcesses } from '../measure.js';
import { anatomy, inFunctionalSyntax, inRdfXml, type Anatomy } from './anatomy.js';

interface Row {
  readonly name: string;
  /** The slowest of these counts. */
  readonly commands: readonly (readonly string[])[];
  readonly target?: number | undefined;
  /** Konclude's input, where it has the same work to do. */
  readonly peer?: string;
}

interface Ranked {
  readonly infinite: readonly { readonly text: string }[];
}

interface Checked {
  readonly findings: readonly { readonly name?: string }[];
}

const AS_DEFAULTS = ['--defeasible', 'subclass'];
const SIZES = [
  { size: 1000, empties: 0 },
  { size: 10_000, empties: 0, target: 40 },
  { size: 100_000, empties: 0 },
  { size: 10_000, empties: 4000, target: 100 },
];
const MAX_CHECKED = 10_000;

const outputOf = <Output>(args: readonly string[]): Output =>
  JSON.parse(runOnce([...args, '--json']).stdout) as Output;

function checkRanks(args: readonly string[], { empty }: Anatomy): void {
  const idle = outputOf<Ranked>(args).infinite.filter(({ text }) => text.includes('|~'));
  deepStrictEqual(new Set(idle.map(({ text }) => text.split(' ')[0])), new Set(empty));
}

function generatedRows(folder: string): Row[] {
  return SIZES.flatMap(({ size, empties, target }) => {
    const ontology = anatomy(size, empties);
    const [rdf, peer] = ['owl', 'ofn'].map((end) =>
      join(folder, `anatomy-${size}-${empties}.${end}`),
    ) as [string, string];
    writeFileSync(rdf, inRdfXml(ontology));
    writeFileSync(peer, inFunctionalSyntax(ontology));
    const name = `${size.toLocaleString('en')} axioms${empties > 0 ? `, ${empties.toLocaleString('en')} empty classes` : ''}`;
    const rank = [KLM, 'rank', rdf, ...AS_DEFAULTS];
    checkRanks(rank, ontology);
    const ranking = { name: `Rank ${name}`, commands: [rank], target };
    if (size > MAX_CHECKED) return ranking;
    const check = [KLM, 'check', peer];
    deepStrictEqual(
      new Set(outputOf<Checked>(check).findings.map((one) => one.name)),
      new Set(ontology.empty),
    );
    return [ranking, { name: `Check ${name}`, commands: [check], peer }];
  });
}

function corpusRows(): Row[] {
  if (!process.env.KLM_CORPUS) return [];
  const folder = join(process.env.KLM_CORPUS, 'owl');
  const files = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && !entry.name.endsWith('.tsv'))
    .map((entry) => entry.name);
  const commands = files.flatMap((name) => {
    const file = join(folder, name);
    const rank = [KLM, 'rank', file, ...AS_DEFAULTS];
    const [last] = outputOf<{ ranks: Ranked['infinite'][] }>(rank).ranks.flat().slice(-1);
    ok(last, `${name} has no default.`);
    return [rank, [KLM, 'check', file], [KLM, 'explain', file, last.text, ...AS_DEFAULTS]];
  });
  return [
    {
      name: `The slowest of rank, check and explain on ${files.length} public files`,
      commands,
      target: 10,
    },
  ];
}

/** The time that Konclude takes to classify a file, where it is installed. With one worker it never ends. */
function konclude(file: string, rounds: number): number | undefined {
  const args = ['classification', '-w', '2', '-i', file, '-o', `${file}.xml`];
  const samples = Array.from({ length: rounds }, () => {
    const started = performance.now();
    const { status } = spawnSync('Konclude', args, { stdio: 'ignore', timeout: 120_000 });
    return status === 0 ? performance.now() - started : NaN;
  });
  return samples.some(Number.isNaN) ? undefined : median(samples);
}

export function measureOntologies(folder: string, rounds: number): string {
  const one = join(folder, 'one.klm');
  writeFileSync(one, 'a |~ b');
  const rows = [...corpusRows(), ...generatedRows(folder)].map(
    ({ name, commands, target, peer }) => {
      const [start, ...times] = timeProcesses([[KLM, 'query', one, 'a |~ b'], ...commands], rounds);
      const ms = Math.max(...times);
      const other = peer === undefined ? undefined : konclude(peer, rounds);
      const ratio = other === undefined ? '' : (ms / other).toPrecision(2);
      return [
        name,
        `${Number((ms / 1000).toPrecision(2))} s`,
        figure(ms / start!),
        target ? `≤ ${target}` : '',
        ratio,
      ];
    },
  );
  return table(['Ontologies', 'Time', 'Times start-up', 'Wanted', 'Times Konclude'], rows);
}
