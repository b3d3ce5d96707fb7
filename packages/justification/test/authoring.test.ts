// Situations, clashes and what-if, against the truth tables.
import { clashes, CLOSURES, createReasoner, expectations, explain } from '@klm/justification';
import { ParseError, TimeoutError, toEnglish } from '@klm/justification';
import { atom, not } from '@klm/syntax';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { contestedCases, forAll, lineNumbers, lines } from '../../../test/support/cases.js';
import { mixedCases, pigeonhole, POLICY, rivalCases } from '../../../test/support/cases.js';
import { atomsIn, Oracle, show, showBase, showRule, sides } from '../../../test/support/oracle.js';
import { ImpactsOracle } from '../../../test/support/impacts-oracle.js';
import { tally } from '../../../test/support/tally.js';
import { ENGINES } from '../../ranking/test/engines.js';

const ALL = [...CLOSURES, 'c-inference'];

function entails(oracle, query, closure) {
  if (closure === 'c-inference') return new ImpactsOracle(oracle).entails(query);
  return oracle.entails(query, closure);
}

function verdictOf(oracle, facts, formula, closure) {
  if (!oracle.admits(oracle.infinite, facts)) return 'impossible';
  if (entails(oracle, [facts, formula], closure)) return 'holds';
  return entails(oracle, [facts, ['!', formula]], closure) ? 'fails' : 'open';
}

function clashesOf(oracle, closure) {
  const { rules, infinite } = oracle;
  const defaults = [...rules.keys()].filter((index) => !((infinite >> index) & 1));
  const pairs = defaults.flatMap((i) => defaults.filter((j) => j > i).map((j) => [i, j]));
  return pairs
    .filter(([i, j]) => {
      const [[a, b], [c, d]] = [rules[i], rules[j]];
      const both = ['&&', a, c];
      return (
        [b, d].every((side) => oracle.admits(infinite, ['&&', both, side])) &&
        !oracle.admits(infinite, ['&&', both, ['&&', b, d]]) &&
        ![b, d].some((side) => entails(oracle, [both, side], closure))
      );
    })
    .map((pair) => pair.map((index) => index + 1));
}

describe.each(ENGINES)('on $name', ({ load }) => {
  const cases = fc.oneof(contestedCases, mixedCases, rivalCases);

  test('verdicts, conclusions and certainty match the oracle under every closure', async () => {
    const { note, atLeast } = tally();
    await forAll(cases, 90, async ({ rules, queries }) => {
      const oracle = new Oracle(rules, queries);
      const reasoner = await load(showBase(rules));
      for (const [facts, formula] of queries.slice(0, 3).map(sides)) {
        for (const closure of ALL) {
          const situation = reasoner.given(show(facts), { closure, allowUnknownAtoms: true });
          const verdict = verdictOf(oracle, facts, formula, closure);
          const decided = atomsIn(rules)
            .map((name) => [name, verdictOf(oracle, facts, name, closure)])
            .filter(([, found]) => found === 'holds' || found === 'fails')
            .map(([name, found]) => [name, found === 'holds']);
          const certain = decided
            .filter(([name, value]) =>
              oracle.proves(oracle.infinite, [facts, value ? name : ['!', name]]),
            )
            .map(([name]) => name);
          expect([situation.possible, situation.verdict(show(formula))]).toEqual([
            verdict !== 'impossible',
            verdict,
          ]);
          expect(Object.entries(situation.conclusions())).toEqual(decided);
          expect(situation.certain()).toEqual(certain);
          note(verdict);
          note('certain', certain.length);
          note(`typical under ${closure}`, decided.length - certain.length);
        }
      }
      reasoner.dispose();
    });
    const typical = ALL.map((closure) => `typical under ${closure}`);
    atLeast(30, ['holds', 'fails', 'open', 'impossible', 'certain', ...typical]);
  });

  test('clashes match the oracle under every closure, and each fix settles its clash', async () => {
    const { note, atLeast } = tally();
    await forAll(fc.oneof(rivalCases, rivalCases, mixedCases), 200, async ({ rules }) => {
      const oracle = new Oracle(rules);
      const reasoner = await load(showBase(rules));
      for (const closure of ALL) {
        const found = [...clashes(reasoner, { closure })];
        expect(found.map(({ statements }) => lineNumbers(statements)).sort()).toEqual(
          clashesOf(oracle, closure).sort(),
        );
        note(closure, found.length);
        for (const { text } of found[0]?.fixes ?? []) {
          const fixed = await load(`${showBase(rules)}\n${text}`);
          const left = [...clashes(fixed, { closure })].map(({ statements }) => statements);
          expect(left).not.toContainEqual(found[0].statements);
          expect([fixed.entails(text, { closure }), fixed.rankOf(text) === null]).toEqual([
            true,
            false,
          ]);
          fixed.dispose();
          note('fix');
        }
      }
      reasoner.dispose();
    });
    atLeast(30, [...ALL, 'fix']);
  });

  test('what-if matches the oracle under every closure', async () => {
    const { note, atLeast } = tally();
    await forAll(cases, 60, async ({ rules, queries }) => {
      const oracle = new Oracle(rules, queries);
      const reasoner = await load(showBase(rules));
      for (const query of [...queries.slice(0, 3), ...rules.slice(0, 1)]) {
        const [a, b] = sides(query);
        const others = atomsIn(rules).filter((name) => !atomsIn([query]).includes(name));
        for (const closure of ALL) {
          const entailed = entails(oracle, query, closure);
          const expected = others
            .flatMap((name) => [true, false].map((value) => ({ atom: name, value })))
            .filter(({ atom: name, value }) => {
              const narrower = ['&&', a, value ? name : ['!', name]];
              const isPossible = oracle.admits(oracle.infinite, narrower);
              return isPossible && entails(oracle, [narrower, b], closure) !== entailed;
            });
          const options = { closure, whatIf: true, max: 1 };
          expect(explain(reasoner, showRule(query), options).whatIf).toEqual(expected);
          note(`undoes a ${entailed ? 'yes' : 'no'}`, expected.length);
        }
      }
      reasoner.dispose();
    });
    atLeast(30, ['undoes a yes', 'undoes a no']);
  });

  test('conclusions are right where the kept sets are too many to list', async () => {
    const range = [...Array(8).keys()];
    const base = range.map((i) => `s |~ a${i}\ns |~ b${i}\na${i} || b${i} => c${i}\na${i} => any`);
    const facts = ['s', ...range.map((i) => `!(a${i} && b${i})`)];
    const reasoner = await load(base.join('\n'));
    for (const closure of ['system-w', 'lexicographic']) {
      const concluded = Object.keys(reasoner.given(facts, { closure }).conclusions());
      expect(concluded).toEqual(['s', ...range.map((i) => `c${i}`)]);
    }
  });
});

