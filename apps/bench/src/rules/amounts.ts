// Complete cases a second by rule sets with sums, beside zen-engine.
import { deepStrictEqual } from 'node:assert';
import { compileRules, type Case } from '@klm/decision';
import { seeded } from '../inputs.js';
import { timeCall } from '../measure.js';
import { EXPRESSIONS } from './amount-peers.js';
import { zenNode } from './peers.js';
import { corpusRules, ZEN_BATCHES } from './throughput.js';

export interface AmountThroughput {
  readonly name: string;
  readonly own: number;
  readonly zenEngine: number;
}

const CASES = 4000;
const PASSES = 10;

type Below = (bound: number) => number;

const dateOf = (year: number, below: Below): string =>
  new Date(Date.UTC(year, below(12), 1 + below(28))).toISOString().slice(0, 10);

const CASE_OF: Readonly<Record<keyof typeof EXPRESSIONS, (below: Below) => Case>> = {
  'income-tax': (below) => ({
    period: dateOf(2013 + below(6), below),
    birth: dateOf(1940 + below(60), below),
    salary: below(2_000_000) / 100,
    rent: below(150_000) / 100,
    accommodation_size: below(150),
    occupancy: ['owner', 'tenant', 'free_lodger', 'homeless'][below(4)]!,
  }),
  'minimum-wage': (below) => ({
    year: below(2) ? 'past' : 'current',
    age: 15 + below(30),
    apprentice: below(5) === 0,
    pay_days: 7 + below(25),
    hours: 1 + below(400) / 4,
    pay: below(150_000) / 100,
    charge: below(3) * (below(1000) / 100),
    nights: below(8),
  }),
};

export async function measureAmounts(name: keyof typeof EXPRESSIONS): Promise<AmountThroughput> {
  using rules = await compileRules(corpusRules(name).text);
  const below = seeded();
  const cases = Array.from({ length: CASES }, () => CASE_OF[name](below));
  const decideAll = (): object[] => cases.map((values) => rules.decide(values).decisions);
  const own = await timeCall(() => {
    for (let pass = 1; pass < PASSES; pass++) decideAll();
    return decideAll();
  });
  const numbersOf = (result: object): number[] =>
    rules.decisions.map((decision) => Number((result as Record<string, unknown>)[decision.name]));
  const expressions = Object.entries(EXPRESSIONS[name]).map(([key, value]) => ({
    id: key,
    key,
    value,
  }));
  const rates: number[] = [];
  for (const batch of ZEN_BATCHES) {
    const peer = zenNode('expressionNode', { expressions }, batch);
    const { ms, value } = await timeCall(() => peer(cases));
    deepStrictEqual(value.map(numbersOf), own.value.map(numbersOf), name);
    rates.push((1000 * CASES) / ms);
  }
  return { name, own: (1000 * PASSES * CASES) / own.ms, zenEngine: Math.max(...rates) };
}
