// Complete cases a second, in this process, side by side with other engines.
import { deepStrictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CaseReader } from '@klm/cases';
import { compileRules, type Case, type RuleSet } from '@klm/decision';
import { timeCall } from '../measure.js';
import { classifier, randomCases } from './generated.js';
import { cedarPolicies, jsonRulesEngine, zenEngine, type Peer } from './peers.js';

export const ZEN_BATCHES = [1, 100, 1000];
/** One pass is too short to time well. */
const PASSES = 20;

export interface Throughput {
  readonly name: string;
  readonly own: number;
  readonly jsonRulesEngine: number;
  readonly zenEngine: number;
  readonly cedar: number;
}

/** The text of a rule set of the corpus, or of one that stands in for it. */
export function corpusRules(name: string): { name: string; text: string; csv?: Buffer } {
  const corpus = process.env.KLM_CORPUS;
  if (!corpus) return { name: 'a generated classifier', text: classifier() };
  const path = join(corpus, 'rules', name);
  return { name, text: readFileSync(`${path}.klm`, 'utf8'), csv: readFileSync(`${path}.csv`) };
}

/** The cases of a sheet, less any that cannot be read. */
export function casesIn(csv: Buffer, { inputs }: RuleSet): Case[] {
  const reader = new CaseReader({ columns: inputs }, () => {});
  const rows = [...reader.push(csv), ...reader.end()];
  return rows.flatMap((row) => (row.error ? [] : [row.values as Case]));
}

export async function measureThroughput(wanted: string): Promise<Throughput> {
  const { name, text, csv } = corpusRules(wanted);
  using rules = await compileRules(text);
  const cases = csv ? casesIn(csv, rules) : randomCases(rules.inputs, 8000);
  const decision = rules.decisions[0]!.name;
  const preferred = /^prefer \w+ = (\w+)/m.exec(text)?.[1] ?? false;
  const decideAll = (): boolean[] =>
    cases.map((values) => rules.decide(values).decisions[decision] !== preferred);
  const own = await timeCall(() => Array.from({ length: PASSES }, decideAll));

  async function rateOf(peer: Peer): Promise<number> {
    const { ms, value } = await timeCall(() => peer(cases));
    deepStrictEqual(value, own.value[0], name);
    return (1000 * cases.length) / ms;
  }
  const zen: number[] = [];
  for (const batch of ZEN_BATCHES) zen.push(await rateOf(zenEngine(text, batch)));
  return {
    name,
    own: (1000 * PASSES * cases.length) / own.ms,
    jsonRulesEngine: await rateOf(jsonRulesEngine(text)),
    zenEngine: Math.max(...zen),
    cedar: await rateOf(cedarPolicies(text)),
  };
}
