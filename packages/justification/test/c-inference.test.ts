import { readFileSync } from 'node:fs';
import { CLOSURES, createReasoner, explain, TimeoutError, toEnglish } from '@klm/justification';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { contestedCases, forAll, lineNumbers, lines } from '../../../test/support/cases.js';
import { mixedCases, PENGUINS, rivalCases, SOLVERS } from '../../../test/support/cases.js';
import { corpusPath } from '../../../test/support/corpus.js';
import { ImpactsOracle } from '../../../test/support/impacts-oracle.js';
import { holds, linesOf, maskOf, minimalSubsets, Oracle } from '../../../test/support/oracle.js';
import { showBase, showRule, sides } from '../../../test/support/oracle.js';
import { tally } from '../../../test/support/tally.js';
import { ENGINES } from '../../ranking/test/engines.js';

const closure = 'c-inference';
const byLine = (impacts) => new Map(impacts.map(({ line, impact }) => [line, BigInt(impact)]));

/** Queries about two defaults at once, which the shortcuts seldom settle. */
const jointCases = fc.oneof(rivalCases, contestedCases, mixedCases).chain(({ rules }) => {
  const rule = fc.constantFrom(['a', 'a'], ...rules.map(sides));
  const query = fc
    .tuple(rule, rule, rule, fc.boolean())
    .map(([[a, b], [c, d], [, e], deny]) => [
      ['&&', a, deny ? ['&&', c, ['!', d]] : c],
      deny ? e : b,
    ]);
  return fc.record({
    rules: fc.constant(rules),
    queries: fc.array(query, { minLength: 6, maxLength: 6 }),
  });
});

/** An exception beside classes that have nothing to do with it, where System W and c-inference part. */
const outweighedCases = rivalCases.map(({ rules }) => ({
  rules: [['a', 'd'], [['=>', 'b', 'a']], ['b', ['!', 'd']], ...rules.slice(0, 3)],
  queries: ['c', 'g', ['&&', 'c', 'g']].flatMap((other) =>
    [['!', 'd'], 'e'].map((feature) => [['&&', 'b', other], feature]),
  ),
}));

function verifyNo({ impacts, cheapest, counterexample }, referee: ImpactsOracle, query) {
  const { oracle } = referee;
  const prices = byLine(impacts);
  expect(maskOf(impacts) & ~referee.defaults).toBe(0);
  expect([...prices.values()].every((impact) => impact > 0n)).toBe(true);
  const refused = linesOf(referee.defaults).filter(
    (line) => !referee.accepts(oracle.rules[line - 1], prices),
  );
  expect([refused, referee.accepts(query, prices)]).toEqual([[], false]);

  expect(counterexample).toEqual(cheapest.counterexample.world);
  const [a, b] = sides(query);
  [cheapest.agreeing, cheapest.counterexample].forEach((found, isAgainst) => {
    const least = referee.cost(referee.cases(query)[isAgainst], prices);
    if (least === null) return expect(found).toBeNull();
    const broken = oracle.all & ~oracle.satisfiedBy(found.world);
    expect([holds(a, found.world), holds(b, found.world), broken & oracle.infinite]).toEqual([
      true,
      !isAgainst,
      0,
    ]);
    expect([found.cost, referee.cost([broken], prices)]).toEqual([String(least), least]);
    expect(maskOf(found.broken)).toBe(broken & maskOf(impacts));
  });
}

function verifyYes({ forcedBy, justifications, rank }, referee: ImpactsOracle, query) {
  const { oracle } = referee;
  const isRankPlain = rank === 0 || rank === null;
  if (isRankPlain || oracle.entails(query, 'preferential')) {
    const expected = isRankPlain
      ? oracle.justifications(query)
      : minimalSubsets(oracle.all, oracle.preferential(query));
    expect([forcedBy, justifications.map(maskOf).sort()]).toEqual([undefined, expected.sort()]);
    return;
  }
  const forcing = maskOf(forcedBy);
  expect([justifications, referee.entails(query, forcing)]).toEqual([[], true]);
  const spare = forcedBy.filter((citation) =>
    referee.entails(query, forcing & ~maskOf([citation])),
  );
  expect(spare).toEqual([]);
}

describe.each(ENGINES)('on $name', ({ load }) => {
  test.each([
    [PENGUINS, 'special |~ wings', true, false, true],
    ['b |~ f; p => b; p |~ !f; w |~ f', 'p && w |~ !f', false, true, true],
    ['b |~ f; b |~ a; b && f |~ a', 'b && !f |~ a', false, false, true],
    ['s |~ a; s |~ b', 's && !(a && b) |~ a || b', true, false, true],
    ['a |~ a; b |~ c', 'b |~ d', false, false, false],
    ['x; !x', 'a |~ b', true, true, true],
  ])(
    'example %# stands as expected beside rational closure and System W',
    async (base, query, ...answers) => {
      const reasoner = await load(lines(base));
      const closures = [closure, 'rational', 'system-w'];
      expect(closures.map((one) => reasoner.entails(query, { closure: one }))).toEqual(answers);
    },
  );

  test('answers, impacts, cheapest worlds and forcing defaults agree with the definition', async () => {
    const { note, atLeast } = tally();
    await forAll(
      fc.oneof(jointCases, outweighedCases, contestedCases, mixedCases),
      600,
      async ({ rules, queries }) => {
        const oracle = new Oracle(rules, queries);
        const referee = new ImpactsOracle(oracle);
        const reasoner = await load(showBase(rules));
        for (const query of queries) {
          const explanation = explain(reasoner, showRule(query), { closure, max: Infinity });
          const entailed = referee.entails(query);
          expect([explanation.entailed, reasoner.entails(showRule(query), { closure })]).toEqual([
            entailed,
            entailed,
          ]);
          expect(JSON.parse(JSON.stringify(explanation))).toEqual(explanation);
          (entailed ? verifyYes : verifyNo)(explanation, referee, query);

          const isBetween =
            oracle.entails(query, 'system-w') && !oracle.entails(query, 'preferential');
          if (!isBetween || !explanation.rank) continue;
          note(`searched: ${entailed ? 'yes' : 'no'}`);
          if (rules.some((rule) => rule.length === 1)) note('searched, with a strict statement');
          if (new Set(rules.map(showRule)).size < rules.length) note('searched, with a repeat');
          const unbreakable = (line) => referee.cases(rules[line - 1])[1].length === 0;
          if (linesOf(referee.defaults).some(unbreakable))
            note('searched, with an unbreakable default');
        }
        reasoner.dispose();
      },
    );
    atLeast(25, ['searched: yes', 'searched: no']);
    atLeast(
      10,
      ['a strict statement', 'a repeat', 'an unbreakable default'].map(
        (kind) => `searched, with ${kind}`,
      ),
    );
  });
});

