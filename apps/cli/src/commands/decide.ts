import { BadCases, csvLine, readFacts, ResultTable, withFacts, writeFacts } from '@klm/cases';
import { CaseError, explain, toEnglish, whatIf } from '@klm/decision';
import type { Budget, Case, Result, RuleSet } from '@klm/decision';
import { CaseStream } from '../cases.js';
import { EXIT, Failure } from '../failure.js';
import { checkOneStdin } from '../input.js';
import { Job, nameOf } from '../job.js';
import { jsonLine } from '../json.js';
import type { RulesOptions } from '../options.js';
import { decisionText, whatIfLines } from '../rules/decision-text.js';
import { readRules, shapeOf } from '../rules/rules.js';
import { paint, print, printLines, tell } from '../terminal.js';

interface Options extends RulesOptions {
  readonly whatIf?: boolean;
  readonly english?: boolean;
}

const hasProblem = ({ problems }: Result): boolean => Object.keys(problems).length > 0;

/** The fields that flags add to the JSON of a case. */
function extras(rules: RuleSet, values: Case, options: Options, budget: () => Budget): object {
  return {
    whatIf: options.whatIf && whatIf(rules, values, budget()),
    english: options.english && toEnglish(rules, explain(rules, values, budget())),
  };
}

function decideOne(rules: RuleSet, values: Case, options: Options, job: Job): number {
  const explanation = explain(rules, values, job.budget);
  const { decisions, because, problems, whatever, fallbacks } = explanation;
  const status = hasProblem(explanation) ? EXIT.unmet : EXIT.answered;
  if (options.json) {
    print([
      jsonLine({
        decisions,
        because,
        problems,
        whatever,
        ...extras(rules, values, options, () => job.budget),
      }),
    ]);
    return status;
  }
  const names = rules.decisions.map(({ name }) => name);
  const changes = options.whatIf ? whatIf(rules, values, job.budget) : undefined;
  if (options.english) {
    const paragraphs = toEnglish(rules, explanation).split('\n\n');
    const changesTo = (at: number): string[] =>
      changes ? whatIfLines(names[at]!, explanation, changes) : [];
    const texts = paragraphs.map((text, at) =>
      [text, ...changesTo(at).map((line) => line.trim())].join('\n'),
    );
    printLines([texts.join('\n\n')]);
  } else printLines(decisionText(names, explanation, changes, options.all));
  if (Object.keys(fallbacks).length > 0)
    printLines([paint('faint', `Fallbacks: ${writeFacts(fallbacks)}`)]);
  return status;
}

async function decideAll(
  rules: RuleSet,
  facts: Case,
  path: string,
  options: Options,
  job: Job,
): Promise<number> {
  const columns = rules.inputs.map((input) =>
    Object.hasOwn(facts, input.name) ? { ...input, isOptional: true, fallback: undefined } : input,
  );
  const stream = new CaseStream(
    path,
    { ...shapeOf(rules, options), columns },
    job,
    options.caseTimeout,
  );
  const table = new ResultTable(rules.decisions.map(({ name }) => name));
  const hasFacts = Object.keys(facts).length > 0;
  const tellsCase = rules.warnings.some(({ code }) => code === 'case-clash');
  let isCsv = false;
  let status: number = EXIT.answered;
  await stream.run({
    start({ format }) {
      isCsv = format === 'sheet' && !options.json;
      if (isCsv && (options.whatIf || options.english)) {
        throw new Failure('CSV has no column for --what-if or --english. Add --json.');
      }
      return isCsv ? csvLine(table.columns) : '';
    },
    answer(row, budget) {
      const values = (hasFacts ? withFacts(row.values, facts, tellsCase) : row.values) as Case;
      const result = rules.decide(values, budget());
      if (hasProblem(result)) status = EXIT.unmet;
      if (isCsv) return csvLine(table.cells(row.id, result));
      return jsonLine({ id: row.id, ...result, ...extras(rules, values, options, budget) });
    },
    refuse: ({ id }, error) =>
      isCsv ? csvLine(table.cellsOfError(id, error)) : jsonLine({ id, error }),
  });
  if (stream.count === 0) tell(`${nameOf(path)}: warning: This file holds no case.`);
  return Math.max(status, stream.status);
}

export async function decide(file: string, words: string[], options: Options): Promise<number> {
  checkOneStdin([file, options.cases]);
  const job = new Job(file, options);
  const rules = await readRules(job);
  try {
    const facts = readFacts(words, shapeOf(rules, options)) as Case;
    if (options.cases === undefined) return decideOne(rules, facts, options, job);
    return await decideAll(rules, facts, options.cases, options, job);
  } catch (error) {
    const isBadCase = error instanceof BadCases || error instanceof CaseError;
    if (isBadCase && options.json) print([jsonLine({ error: error.message })]);
    throw error;
  }
}
