// Seeded random rule sets with sums, on ranges that are small enough to go through.
import fc from 'fast-check';
import { namesIn } from './sum-oracle.js';

const INPUTS = [
  { name: 'x', type: 'integer', values: [-2, -1, 0, 1, 2, 3] },
  { name: 'y', type: 'integer', values: [0, 1, 2, 3] },
  { name: 'r', type: 'list', values: ['0', '0.5', '2'] },
  { name: 'b', type: 'boolean', values: [false, true] },
];
const DECISIONS = [
  { name: 'k', type: 'list', values: ['0', '1.5', '3'] },
  { name: 'm', type: 'number' },
  { name: 'd', type: 'boolean', values: [false, true] },
  { name: 'n', type: 'number' },
];
const RANGES = [
  ['>=', 'x', -2],
  ['<=', 'x', 3],
  ['>=', 'y', 0],
  ['<=', 'y', 3],
];
const RELATIONS = ['<', '<=', '>', '>=', '>', '<', '=', '!='];

/** Random sums and conditions over some names. */
export function makers(below, { numbers, flags, isLinear = false }) {
  const pick = (items) => items[below(items.length)];
  const constant = () => pick([0, 1, 1, 2, 3, -1, 0.5, 2.5]);
  const name = () => pick(numbers);
  const plain = () => pick([name, name, () => [pick(['+', '-']), name(), pick([1, 2, name()])]])();
  function sum(depth) {
    if (depth === 0) return below(4) ? name() : constant();
    const inner = () => sum(depth - 1);
    const curved = [
      () => ['*', name(), name()],
      () => ['/', pick([plain, () => 3])(), pick([name, () => ['-', name(), 1]])()],
    ];
    return pick([
      name,
      inner,
      () => [pick(['+', '-']), inner(), inner()],
      () => [pick(['+', '-']), inner(), inner()],
      () => [pick(['*', '/']), inner(), pick([2, 3, -2, 0.5])],
      () => [pick(['min', 'max']), inner(), inner()],
      () =>
        pick([['floor'], ['ceil'], ['round', 0], ['round', 1]]).toSpliced(1, 0, [
          '/',
          inner(),
          pick([2, 3, 4]),
        ]),
      () => ['count', pick(flags), [pick(['<', '>=']), pick(['x', 'y']), constant()]],
      () => ['let', inner()],
      ...(isLinear ? [] : curved),
    ])();
  }
  function comparison() {
    const [relation, left] = [pick(RELATIONS), sum(pick([0, 1, 1, 2]))];
    // A list against a number that it lacks, or an integer against a fraction, is an error when it stands alone.
    return [
      relation,
      typeof left === 'string' && /=/.test(relation) ? ['+', left, 0] : left,
      below(3) ? constant() : sum(1),
    ];
  }
  function condition(depth) {
    if (depth === 0) return below(4) ? comparison() : pick(flags);
    const inner = () => condition(depth - 1);
    return pick([
      inner,
      inner,
      () => ['!', inner()],
      () => ['let', inner()],
      () => ['&&', inner(), inner()],
      () => ['||', inner(), inner()],
    ])();
  }
  return { pick, constant, sum, condition };
}

