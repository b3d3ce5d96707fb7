import { check, createReasoner } from '@klm/justification';
import { expect, test } from 'vitest';
import { forAll, lineNumbers, lines, mixedCases, PENGUINS } from '../../../test/support/cases.js';
import { maskOf, minimalSubsets, Oracle, showBase } from '../../../test/support/oracle.js';

test.each([
  [PENGUINS, []],
  ['a |~ b; x; y |~ x; !x', [['contradiction', [2, 4], []]]],
  ['true |~ a; true |~ !a', [['contradiction', [1, 2], []]]],
  ['a |~ b; c |~ d; a => !b', [['impossible-antecedent', [1], [1, 3]]]],
  ['a && !a |~ b', [['impossible-antecedent', [1], []]]],
  ['a |~ b; a => b; (a)~>b', [['repeated', [1, 3], []]]],
  ['bird |~ wings; x |~ y; robin |~ Wings', [['case-clash', [1, 3], []]]],
])('base %# has the findings expected', async (base, expected) => {
  const findings = check(await createReasoner(lines(base)));
  expect(findings.map((f) => [f.kind, lineNumbers(f.statements), lineNumbers(f.conflict)])).toEqual(
    expected,
  );
});

test('contradictions and impossible antecedents are exactly those of the truth tables', () =>
  forAll(mixedCases, 400, async ({ rules }) => {
    const oracle = new Oracle(rules);
    const findings = check(await createReasoner(showBase(rules)));
    const rulesOut = (prop) => minimalSubsets(oracle.infinite, (set) => !oracle.admits(set, prop));
    if (!oracle.admits(oracle.all, true)) {
      expect(findings[0].kind).toBe('contradiction');
      expect(rulesOut(true)).toContain(maskOf(findings[0].statements));
      return;
    }
    const impossible = findings.filter(({ kind }) => kind !== 'repeated');
    const defaults = rules.reduce((set, rule, i) => set | ((rule.length - 1) << i), 0);
    expect(maskOf(impossible.flatMap(({ statements }) => statements))).toBe(
      oracle.infinite & defaults,
    );
    for (const { statements, conflict } of impossible) {
      expect(rulesOut(rules[statements[0].index][0])).toContain(maskOf(conflict));
    }
  }));
