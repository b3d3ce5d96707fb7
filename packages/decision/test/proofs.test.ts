// Findings, expectations and changes, against brute force.
import { CaseDiff, check, compileRules, diff, prove } from '@klm/decision';
import { describe, expect, test } from 'vitest';
import { forAll, lineNumbers, lines } from '../../../test/support/cases.js';
import { tally } from '../../../test/support/tally.js';
import { ENGINES } from './engines.js';
import { distinct, minimal, namesIn, Oracle, truth, worldsOver } from './oracle.js';
import { ruleSets, show, textOf } from './random.js';

function expectedFindings(oracle, set) {
  if (oracle.cases.length === 0) return ['contradiction'];
  const runs = oracle.cases.map((values) => oracle.run(values));
  const used = set.lines.flatMap(({ strict, when }) => namesIn(strict ?? when ?? true));
  return [
    ...set.decisions.flatMap(({ name }) => {
      const outcomes = runs.map((run) => run.outcomes[name]);
      const fights = (isStrict) =>
        minimal(
          outcomes
            .filter(({ standing }) => !standing === isStrict)
            .flatMap(({ fights = [] }) => fights),
        );
      const standing = outcomes.flatMap(({ standing = [], value }) =>
        standing.filter((rule) => value === undefined || rule.value === value),
      );
      const ruling = outcomes.flatMap((outcome) => outcome.ruling ?? []);
      const idle = oracle.strict.filter(
        (one) => set.decisions[one.owner]?.name === name && !ruling.includes(one),
      );
      const dead = oracle.defaults.filter(
        (one) =>
          one.name === name &&
          !standing.some(({ line, value }) => line === one.line && value === one.value),
      );
      return [
        ...(outcomes.some(({ kind }) => kind === 'gap') ? [`gap ${name} `] : []),
        ...distinct(
          [...fights(true), ...fights(false)].map((fight) => `conflict ${name} ${fight}`),
        ),
        ...[...dead, ...idle].map(({ line }) => `dead-rule ${name} ${line}`),
      ];
    }),
    ...set.inputs.filter(({ name }) => !used.includes(name)).map(() => 'unused-input'),
  ].sort();
}

/** The valid cases that meet a condition, as the product itself reads it. */
async function meeting(set, condition, cases) {
  const declarations = textOf({ ...set, lines: [], decisions: [] });
  const rules = await compileRules(`${declarations}\ndecide it\nit <=> (${condition})`, {
    solver: 'dpll',
  });
  return cases.filter((values) => rules.decide(values).decisions.it);
}

