// `klm check` on an ontology.
import { caveatSentence, notForOntology, withoutEchoes } from '@klm/editing';
import { check } from '@klm/justification';
import type { EmptyClass } from '@klm/justification';
import { findingsText } from '../bases/findings.js';
import { EXIT } from '../failure.js';
import type { Job } from '../job.js';
import { printJson } from '../json.js';
import type { CheckOptions } from '../options.js';
import { paint, printLines } from '../terminal.js';
import { closingCaveat, count } from '../text.js';

export async function checkOntology(job: Job, options: CheckOptions): Promise<number> {
  if (options.clashes) throw notForOntology('--clashes');
  const base = await job.readBase('case-clash');
  const reasoner = await job.reasoner(base);
  const { caveat } = reasoner;
  const findings = check<EmptyClass>(reasoner, job.budget);

  function* text(): Generator<string> {
    const shown = withoutEchoes(findings);
    const size = count(base.statements.length, 'statement');

    if (shown.length === 0) {
      yield `${paint('yes', 'No problems')} in ${size}.${caveat ? '' : ' Every class can have a member.'}`;
      if (caveat) yield caveatSentence(caveat, 'That is only');
      return;
    }
    const empties = shown.filter((finding) => finding.kind === 'empty-class');
    const derived = empties.filter(({ cause }) => cause !== undefined).length;
    yield `${paint('no', count(shown.length, 'problem'))} in ${size}.`;
    if (derived > 0) {
      yield `Of ${empties.length} empty classes, ${derived} only ${derived === 1 ? 'inherits' : 'inherit'} it. The causes come first.`;
    }
    yield* findingsText(shown, options.all);
    const sure = empties.length > 0 ? 'These classes are empty in the whole ontology. ' : '';
    yield* closingCaveat(caveat, `${sure}There may be more problems: the list is only`);
  }

  if (options.json) printJson({ findings, ...job.fieldsOf(caveat) });
  else printLines(text());
  return findings.length === 0 ? EXIT.answered : EXIT.unmet;
}
