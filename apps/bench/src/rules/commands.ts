// Whole commands on rule sets, each with a check of its output.
import { deepStrictEqual, ok } from 'node:assert';
import { appendFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileRules, type Checked, type Difference, type Result } from '@klm/decision';
import { KLM } from '../measure.js';
import { amountCommands } from './amount-commands.js';
import type { RuleCommand } from './command.js';
import { decisionTree, exceptions, priceList, randomCases } from './generated.js';
import { corpusRules } from './throughput.js';

const COLUMNS = 24;
const ROWS_PER_BLOCK = 10_000;

async function rowCommands(folder: string): Promise<RuleCommand[]> {
  const { text } = corpusRules('mushrooms');
  using rules = await compileRules(text);
  const cases = randomCases(rules.inputs, ROWS_PER_BLOCK);
  const extras = Array.from({ length: COLUMNS - 1 - rules.inputs.length }, (_, at) => `extra${at}`);
  const block = cases
    .map((values, id) => `${[id, ...Object.values(values), ...extras.map(() => 'x')].join()}\n`)
    .join('');
  const expected = cases.map((values) => String(Object.values(rules.decide(values).decisions)[0]));
  const file = join(folder, 'rows.klm');
  writeFileSync(file, text);
  return [100_000, 1_000_000].map((rows) => {
    const csv = join(folder, `${rows}.csv`);
    writeFileSync(csv, `${['id', ...rules.inputs.map(({ name }) => name), ...extras].join()}\n`);
    for (let done = 0; done < rows; done += ROWS_PER_BLOCK) appendFileSync(csv, block);
    return {
      name: `decide ${rows.toLocaleString('en')} CSV rows of ${COLUMNS} columns, in 128 MB of heap`,
      args: ['--max-old-space-size=128', KLM, 'decide', file, '--cases', csv],
      target: rows === 1_000_000 ? 50 : undefined,
      isSlow: false,
      check(output) {
        const values = output
          .trimEnd()
          .split('\n')
          .slice(1)
          .map((row) => row.split(',')[1]);
        ok(
          values.length === rows &&
            values.every((value, at) => value === expected[at % ROWS_PER_BLOCK]),
        );
      },
    };
  });
}

async function sizedCommands(folder: string, size: number): Promise<RuleCommand[]> {
  const commands: RuleCommand[] = [];
  const isSlow = size > 1000;
  function save(name: string, text: string): string {
    writeFileSync(join(folder, `${name}-${size}.klm`), text);
    return join(folder, `${name}-${size}.klm`);
  }
  function add<Output>(
    name: string,
    target: number,
    args: string[],
    isRight: (output: Output) => boolean,
    slowTarget?: number,
  ): void {
    const check = (output: string): void => ok(isRight(JSON.parse(output) as Output), name);
    commands.push({
      name,
      args: [KLM, ...args, '--json'],
      target: isSlow ? slowTarget : target,
      isSlow,
      check,
    });
  }
  const kindsOf = ({ findings }: Checked): string[] => findings.map(({ kind }) => kind);
  for (const [family, generate] of [
    ['tree', decisionTree],
    ['exceptions', exceptions],
  ] as const) {
    const label = `${family}(${size.toLocaleString('en')})`;
    const text = generate(size);
    const file = save(family, text);
    using rules = await compileRules(text);
    const entries = Object.entries(randomCases(rules.inputs, 1)[0]!);
    for (const [what, target, given] of [
      ['a case', 5, entries],
      ['half a case', 10, entries.filter((_, at) => at % 2 === 0)],
    ] as const) {
      const facts = given.map(([name, value]) => `${name}=${value}`);
      const whole = rules.decide(Object.fromEntries(entries)).decisions;
      add<Result>(
        `${label}, decide ${what}`,
        target,
        ['decide', file, ...facts],
        ({ decisions, problems }) =>
          Object.entries(whole).every(
            ([name, value]) => decisions[name] === value || problems[name]?.kind === 'missing',
          ),
      );
    }
    const isSound = (checked: Checked): boolean =>
      kindsOf(checked).every((kind) => kind === 'dead-rule' || kind === 'unused-input');
    add(`${label}, check`, 50, ['check', file], isSound, 100);
    // Turning each condition round makes another text for the same rules.
    const turned = text.replace(
      /^(.*) \|~/gm,
      (_, conditions: string) => `${conditions.split(' && ').reverse().join(' && ')} |~`,
    );
    add<Difference>(
      `${label}, diff, the same`,
      50,
      ['diff', file, save(`${family}-turned`, turned)],
      ({ same }) => same,
    );
    const changed = save(`${family}-changed`, generate(size, 'change'));
    add<Difference>(
      `${label}, diff, one rule changed`,
      50,
      ['diff', file, changed],
      ({ changes }) => changes.length > 0,
    );
  }
  const prices = save('prices', priceList(size));
  const isProved = ({ findings, complete }: Checked): boolean => complete && findings.length === 0;
  add(`prices(${size.toLocaleString('en')}), check`, 40, ['check', prices], isProved, 40);
  const gap = save('gap', decisionTree(size, 'gap'));
  add<Checked>(
    `tree(${size.toLocaleString('en')}), check, the deepest rule left out`,
    50,
    ['check', gap],
    (checked) => {
      deepStrictEqual(kindsOf(checked), ['gap']);
      return checked.complete;
    },
  );
  return commands;
}

export async function ruleCommands(folder: string): Promise<RuleCommand[]> {
  return [
    ...(await rowCommands(folder)),
    ...amountCommands(folder),
    ...(await sizedCommands(folder, 1000)),
    ...(await sizedCommands(folder, 10_000)),
  ];
}
