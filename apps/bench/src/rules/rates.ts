// One process of the figures that are taken in process. It prints them as JSON.
import { measureAmounts } from './amounts.js';
import type { AmountThroughput } from './amounts.js';
import { measureBesideSum, measureBlanks, measurePriceLists } from './slowdowns.js';
import type { Slowdown } from './slowdowns.js';
import { measureThroughput } from './throughput.js';
import type { Throughput } from './throughput.js';

export interface Rates {
  readonly throughputs: readonly Throughput[];
  readonly amounts: readonly AmountThroughput[];
  readonly priceLists: Slowdown;
  readonly blanks: Slowdown | undefined;
  readonly besideSum: Slowdown | undefined;
}

const throughputs = [await measureThroughput('mushrooms')];
if (process.env.KLM_CORPUS) throughputs.push(await measureThroughput('documents'));
const rates: Rates = {
  throughputs,
  amounts: process.env.KLM_CORPUS
    ? [await measureAmounts('income-tax'), await measureAmounts('minimum-wage')]
    : [],
  priceLists: await measurePriceLists(),
  blanks: await measureBlanks(),
  besideSum: await measureBesideSum(),
};
console.log(JSON.stringify(rates));
