import { buildModel, printFormula } from '@klm/models';
import type { FormulaModel, Representation, World, WorldModel } from '@klm/models';
import { EXIT } from '../failure.js';
import { Job, warnOfFallback, type JobOptions } from '../job.js';
import { printJson } from '../json.js';
import { paint, printLines, tell } from '../terminal.js';
import { answerLine, closureName, count, grouped, more } from '../text.js';

interface Options extends JobOptions {
  readonly as: Representation;
  readonly queries?: string;
  readonly max?: number;
  readonly all?: boolean;
}

type Rank = number | null;

const FORMULA_WIDTH = 400;

function* someWorlds(model: WorldModel, rank: Rank, max: number, job: Job): Generator<World> {
  for (const world of model.worlds(rank)) {
    if (max === 0) return;
    max--;
    job.checkTime();
    yield world;
  }
}

function formulaOf(model: FormulaModel, rank: Rank, job: Job): { name: string; formula: string } {
  job.checkTime();
  return { name: model.nameOf(rank), formula: printFormula(model.formula(rank)) };
}

function* worldTable(model: WorldModel, ranks: Rank[], max: number, job: Job): Generator<string> {
  const { atoms } = model.base;
  const width = Math.max('worlds'.length, grouped(2 ** atoms.length).length);
  const row = (rank: string, size: string, rest: string): string =>
    `${rank.padEnd(8)}  ${size.padStart(width)}  ${rest}`.trimEnd();
  yield paint('heading', row('rank', 'worlds', atoms.join('  ')));
  for (const rank of ranks) {
    const size = model.count(rank);
    const rows = function* (): Generator<string> {
      for (const world of someWorlds(model, rank, max, job)) {
        yield atoms.map((atom) => (world[atom] ? 'T' : '.').padEnd(atom.length)).join('  ');
      }
      if (size > max) yield more(size - max);
      if (size === 0) yield '';
    };
    let first = true;
    for (const cells of rows()) {
      yield first ? row(String(rank ?? 'infinite'), grouped(size), cells) : row('', '', cells);
      first = false;
    }
  }
}

function* formulaTable(
  model: FormulaModel,
  ranks: Rank[],
  all: boolean,
  job: Job,
): Generator<string> {
  yield paint('heading', 'rank      formula');
  for (const rank of ranks) {
    const { name, formula } = formulaOf(model, rank, job);
    const cut =
      all || formula.length <= FORMULA_WIDTH
        ? formula.length
        : formula.lastIndexOf(' ', FORMULA_WIDTH);
    const hidden = count(formula.length - cut, 'more character');
    const shown =
      cut < 0 || cut === formula.length
        ? formula
        : `${formula.slice(0, cut)} ${paint('faint', `… ${hidden} (--all shows them)`)}`;
    yield `${String(rank ?? 'infinite').padEnd(8)}  ${name} = ${shown}`;
  }
}

export async function model(file: string, texts: string[], options: Options): Promise<number> {
  const job = new Job(file, options);
  const base = await job.readBase();
  const queries = await job.readQueries(base, texts, options.queries);
  const built = await buildModel(base, {
    ...job.budget,
    solver: options.solver,
    representation: options.as,
  });
  if (built.representation !== 'worlds') warnOfFallback(built.solver);
  if (base.closure && base.closure !== 'rational') {
    tell(`klm: warning: The model is that of rational closure, not ${closureName(base.closure)}.`);
  }
  const results: { query: string; entailed: boolean }[] = [];
  job.each('answering', queries, (q) =>
    results.push({ query: q.text, entailed: built.entails(q, job.budget) }),
  );
  const finite = [...Array(built.height).keys()];
  const max = options.all ? Infinity : (options.max ?? (options.json ? 1000 : 8));

  if (options.json) {
    const describe = (rank: Rank): object =>
      built.representation === 'worlds'
        ? { count: built.count(rank), worlds: someWorlds(built, rank, max, job) }
        : formulaOf(built, rank, job);
    const ranks = function* (): Generator<object> {
      for (const rank of finite) yield describe(rank);
    };
    printJson({
      representation: options.as,
      atoms: base.atoms,
      ranks: ranks(),
      infinite: describe(null),
      results,
    });
    return EXIT.answered;
  }
  if (results.length > 0) printLines([...results.map(answerLine), '']);
  const ranks = [...finite, null];
  printLines(
    built.representation === 'worlds'
      ? worldTable(built, ranks, max, job)
      : formulaTable(built, ranks, options.all ?? false, job),
  );
  return EXIT.answered;
}