function setFrom(below) {
  const decisions = DECISIONS.filter((_, at) => at === 1 || below(3));
  const over = (known) => {
    const all = [...INPUTS, ...known];
    const named = (isFlag) =>
      all.filter(({ type }) => (type === 'boolean') === isFlag).map(({ name }) => name);
    return makers(below, { numbers: named(false), flags: named(true) });
  };
  function lineFor(decision) {
    const { name: owner, type, values } = decision;
    const { pick, sum, condition, constant } = over(
      decisions.slice(0, decisions.indexOf(decision)),
    );
    const given =
      type === 'number'
        ? { sum: below(3) ? sum(1 + below(2)) : constant() }
        : { value: pick(values) };
    if (below(5)) return { owner, when: below(4) ? condition(below(3)) : true, ...given };
    const premise = condition(below(2));
    if (type === 'number')
      return { owner, premise, ...given, strict: ['=>', premise, ['=', owner, given.sum]] };
    const own =
      type === 'list'
        ? [pick(RELATIONS), [pick(['*', '+']), owner, pick(['x', 'y', 2])], constant()]
        : owner;
    return {
      owner,
      strict: below(4)
        ? ['=>', premise, below(2) ? own : ['let', ['!', own]]]
        : ['<=>', own, premise],
    };
  }
  const lines = RANGES.map((strict) => ({ strict }));
  if (below(4) === 0) lines.push({ strict: ['||', over([]).condition(0), over([]).condition(0)] });
  for (const decision of decisions) {
    const { name: owner, type } = decision;
    const own = Array.from({ length: 1 + below(4) }, () => lineFor(decision));
    if (below(3)) own.push({ ...lineFor(decision), strict: undefined, when: true });
    lines.push(...own.filter((line) => line.strict || 'sum' in line || 'value' in line));
    const settling = below(6);
    if (settling === 0) lines.push({ owner, ordered: true });
    if (settling === 1 && type === 'number') lines.push({ owner, prefer: true, sum: below(2) });
    if (settling > 0 && settling < 4 && type !== 'boolean' && below(4))
      lines.push({ owner, prefer: true, end: below(2) ? 'lowest' : 'highest' });
  }
  const { condition } = over(decisions);
  const expectations = Array.from({ length: 3 }, () => ['=>', condition(1), condition(1)]);
  const place = RANGES.length + below(lines.length - RANGES.length);
  const owner = decisions.find(({ name }) => name === lines[place].owner);
  const edited = owner ? lines.with(place, lineFor(owner)) : lines.toSpliced(place, 1);
  const cases = Array.from({ length: 4 }, () =>
    Object.fromEntries(
      INPUTS.map(({ name, values }) => [name, values[below(values.length)]]).filter(() => below(3)),
    ),
  );
  const set = { inputs: INPUTS, decisions, lines, expectations, cases };
  return { ...set, edited: { ...set, lines: edited } };
}

/** A stream of numbers below any bound, from a seed. */
export function streamOf(seed) {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

export const sumSets = () => fc.noShrink(fc.nat()).map((seed) => setFrom(streamOf(seed)));

/** Writes sums and conditions, and keeps the `let` lines that they need. */
export function writer() {
  const definitions = [];
  function write(one) {
    if (!Array.isArray(one)) return String(one);
    const [sign, ...operands] = one;
    const texts = operands.map(write);
    if (sign === 'let')
      return `t${definitions.push(`let t${definitions.length + 1} = ${texts[0]}`)}`;
    if (sign === '!') return `!(${texts[0]})`;
    return /^\w/.test(sign) ? `${sign}(${texts.join(', ')})` : `(${texts.join(` ${sign} `)})`;
  }
  return { write, definitions };
}

/** Each statement stands on the line of its place. */
export function textOfSums({ inputs, decisions, lines, expectations }) {
  const { write, definitions } = writer();
  function written({ owner, strict, when, sum, value, ordered, end }) {
    if (strict) return write(strict);
    if (ordered) return `ordered ${owner}`;
    if (end) return `prefer ${end} ${owner}`;
    const given =
      typeof value === 'boolean'
        ? `${value ? '' : '!'}${owner}`
        : `${owner} = ${value ?? write(sum)}`;
    return when ? `${write(when)} |~ ${given}` : `prefer ${given}`;
  }
  const declared = (word, { name, type, values }) =>
    `${word} ${name}${type === 'boolean' ? '' : `: ${type === 'list' ? values.join(', ') : type}`}`;
  return [
    ...lines.map(written),
    ...expectations.map((one) => `expect ${write(one)}`),
    ...inputs.map((one) => declared('input', one)),
    ...decisions.map((one) => declared('decide', one)),
    ...definitions.toReversed(),
  ].join('\n');
}

export const mentioned = ({ lines }) =>
  new Set(lines.flatMap(({ strict, when, sum }) => [strict, when, sum].flatMap(namesIn)));
