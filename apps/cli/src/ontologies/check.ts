// `klm check` on an ontology.
import { withoutEchoes } from '@klm/editing';
import { check, type EmptyClass } from '@klm/justification';
import { findingsText } from '../bases/findings.js';
import { EXIT, Failure } from '../failure.js';
import type { Job } from '../job.js';
import { printJson } from '../json.js';
import type { CheckOptions } from '../options.js';
import { paint, printLines } from '../terminal.js';
import { count } from '../text.js';
import { caveat, closingCaveat } from '../unread.js';

export async function checkOntology(job: Job, options: CheckOptions): Promise<number> {
  if (options.clashes)
    throw new Failure('--clashes cannot be used with an ontology, only with a plain base.');
  const base = await job.readBase('case-clash');
  const findings = check<EmptyClass>(await job.reasoner(base), job.budget);

  function* text(): Generator<string> {
    const shown = withoutEchoes(findings);
    const size = count(base.statements.length, 'statement');
    const isWhole = caveat(job.unread, '').length === 0;
    if (shown.length === 0) {
      yield `${paint('yes', 'No problems')} in ${size}.${isWhole ? ' Every class can have a member.' : ''}`;
      yield* caveat(job.unread, 'That is only');
      return;
    }
    const empties = shown.filter((finding) => finding.kind === 'empty-class');
    const heirs = empties.filter(({ cause }) => cause !== undefined).length;
    yield `${paint('no', count(shown.length, 'problem'))} in ${size}.`;
    if (heirs > 0) {
      yield `Of ${empties.length} empty classes, ${heirs} only ${heirs === 1 ? 'inherits' : 'inherit'} it. The causes come first.`;
    }
    yield* findingsText(shown, options.all);
    const sure = empties.length > 0 ? 'These classes are empty in the whole ontology. ' : '';
    yield* closingCaveat(job.unread, `${sure}There may be more problems: the list is only`);
  }

  if (options.json) printJson({ findings, ...job.unread });
  else printLines(text());
  return findings.length === 0 ? EXIT.answered : EXIT.unmet;
}
