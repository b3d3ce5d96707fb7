import { caveatOf } from '@klm/editing';
import type { Ranking } from '@klm/ranking';
import { printTrace, textbookRun } from '../algorithm.js';
import type { AlgorithmOptions } from '../algorithm.js';
import { EXIT } from '../failure.js';
import { Job } from '../job.js';
import type { JobOptions } from '../job.js';
import { printJson } from '../json.js';
import { paint, printLines } from '../terminal.js';
import { closingCaveat, count, listed } from '../text.js';

interface Options extends JobOptions, AlgorithmOptions {
  readonly all?: boolean;
}

function* text({ ranks, infinite }: Ranking, all?: boolean): Generator<string> {
  for (const [index, statements] of [...ranks, infinite].entries()) {
    const name = index < ranks.length ? `Rank ${index}` : 'Infinite rank';
    yield `${paint('heading', name)} (${count(statements.length, 'statement')})`;
    yield* listed(statements, all);
  }
}

export async function rank(file: string, options: Options): Promise<number> {
  const textbook = textbookRun(options);
  const job = new Job(file, options);
  const base = await job.readBase();
  let ranking: Ranking;
  if (textbook) {
    const { baseRank } = await import('@klm/ranking/textbook');
    ranking = baseRank(await job.solver(), base, { ...job.budget, onStep: textbook.onStep });
  } else ranking = await job.reasoner(base);

  const { ranks, infinite } = ranking;
  const caveat = caveatOf(base);
  if (options.json) printJson({ ranks, infinite, trace: textbook?.steps, ...job.fieldsOf(caveat) });
  else {
    printLines(text(ranking, options.all));
    printLines(closingCaveat(caveat, 'These ranks are'));
    await printTrace(textbook);
  }
  return EXIT.answered;
}