describe.each(SOLVERS)('on %s', (solver) => {
  /** Following each default breaks all the earlier ones, so that each impact exceeds their sum. */
  const doubling = (count) =>
    Array.from({ length: count }, (_, i) => [
      `a${i} |~ b${i}`,
      ...Array.from({ length: i }, (_, j) => `a${i} && b${i} => a${j} && !b${j}`),
    ]).flat();

  test('a base that needs impacts past 2^53 gets them, exactly', async () => {
    const text = [...doubling(60), 'w |~ !b59'].join('\n');
    const reasoner = await createReasoner(text, { solver });
    const query = 'a59 && w |~ b59';
    expect(reasoner.entails(query, { closure: 'system-w' })).toBe(true);
    const { entailed, impacts, cheapest } = explain(reasoner, query, { closure });
    const doubled = impacts
      .filter((impact) => impact.text.startsWith('a'))
      .map(({ impact }) => BigInt(impact));
    const sumBefore = (at) => doubled.slice(0, at).reduce((sum, impact) => sum + impact, 0n);
    expect([entailed, doubled.length]).toEqual([false, 60]);
    expect(doubled.every((impact, at) => impact > sumBefore(at))).toBe(true);
    expect(BigInt(cheapest.counterexample.cost)).toBeGreaterThanOrEqual(2n ** 59n);
  });

  test('a search does not meet the defaults that have no bearing on its query', async () => {
    const padding = Array.from(
      { length: 3000 },
      (_, i) => `u${i} |~ fly\nv${i} => u${i}\nv${i} |~ !fly`,
    );
    const callsWith = async (extra) => {
      const reasoner = await createReasoner([PENGUINS, ...extra].join('\n'), { solver });
      const before = reasoner.solver.calls;
      expect(lineNumbers(explain(reasoner, 'special |~ wings', { closure }).forcedBy)).toEqual([5]);
      return reasoner.solver.calls - before;
    };
    expect(await callsWith(padding)).toBeLessThanOrEqual(2 * (await callsWith([])));
  });

  test('a spent budget is an error, after which the reasoner works', async () => {
    const range = [...Array(24).keys()];
    const reasoner = await createReasoner(range.map((i) => `s |~ a${i}\ns |~ b${i}`).join('\n'), {
      solver,
      closure,
    });
    const query = `s && ${range.map((i) => `!(a${i} && b${i})`).join(' && ')} |~ a0 || b0`;
    const reports = [];
    const onProgress = (progress) => reports.push(progress);
    expect(() => reasoner.entails(query, { timeoutMs: 500, onProgress })).toThrow(TimeoutError);
    expect(reports).not.toEqual([]);
    expect(reasoner.entails('s && !(a0 && b0) |~ a0 || b0')).toBe(true);
  });

  test('every published answer is matched', async (context) => {
    const table = readFileSync(corpusPath(context, 'c-inference.tsv'), 'utf8').trim().split('\n');
    const wrong = [];
    for (const [base, query, answer] of table.slice(1).map((line) => line.split('\t'))) {
      const reasoner = await createReasoner(readFileSync(corpusPath(context, base)), { solver });
      if (reasoner.entails(query, { closure }) !== (answer === 'yes')) wrong.push([base, query]);
      reasoner.dispose();
    }
    expect([table.length > 600, wrong]).toEqual([true, []]);
  });
});

test('it is worded in English, and is not among the closures that form a chain', async () => {
  const reasoner = await createReasoner(`closure c-inference\n${PENGUINS}\nw |~ fly`);
  const english = (query) => toEnglish(reasoner, explain(reasoner, query));
  expect(english('special |~ wings')).toMatch(/^Yes.*Any penalties.*\n- Line 6: when “bird”/s);
  expect(english('penguin && w |~ !fly')).toMatch(
    /^No.*That case pays \d+ .*- Line 7, penalty \d+.*conclusion holds pays/s,
  );
  expect(CLOSURES).not.toContain(closure);
});

test('a class that overrides 50 defaults has its conclusions', async () => {
  const perks = Array.from({ length: 50 }, (_, at) => `perk${at}`);
  const defaults = perks.map((perk) => `staff |~ ${perk}\ntemp |~ !${perk}`);
  const text = ['temp => staff', 'staff |~ canteen', ...defaults].join('\n');
  const reasoner = await createReasoner(text, { closure: 'c-inference' });
  const denied = Object.fromEntries(perks.map((perk) => [perk, false]));
  expect(reasoner.given('temp').conclusions()).toEqual({
    temp: true,
    staff: true,
    canteen: true,
    ...denied,
  });
  expect(reasoner.entails(`temp |~ canteen && !${perks.join(' && !')}`)).toBe(true);
});
