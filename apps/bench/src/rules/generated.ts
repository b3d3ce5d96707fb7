// Rule sets of any size, and cases for them.
import type { Case, Declaration } from '@klm/decision';
import { seeded } from '../inputs.js';

const FLAGS = 60;
const INTEGERS = 40;
const RANGE = 100;
const MAX_DEPTH = 40;

const range = (count: number): number[] => [...Array(count).keys()];
const INPUTS = [
  ...range(FLAGS).map((at) => `input b${at}`),
  ...range(INTEGERS).map((at) => `input n${at}: integer`),
];

interface Leaf {
  readonly conditions: readonly string[];
  /** By input: the least value left, and one past the greatest. A flag has 0 and 1. */
  readonly open: readonly (readonly [number, number])[];
}

function split({ conditions, open }: Leaf, below: (bound: number) => number): Leaf[] {
  const free = range(open.length).filter((input) => open[input]![1] - open[input]![0] > 1);
  const input = free[below(free.length)]!;
  const [from, to] = open[input]!;
  const cut = from + 1 + below(to - from - 1);
  const name = input < FLAGS ? `b${input}` : `n${input - FLAGS}`;
  const [low, high] =
    input < FLAGS ? [`!${name}`, name] : [`${name} < ${cut}`, `${name} >= ${cut}`];
  return [
    { conditions: [...conditions, low], open: open.with(input, [from, cut]) },
    { conditions: [...conditions, high], open: open.with(input, [cut, to]) },
  ];
}

/** What is done to the deepest rule: nothing, it is left out, or it gives another value. */
export type Fault = 'none' | 'gap' | 'change';

/** The leaves of a random decision tree. Every other split is of a new leaf, which makes it deep. */
export function decisionTree(size: number, fault: Fault = 'none'): string {
  const below = seeded();
  const open = range(FLAGS + INTEGERS).map((input) => [0, input < FLAGS ? 2 : RANGE] as const);
  const leaves: Leaf[] = [{ conditions: [], open }];
  while (leaves.length < size) {
    const at = below(4) > 0 ? leaves.length - 1 : below(leaves.length);
    if (leaves[at]!.conditions.length < MAX_DEPTH)
      leaves.push(...split(leaves.splice(at, 1)[0]!, below));
  }
  const depth = Math.max(...leaves.map(({ conditions }) => conditions.length));
  const deepest = leaves.findIndex(({ conditions }) => conditions.length === depth);
  const rules = leaves.map(({ conditions }, at) => {
    const value = (below(4) + Number(fault === 'change' && at === deepest)) % 4;
    return fault === 'gap' && at === deepest
      ? ''
      : `${conditions.join(' && ')} |~ result = v${value}`;
  });
  return [...INPUTS, 'decide result: v0, v1, v2, v3', ...rules].join('\n');
}

/**
 * Decisions of fifty rules each. Rules are exceptions to earlier ones or overlap them by chance, which
 * `prefer` settles, and some use the decision before. A change drops the last exception.
 */
export function exceptions(size: number, fault: Fault = 'none'): string {
  const below = seeded();
  const decisions = range(Math.ceil(size / 50)).flatMap((decision) => {
    const name = `d${decision}`;
    const inputs = range(12).map(() => below(FLAGS + INTEGERS));
    const condition = (): string => {
      if (decision > 0 && below(12) === 0) return `d${decision - 1}`;
      const input = inputs[below(inputs.length)]!;
      return input < FLAGS
        ? `${below(2) ? '!' : ''}b${input}`
        : `n${input - FLAGS} ${below(2) ? '<' : '>='} ${10 * (1 + below(9))}`;
    };
    const rules = [{ conditions: [] as string[], holds: false }];
    while (rules.length < 50) {
      const { conditions, holds } = rules[below(rules.length)]!;
      rules.push({ conditions: [...conditions, condition(), condition()], holds: !holds });
    }
    const lines = rules.map(
      ({ conditions, holds }) =>
        `${conditions.join(' && ') || 'true'} |~ ${holds ? '' : '!'}${name}`,
    );
    return [`decide ${name}`, `prefer ${below(2) ? '!' : ''}${name}`, ...lines];
  });
  return [...INPUTS, ...(fault === 'none' ? decisions : decisions.toSpliced(-49, 1))].join('\n');
}

const BANDS = 20;
const BAND_WIDTH = 5;

/** The price of one row, among thousands. */
const priceAt = (row: number, size: number): number => 100 + ((row * 7919) % Math.ceil(size / 3));

/** A look-up table: a row for each zone, band of weight and flag, and one for all other parcels. */
export function priceList(size: number): string {
  const rows = range(size).map((row) => {
    const [zone, band] = [Math.floor(row / (2 * BANDS)), (row >> 1) % BANDS];
    const weight = `weight > ${BAND_WIDTH * band} && weight <= ${BAND_WIDTH * (band + 1)}`;
    return `zone = "Z${zone}" && ${weight} && ${row % 2 ? '' : '!'}express |~ price = ${priceAt(row, size)}`;
  });
  const prices = new Set([0, ...range(size).map((row) => priceAt(row, size))]);
  const declarations = ['input zone: text', 'input weight: number', 'input express'];
  return [
    ...declarations,
    `decide price: ${[...prices].join(', ')}`,
    'true |~ price = 0',
    ...rows,
  ].join('\n');
}

/** Parcels for that table, each with its price. */
export function parcels(size: number, count: number): { values: Case; price: string }[] {
  const below = seeded();
  return range(count).map(() => {
    const row = below(size);
    const weight = BAND_WIDTH * ((row >> 1) % BANDS) + (1 + below(10 * BAND_WIDTH)) / 10;
    const values = { zone: `Z${Math.floor(row / (2 * BANDS))}`, weight, express: row % 2 === 1 };
    return { values, price: String(priceAt(row, size)) };
  });
}

/** A few rules over lists, of which those that deny win. It stands in for the corpus. */
export function classifier(): string {
  return [
    ...range(6).map((at) => `input f${at}: a, b, c, d, e, f, g, h`),
    'decide allow',
    'true |~ !allow',
    'f0 in (a, b, c, d) |~ allow',
    'f1 = h |~ !allow',
    'f0 = a && f2 = b && f3 != c |~ !allow',
    'f4 = d && f5 = e |~ !allow',
    'prefer !allow',
  ].join('\n');
}

export function randomCases(inputs: readonly Declaration[], count: number): Case[] {
  const below = seeded();
  const valueOf = ({ type, values }: Declaration): boolean | number | string =>
    values?.[below(values.length)] ?? (type === 'boolean' ? below(2) === 0 : below(RANGE));
  return range(count).map(() =>
    Object.fromEntries(inputs.map((input) => [input.name, valueOf(input)])),
  );
}