describe.each(ENGINES)('on $name', ({ compile }) => {
  test('findings match the oracle, and their examples and conditions show them', async () => {
    const { note, atLeast } = tally();
    await forAll(ruleSets(), 300, async (set) => {
      const oracle = new Oracle(set);
      const rules = await compile(textOf(set));
      const { findings, complete } = check(rules, { max: Infinity });
      const keys = findings.map(({ kind, decision, statements }) =>
        decision ? `${kind} ${decision} ${lineNumbers(statements)}` : kind,
      );
      expect([keys.sort(), complete]).toEqual([expectedFindings(oracle, set), true]);
      for (const { kind, decision, example, condition, statements } of findings) {
        note(kind);
        if (example) expect(oracle.isValid(example)).toBe(true);
        if (kind !== 'gap' && kind !== 'conflict') continue;
        const cases = await meeting(set, condition, [example, ...oracle.cases]);
        expect(cases[0]).toBe(example);
        for (const values of cases) {
          const outcome = oracle.run(values).outcomes[decision];
          expect(outcome.kind).toBe(kind);
          if (kind === 'conflict') expect(outcome.fights).toContainEqual(lineNumbers(statements));
        }
      }
      rules.dispose();
    });
    atLeast(16, ['gap', 'conflict', 'dead-rule', 'unused-input']);
  });

  test('expectations match the oracle', async () => {
    const { note, atLeast } = tally();
    await forAll(ruleSets(), 300, async (set) => {
      const oracle = new Oracle(set);
      const worlds = oracle.cases.map((values) => oracle.run(values).world);
      const queries = ['=>', '|~', '=>', '|~'].map((sign) => ({
        sign,
        a: set.formula(1),
        b: set.formula(2),
        word: set.below(2) ? 'expect' : 'reject',
      }));
      const rules = await compile(
        textOf(
          set,
          queries.map(({ word, a, sign, b }) => `${word} ${show(a)} ${sign} ${show(b)}`),
        ),
      );
      const { results } = prove(rules);
      for (const [at, { sign, a, b, word }] of queries.entries()) {
        const fixed = set.inputs.filter(
          ({ name, fallback }) =>
            sign === '|~' && fallback !== undefined && !namesIn(a).includes(name),
        );
        const isCounted = (world) => fixed.every(({ name, fallback }) => world[name] === fallback);
        const truths = worlds.filter(isCounted).map((world) => truth(['=>', a, b], world));
        const vacuous = !worlds.filter(isCounted).some((world) => truth(a, world));
        const passed =
          !vacuous && (word === 'expect' ? truths.every(Boolean) : truths.includes(false));
        expect(results[at], results[at].text).toMatchObject({ passed, vacuous });
        note(vacuous ? 'vacuous' : `${word} ${passed}`);
        const mentioned = set.decisions.filter(({ name }) => namesIn(['=>', a, b]).includes(name));
        const anyhow = oracle.cases.filter(isCounted).flatMap((one) => worldsOver(mentioned, one));
        const isHollow =
          passed &&
          word === 'expect' &&
          mentioned.length > 0 &&
          anyhow.every((world) => truth(['=>', a, b], world));
        expect(results[at].warnings.length, results[at].text).toBe(Number(isHollow));
        if (isHollow) note('hollow');
        if (word === 'reject' || passed || vacuous) continue;
        const { world } = oracle.run(results[at].example);
        expect([isCounted(world), truth(['=>', a, b], world) === true]).toEqual([true, false]);
      }
      rules.dispose();
    });
    atLeast(8, ['hollow']);
    atLeast(32, ['vacuous', 'expect true', 'expect false', 'reject true', 'reject false']);
  });

  test('changes match the oracle, proved and counted', async () => {
    const { note, atLeast } = tally();
    await forAll(ruleSets(), 300, async (set) => {
      const edited = {
        ...set,
        lines: [...set.lines.filter(() => set.below(8) > 0), set.another()],
      };
      const oracles = [new Oracle(set), new Oracle(edited)];
      const [older, newer] = [await compile(textOf(set)), await compile(textOf(edited))];
      const keysOf = (values) => {
        const [before, after] = oracles.map((oracle) => oracle.run(values).world);
        return set.decisions
          .filter(({ name }) => before[name] !== after[name])
          .map(({ name }) => `${name} ${before[name]} ${after[name]}`);
      };
      const keyOf = ({ decision, from, to }) => `${decision} ${from} ${to}`;
      const shared = oracles[0].cases.filter((values) => oracles[1].isValid(values));
      const expected = shared.flatMap(keysOf);
      const { same, changes, declarations } = diff(older, newer);
      expect(changes.map(keyOf).sort()).toEqual(distinct(expected));
      expect(declarations.length === 0).toBe(
        oracles.every(({ cases }) => cases.length === shared.length),
      );
      expect(same).toBe(changes.length + declarations.length === 0);
      for (const change of changes) {
        for (const values of await meeting(set, change.condition, [change.example, ...shared]))
          expect(keysOf(values)).toContain(keyOf(change));
      }
      for (const change of changes) {
        const count = expected.filter((key) => key === keyOf(change)).length;
        expect(change.exact).toBe((await meeting(set, change.condition, shared)).length === count);
      }
      for (const change of changes) {
        const affected = shared.filter((values) => keysOf(values).includes(keyOf(change)));
        const inside = await meeting(set, change.within, shared);
        expect(inside, change.within).toEqual(expect.arrayContaining(affected));
        expect(change.withinExact, change.within).toBe(inside.length === affected.length);
      }
      const counter = new CaseDiff(older, newer);
      for (const values of shared) counter.add(values);
      expect(
        counter
          .result()
          .changes.flatMap((change) => Array(change.count).fill(keyOf(change)))
          .sort(),
      ).toEqual(expected.sort());
      note(same ? 'same' : 'different');
      older.dispose();
      newer.dispose();
    });
    atLeast(32, ['same', 'different']);
  });
});

test('a finding is the same on every solver', () =>
  forAll(ruleSets(), 80, async (set) => {
    const results = await Promise.all(
      ENGINES.map(async ({ compile }) => check(await compile(textOf(set)), { max: Infinity })),
    );
    const keys = results.map(({ findings }) =>
      findings
        .map(({ kind, statements, example, condition, fixes }) =>
          JSON.stringify([kind, statements, example, condition, fixes]),
        )
        .sort(),
    );
    expect(keys).toEqual(keys.map(() => keys[0]));
  }));

test('three strict lines can fight where no two do', async () => {
  const rules = await compileRules(
    lines('input a; input b; decide d: x, y, z; true |~ d = x; a => d != x; b => d != y; d != z'),
  );
  const { statements, condition, example } = check(rules).findings.find(
    ({ kind }) => kind === 'conflict',
  );
  expect([lineNumbers(statements), condition, example]).toEqual([
    [5, 6, 7],
    'a && b',
    { a: true, b: true },
  ]);
});

