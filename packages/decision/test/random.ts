// Seeded random rule sets, as data and as text.
import fc from 'fast-check';

const DAYS = ['2024-02-27', '2024-02-28', '2024-02-29', '2024-03-01', '2024-03-02'];

/** Each type has a value in every class that its constants can tell apart. */
const INPUTS = [
  { name: 'a', type: 'boolean', values: [false, true] },
  { name: 'b', type: 'boolean', values: [false, true] },
  { name: 'c', type: 'boolean', values: [false, true] },
  { name: 'plan', type: 'list', values: ['free', 'pro', '10'], constants: ['free', 'pro', '10'] },
  { name: 'age', type: 'integer', values: [-2, -1, 0, 1, 2], constants: [-1, 0, 1] },
  { name: 'sum', type: 'number', values: [0.25, 0.5, 0.75, 1, 1.25], constants: [0.5, 1] },
  { name: 'day', type: 'date', values: DAYS, constants: DAYS.slice(1, 4) },
  { name: 'town', type: 'text', values: ['x', 'Y y', 'z'], constants: ['x', 'Y y'] },
];
const DECISIONS = [
  { name: 'p', type: 'boolean', values: [false, true] },
  { name: 'q', type: 'list', values: ['u', 'v', 'w'], constants: ['u', 'v', 'w'] },
  { name: 'r', type: 'boolean', values: [false, true] },
];

/** Builds a rule set from a stream of numbers, which is simpler than nesting arbitraries. */
export function ruleSetFrom(numbers: Iterator<number>, { plain = false } = {}) {
  const below = (bound) => numbers.next().value % bound;
  const pick = (items) => items[below(items.length)];
  const some = (items, count) =>
    items
      .map((item) => [below(1000), item])
      .sort((x, y) => x[0] - y[0])
      .slice(0, count)
      .map(([, item]) => item);
  const inputs = some(plain ? INPUTS.slice(0, 3) : INPUTS, 3).map((input) => ({
    ...input,
    fallback: !plain && below(4) === 0 ? pick(input.values) : undefined,
  }));
  const decisions = plain ? DECISIONS.slice(0, 1) : some(DECISIONS, 1 + below(3));

  function comparison({ name, type, constants }) {
    if (type === 'boolean') return below(3) === 0 ? ['!', [name]] : [name];
    const orders = type === 'list' || type === 'text' ? [] : ['<', '<=', '>', '>='];
    const sign = pick(['=', '!=', 'in', ...orders]);
    return [name, sign, sign === 'in' ? some(constants, 2) : [pick(constants)]];
  }
  function formula(names, depth) {
    if (depth === 0 || below(3) === 0) return comparison(pick(names));
    if (below(8) === 0) return ['!', formula(names, depth - 1)];
    const sign = pick([
      '&&',
      '&&',
      '&&',
      '&&',
      '||',
      '||',
      ...(depth === 1 ? ['=>', '^^', '<=>'] : []),
    ]);
    return [sign, formula(names, depth - 1), formula(names, depth - 1)];
  }
  const choice = (decision) => [decision.name, pick(decision.values)];
  function ruleFor(at) {
    const decision = decisions[at];
    const before = [...inputs, ...inputs, ...decisions.slice(0, at)];
    const kind = below(12);
    if (kind === 0) return { strict: ['=>', formula(before, 1), comparison(decision)] };
    if (kind === 1) return { strict: ['||', formula(before, 1), comparison(decision)] };
    if (kind === 2 && !plain)
      return {
        strict: [
          '=>',
          formula(inputs, 1),
          ['&&', comparison(decision), comparison(pick(decisions))],
        ],
      };
    if (kind === 3) return { prefer: choice(decision) };
    const also = kind === 4 && !plain ? [choice(pick(decisions.slice(at)))] : [];
    return { when: formula(before, 2), then: [choice(decision), ...also] };
  }
  const lines = [
    ...Array.from({ length: below(3) }, () => ({
      strict: ['||', formula(inputs, 1), formula(inputs, 1)],
    })),
    ...decisions.flatMap((decision, at) => [
      ...(below(4) > 0 ? [{ when: true, then: [choice(decision)] }] : []),
      ...Array.from({ length: 1 + below(5) }, () => ruleFor(at)),
    ]),
  ];
  const all = [...inputs, ...decisions];
  return {
    inputs,
    decisions,
    lines,
    below,
    another: () => ruleFor(below(decisions.length)),
    formula: (depth) => formula(all, depth),
    case: (share) =>
      Object.fromEntries(
        inputs.filter(() => below(100) < share).map(({ name, values }) => [name, pick(values)]),
      ),
  };
}

/** Each gives a new rule set every time that it is called, and the same one. */
export const ruleSets = (options = {}) =>
  fc.noShrink(fc.integer({ min: 1, max: 2 ** 31 - 2 })).map((seed) => {
    function* numbers(state = seed) {
      for (;;) {
        state = (state * 48271) % (2 ** 31 - 1);
        yield state >> 4;
      }
    }
    const set = ruleSetFrom(numbers(), options);
    return { ...set, [fc.toStringMethod]: () => textOf(set) };
  });

const constantOf = (value, name) => (name === 'town' ? `"${value}"` : value);
const choiceOf = ([name, value]) =>
  typeof value === 'boolean' ? `${value ? '' : '!'}${name}` : `${name} = ${value}`;

export function show(formula) {
  if (typeof formula === 'boolean') return String(formula);
  const [first, second, third] = formula;
  if (first === '!') return `!(${show(second)})`;
  if (!/^\w/.test(first)) return `(${show(second)} ${first} ${show(third)})`;
  if (!second) return first;
  const constants = third.map((value) => constantOf(value, first)).join(', ');
  return second === 'in' ? `${first} in (${constants})` : `${first} ${second} ${constants}`;
}

export function lineOf({ strict, prefer, when, then }) {
  if (strict) return show(strict);
  return prefer
    ? `prefer ${choiceOf(prefer)}`
    : `${show(when)} |~ ${then.map(choiceOf).join(' && ')}`;
}

/** The statements come first, so that each has the line of its place. */
export function textOf({ inputs, decisions, lines }, more = []) {
  const declared = ({ name, type, values, fallback }) =>
    name +
    (type === 'boolean' ? '' : `: ${type === 'list' ? values.join(', ') : type}`) +
    (fallback === undefined ? '' : ` = ${constantOf(fallback, name)}`);
  const declarations = [
    ...inputs.map((input) => `input ${declared(input)}`),
    ...decisions.map((one) => `decide ${declared(one)}`),
  ];
  return [...lines.map(lineOf), ...declarations, ...more].join('\n');
}
