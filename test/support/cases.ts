// Seeded random bases and queries for the property tests.
import fc from 'fast-check';
import { SHARE } from './effort.js';
import type { Prop, Rule } from './oracle.js';

export const SOLVERS = ['cadical', 'dpll'] as const;

export const PENGUINS = `penguin => bird
robin => bird
special => penguin
bird |~ fly
bird |~ wings
penguin |~ !fly
special |~ fly`;

export const POLICY = `temp => member
owner => member
!(temp && owner)
member |~ view
member |~ edit
temp |~ !edit
banned |~ !view
banned |~ !edit`;

export const lines = (statements: string) => statements.replaceAll('; ', '\n');
export const lineNumbers = (statements: readonly { line: number }[]) =>
  statements.map((s) => s.line);

export interface Case {
  rules: Rule[];
  queries: Rule[];
}

const literalOver = (atoms: string[]) =>
  fc.tuple(fc.constantFrom(...atoms), fc.nat(2)).map(([a, sign]): Prop => (sign ? a : ['!', a]));

export function propOver(atoms: string[], depth: number): fc.Arbitrary<Prop> {
  const leaf = fc.oneof({ weight: 14, arbitrary: literalOver(atoms) }, fc.boolean());
  if (depth === 0) return leaf;
  const part = propOver(atoms, depth - 1);
  const sign = fc.constantFrom('&&', '&&', '||', '||', '^^', '=>', '<=>');
  return fc.oneof(
    { weight: 5, arbitrary: leaf },
    { weight: 5, arbitrary: fc.tuple(sign, part, part) },
    fc.tuple(fc.constant('!'), part),
  ) as fc.Arbitrary<Prop>;
}

function ruleOver(atoms: string[]): fc.Arbitrary<Rule> {
  const [atom, literal] = [fc.constantFrom(...atoms), literalOver(atoms)];
  return fc.oneof(
    { weight: 4, arbitrary: fc.tuple(atom, literal) },
    { weight: 4, arbitrary: fc.tuple(propOver(atoms, 2), propOver(atoms, 2)) },
    { weight: 1, arbitrary: fc.tuple(fc.tuple(fc.constant('=>'), atom, literal)) },
    { weight: 1, arbitrary: fc.tuple(propOver(atoms, 3)) },
  ) as fc.Arbitrary<Rule>;
}

const ATOMS = ['a', 'b', 'c', 'd', 'e'];

/** Classes that are exceptions to one another, so that most bases have several ranks. */
// prettier-ignore
const EXCEPTIONS: Rule[] = [
  ['a', 'd'], ['b', 'a'], ['b', ['!', 'd']], ['c', 'b'], ['c', 'd'],
];

/** Bases rich in exceptions, repeats, constants and strict statements. Queries may add an atom. */
export const mixedCases: fc.Arbitrary<Case> = fc
  .record({
    exceptions: fc.constantFrom(0, 0, 3, 3, 5),
    others: fc.array(ruleOver(ATOMS), { maxLength: 5, size: 'max' }),
    repeat: fc.nat(15),
    queries: fc.tuple(ruleOver(ATOMS), ruleOver(ATOMS), ruleOver([...ATOMS, 'z'])),
  })
  .chain(({ exceptions, others, repeat, queries }) => {
    const rules = [...EXCEPTIONS.slice(0, exceptions), ...others].slice(0, 8);
    if (repeat < rules.length) rules.push(rules[repeat]);
    const shuffled = fc.shuffledSubarray(rules, { minLength: rules.length });
    return fc.record({ rules: shuffled, queries: fc.constant(queries) });
  });

/** Bases of many defaults about few classes, and queries that clash with several of them at once. */
export const contestedCases: fc.Arbitrary<Case> = (() => {
  const features = ['d', 'e', 'f', 'g'];
  const feature = fc.constantFrom(...features);
  const kind = fc.constantFrom('a', 'a', 'b');
  const rule = fc.oneof(
    { weight: 6, arbitrary: fc.tuple(kind, feature) },
    { weight: 2, arbitrary: fc.tuple(feature, feature) },
    { weight: 1, arbitrary: fc.tuple(kind, propOver(features, 1)) },
  );
  const pair = fc.tuple(fc.constantFrom('&&', '||'), feature, feature);
  const denial = fc.oneof(pair, fc.tuple(fc.constantFrom('&&', '||'), feature, pair));
  const query = fc
    .tuple(kind, denial, fc.oneof(feature, pair))
    .map(([name, denied, conclusion]) => [['&&', name, ['!', denied]], conclusion]);
  return fc
    .tuple(fc.constantFrom(0, 3, 3), fc.array(rule, { minLength: 3, maxLength: 6, size: 'max' }))
    .chain(([exceptions, others]) =>
      fc.record({
        rules: fc.constant([...EXCEPTIONS.slice(0, exceptions), ...others]),
        queries: fc.array(query, { minLength: 4, maxLength: 4 }),
      }),
    ) as fc.Arbitrary<Case>;
})();

/** Bases in which unrelated classes say opposite things, directly or through strict statements. */
export const rivalCases: fc.Arbitrary<Case> = (() => {
  const kind = fc.constantFrom('a', 'b', 'c', 'g');
  const feature = fc.constantFrom('d', ['!', 'd'], 'e', ['!', 'e']);
  const pair = (sign) => fc.tuple(fc.constant(sign), feature, feature);
  const condition = fc.oneof(
    kind,
    kind,
    fc.tuple(fc.constant('&&'), kind, literalOver(['a', 'b', 'c'])),
  );
  const rule = fc.oneof(
    {
      weight: 8,
      arbitrary: fc.tuple(condition, fc.oneof(feature, feature, pair('&&'), pair('||'))),
    },
    { weight: 2, arbitrary: fc.tuple(pair('=>')) },
    fc.tuple(fc.tuple(fc.constant('=>'), kind, kind)),
  );
  return fc.record({
    rules: fc.array(rule, { minLength: 4, maxLength: 6 }),
    queries: fc.array(fc.tuple(condition, feature), { minLength: 3, maxLength: 3 }),
  }) as fc.Arbitrary<Case>;
})();

/** Runs a check on seeded cases. Set KLM_SEED to try others. */
export function forAll<T>(cases: fc.Arbitrary<T>, numRuns: number, check: (value: T) => unknown) {
  const seed = Number(process.env.KLM_SEED ?? 2026);
  const property = fc.asyncProperty(cases, async (value) => void (await check(value)));
  return fc.assert(property, { numRuns: Math.ceil(numRuns * SHARE), seed, unbiased: true });
}

/** Strict clauses that put `holes + 1` pigeons in `holes` holes once `guard` holds. */
export function pigeonhole(holes: number, guard = 'true') {
  const range = (n: number) => [...Array(n).keys()];
  const clauses = range(holes + 1).flatMap((p) => [
    range(holes)
      .map((h) => `p${p}_${h}`)
      .join(' || '),
    ...range(p).flatMap((q) => range(holes).map((h) => `!p${p}_${h} || !p${q}_${h}`)),
  ]);
  return clauses.map((clause) => `${guard} => ${clause}`).join('\n');
}
