import { answerCaveatSentence, notForOntology } from '@klm/editing';
import { explain as explainFast, focus, toEnglish } from '@klm/justification';
import type { ClosureName, EarlyAnswer, Explanation } from '@klm/justification';
import { labeller } from '@klm/syntax';
import { printTrace, textbookRun } from '../algorithm.js';
import type { AlgorithmOptions } from '../algorithm.js';
import { ExplanationText } from '../explanation-text.js';
import { EXIT, Failure } from '../failure.js';
import { Job } from '../job.js';
import type { JobOptions } from '../job.js';
import { printJson } from '../json.js';
import { answerNotice, SlowNotice } from '../slow-notice.js';
import { printLines } from '../terminal.js';
import { closureName } from '../text.js';

interface Options extends JobOptions, AlgorithmOptions {
  readonly closure?: ClosureName;
  readonly whatIf?: boolean;
  readonly strong?: boolean;
  readonly max?: number;
  readonly all?: boolean;
  readonly english?: boolean;
}

export async function explain(file: string, text: string, options: Options): Promise<number> {
  const job = new Job(file, options);
  const base = await job.readBase();
  const closure = options.closure ?? base.closure ?? 'rational';

  if (options.strong && base.ontology) throw notForOntology('--strong');
  const textbook = textbookRun(options, [closure]);
  if (textbook && options.whatIf) throw new Failure('--what-if needs --algorithm fast.');
  if (textbook && options.strong) throw new Failure('--strong needs --algorithm fast.');
  if (options.strong && closure !== 'rational') {
    throw new Failure(
      `--strong is defined for rational closure, not ${closureName(closure)}. Use --closure rational.`,
    );
  }
  const [query, ...others] = await job.readQueries(base, [text]);
  if (!query || others.length > 0) throw new Failure('explain takes one query at a time.');
  const reasoner = await job.reasoner(base);
  const limits = { ...job.budget, max: options.all ? Infinity : options.max };
  const slow = new SlowNotice(limits.onProgress);
  const onAnswer = (answer: EarlyAnswer): void => slow.hold((phase) => answerNotice(answer, phase));
  const { whatIf, strong } = options;
  const fast = { ...limits, closure, whatIf, strong, onAnswer, onProgress: slow.onProgress };
  let explanation: Explanation<ClosureName>;
  if (textbook) {
    const { explainByTextbook } = await import('@klm/justification/textbook');
    explanation = explainByTextbook(reasoner, query, { ...limits, onStep: textbook.onStep });
  } else explanation = explainFast(reasoner, query, fast);

  const { caveat, entailed } = explanation;
  const english = options.english ? toEnglish(reasoner, explanation) : undefined;
  if (options.json)
    printJson({ ...explanation, english, trace: textbook?.steps, ...job.fieldsOf(caveat) });
  else {
    const lines = (): Iterable<string> =>
      new ExplanationText(
        explanation,
        focus(reasoner, explanation),
        query,
        labeller(base),
        options.all,
      ).lines();
    printLines(english ? [english] : lines());
    if (caveat && !english) printLines(['', answerCaveatSentence(caveat, query, entailed)]);
    await printTrace(textbook);
  }
  if (!explanation.timedOut) return EXIT.answered;
  throw new Failure(
    'The time budget ran out. The answer stands, but its reasons are incomplete.',
    EXIT.limit,
  );
}
