// Rates vary from one process to the next, so each is taken in several.
import { fileURLToPath } from 'node:url';
import { table } from '../markdown.js';
import { median, outputOf } from '../measure.js';
import type { Rates } from './rates.js';

const PROCESSES = 5;
/** How many times as many cases a second as zen-engine each rule set should reach. */
const LEADS = [50, 30];
const LEAD_WITH_SUMS = 20;

const rounded = (number: number): string => Number(number.toPrecision(2)).toLocaleString('en');

function spread(numbers: readonly number[]): string {
  const [least, most] = [Math.min(...numbers), Math.max(...numbers)];
  return `${rounded(median(numbers))} (${rounded(least)} to ${rounded(most)})`;
}

/** Two tables, each figure with its median and range. */
export function measureRates(): string {
  const program = fileURLToPath(new URL('./rates.js', import.meta.url));
  const runs = Array.from({ length: PROCESSES }, () => JSON.parse(outputOf([program])) as Rates);
  const peers = runs[0]!.throughputs.map(({ name }, at) => {
    const all = runs.map(({ throughputs }) => throughputs[at]!);
    const engines = ['own', 'jsonRulesEngine', 'zenEngine', 'cedar'] as const;
    const rates = engines.map((engine) => rounded(median(all.map((one) => one[engine]))));
    return [
      name,
      ...rates,
      spread(all.map(({ own, zenEngine }) => own / zenEngine)),
      `≥ ${LEADS[at]}`,
    ];
  });
  const amounts = runs[0]!.amounts.map(({ name }, at) => {
    const all = runs.map((run) => run.amounts[at]!);
    const rate = (engine: 'own' | 'zenEngine'): string =>
      rounded(median(all.map((one) => one[engine])));
    const lead = spread(all.map(({ own, zenEngine }) => own / zenEngine));
    return [name, rate('own'), '', rate('zenEngine'), '', lead, `≥ ${LEAD_WITH_SUMS}`];
  });
  const slowdowns = (
    [
      ['A price list of 10,000 rows, against 400', 'priceLists', 3],
      ['`visa` with its blanks, against filled in', 'blanks', 4],
      ['`visa` with its blanks beside an unrelated sum, against without', 'besideSum', 5],
    ] as const
  ).flatMap(([name, key, most]) => {
    const all = runs.flatMap((run) => run[key] ?? []);
    const figures = (['again', 'first'] as const).map((when) =>
      spread(all.map((one) => one[when])),
    );
    return all.length > 0 ? [[name, ...figures, `≤ ${most}`]] : [];
  });
  const engines = ['`rules.decide`', 'json-rules-engine', 'zen-engine', 'Cedar'];
  return [
    table(['Cases a second', ...engines, 'Times zen-engine', 'Wanted'], [...peers, ...amounts]),
    table(
      ['Times as long for a case', 'In a stream', 'The first of its kind', 'Wanted'],
      slowdowns,
    ),
  ].join('\n\n');
}
