import { caveatOf, caveatSentence, holdsOfWhole } from '@klm/editing';
import { TimeoutError } from '@klm/ranking';
import type { ClosureName, Statement } from '@klm/ranking';
import type { Caveat, KnowledgeBase } from '@klm/syntax';
import { printTrace, textbookRun } from '../algorithm.js';
import type { AlgorithmOptions, Textbook } from '../algorithm.js';
import { closuresFor } from '../closures.js';
import type { ClosureList } from '../closures.js';
import { EXIT, Failure } from '../failure.js';
import { Job } from '../job.js';
import type { JobOptions } from '../job.js';
import { printJson } from '../json.js';
import { paint, printLines, tell } from '../terminal.js';
import { answerLine, count, verdict } from '../text.js';

interface Options extends JobOptions, AlgorithmOptions {
  readonly closure?: ClosureList;
  readonly queries?: string;
  readonly expect?: 'yes' | 'no';
}

/** A query and its answers so far. */
interface Row {
  readonly query: Statement;
  readonly answers: Partial<Record<ClosureName, boolean>>;
  /** Whether its antecedent is impossible, once a yes has raised the question. */
  vacuous?: boolean;
}

interface Decider {
  entails(query: Statement, closure: ClosureName): boolean;
  isImpossible(query: Statement): boolean;
}

const MAX_QUERY_WIDTH = 48;
const MAX_WARNINGS = 20;

async function decider(job: Job, base: KnowledgeBase, textbook?: Textbook): Promise<Decider> {
  if (!textbook) {
    const reasoner = await job.reasoner(base);
    return {
      entails: (query, closure) => reasoner.entails(query, { ...job.budget, closure }),
      isImpossible: (query) => reasoner.rankOf(query, job.budget) === null,
    };
  }
  const { baseRank, rationalClosure, rationalClosureForJustification } =
    await import('@klm/ranking/textbook');
  const solver = await job.solver();
  const { onStep } = textbook;
  const ranking = baseRank(solver, base, { ...job.budget, onStep });
  const infiniteAlone = { ranks: [], infinite: ranking.infinite };
  return {
    entails: (query) => rationalClosure(solver, ranking, query, { ...job.budget, onStep }),
    isImpossible: (query) =>
      rationalClosureForJustification(solver, infiniteAlone, query, job.budget).rank === null,
  };
}

function answer(row: Row, closure: ClosureName, decide: Decider): void {
  const entailed = decide.entails(row.query, closure);
  row.answers[closure] = entailed;
  if (entailed && row.query.kind === 'defeasible') row.vacuous ??= decide.isImpossible(row.query);
}

function warnOfVacuous(rows: readonly Row[]): void {
  const vacuous = rows.filter((row) => row.vacuous);
  for (const { query } of vacuous.slice(0, MAX_WARNINGS)) {
    tell(`klm: warning: ${query.text} holds only because its antecedent is impossible.`);
  }
  if (vacuous.length <= MAX_WARNINGS) return;
  tell(`klm: warning: The same goes for ${count(vacuous.length - MAX_WARNINGS, 'more answer')}.`);
}

function warnOfUnread(rows: readonly Row[], caveat: Caveat): void {
  const isSure = ({ query, answers }: Row): boolean =>
    holdsOfWhole(query, Object.values(answers).every(Boolean));
  if (rows.every(isSure)) return;
  const subject = rows.some(isSure)
    ? 'Each answer but a yes to a strict query is'
    : 'Each answer is';
  tell(`klm: warning: ${caveatSentence(caveat, subject)}`);
}

function* table(rows: readonly Row[], closures: readonly ClosureName[]): Generator<string> {
  const widest = rows.reduce(
    (most, { query }) => Math.max(most, query.text.length),
    'query'.length,
  );
  const width = Math.min(widest, MAX_QUERY_WIDTH);
  yield paint('heading', ['query'.padEnd(width), ...closures].join('  '));
  for (const { query, answers } of rows) {
    const cells = closures.map((closure) => {
      const answer = answers[closure];
      return answer === undefined ? '?'.padEnd(closure.length) : verdict(answer, closure.length);
    });
    if (query.text.length > width) yield query.text;
    yield [(query.text.length > width ? '' : query.text).padEnd(width), ...cells]
      .join('  ')
      .trimEnd();
  }
}

export async function query(file: string, texts: string[], options: Options): Promise<number> {
  if (texts.length === 0 && options.queries === undefined) {
    throw new Failure('Give a query such as "bird |~ fly", or --queries and a file.');
  }
  const job = new Job(file, options);
  const base = await job.readBase();
  const closures = closuresFor(base, options.closure);
  const textbook = textbookRun(options, closures);
  const queries = await job.readQueries(base, texts, options.queries);
  const decide = await decider(job, base, textbook);
  const rows = queries.map((query): Row => ({ query, answers: {} }));

  // The relevant closures and c-inference can be far slower, so they get what is left of the budget.
  const isSlow = (closure: ClosureName): number => Number(/relevant|c-inference/.test(closure));
  let timeout: TimeoutError | undefined;
  try {
    for (const closure of closures.toSorted((a, b) => isSlow(a) - isSlow(b))) {
      job.each('answering', rows, (row) => answer(row, closure, decide));
    }
  } catch (error) {
    if (!(error instanceof TimeoutError)) throw error;
    timeout = error;
  }
  const results = rows.flatMap(({ query, answers, vacuous }) =>
    closures
      .filter((closure) => closure in answers)
      .map((closure) => ({
        query: query.text,
        closure,
        entailed: answers[closure]!,
        ...(vacuous && { vacuous }),
      })),
  );
  if (timeout && results.length === 0) throw timeout;

  const caveat = caveatOf(base);
  if (options.json)
    printJson({ results, complete: !timeout, trace: textbook?.steps, ...job.fieldsOf(caveat) });
  else {
    printLines(closures.length > 1 ? table(rows, closures) : results.map(answerLine));
    await printTrace(textbook);
  }
  warnOfVacuous(rows);
  if (caveat) warnOfUnread(rows, caveat);
  if (timeout) throw timeout;
  const unmet = results.filter(({ entailed }) => options.expect === (entailed ? 'no' : 'yes'));
  if (unmet.length === 0) return EXIT.answered;
  tell(`klm: Expected ${options.expect}, but got ${count(unmet.length, 'other answer')}.`);
  return EXIT.unmet;
}
