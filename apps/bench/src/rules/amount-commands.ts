// Proofs about rule sets with sums. Each diff compares two ways to write a rule, the same or with one change.
import { ok } from 'node:assert';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Checked, Difference } from '@klm/decision';
import { KLM } from '../measure.js';
import type { RuleCommand } from './command.js';
import { corpusRules } from './throughput.js';

const BRACKETS = [...Array(100).keys()];
const WIDTH = 5000;
const ITEMS = [...Array(40).keys()];
const CORPUS = ['minimum-wage', 'stroke-risk', 'income-tax', 'http-cache'];

const FOOD_AID_EDITS = [
  ['a limit changed', 'assets > 2250', 'assets > 2500'],
  ['a row of a table changed', 'most = 535', 'most = 545'],
  ['a cap changed', 'excess, 569', 'excess, 586'],
  ['a rate changed', '0.2 * earned', '0.25 * earned'],
] as const;

const TAX = ['input income: number', 'income >= 0', 'decide tax: number'];
const perThousand = (bracket: number): number => 50 + 4 * bracket;

/** A line for each bracket, with the tax on those below it worked out. */
function scheduleAsLines(): string {
  let below = 0;
  const lines = BRACKETS.map((bracket) => {
    const from = bracket * WIDTH;
    const sum = `${below} + ${perThousand(bracket) / 1000} * (income - ${from})`;
    below += (perThousand(bracket) * WIDTH) / 1000;
    return `income >= ${from} |~ tax = round(${sum}, 2)`;
  });
  return [...TAX, ...lines].join('\n');
}

function scheduleAsSum(raised = -1): string {
  const terms = BRACKETS.map((bracket) => {
    const upTo = bracket === BRACKETS.at(-1) ? 'income' : `min(income, ${(bracket + 1) * WIDTH})`;
    const rate = (perThousand(bracket) + Number(bracket === raised)) / 1000;
    return `${rate} * max(0, ${upTo} - ${bracket * WIDTH})`;
  });
  return [...TAX, `tax = round(${terms.join(' + ')}, 2)`].join('\n');
}

/** @param termOf - What an item adds to the score. */
function score(termOf: (condition: string, points: number, item: number) => string): string {
  const isFlag = (item: number): boolean => item % 4 > 0;
  const terms = ITEMS.map((item) =>
    termOf(isFlag(item) ? `i${item}` : `i${item} >= 10`, 1 + (item % 5), item),
  );
  return [
    ...ITEMS.map((item) => `input i${item}${isFlag(item) ? '' : ': integer'}`),
    'decide score: integer',
    `score = ${terms.join(' + ')}`,
    'decide risk: low, middle, high',
    'true |~ risk = low',
    'score >= 30 |~ risk = middle',
    'score >= 70 |~ risk = high',
  ].join('\n');
}

export function amountCommands(folder: string): RuleCommand[] {
  let files = 0;
  function command(name: string, target: number, texts: string[], isSame = true): RuleCommand {
    const paths = texts.map((text) => {
      files++;
      const path = join(folder, `amounts-${files}.klm`);
      writeFileSync(path, text);
      return path;
    });
    function check(output: string): void {
      const { complete, findings, same } = JSON.parse(output) as Partial<Checked & Difference>;
      ok(complete && (findings ? findings.length === 0 : same === isSame), name);
    }
    const args = [KLM, texts.length === 1 ? 'check' : 'diff', ...paths, '--json'];
    return { name, args, target, isSlow: false, check };
  }
  const counted = score((condition, points) => `${points} * count(${condition})`);
  const deducted = score((condition, points) => `(${points} - count(!(${condition})) * ${points})`);
  const changed = score(
    (condition, points, item) => `${item === 17 ? 1 : points} * count(${condition})`,
  );
  const foodAid = corpusRules('food-aid').text;
  const edits = process.env.KLM_CORPUS ? FOOD_AID_EDITS : [];
  return [
    ...edits.map(([name, before, after]) =>
      command(`food-aid, diff, ${name}`, 20, [foodAid, foodAid.replace(before, after)], false),
    ),
    ...(process.env.KLM_CORPUS ? CORPUS : []).map((name) =>
      command(`${name}, check`, 10, [corpusRules(name).text]),
    ),
    command('brackets(100), check', 20, [scheduleAsLines()]),
    command('brackets(100), diff, the same', 20, [scheduleAsLines(), scheduleAsSum()]),
    command(
      'brackets(100), diff, one rate changed',
      20,
      [scheduleAsLines(), scheduleAsSum(50)],
      false,
    ),
    command('score(40), check', 20, [counted]),
    command('score(40), diff, the same', 20, [counted, deducted]),
    command('score(40), diff, one item changed', 20, [counted, changed], false),
  ];
}
