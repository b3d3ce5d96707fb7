import { atomsNamed } from '@klm/editing';
import { buildModel, MAX_WORLD_ATOMS } from '@klm/models';
import type { OrderOptions, RankedModel, Representation } from '@klm/models';
import type { ClosureName, KnowledgeBase, Statement } from '@klm/syntax';
import { EXIT, Failure } from '../failure.js';
import { Job, warnOfFallback, type JobOptions } from '../job.js';
import { printJson } from '../json.js';
import { formulaView, worldView, type ViewOptions } from '../model-views.js';
import { paint, printLines, tell } from '../terminal.js';
import { answerLine, closureName, count, listed, named } from '../text.js';

interface Options extends JobOptions, ViewOptions {
  readonly as?: Representation | 'diagram';
  readonly closure?: ClosureName;
  readonly impacts?: readonly bigint[];
  readonly ranks?: number;
  readonly queries?: string;
  readonly typical?: string;
  readonly atoms?: string;
}

const NOT_RATIONAL = 'its answers can break rational monotony, which every ranked model obeys';

const WHY_NO_MODEL = {
  preferential: 'it takes what all models of the base agree on',
  'c-inference': 'it takes what all impacts agree on. Use --impacts for the model of some impacts',
  'basic-relevant': NOT_RATIONAL,
  'minimal-relevant': NOT_RATIONAL,
  'system-w': 'it leaves some worlds unordered, so that they cannot be put on ranks',
};

function orderOf({ closure, impacts, ranks }: Options): OrderOptions {
  if (closure !== undefined && closure !== 'rational' && closure !== 'lexicographic') {
    throw new Failure(
      `There is no single ranked model for ${closureName(closure)}: ${WHY_NO_MODEL[closure]}.`,
    );
  }
  if (ranks !== undefined && closure !== 'lexicographic' && !impacts) {
    throw new Failure('--ranks needs --closure lexicographic or --impacts.');
  }
  return { order: closure, impacts, maxRanks: ranks };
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

function warnOfClosureLine({ closure }: KnowledgeBase, options: Options): void {
  if (!closure || closure === 'rational' || options.closure || options.impacts) return;
  const advice = closure === 'lexicographic' ? ' Add --closure lexicographic for that one.' : '';
  tell(
    `klm: warning: The model is that of rational closure, not ${closureName(closure)}.${advice}`,
  );
}

function unacceptedBy(built: RankedModel, job: Job): Statement[] {
  const unaccepted: Statement[] = [];
  const defaults = built.base.statements.filter(({ kind }) => kind === 'defeasible');
  job.each('testing the defaults', defaults, (statement) => {
    if (!built.entails(statement, job.budget)) unaccepted.push(statement);
  });
  return unaccepted;
}

function* heading(options: Options, unaccepted: readonly Statement[]): Generator<string> {
  const { closure = 'rational', impacts, all } = options;
  if (!impacts) {
    yield paint('heading', `The model of ${closureName(closure)}`);
    return;
  }
  yield paint('heading', `The model of the impacts ${named(impacts.map(String), all)}`.trimEnd());
  if (unaccepted.length === 0) yield 'It accepts every default.';
  else yield `It fails to accept ${count(unaccepted.length, 'default')}:`;
  yield* listed(unaccepted, all);
  yield '';
}

export async function model(file: string, texts: string[], options: Options): Promise<number> {
  const order = orderOf(options);
  const job = new Job(file, options);
  const base = await job.readBase();
  const representation = representationOf(base, options);
  const atoms = chosenAtoms(base, options.atoms);
  const queries = await job.readQueries(base, texts, options.queries);
  const typical = options.typical === undefined ? [] : [options.typical];
  const [formula, ...others] = await job.readQueries(base, typical);
  if (others.length > 0) throw new Failure('--typical takes one formula.');

  const building = { ...job.loading, ...order };
  const built = await (representation === 'diagram'
    ? buildModel(base, { ...building, representation })
    : buildModel(base, { ...building, representation }));
  if ('solver' in built) warnOfFallback(built.solver);
  warnOfClosureLine(base, options);
  const unaccepted = options.impacts && unacceptedBy(built, job);
  const results: { query: string; entailed: boolean }[] = [];
  job.each('answering', queries, (q) =>
    results.push({ query: q.text, entailed: built.entails(q, job.budget) }),
  );

  const view =
    'formula' in built
      ? formulaView(built, options, job)
      : worldView(built, atoms, formula, options, job);
  if (options.json) {
    const { closure } = options;
    const impacts = options.impacts?.map(String);
    const complete = (closure ?? impacts) && (!('complete' in built) || built.complete);
    const kind = { representation, closure, impacts, unaccepted, complete };
    printJson({ ...kind, atoms: base.atoms, ...view.json(), results });
  } else {
    if (results.length > 0) printLines([...results.map(answerLine), '']);
    printLines(heading(options, unaccepted ?? []));
    printLines(view.lines());
  }
  return EXIT.answered;
}
