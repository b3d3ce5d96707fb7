import { buildModel, MAX_WORLD_ATOMS } from '@klm/models';
import type { DiagramModel, FormulaModel, Representation, World, WorldModel } from '@klm/models';
import type { KnowledgeBase, Statement } from '@klm/syntax';
import { atomsNamed } from '@klm/editing';
import { EXIT, Failure } from '../failure.js';
import { formulaOf, formulaTable } from '../formula-table.js';
import { Job, warnOfFallback, type JobOptions } from '../job.js';
import { printJson } from '../json.js';
import { paint, printLines, tell } from '../terminal.js';
import { answerLine, closureName } from '../text.js';
import { MAX_COLUMNS, worldTable, type Section } from '../world-table.js';

interface Options extends JobOptions {
  readonly as?: Representation | 'diagram';
  readonly queries?: string;
  readonly typical?: string;
  readonly atoms?: string;
  readonly max?: number;
  readonly all?: boolean;
}

type Rank = number | null;

/** What to print of a model: its JSON, or its lines. */
interface View {
  json(): object;
  lines(): Iterable<string>;
}

function representationOf(base: KnowledgeBase, options: Options): Representation | 'diagram' {
  const needsDiagram = base.atoms.length > MAX_WORLD_ATOMS || options.atoms !== undefined;
  const { as = needsDiagram ? 'diagram' : 'worlds' } = options;
  if (options.atoms !== undefined && as !== 'diagram') {
    throw new Failure('--atoms needs --as diagram.');
  }
  if (options.typical !== undefined && as !== 'diagram' && as !== 'worlds') {
    throw new Failure('--typical needs --as worlds or --as diagram.');
  }
  return as;
}

function chosenAtoms(base: KnowledgeBase, list: string | undefined): readonly string[] {
  if (list === undefined) return base.atoms;
  const atoms = atomsNamed(list, base.atoms);
  if (atoms.length === 0)
    throw new Failure('--atoms takes names between commas, such as bird,fly.');
  return atoms;
}

function* first<T>(max: number, items: () => Iterable<T>): Generator<T> {
  if (max === 0) return;
  let taken = 0;
  for (const item of items()) {
    yield item;
    taken++;
    if (taken === max) return;
  }
}

const finiteRanks = (model: { height: number }): number[] => [...Array(model.height).keys()];

function formulaView(model: FormulaModel, options: Options, job: Job): View {
  function* ranks(): Generator<object> {
    for (const rank of finiteRanks(model)) yield formulaOf(model, rank, job);
  }
  return {
    json: () => ({ ranks: ranks(), infinite: formulaOf(model, null, job) }),
    lines: () => formulaTable(model, [...finiteRanks(model), null], options.all ?? false, job),
  };
}

function worldView(
  model: WorldModel | DiagramModel,
  atoms: readonly string[],
  formula: Statement | undefined,
  options: Options,
  job: Job,
): View {
  const isDiagram = model.representation === 'diagram';
  const asked = options.all ? Infinity : options.max;
  const usual = options.json ? 1000 : 8;
  // Rows of hundreds of atoms on every rank show nothing, so they are listed only on request.
  const max = asked ?? (atoms.length > MAX_COLUMNS ? 0 : usual);

  function* inTime(worlds: Iterable<World>): Generator<World> {
    for (const world of worlds) {
      job.checkTime();
      yield world;
    }
  }

  function sectionOf(rank: Rank): Section {
    job.checkTime();
    const list = (): Iterable<World> =>
      inTime(isDiagram ? model.rows(rank, { ...job.budget, atoms }) : model.worlds(rank));
    return { rank, count: model.count(rank), list };
  }

  function typicalOf(source: Statement): Section {
    const found = model.mostTypical(source, job.budget);
    const list = (): Iterable<World> =>
      inTime('rows' in found ? found.rows({ ...job.budget, atoms }) : found.worlds());
    return { rank: found.rank, count: found.count, list };
  }

  function describe({ count, list }: Section, most: number): object {
    const listed = first(most, list);
    return isDiagram ? { count: String(count), rows: listed } : { count, worlds: listed };
  }

  function* ranks(): Generator<object> {
    for (const rank of finiteRanks(model)) yield describe(sectionOf(rank), max);
  }

  const typical = formula && typicalOf(formula);
  const total = 1n << BigInt(model.base.atoms.length);
  return {
    json: () => ({
      ranks: ranks(),
      infinite: describe(sectionOf(null), max),
      typical: typical && {
        formula: formula.text,
        rank: typical.rank,
        ...describe(typical, asked ?? usual),
      },
    }),
    *lines() {
      if (typical?.rank === null) yield `${formula!.text} is impossible: it has no typical world.`;
      else if (typical) {
        yield `The most typical worlds of ${formula.text}:`;
        yield* worldTable([typical], atoms, asked ?? usual, total);
      } else {
        yield* worldTable([...finiteRanks(model), null].map(sectionOf), atoms, max, total);
        if (asked !== undefined || max > 0) return;
        yield* ['', paint('faint', 'To see worlds, add --atoms a,b,c or --typical FORMULA.')];
      }
    },
  };
}

export async function model(file: string, texts: string[], options: Options): Promise<number> {
  const job = new Job(file, options);
  const base = await job.readBase();
  const representation = representationOf(base, options);
  const atoms = chosenAtoms(base, options.atoms);
  const queries = await job.readQueries(base, texts, options.queries);
  const typical = options.typical === undefined ? [] : [options.typical];
  const [formula, ...others] = await job.readQueries(base, typical);
  if (others.length > 0) throw new Failure('--typical takes one formula.');

  const building = job.loading;
  const built = await (representation === 'diagram'
    ? buildModel(base, { ...building, representation })
    : buildModel(base, { ...building, representation }));
  if ('solver' in built) warnOfFallback(built.solver);
  if (base.closure && base.closure !== 'rational') {
    tell(`klm: warning: The model is that of rational closure, not ${closureName(base.closure)}.`);
  }
  const results: { query: string; entailed: boolean }[] = [];
  job.each('answering', queries, (q) =>
    results.push({ query: q.text, entailed: built.entails(q, job.budget) }),
  );

  const view =
    'formula' in built
      ? formulaView(built, options, job)
      : worldView(built, atoms, formula, options, job);
  if (options.json) printJson({ representation, atoms: base.atoms, ...view.json(), results });
  else {
    if (results.length > 0) printLines([...results.map(answerLine), '']);
    printLines(view.lines());
  }
  return EXIT.answered;
}