test('no valid case is one finding, with the constraints that cause it', async () => {
  const { findings } = check(
    await compileRules(lines('input n: integer; input a; a; n > 17; n < 18; decide d')),
  );
  expect(findings.map(({ kind, statements }) => [kind, lineNumbers(statements)])).toEqual([
    ['contradiction', [4, 5]],
  ]);
});

test.each([
  ['integer', 'n < 18 || n > 18', 'n = 18', 18],
  ['integer', 'n >= 18', 'n < 18', 17],
  ['number', 'n <= 99.5', 'n > 99.5', 99.6],
  ['date', 'n < 2024-02-29 || n > 2024-03-05', 'n >= 2024-02-29 && n <= 2024-03-05', '2024-02-29'],
  ['text', 'n = "other"', 'n != "other"', 'other 2'],
])(
  'the gap that a %s leaves beside %s is named, with its boundary',
  async (type, covered, condition, n) => {
    const { findings } = check(await compileRules(`input n: ${type}\ndecide d\n${covered} |~ d`));
    expect(findings).toMatchObject([{ kind: 'gap', condition, example: { n } }]);
  },
);

test.each([
  ['n: integer', 'n > 17', 'n: number', 'n >= 18', []],
  [
    'n: number',
    'n > 17',
    'n: number',
    'n >= 18',
    [{ from: true, to: false, example: { n: 17.1 } }],
  ],
  ['n: a, b', 'n = a', 'n: c, b, a', 'n != b', []],
  ['n: text', 'n = "us"', 'n: text', 'n = "US"', []],
  ['n: 1, 2', 'n = 1', 'n: integer', 'n > 0', [{ from: false, to: true, example: { n: 2 } }]],
  ['n', 'n', 'n: date', 'n > 2020-01-01', []],
  [
    'n',
    'n',
    'm',
    'm',
    [
      { from: false, to: true },
      { from: true, to: false },
    ],
  ],
])('from %s with %s to %s with %s', async (input, rule, newInput, newRule, changes) => {
  const compile = (declared, condition) =>
    compileRules(`input ${declared}\ndecide d\nd <=> ${condition}`);
  const difference = diff(await compile(input, rule), await compile(newInput, newRule));
  expect(difference.changes).toMatchObject(changes);
  expect(difference.declarations.length > 0).toBe(input !== newInput);
});

test('a spent budget proves nothing', async () => {
  const rules = await compileRules(lines('input a; decide d; d <=> a; expect a => d'));
  const spent = { complete: false, timedOut: true };
  expect(check(rules, { timeoutMs: 0 })).toEqual({ ...spent, findings: [] });
  expect(prove(rules, { timeoutMs: 0 })).toEqual({ ...spent, results: [] });
  expect(diff(rules, rules, { timeoutMs: 0 })).toMatchObject({ ...spent, same: false });
  expect([check(rules).complete, prove(rules).results[0].passed, diff(rules, rules).same]).toEqual([
    true,
    true,
    true,
  ]);
});

test.each([
  [
    'true |~ d = x; n > 9 |~ d = y; a |~ d = z; n > 5 |~ d = y; a => n > 5 && n < 0',
    6,
    /never applies/,
  ],
  [
    'n < 9 |~ d = x; n > 0 |~ d = y; n >= 9 |~ d = y; n > 0 && a || n < 9 && !a |~ d = x; n > 1 && n < 5 |~ d = z; n > 1 && n < 5 |~ d = y; prefer d = y',
    8,
    /loses by the prefer on line 10/,
  ],
  [
    'true |~ d = x; a && n > 5 && n < 6 => d = y',
    5,
    /never rules out a value of d: it never applies/,
  ],
  ['true |~ d = x; a => d in (x, y, z)', 5, /holds whatever is decided/],
  [
    'true |~ d = x; a => d != z && (d = y || d != y)',
    5,
    /^The part a => d = y \|\| d != y of line 5/,
  ],
])('in %s, line %i is dead', async (text, line, reason) => {
  const rules = await compileRules(lines(`input a; input n: integer; decide d: x, y, z; ${text}`));
  const dead = check(rules).findings.filter(({ kind }) => kind === 'dead-rule');
  expect(dead.find(({ statements }) => statements[0].line === line)?.message).toMatch(reason);
});

test.each([
  ['expect allow |~ !banned', /write "=>": that is false when banned && staff/],
  ['expect allow || !allow', /whatever is decided/],
  ['reject banned && allow', /true when banned && staff.*"expect !\(banned && allow\)"/],
  ['reject !staff && allow', undefined],
  ['expect staff |~ allow', undefined],
  ['expect true |~ !banned', undefined],
])('%s passes, with the warning %s', async (line, warning) => {
  const text = `input banned = false; input staff; decide allow; allow <=> staff; ${line}`;
  const [{ passed, warnings }] = prove(await compileRules(lines(text))).results;
  expect([passed, warnings]).toEqual([true, warning ? [expect.stringMatching(warning)] : []]);
});
