// `klm check` on a plain base.
import { check as findProblems, clashes, TimeoutError } from '@klm/justification';
import type { Clash, ClosureName, QueryOptions, Reasoner } from '@klm/justification';
import { EXIT } from '../failure.js';
import type { Job } from '../job.js';
import { printJson } from '../json.js';
import type { CheckOptions } from '../options.js';
import { paint, printLines } from '../terminal.js';
import { closureName, count, listed } from '../text.js';
import { findingsText } from './findings.js';

interface ClashSearch {
  readonly found: Clash[];
  /** What ended the search before it had found them all. */
  readonly cut?: 'limit' | TimeoutError;
}

const CLASHES_SOUGHT = 10;

function findClashes(
  reasoner: Reasoner,
  options: QueryOptions<ClosureName>,
  most: number,
): ClashSearch {
  const found: Clash[] = [];
  try {
    for (const clash of clashes(reasoner, options)) {
      found.push(clash);
      if (found.length === most) return { found, cut: 'limit' };
    }
    return { found };
  } catch (error) {
    if (error instanceof TimeoutError) return { found, cut: error };
    throw error;
  }
}

function byLines({ statements: a }: Clash, { statements: b }: Clash): number {
  return a[0]!.index - b[0]!.index || a[1]!.index - b[1]!.index;
}

function* clashText({ message, statements, fixes }: Clash): Generator<string> {
  yield* ['', paint('heading', message), ...listed(statements)];
  for (const { winner, text } of fixes) yield* [`For line ${winner.line} to win, add`, `  ${text}`];
}

export async function checkBase(job: Job, options: CheckOptions): Promise<number> {
  const base = await job.readBase('case-clash');
  const reasoner = await job.reasoner(base);
  const closure = options.closure ?? reasoner.closure;
  const findings = findProblems(reasoner, job.budget);
  const most = options.all ? Infinity : CLASHES_SOUGHT;
  const { found, cut }: ClashSearch = options.clashes
    ? findClashes(reasoner, { ...job.budget, closure }, most)
    : { found: [] };
  found.sort(byLines);
  const problems = findings.length + found.length;
  if (cut instanceof TimeoutError && problems === 0) throw cut;

  function* text(): Generator<string> {
    const amount =
      problems === 0 ? paint('yes', 'No problems') : paint('no', count(problems, 'problem'));
    const under = options.clashes ? `, with clashes sought under ${closureName(closure)}` : '';
    yield `${amount} in ${count(base.statements.length, 'statement')}${under}.`;
    if (problems === 0 && !options.clashes) {
      yield 'It did not look for defaults that clash. Add --clashes to do that.';
    }
    yield* findingsText(findings, options.all);
    for (const clash of found) yield* clashText(clash);
    if (cut === 'limit')
      yield* ['', `The search stopped at ${most} clashes. --all finds any more.`];
  }

  if (options.json) {
    const asFindings = found.map((clash) => ({ ...clash, conflict: [] }));
    printJson({ findings: [...findings, ...asFindings], complete: options.clashes && !cut });
  } else printLines(text());
  if (cut instanceof TimeoutError) throw cut;
  return problems === 0 ? EXIT.answered : EXIT.unmet;
}
