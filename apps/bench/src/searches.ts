// Strong justifications and minimal impacts, whose time varies too much for one row each.
import { deepStrictEqual, ok } from 'node:assert';
import { readFileSync } from 'node:fs';
import { taxonomy } from '@klm/generator';
import { createReasoner, type Citation, type Explanation } from '@klm/justification';
import { buildModel } from '@klm/models';
import { parse, parseQueries, printFormula } from '@klm/syntax';
import { hardOfSixty, random, type Input } from './inputs.js';
import { figure, table } from './markdown.js';
import { runWithin } from './measure.js';

const PLAIN_EXAMPLES = ['penguins.klm', 'platypus.klm', 'bicycles.klm', 'birds.cl'];
/** The atoms and conditionals of CLKR bases. */
const SMALLER = [10, 20, 30, 40, 50, 60].map((size) => [size, size]).concat([[120, 60]]);
const LARGER = [
  [60, 80],
  [60, 100],
  [80, 80],
  [80, 120],
  [100, 100],
  [120, 120],
  [120, 200],
];
/** A command is stopped after so many times the start-up. */
const PATIENCE = 30;
/** The most atoms of a base whose impacts are checked on their model. */
const CHECKED_ATOMS = 20;

/** Each antecedent of an example, with the consequent of its first default. */
function example(name: string): Input {
  const text = readFileSync(new URL(`../../../examples/${name}`, import.meta.url), 'utf8');
  const sides = parse(text).statements.flatMap((one) => (one.kind === 'strict' ? [] : one));
  const consequent = printFormula(sides[0]!.consequent);
  const queries = sides.map(({ antecedent }) => `${printFormula(antecedent)} |~ ${consequent}`);
  return { name, text, queries: [...new Set(queries)].join('\n') };
}

/** Throws unless each correction turns the answer, and each strong justification alone gives it. */
async function checkStrong(json: string, text: string, query: string): Promise<void> {
  const { entailed, strong = [], corrections = [] } = JSON.parse(json) as Explanation;
  const { statements } = parse(text);
  async function answerWith(set: readonly Citation[], isKept: boolean): Promise<boolean> {
    const part = statements.filter(({ line }) => set.some((one) => one.line === line) === isKept);
    using reasoner = await createReasoner(part, { solver: 'cadical' });
    return reasoner.entails(query);
  }
  ok(strong.length > 0, query);
  for (const set of strong) deepStrictEqual(await answerWith(set, true), entailed, query);
  for (const set of corrections) deepStrictEqual(await answerWith(set, false), !entailed, query);
}

async function timeStrong({ text, queries }: Input, limitMs: number): Promise<number[]> {
  const times: number[] = [];
  for (const query of parseQueries(queries).statements) {
    const flags = ['--strong', '--max', '1', '--closure', 'rational', '--', query.text];
    const run = runWithin('explain', text, flags, limitMs);
    if (run) await checkStrong(run.json, text, query.text);
    times.push(run?.ms ?? Infinity);
  }
  return times;
}

async function timeImpacts({ name, text }: Input, limitMs: number): Promise<number[]> {
  const run = runWithin('impacts', text, ['--max', '1'], limitMs);
  if (!run) return [Infinity];
  const base = parse(text);
  if (base.atoms.length <= CHECKED_ATOMS) {
    const { impacts } = JSON.parse(run.json) as { impacts: string[][] };
    using model = await buildModel(base, { impacts: impacts[0]!.map(BigInt) });
    ok(
      base.statements.every((statement) => model.entails(statement)),
      name,
    );
  }
  return [run.ms];
}

/** A table of the slowest command of each job. With `--max 1`, each also looks for a second result. */
export async function measureSearches(startMs: number): Promise<string> {
  const rows: string[][] = [];
  async function add(
    job: string,
    inputs: Input[],
    time: typeof timeStrong,
    most?: number,
  ): Promise<void> {
    const times: number[] = [];
    for (const input of inputs) times.push(...(await time(input, PATIENCE * startMs)));
    const ended = times.filter((ms) => ms < Infinity).map((ms) => ms / startMs);
    const isMet = ended.length === times.length && ended.every((inS) => inS <= most!);
    rows.push([
      job,
      `${ended.length} of ${times.length}`,
      ended.length > 0 ? figure(Math.max(...ended)) : '',
      ...(most ? [`≤ ${most}`, isMet ? 'yes' : '**no**'] : ['', '']),
    ]);
  }
  const { text, queries } = taxonomy(10_000);
  const known = { name: '', text, queries: queries.map(({ query }) => query).join('\n') };
  await add('Strong, the plain examples', PLAIN_EXAMPLES.map(example), timeStrong, 5);
  await add('Strong, taxonomy(10,000)', [known], timeStrong, 5);
  for (const input of [random(40, 40), random(60, 60), random(100, 100), random()]) {
    await add(`Strong, ${input.name}`, [input], timeStrong);
  }
  const smaller = SMALLER.map((size) => random(...size)).concat(hardOfSixty());
  await add('Impacts, up to 60 random conditionals', smaller, timeImpacts, 10);
  for (const input of LARGER.map((size) => random(...size))) {
    await add(`Impacts, ${input.name}`, [input], timeImpacts);
  }
  return table(['Search', `Ended within ${PATIENCE} S`, 'Slowest, in S', 'Target', 'Met'], rows);
}
