// One process of the figures that are taken in process. It prints them as JSON.
import { measureBlanks, measurePriceLists, type Slowdown } from './slowdowns.js';
import { measureThroughput, type Throughput } from './throughput.js';

export interface Rates {
  readonly throughputs: readonly Throughput[];
  readonly priceLists: Slowdown;
  readonly blanks: Slowdown | undefined;
}

const throughputs = [await measureThroughput('mushrooms')];
if (process.env.KLM_CORPUS) throughputs.push(await measureThroughput('documents'));
const rates: Rates = {
  throughputs,
  priceLists: await measurePriceLists(),
  blanks: await measureBlanks(),
};
console.log(JSON.stringify(rates));
