// The short table of the manual: how long a job takes, and how that grows.
import { table } from './markdown.js';

/** The milliseconds of each command, by its key in the suite or its name among the rule sets. */
export type Times = ReadonlyMap<string, number>;

type Job = readonly [job: string, command: string, tenTimes?: string];

const rows = (count: string): string => `decide ${count} CSV rows of 24 columns, in 128 MB of heap`;
const onTree = (job: string, work: string): Job => [
  job,
  `tree(1,000), ${work}`,
  `tree(10,000), ${work}`,
];

const JOBS: readonly Job[] = [
  ['Start, and answer a query on one statement', 'start'],
  ['Decide 100,000 rows of CSV, with 24 columns', rows('100,000'), rows('1,000,000')],
  onTree('Decide one case by 1,000 rules', 'decide a case'),
  onTree('The same, with half the inputs left out', 'decide half a case'),
  onTree('Prove 1,000 rules free of gaps and conflicts', 'check'),
  onTree('Prove two versions of 1,000 rules the same', 'diff, the same'),
  ['Prove a price list of 1,000 rows', 'prices(1,000), check', 'prices(10,000), check'],
  ['Prove 1,000 overlapping exceptions', 'exceptions(1,000), check', 'exceptions(10,000), check'],
  ['Prove two ways to write a tax of 100 brackets the same', 'brackets(100), diff, the same'],
  ['Find what one item changes in a score of 40', 'score(40), diff, one item changed'],
  ['Answer 10,000 queries on 1,000 statements', 'mixed'],
  ['Rank a taxonomy of 10,000 statements', 'small', 'large'],
  ['Rank 10,000 statements with compound formulas', 'complex', 'complexLarge'],
  ['Rank 1,000 nested exceptions with disjunctions', 'disjunctive', 'disjunctiveLarge'],
  ['Explain an answer in a taxonomy of 100,000', 'yes'],
  ['List 1,024 justifications', 'ladder'],
  ['Answer ten queries on 200 random conditionals, lexicographic', 'lexicographic'],
  ['Build a model of 26 atoms, as worlds', 'worlds'],
  ['Build the model of a taxonomy of 10,000, as a diagram', 'smallDiagram'],
];

export function summary(times: Times): string {
  function seconds(command: string | undefined): string {
    if (command === undefined) return '';
    const ms = times.get(command);
    if (ms === undefined) throw new Error(`The benchmark has no command "${command}".`);
    return `${Number((ms / 1000).toPrecision(2))} s`;
  }
  return table(
    ['Job', 'Time', 'At ten times the size'],
    JOBS.map(([job, command, tenTimes]) => [job, seconds(command), seconds(tenTimes)]),
  );
}
