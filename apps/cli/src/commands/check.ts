import { check as findProblems, type Finding } from '@klm/justification';
import { EXIT } from '../failure.js';
import { Job, type JobOptions } from '../job.js';
import { printJson } from '../json.js';
import { paint, printLines } from '../terminal.js';
import { count, listed, more } from '../text.js';

interface Options extends JobOptions {
  readonly all?: boolean;
}

const FINDINGS_SHOWN = 50;

function* text(findings: readonly Finding[], statements: number, all?: boolean): Generator<string> {
  const found =
    findings.length === 0
      ? paint('yes', 'No problems')
      : paint('no', count(findings.length, 'problem'));
  yield `${found} in ${count(statements, 'statement')}.`;
  const shown = all ? findings : findings.slice(0, FINDINGS_SHOWN);
  for (const { message, statements, conflict } of shown) {
    yield* ['', paint('heading', message), ...listed(statements, all)];
    if (conflict.length > 0) yield* ['It is ruled out by', ...listed(conflict, all)];
  }
  if (shown.length < findings.length) yield* ['', more(findings.length - shown.length)];
}

export async function check(file: string, options: Options): Promise<number> {
  const job = new Job(file, options);
  const base = await job.readBase('case-clash');
  const findings = findProblems(await job.reasoner(base), job.budget);
  if (options.json) printJson({ findings });
  else printLines(text(findings, base.statements.length, options.all));
  return findings.length === 0 ? EXIT.answered : EXIT.unmet;
}
