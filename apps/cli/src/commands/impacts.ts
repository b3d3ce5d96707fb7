import { minimalImpacts } from '@klm/ranking';
import { TimeoutError, type Statement } from '@klm/syntax';
import { EXIT, Failure } from '../failure.js';
import { Job, type JobOptions } from '../job.js';
import { printJson } from '../json.js';
import { SlowNotice } from '../slow-notice.js';
import { paint, printLines } from '../terminal.js';
import { count, grouped, listed } from '../text.js';

interface Options extends JobOptions {
  readonly max?: number;
  readonly all?: boolean;
}

type Impacts = readonly bigint[];

/** So that the same list is in the same order on every solver. */
function largestFirst(a: Impacts, b: Impacts): number {
  const at = a.findIndex((impact, place) => impact !== b[place]);
  return Number(b[at]! - a[at]!);
}

/** A line for each default, with a column for each c-representation. */
function* table(defaults: readonly Statement[], found: readonly Impacts[]): Generator<string> {
  const columns = found.map((impacts) => {
    const width = Math.max(...impacts.map((impact) => String(impact).length));
    return impacts.map((impact) => String(impact).padStart(width));
  });
  for (const [at, line] of [...listed(defaults, true)].entries()) {
    yield `  ${columns.map((column) => column[at]).join('  ')}${line}`;
  }
}

function* text(
  defaults: readonly Statement[],
  found: readonly Impacts[],
  isCapped: boolean,
): Generator<string> {
  if (defaults.length === 0) yield 'No default has a finite rank, so there are no impacts to give.';
  if (defaults.length === 0 || found.length === 0) return;
  const each = found.length > 1 ? ', one to a column' : '';
  yield paint('heading', count(found.length, 'minimal c-representation') + each);
  yield* table(defaults, found);
  yield '';
  if (isCapped) yield 'There are more. Use --max N or --all to see them.';
  yield `For the model of the first, give klm model --impacts ${found[0]!.join()}`;
}

function noticeOf(found: readonly Impacts[]): string {
  const latest = `klm: Found ${grouped(found.length)} so far. The latest is ${found.at(-1)!.join()}.`;
  return `${latest}\nWhether there are more takes longer to find out. --timeout sets a limit.`;
}

export async function impacts(file: string, options: Options): Promise<number> {
  const job = new Job(file, options);
  const reasoner = await job.reasoner(await job.readBase());
  const isInfinite = new Set(reasoner.infinite);
  const defaults = reasoner.base.statements.filter((statement) => !isInfinite.has(statement));
  const max = options.all ? Infinity : (options.max ?? 10);
  const found: Impacts[] = [];
  let ending: 'complete' | 'capped' | 'timed out' = 'complete';
  const { timeoutMs, onProgress } = job.budget;
  const slow = new SlowNotice(onProgress);
  try {
    for (const next of minimalImpacts(reasoner, { timeoutMs, onProgress: slow.onProgress })) {
      if (found.length === max) {
        ending = 'capped';
        break;
      }
      found.push(next);
      slow.hold(() => noticeOf(found));
    }
  } catch (error) {
    if (!(error instanceof TimeoutError)) throw error;
    ending = 'timed out';
  }

  found.sort(largestFirst);
  if (options.json) {
    const impacts = found.map((one) => one.map(String));
    printJson({ defaults, impacts, complete: ending === 'complete' });
  } else printLines(text(defaults, found, ending === 'capped'));
  if (ending !== 'timed out') return EXIT.answered;
  throw new Failure('The time budget ran out, so the list of impacts is incomplete.', EXIT.limit);
}
