// The commands and their options. Each command's code is loaded only when it runs.
import { CLOSURE_NAMES } from '@klm/editing';
import { CLOSURES } from '@klm/ranking';
import type { ClosureName } from '@klm/ranking';
import { Argument, Command, InvalidArgumentError, Option } from 'commander';
import type { ClosureList } from './closures.js';
import { DASH_HINT } from './dashes.js';
import { print, tell } from './terminal.js';

declare const VERSION: string;

function wholeNumber(least: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number, at least ${least}.`);
  };
}

function seconds(text: string): number {
  if (Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('It must be a number of seconds above 0.');
}
const CLOSURE_HELP =
  "what counts as following, by default the file's closure line or else rational";
const CLOSURE_LIST = `${CLOSURES.join(', ')}, all for those six, c-inference, or several between commas`;

function closureList(text: string): ClosureList {
  return text.split(',').map((word) => {
    if (word.trim() === 'all') return 'all';
    const name = CLOSURE_NAMES.find((known) => known === word.trim());
    if (name) return name;
    throw new InvalidArgumentError(`Allowed choices are ${CLOSURE_LIST}.`);
  });
}

/** Any closure is read, so that the command can say why one has no model. */
function modelClosure(text: string): ClosureName {
  const name = CLOSURE_NAMES.find((known) => known === text);
  if (name) return name;
  throw new InvalidArgumentError('Allowed choices are rational, lexicographic.');
}

function impactList(text: string): bigint[] {
  const impacts = text.trim() === '' ? [] : text.split(',').map((impact) => impact.trim());
  if (impacts.every((impact) => /^\d+$/.test(impact))) return impacts.map(BigInt);
  throw new InvalidArgumentError('It must be whole numbers between commas, such as 1,1,0.');
}

function choice(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, description).choices(choices);
}

const FOOTER = `
Statements, one per line:
  penguin => bird       strict: always holds
  bird |~ fly           default: typically holds
  ! && || ^^ => <=>     not, and, or, exclusive or, implies, iff

A file with a "decide" line is a rule set:
  input age: integer    also yes or no, number, date, text, or a list of values
  decide allow          and then rules such as: age >= 18 |~ allow

An OWL file is an ontology, and so is text with a restriction:
  Bird |~ has some Wing or only; queries may use 'labels'

Examples:
  klm decide shop.klm member age=70
  klm query penguins.klm "robin |~ fly" "penguin |~ fly"
  klm explain penguins.klm "penguin |~ wings" --closure lexicographic
  klm check pizza.owl
  klm conclude penguins.klm penguin "!special"

Exit status: 0 answered, yes or no; 1 a case is undecided, an expectation failed, or check or
diff found something; 2 bad input or usage; 3 a limit or the time budget was reached.`;

export function createProgram(onStatus: (status: number) => void): Command {
  /** Makes an action that loads a command, runs it, and reports its exit status. */
  function run<Args extends unknown[]>(
    load: () => Promise<(...args: Args) => number | Promise<number>>,
  ): (...args: Args) => Promise<void> {
    return async (...args) => {
      const command = await load();
      onStatus(await command(...args));
    };
  }

  const program = new Command('klm')
    .description('Defeasible reasoning that explains itself.')
    .version(VERSION)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => print([text]),
      writeErr: (text) => tell(text.trimEnd()),
      outputError: (text, write) =>
        write(/unknown option '-[^-]/.test(text) ? text + DASH_HINT : text),
    })
    .showHelpAfterError('Add --help to see what this command takes.')
    .addHelpText('after', FOOTER);

  const reading = (name: string, description: string, file = '<file>'): Command =>
    program
      .command(name)
      .description(description)
      .argument(file, 'the base, the rule set or the ontology, or - for standard input')
      .option('--json', 'print one JSON object')
      .option('--timeout <seconds>', 'give up after this long, with exit status 3', seconds)
      .option('--block <name>', 'the block to read, in a CLKR file that has several')
      .addOption(
        choice('--defeasible <axioms>', 'in an OWL file, take every subclass axiom for a default', [
          'subclass',
        ]),
      );
  const reasoning = (name: string, description: string, file?: string): Command =>
    reading(name, description, file)
      .addOption(
        choice(
          '--solver <name>',
          'the SAT solver; by default dpll, then cadical for hard searches',
          ['cadical', 'dpll'],
        ),
      )
      .option('--no-shortcuts', 'send every check to that solver, and to no other');
  const ranking = (name: string, description: string): Command =>
    reasoning(name, description)
      .addOption(
        choice('--algorithm <name>', "textbook runs the papers' procedures", ['fast', 'textbook']),
      )
      .option('--trace', 'run the textbook procedures, and print their steps');
  const closure = (): Option => choice('--closure <name>', CLOSURE_HELP, CLOSURE_NAMES);
  const closures = (): Option =>
    new Option('--closure <names>', `${CLOSURE_HELP}: ${CLOSURE_LIST}`).argParser(closureList);
  const caseTimeout = (): Option =>
    new Option(
      '--case-timeout <seconds>',
      'give up on one case after this long, and go on',
    ).argParser(seconds);
  const sheet = (): Option =>
    new Option('--sheet <name>', 'the sheet to read, in a workbook that has cases on several');
  const all = (description: string): Option => new Option('--all', description).conflicts('max');

  /** Adds the options of a command that can read a file of cases for a rule set. */
  const withCases = (command: Command, description: string): Command =>
    command
      .option('--cases <file>', `${description}: CSV, JSON or .xlsx, or - for standard input`)
      .addOption(sheet())
      .addOption(choice('--dates <order>', 'how to read a date such as 03/04/2026', ['dmy', 'mdy']))
      .addOption(
        choice('--decimal <sign>', 'how to read a number such as 1,234', ['point', 'comma']),
      )
      .addOption(choice('--percent <unit>', 'whether 10% is 0.1 or 10', ['fraction', 'points']))
      .addOption(caseTimeout());

  withCases(
    reasoning('decide', 'Decide a case, or a file of cases, by a rule set.'),
    'decide each case of a file',
  )
    .argument('[fact...]', "inputs such as member, '!blocked', blocked=false or age=70")
    .option('--what-if', 'also find the smallest changes that would give another value')
    .option('--english', 'word the reasons as plain sentences')
    .option('--strict', 'refuse each row whose reading is doubtful')
    .option('--all', 'cut no list short')
    .action(run(async () => (await import('./commands/decide.js')).decide));

  ranking('query', 'Answer queries with yes or no.')
    .argument('[query...]', 'queries such as "bird |~ fly", each in quotes')
    .option('--queries <file>', 'read more queries from a file')
    .addOption(closures())
    .addOption(
      choice('--expect <answer>', 'exit with 1 unless every answer is this', ['yes', 'no']),
    )
    .action(run(async () => (await import('./commands/query.js')).query));

  ranking('explain', 'Answer one query, and show why.')
    .argument('<query>', 'a query such as "bird |~ fly", in quotes')
    .addOption(closure())
    .option('--max <n>', 'the most justifications to find (default: 10)', wholeNumber(1))
    .addOption(all('find every justification, and cut no list short'))
    .option('--what-if', 'also find the single further facts that would change the answer')
    .option('--strong', 'also find the lines that settle the answer, and those that would turn it')
    .option('--english', 'word the explanation as plain sentences')
    .action(run(async () => (await import('./commands/explain.js')).explain));

  reasoning('conclude', 'Show all that follows from some facts.')
    .argument('[fact...]', 'formulas such as staff or "!admin", which all hold')
    .addOption(closure())
    .option(
      '--cases <file>',
      'answer each case of a CSV, JSON or .xlsx file with a line of JSON; - for standard input',
    )
    .addOption(sheet())
    .addOption(caseTimeout())
    .option('--allow-unknown', 'accept facts about atoms that the base lacks')
    .option('--all', 'cut no list short')
    .action(run(async () => (await import('./commands/conclude.js')).conclude));

  withCases(
    reasoning('test', "Run the files' expect and reject lines.", '<file...>'),
    "also run a sheet of a rule set's expected values",
  )
    .option('--all', 'show every failed case')
    .addOption(closures())
    .option(
      '--strict',
      'fail what passes with a warning, a row that is doubtful or expects nothing, and an unread column',
    )
    .action(run(async () => (await import('./commands/test.js')).test));

  withCases(
    reasoning('diff', 'Prove two versions of a rule set the same, or show what changes.', '<old>'),
    'count only the cases of a file',
  )
    .argument('<new>', 'the new version')
    .option('--strict', 'refuse each row whose reading is doubtful')
    .option('--all', 'cut no list short')
    .action(run(async () => (await import('./commands/diff.js')).diff));

  ranking('rank', 'Show the statements by rank, from the most general.')
    .option('--all', 'cut no list short')
    .action(run(async () => (await import('./commands/rank.js')).rank));

  reasoning('model', 'Show a ranked model, and answer queries from it.')
    .argument('[query...]', 'queries to answer from the model')
    .option('--queries <file>', 'read more queries from a file')
    .addOption(
      choice('--as <form>', 'the representation (default: worlds, or diagram past 26 atoms)', [
        'worlds',
        'diagram',
        'formulas',
        'cumulative',
      ]),
    )
    .addOption(
      new Option(
        '--closure <name>',
        "rational (default) or lexicographic, whatever the file's line says",
      )
        .argParser(modelClosure)
        .conflicts('impacts'),
    )
    .option('--impacts <list>', 'rank by these costs of the defaults, such as 1,1,0', impactList)
    .option('--ranks <n>', 'the most ranks of those two models (default: 1000)', wholeNumber(1))
    .option('--typical <formula>', 'show the most typical worlds of a formula')
    .option('--atoms <names>', 'show only these atoms, between commas, from the diagram')
    .option(
      '--max <n>',
      'the most worlds or rows to list per rank (default: 8, or 1000 in JSON)',
      wholeNumber(0),
    )
    .addOption(all('list every world, and cut no formula short'))
    .action(run(async () => (await import('./commands/model.js')).model));

  reasoning(
    'impacts',
    'List the minimal c-representations: the least costs that accept each default.',
  )
    .option('--max <n>', 'the most to find (default: 10)', wholeNumber(1))
    .addOption(all('find every one'))
    .action(run(async () => (await import('./commands/impacts.js')).impacts));

  reasoning(
    'check',
    'Find gaps, conflicts and dead rules in a rule set, slips in a base, or empty classes.',
  )
    .option('--clashes', 'also find the first ten pairs of defaults that fight with no winner')
    .addOption(closure())
    .option('--all', 'find every problem, and cut no list short')
    .action(run(async () => (await import('./commands/check.js')).check));

  reading('convert', 'Write the base in another format.')
    .addOption(
      choice('--to <format>', 'tweety is the ~> dialect', [
        'klm',
        'tweety',
        'cl',
        'latex',
      ]).makeOptionMandatory(),
    )
    .action(run(async () => (await import('./commands/convert.js')).convert));

  program
    .command('generate')
    .description('Write a seeded base, by its shape or from a family.')
    .addArgument(
      new Argument('[family]', 'instead of a shape').choices(['tower', 'taxonomy', 'ladder']),
    )
    .argument(
      '[size]',
      "a tower's ranks, a taxonomy's statements or a ladder's diamonds",
      wholeNumber(1),
    )
    .option('--ranks <n>', 'the number of ranks', wholeNumber(1))
    .option('--statements <n>', 'the number of statements', wholeNumber(1))
    .option(
      '--distribution <name>',
      'uniform (default), linear, exponential or normal; reverse-linear, and so on',
    )
    .option(
      '--complexity <n>',
      'the connectives on each side of a statement (default: 0)',
      wholeNumber(0),
    )
    .option('--seed <n>', 'the seed (default: 1)', wholeNumber(0))
    .option(
      '--queries <n>',
      'write so many mixed queries about the base, instead of it',
      wholeNumber(0),
    )
    .option('--json', 'print one JSON object, with the known ranks and answers')
    .action(run(async () => (await import('./commands/generate.js')).generate));

  program
    .command('lsp')
    .description('Serve an editor, by the Language Server Protocol.')
    .option('--stdio', 'use standard input and output, which is the only way')
    .option('--timeout <seconds>', 'the budget of each stage of reasoning (default: 5)', seconds)
    .option('--block <name>', 'the block to read, in a CLKR file that has several')
    .addOption(new Option('--clientProcessId <id>', 'some editors pass this').hideHelp())
    .action(run(async () => (await import('./lsp.js')).lsp));

  return program;
}
