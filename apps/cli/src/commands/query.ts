import { CLOSURES, TimeoutError, type Closure, type Statement } from '@klm/ranking';
import type { KnowledgeBase } from '@klm/syntax';
import { printTrace, textbookRun, type AlgorithmOptions, type Textbook } from '../algorithm.js';
import { EXIT, Failure } from '../failure.js';
import { Job, type JobOptions } from '../job.js';
import { printJson } from '../json.js';
import { paint, printLines, tell } from '../terminal.js';
import { answerLine, count, verdict } from '../text.js';

interface Options extends JobOptions, AlgorithmOptions {
  readonly closure: Closure | 'all';
  readonly queries?: string;
  readonly expect?: 'yes' | 'no';
}

/** A query and its answers so far. */
interface Row {
  readonly query: Statement;
  readonly answers: Partial<Record<Closure, boolean>>;
}

const MAX_QUERY_WIDTH = 48;

async function decider(
  job: Job,
  base: KnowledgeBase,
  textbook: Textbook | undefined,
): Promise<(query: Statement, closure: Closure) => boolean> {
  if (!textbook) {
    const reasoner = await job.reasoner(base);
    return (query, closure) => reasoner.entails(query, { ...job.budget, closure });
  }
  const { baseRank, rationalClosure } = await import('@klm/ranking/textbook');
  const [solver, { onStep }] = [await job.solver(), textbook];
  const ranking = baseRank(solver, base, { ...job.budget, onStep });
  return (query) => rationalClosure(solver, ranking, query, { ...job.budget, onStep });
}

function* table(rows: readonly Row[]): Generator<string> {
  const widest = rows.reduce(
    (most, { query }) => Math.max(most, query.text.length),
    'query'.length,
  );
  const width = Math.min(widest, MAX_QUERY_WIDTH);
  yield paint('heading', ['query'.padEnd(width), ...CLOSURES].join('  '));
  for (const { query, answers } of rows) {
    const cells = CLOSURES.map((closure) => {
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
  const textbook = textbookRun(options);
  const job = new Job(file, options);
  const base = await job.readBase();
  const queries = await job.readQueries(base, texts, options.queries);
  const decide = await decider(job, base, textbook);
  const closures = options.closure === 'all' ? CLOSURES : [options.closure];
  const rows = queries.map((query): Row => ({ query, answers: {} }));

  // The relevant closures can be far slower, so they get what is left of the budget.
  const isSlow = (closure: Closure): number => Number(closure.endsWith('relevant'));
  let timeout: TimeoutError | undefined;
  try {
    for (const closure of closures.toSorted((a, b) => isSlow(a) - isSlow(b))) {
      job.each('answering', rows, (row) => {
        row.answers[closure] = decide(row.query, closure);
      });
    }
  } catch (error) {
    if (!(error instanceof TimeoutError)) throw error;
    timeout = error;
  }
  const results = rows.flatMap(({ query, answers }) =>
    closures
      .filter((closure) => closure in answers)
      .map((closure) => ({ query: query.text, closure, entailed: answers[closure]! })),
  );
  if (timeout && results.length === 0) throw timeout;

  if (options.json) printJson({ results, complete: !timeout, trace: textbook?.steps });
  else {
    printLines(closures.length > 1 ? table(rows) : results.map(answerLine));
    await printTrace(textbook);
  }
  if (timeout) throw timeout;
  const unmet = results.filter(({ entailed }) => options.expect === (entailed ? 'no' : 'yes'));
  if (unmet.length === 0) return EXIT.answered;
  tell(`klm: Expected ${options.expect}, but got ${count(unmet.length, 'other answer')}.`);
  return EXIT.unmet;
}
