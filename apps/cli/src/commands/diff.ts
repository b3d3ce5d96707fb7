import { valueText, writeFacts } from '@klm/cases';
import { CaseDiff, diff as prove } from '@klm/decision';
import type { Case, Change, CountedChange, Difference, Example, RuleSet } from '@klm/decision';
import { isNumeric, movementText, whereParts } from '@klm/editing';
import { CaseStream } from '../cases.js';
import { EXIT, Failure } from '../failure.js';
import { checkOneStdin } from '../input.js';
import { Job, nameOf } from '../job.js';
import { printJson } from '../json.js';
import type { RulesOptions } from '../options.js';
import { failIfUnfinished, labelled, readRules, shapeOf, unsettledText } from '../rules/rules.js';
import { harmless, paint, printLines, tell } from '../terminal.js';
import { count, named } from '../text.js';

const LONG_CONDITION = 60;

interface Compared {
  readonly difference: Difference & { readonly undecided?: number };
  /** What to say if they are the same. */
  readonly verdict: string;
  readonly status: number;
}

/** Each version takes only its own inputs, so an example may need a line for each. */
function exampleText(example: Example, versions: readonly RuleSet[]): string[] {
  const [before, after] = versions.map(({ inputs }) => {
    const own = Object.entries(example).filter(([name]) => inputs.some((one) => one.name === name));
    return harmless(writeFacts(Object.fromEntries(own)));
  });
  if (before === after) return [`  For example: ${before}`];
  return [`  For example, before: ${before}`, `  For example, after: ${after}`];
}

/** A long condition gets a line for each alternative. */
function laidOut(text: string): string {
  if (text.length <= LONG_CONDITION) return text;
  return text.replace(/("(?:[^"\\]|\\.)*")| \|\| /g, (_, quoted?: string) => quoted ?? '\n    || ');
}

function* changeText(
  change: Change & Partial<CountedChange>,
  versions: readonly RuleSet[],
  all?: boolean,
): Generator<string> {
  const { decision, from, to, condition, example, definitions = [], ids = [] } = change;
  const extent =
    condition === null
      ? `in ${count(change.count!, 'case')}`
      : harmless(
          whereParts({ ...change, condition })
            .map(laidOut)
            .join(''),
        );
  const isAmount = versions.some(({ decisions }) =>
    decisions.some((one) => one.name === decision && isNumeric(one)),
  );
  const values = `${valueText(from)} becomes ${valueText(to)}`;
  // Other cases of the same change have other numbers.
  yield* ['', `${paint('heading', decision)}: ${isAmount ? 'changes' : values} ${extent}`];
  const before = [...definitions.map((one) => one.before), ...change.before];
  const after = [...definitions.map((one) => one.after), ...change.after];
  yield* [...labelled('before', before, all), ...labelled('after', after, all)];
  if (ids.length > 0)
    yield `  Cases: ${named(
      ids.map((id) => harmless(id).replaceAll('\n', ' ')),
      all,
    )}`;
  yield* exampleText(example, versions);
  if (isAmount) yield `  ${movementText(values, change.direction)}`;
}

async function onCases(
  older: RuleSet,
  newer: RuleSet,
  path: string,
  job: Job,
  options: RulesOptions,
): Promise<Compared> {
  const columns = [
    ...new Map([...older.inputs, ...newer.inputs].map((input) => [input.name, input])).values(),
  ];
  const unread = [...older.decisions, ...newer.decisions].map(({ name }) => name);
  const stream = new CaseStream(
    path,
    { ...shapeOf(newer, options), columns, unread },
    job,
    options.caseTimeout,
  );
  const tally = new CaseDiff(older, newer);
  let counted = 0;
  let uncounted = 0;
  await stream.run({
    answer({ values, id, line }, budget) {
      const name = options.json ? id : id || `line ${line}`;
      const refusal = tally.add(values as Case, name, budget());
      if (refusal) {
        uncounted++;
        tell(
          `${nameOf(path)}:${line}: warning: Only one version accepts this case, so it is not counted. ${refusal.message}`,
        );
      } else counted++;
      return '';
    },
    refuse: () => '',
  });
  if (stream.count === 0) throw new Failure(`${nameOf(path)} holds no case.`);
  const result = tally.result(job.budget);
  const isWhole = stream.status === EXIT.answered;
  const difference = {
    ...result,
    same: result.same && isWhole && uncounted === 0,
    complete: result.complete && isWhole,
  };
  return {
    difference,
    status: stream.status,
    verdict: `The same on ${count(counted, 'case')}. Other cases may differ.`,
  };
}

export async function diff(
  oldFile: string,
  newFile: string,
  options: RulesOptions,
): Promise<number> {
  checkOneStdin([oldFile, newFile, options.cases]);
  const job = new Job(newFile, options);
  const older = await readRules(new Job(oldFile, options));
  const newer = await readRules(job);
  const { difference, verdict, status }: Compared =
    options.cases === undefined
      ? {
          difference: prove(older, newer, job.budget),
          status: EXIT.answered,
          verdict: 'Proved the same: every valid case gets the same decisions.',
        }
      : await onCases(older, newer, options.cases, job, options);
  const { same, changes, declarations, complete, unsettled, undecided } = difference;
  if (options.json) printJson({ same, changes, declarations, complete, unsettled, undecided });
  else if (same) printLines([paint('yes', verdict)]);
  else if (changes.length + declarations.length > 0) {
    const heading = `${paint('no', count(changes.length + declarations.length, 'change'))}.`;
    const declared = declarations.length > 0 ? ['', ...declarations] : [];
    printLines([
      heading,
      ...declared,
      ...changes.flatMap((change) => [...changeText(change, [older, newer], options.all)]),
    ]);
  }
  if (undecided && !options.json) {
    const text = `Neither version decides ${count(undecided, 'case')} in full, so what is missing there was not compared.`;
    printLines([...(same ? [] : ['']), paint('warning', text)]);
  }
  const isFirst = changes.length + declarations.length === 0;
  if (!options.json) printLines(unsettledText(difference, options.all).slice(isFirst ? 1 : 0));
  failIfUnfinished(difference);
  return Math.max(status, same ? EXIT.answered : EXIT.unmet);
}
