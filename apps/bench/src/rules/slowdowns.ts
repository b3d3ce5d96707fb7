// How much longer one kind of case takes than another, in this process.
import { deepStrictEqual } from 'node:assert';
import { compileRules, type Case, type RuleSet } from '@klm/decision';
import { median, timeCall } from '../measure.js';
import { parcels, priceList, randomCases } from './generated.js';
import { casesIn, corpusRules } from './throughput.js';

const PARCELS = 20_000;
const DECIDED_PER_RUN = 20_000;
/** Enough for the index to be built, and too few to be remembered in any number. */
const WARM_UP = 12;
const FRESH_RUNS = 15;

/** A ratio of times: for cases that have come before, and for those that have not. */
export interface Slowdown {
  readonly again: number;
  readonly first: number;
}

interface Work {
  readonly text: string;
  readonly cases: readonly Case[];
}

function decideAll(rules: RuleSet, cases: readonly Case[]): void {
  for (const values of cases) rules.decide(values);
}

/** The milliseconds of one case. */
async function timesOf({ text, cases }: Work, distinct: readonly Case[]): Promise<Slowdown> {
  using rules = await compileRules(text);
  const passes = Math.ceil(DECIDED_PER_RUN / cases.length);
  const repeated = Array.from({ length: passes }, () => cases).flat();
  const { ms } = await timeCall(() => decideAll(rules, repeated));
  const firsts: number[] = [];
  for (let run = 0; run < FRESH_RUNS; run++) {
    using fresh = await compileRules(text);
    decideAll(fresh, distinct.slice(0, WARM_UP));
    const started = performance.now();
    decideAll(fresh, distinct.slice(WARM_UP));
    firsts.push((performance.now() - started) / (distinct.length - WARM_UP));
  }
  return { again: ms / repeated.length, first: median(firsts) };
}

const ratioOf = (slow: Slowdown, quick: Slowdown): Slowdown => ({
  again: slow.again / quick.again,
  first: slow.first / quick.first,
});

/** A price list of 10,000 rows, against one of 400. */
export async function measurePriceLists(): Promise<Slowdown> {
  const times: Slowdown[] = [];
  for (const size of [400, 10_000]) {
    const text = priceList(size);
    const priced = parcels(size, PARCELS);
    using rules = await compileRules(text);
    for (const { values, price } of priced)
      deepStrictEqual(rules.decide(values).decisions, { price });
    const cases = priced.map(({ values }) => values);
    const byRow = new Map(
      cases.map((values) => [rules.decide(values).because.price![0]!.line, values]),
    );
    times.push(await timesOf({ text, cases }, [...byRow.values()]));
  }
  return ratioOf(times[1]!, times[0]!);
}

/** The visa cases of the corpus, against the same with every blank filled in. */
export async function measureBlanks(): Promise<Slowdown | undefined> {
  const { text, csv } = corpusRules('visa');
  if (!csv) return undefined;
  using rules = await compileRules(text);
  const blank = casesIn(csv, rules);
  const fillers = randomCases(rules.inputs, blank.length);
  const full = blank.map((values, at) => ({ ...fillers[at], ...values }));
  const outcomesOf = (cases: readonly Case[]): unknown[] =>
    cases.map((values) => rules.decide(values).decisions.outcome);
  deepStrictEqual(outcomesOf(blank), outcomesOf(full));
  return ratioOf(
    await timesOf({ text, cases: blank }, blank),
    await timesOf({ text, cases: full }, full),
  );
}

/** The same cases where the rule set also has a sum that they play no part in, against where it has none. */
export async function measureBesideSum(): Promise<Slowdown | undefined> {
  const { text, csv } = corpusRules('visa');
  if (!csv) return undefined;
  using rules = await compileRules(text);
  const cases = casesIn(csv, rules);
  const priced = cases.map((values, at) => ({ ...values, price: at / 4 }));
  const withSum = `${text}\ninput price: number\ndecide total: number\ntotal = 2 * price`;
  return ratioOf(
    await timesOf({ text: withSum, cases: priced }, priced),
    await timesOf({ text, cases }, cases),
  );
}
