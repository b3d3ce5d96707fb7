// `klm test` on a plain base.
import { expectations, type ExpectationResult } from '@klm/justification';
import type { KnowledgeBase } from '@klm/syntax';
import { closuresFor } from '../closures.js';
import { EXIT, Failure } from '../failure.js';
import { nameOf, type Job } from '../job.js';
import type { TestOptions } from '../options.js';
import { harmless, paint, printLines } from '../terminal.js';
import type { TestResults } from '../test-results.js';
import { closureName, listed, markOf } from '../text.js';

function* resultText(result: ExpectationResult, width: number): Generator<string> {
  const { line, text, warnings, reason } = result;
  yield `  ${markOf(result)}  ${paint('faint', `line ${String(line).padStart(width)}`)}  ${text}`;
  // Where a line has both, its last warning is the reason's sentence.
  const sentences = warnings.length > 0 || !reason ? warnings : [reason.message];
  for (const detail of [...sentences, ...listed(reason?.statements ?? [])]) {
    yield `        ${detail}`;
  }
}

function noExpectation(file: string, { format }: KnowledgeBase): Failure {
  const example = 'a line such as "expect bird |~ fly" or "reject penguin |~ fly"';
  const advice =
    format === 'cl'
      ? `Conditionals cannot have one. Test them with klm query --queries FILE --expect yes, or rewrite them with klm convert --to klm and add ${example}.`
      : `Add ${example}. A base in braces or in a JSON array needs klm convert --to klm first.`;
  return new Failure(`${nameOf(file)} has no expectation. ${advice}`);
}

export async function testBase(
  job: Job,
  options: TestOptions,
  { results }: TestResults,
): Promise<number> {
  const { file } = job;
  const base = await job.readBase();
  if (options.cases !== undefined)
    throw new Failure(
      `--cases needs a rule set, and ${nameOf(file)} is ${base.ontology ? 'an ontology' : 'a plain base'}.`,
    );
  if (job.owl) {
    throw new Failure(
      `${nameOf(file)} is OWL, which has no expectations. Rewrite it with klm convert --to klm, and add a line such as "expect Bird |~ Flier".`,
    );
  }
  if (!base.expectations) throw noExpectation(file, base);
  const width = String(base.expectations.at(-1)!.line).length;
  const reasoner = await job.reasoner(base);
  try {
    for (const closure of closuresFor(base, options.closure)) {
      const heading = `${paint('heading', harmless(nameOf(file)))}, under ${closureName(closure)}`;
      if (!options.json) printLines([heading]);
      for (const outcome of expectations(reasoner, { ...job.budget, closure })) {
        const isRefused = options.strict === true && outcome.warnings.length > 0;
        const result = { file, ...outcome, passed: outcome.passed && !isRefused };
        results.push(result);
        if (!options.json) printLines(resultText(result, width));
      }
      if (!options.json) printLines(['']);
    }
  } finally {
    reasoner.dispose();
  }
  return EXIT.answered;
}