describe('on the policy', async () => {
  const reasoner = await createReasoner(POLICY, { closure: 'lexicographic' });

  test('facts can be an object, text, formulas or a list, and none is true', () => {
    const forms = [
      { temp: true, owner: false },
      'temp && !owner',
      ['temp', not(atom('owner'))],
      [{ temp: true }, '!owner'],
    ];
    for (const facts of forms) {
      expect(reasoner.given(facts).conclusions()).toEqual({
        temp: true,
        member: true,
        owner: false,
        view: true,
        edit: false,
        banned: false,
      });
    }
    expect([reasoner.given(), reasoner.given([]), reasoner.given({})].map((s) => s.facts)).toEqual(
      Array(3).fill({ kind: 'constant', value: true }),
    );
  });

  test('atoms named as the members of every object are concluded like any other', async () => {
    const named = await createReasoner('a |~ __proto__ && !constructor');
    expect(Object.entries(named.given('a').conclusions())).toEqual([
      ['a', true],
      ['__proto__', true],
      ['constructor', false],
    ]);
  });

  test('impossible facts grant nothing', () => {
    const situation = reasoner.given({ temp: true, owner: true });
    expect([situation.verdict('view'), situation.conclusions(), situation.certain()]).toEqual([
      'impossible',
      {},
      [],
    ]);
  });

  test.each([
    [{ baned: true }, ParseError, /"baned".*Did you mean "banned"/],
    ['member && baned', ParseError, /1:11: .*Did you mean "banned"/],
    [atom('baned'), ParseError, /Did you mean "banned"/],
    ['member |~ view', ParseError, /This is a default/],
    ['member &&', ParseError, /1:10: .*ends too early/],
    [{ banned: undefined }, TypeError, /"banned" must be true or false/],
    [{ banned: 'no' }, TypeError, /true or false/],
    [new Map([['banned', true]]), TypeError, /A fact must be/],
    [[null], TypeError, /A fact must be/],
  ])('bad facts %# are an error', (facts, type, message) => {
    expect(() => reasoner.given(facts)).toThrow(type);
    expect(() => reasoner.given(facts)).toThrow(message);
  });

  test('an atom that the base lacks is an error in a verdict too, unless it is allowed', () => {
    expect(() => reasoner.given('member').verdict('veiw')).toThrow(/Did you mean "view"/);
    const lenient = reasoner.given({ member: true, tall: true }, { allowUnknownAtoms: true });
    expect([lenient.verdict('view && tall'), 'tall' in lenient.conclusions()]).toEqual([
      'holds',
      false,
    ]);
  });

  test('a verdict is explained under the closure of its situation', () => {
    const situation = reasoner.given({ temp: true });
    expect(explain(situation, 'edit')).toMatchObject({ query: 'temp |~ !edit', entailed: true });
    expect(explain(situation, 'view').justifications.map(lineNumbers)).toEqual([[1, 4]]);
    const open = explain(reasoner.given('temp', { closure: 'rational' }), atom('view'));
    expect(open).toMatchObject({ query: 'temp |~ view', closure: 'rational', entailed: false });
  });

  test('a situation works behind a proxy, and not after its reasoner is disposed', async () => {
    const own = await createReasoner(POLICY);
    const situation = new Proxy(own.given('member'), {});
    expect([situation.verdict('view'), explain(situation, 'view').entailed]).toEqual([
      'holds',
      true,
    ]);
    own.dispose();
    expect(() => situation.conclusions()).toThrow(/disposed/);
  });
});

