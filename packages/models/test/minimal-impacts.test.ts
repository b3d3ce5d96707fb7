import { buildModel } from '@klm/models';
import { createReasoner, LimitError, minimalImpacts, TimeoutError } from '@klm/ranking';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  contestedCases,
  forAll,
  lines,
  mixedCases,
  propOver,
} from '../../../test/support/cases.js';
import { corpusAnswers } from '../../../test/support/corpus.js';
import { ImpactsOracle } from '../../../test/support/impacts-oracle.js';
import { linesOf, Oracle, showBase, showRule } from '../../../test/support/oracle.js';
import { tally } from '../../../test/support/tally.js';
import { ENGINES } from '../../ranking/test/engines.js';

const range = (size) => [...Array(size).keys()];
const all = (reasoner) => [...minimalImpacts(reasoner)].map((impacts) => impacts.join()).sort();

/** Defaults over so few atoms that they stand in for one another. */
const tangledCases = (() => {
  const rule = fc.tuple(propOver(['a', 'b', 'c', 'd'], 1), propOver(['a', 'b', 'c', 'd'], 1));
  return fc.record({
    rules: fc.array(rule, { minLength: 4, maxLength: 7 }),
    queries: fc.array(rule, { minLength: 4, maxLength: 4 }),
  });
})();

/** The minimal c-representations with no impact past `most`, by trying every vector. */
function byBruteForce(oracle, most) {
  const priced = new ImpactsOracle(oracle);
  const defaults = linesOf(priced.defaults);
  const placesOf = (set) => linesOf(set).map((line) => defaults.indexOf(line));
  const cases = defaults.map((line) =>
    priced.cases(oracle.rules[line - 1]).map((sets) => sets.map(placesOf)),
  );
  const minimal = [];
  // A vector comes after all that are at most as large.
  for (let code = 0; code < (most + 1) ** defaults.length; code++) {
    const impacts = defaults.map((_, at) => Math.floor(code / (most + 1) ** at) % (most + 1));
    if (minimal.some((lower) => lower.every((impact, at) => impact <= impacts[at]))) continue;
    const least = (sets) =>
      Math.min(...sets.map((set) => set.reduce((sum, at) => sum + impacts[at], 0)));
    if (cases.every(([verifying, falsifying]) => least(verifying) < least(falsifying)))
      minimal.push(impacts);
  }
  return minimal.map((impacts) => impacts.join()).sort();
}

describe.each(ENGINES)('on $name', ({ load }) => {
  test('they agree with brute force, and each model accepts all that c-inference does', async () => {
    const { note, atLeast } = tally();
    await forAll(
      fc.oneof(mixedCases, contestedCases, tangledCases),
      240,
      async ({ rules, queries }) => {
        const oracle = new Oracle(rules, queries);
        fc.pre(linesOf(oracle.all & ~oracle.infinite).length <= 6);
        using reasoner = await load(showBase(rules));
        const found = [...minimalImpacts(reasoner)];
        const most = Math.max(3, ...found.flat().map(Number)) + 1;
        expect(found.map((impacts) => impacts.join()).sort()).toEqual(byBruteForce(oracle, most));

        const inferred = queries
          .map(showRule)
          .filter((q) => reasoner.entails(q, { closure: 'c-inference' }));
        for (const impacts of found) {
          using model = await buildModel(reasoner.base, { impacts });
          expect([...rules.map(showRule), ...inferred].filter((q) => !model.entails(q))).toEqual(
            [],
          );
        }
        if (found.length > 1) note('several');
        if (found.flat().some((impact) => impact > 1n)) note('an exception');
        if (oracle.infinite) note('an infinite rank');
      },
    );
    atLeast(32, ['several', 'an exception', 'an infinite rank']);
  });
});

test.each([
  ['b |~ f; b |~ a; b && f |~ a', ['1,0,1', '1,1,0']],
  ['p => b; b |~ f; p |~ !f', ['1,2']],
  ['a |~ b; a |~ b', ['0,1', '1,0']],
  ['a |~ a', ['0']],
  ['a |~ b; a |~ !b; c |~ d', ['1']],
  ['a => b', ['']],
  ['x; !x; a |~ b', ['']],
  // In fractions, a half for each would do.
  [
    'true |~ !(a && b); true |~ !(b && c); true |~ !(a && c); (a && b && c) || !(a || b || c)',
    ['0,0,1', '0,1,0', '1,0,0'],
  ],
])('%s has the minimal impacts %j', async (base, expected) => {
  using reasoner = await createReasoner(lines(base));
  expect(all(reasoner)).toEqual(expected);
});

test('they come lazily, and a spent budget is an error', async () => {
  using reasoner = await createReasoner(
    range(80)
      .map((at) => `a${at >> 1} |~ b`)
      .join('\n'),
  );
  const [first, second] = minimalImpacts(reasoner);
  expect(first).not.toEqual(second);
  expect(first.filter((impact) => impact === 1n)).toHaveLength(40);
  expect(() => [...minimalImpacts(reasoner, { timeoutMs: 100 })]).toThrow(TimeoutError);
});

test('too many defaults are refused at once', async () => {
  using reasoner = await createReasoner(
    range(2001)
      .map((at) => `a${at} |~ b`)
      .join('\n'),
  );
  expect(() => all(reasoner)).toThrow(LimitError);
});

test('on the corpus, the first accepts its base, and no impact of it can be less', async (context) => {
  let tried = 0;
  for (const { name, bytes } of corpusAnswers(context)) {
    using reasoner = await createReasoner(bytes);
    if (reasoner.base.atoms.length > 12 || reasoner.base.statements.length > 20) continue;
    async function isAccepted(impacts) {
      using model = await buildModel(reasoner.base, { impacts });
      return reasoner.base.statements.every((statement) => model.entails(statement));
    }
    const [impacts] = minimalImpacts(reasoner);
    expect(await isAccepted(impacts), name).toBe(true);
    for (const [at, impact] of impacts.entries()) {
      if (impact > 0n) expect(await isAccepted(impacts.with(at, impact - 1n)), name).toBe(false);
    }
    tried++;
  }
  expect(tried).toBeGreaterThan(30);
});