test('an option overrides the reasoner, and that the closure line', async () => {
  const text = `closure system-w\n${POLICY}`;
  const [own, chosen] = [
    await createReasoner(text),
    await createReasoner(text, { closure: 'rational' }),
  ];
  const query = 'temp |~ view';
  expect([own.closure, own.entails(query), explain(own, query).closure]).toEqual([
    'system-w',
    true,
    'system-w',
  ]);
  expect([chosen.entails(query), own.entails(query, { closure: 'rational' })]).toEqual([
    false,
    false,
  ]);
  await expect(createReasoner(text, { closure: 'best' })).rejects.toThrow(RangeError);
});

test('unused signature atoms are open, and CLKR bases get fixes and English that they can read', async () => {
  const text = 'signature q-, r, p, spare conditionals k { (p|q-), (!p|r) }';
  const reasoner = await createReasoner(text);
  expect(reasoner.given({ 'q-': true }).conclusions()).toEqual({ 'q-': true, r: false, p: true });
  expect(reasoner.given({ spare: true }).certain()).toEqual(['spare']);
  expect(toEnglish(reasoner, explain(reasoner.given({ 'q-': true }), 'p'))).toMatch(
    /^Yes: when “q-”/,
  );
  const [{ fixes }] = clashes(reasoner);
  expect(fixes.map((fix) => fix.text)).toEqual(['(p | q-,r)', '(!p | q-,r)']);
});

test('a default that the facts alone defeat is in no clash', async () => {
  expect([...clashes(await createReasoner(lines('a |~ x; b |~ y; a && b => !x')))]).toEqual([]);
});

test.each([
  ['expect a && c => b', [/case a && c is impossible/]],
  ['expect a && c |~ b', [/case a && c is impossible/]],
  ['reject a |~ bb', [/never mentions "bb"/]],
  ['expect zz |~ zz', [/never mentions "zz"/]],
  ['expect a && c |~ false', []],
  ['expect !(a && c)', []],
  ['expect a |~ b', []],
])('%s passes with the warnings %s', async (line, warnings) => {
  const [result] = expectations(await createReasoner(`a |~ b\na => !c\n${line}`));
  expect(result).toMatchObject({
    passed: true,
    warnings: warnings.map((w) => expect.stringMatching(w)),
  });
});

test('a phrase that ends a sentence gets no second full stop', async () => {
  const reasoner = await createReasoner('a |~ b\nphrase b "It is so." "It is not!"');
  expect(toEnglish(reasoner, explain(reasoner, 'a |~ b'))).not.toMatch(/[.!]\./);
});

test('expectations pass or fail with a short reason, and a vacuous pass says so', async () => {
  const tests = `expect member |~ view
    reject member |~ view
    expect temp |~ edit
    expect temp |~ view
    expect temp && owner |~ edit
    expect member => view`;
  const results = [...expectations(await createReasoner(`${POLICY}\n${tests}`))];
  const summary = ({ passed, vacuous, reason }) => [
    passed,
    vacuous,
    reason && lineNumbers(reason.statements),
  ];
  expect(results.map(summary)).toEqual([
    [true, false, null],
    [false, false, [4]],
    [false, false, [6]],
    [false, false, [1, 4]],
    [true, true, [3]],
    [false, false, []],
  ]);
  expect(results[2]).toMatchObject({
    line: 11,
    text: 'expect temp |~ edit',
    closure: 'rational',
    reason: { message: 'The opposite follows, by:' },
  });
});

test('a spent budget throws, and is never a verdict, a failure or an empty list', async () => {
  const text = `${pigeonhole(12, 'a && b')}\na |~ x\nb |~ !x\nexpect a && b |~ x`;
  const reasoner = await createReasoner(text);
  const budget = { timeoutMs: 100 };
  expect(() => reasoner.given('a && b', budget)).toThrow(TimeoutError);
  expect(() => reasoner.given('a').conclusions({ timeoutMs: 0 })).toThrow(TimeoutError);
  expect(() => [...clashes(reasoner, budget)]).toThrow(TimeoutError);
  expect(() => [...expectations(reasoner, budget)]).toThrow(TimeoutError);
  expect(explain(reasoner, 'a |~ x', { whatIf: true, timeoutMs: 1500 })).toMatchObject({
    timedOut: true,
  });
  expect(reasoner.given('a').verdict('x')).toBe('holds');
});
