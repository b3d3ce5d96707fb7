import { CLOSURES, createReasoner } from '@klm/ranking';
import { convert, parse } from '@klm/syntax';
import { describe, expect, test } from 'vitest';
import { forAll, mixedCases } from './support/cases.js';
import { LATEX_BASE } from './support/latex-base.js';
import { atomsIn, Oracle, showBase, showRule } from './support/oracle.js';

const AWKWARD = { a: '22.8', b: 'x22_8', c: 'Top', d: 'nón-flying', e: 'aux' };
const rename = (text, to) => text.replace(/\b[a-e]\b/g, (atom) => to(AWKWARD[atom]));

test.each(['klm', 'tweety', 'cl'])(
  'converting to %s changes no answer under any closure',
  (target) =>
    forAll(mixedCases, 150, async ({ rules, queries }) => {
      const oracle = new Oracle(rules, queries);
      const { text, renamed } = convert(
        rename(showBase(rules), (name) => name),
        target,
      );
      const reasoner = await createReasoner(text);
      expect(reasoner.base.diagnostics).toEqual([]);
      // A name that the base lacks is made unlike any that the conversion invents.
      const used = atomsIn(rules).map((atom) => AWKWARD[atom]);
      const newName = (name) =>
        used.includes(name)
          ? (renamed.find(({ from }) => from === name)?.to ?? name)
          : `new_${name}`;
      for (const query of queries) {
        const asked = rename(showRule(query), newName);
        for (const closure of CLOSURES)
          expect(reasoner.entails(asked, { closure })).toBe(oracle.entails(query, closure));
      }
      reasoner.dispose();
    }),
);

test('each target is spelled as its tools expect', () => {
  const base = '1 |~ b && !c\nb => c => true';
  expect(convert(base, 'tweety').text).toBe('1 ~> b && !c\nb => (c => +)\n');
  expect(convert(base, 'cl')).toEqual({
    text: 'signature\n  x1, b, c\n\nconditionals\nkb {\n  (b,!c | x1),\n  (Bottom | !(!b;!c;Top))\n}\n',
    renamed: [{ from: '1', to: 'x1' }],
    notes: ['Each strict statement F is written as (Bottom | !F).'],
  });
  expect(convert('has_wings |~ !a', 'latex').text).toContain(
    '$\\textit{has\\_wings} \\twiddle \\neg \\textit{a}$',
  );
});

test('a CLKR atom that would be a native constant is renamed, and an unused one is reported', () => {
  const { text, renamed, notes } = convert(
    'signature true, b, spare conditionals kb { (true|b) }',
    'klm',
  );
  expect([text, renamed]).toEqual(['b |~ xtrue\n', [{ from: 'true', to: 'xtrue' }]]);
  expect(notes.join()).toContain('spare');
});

test('nested biconditionals become CLKR of linear size, with the same answers', async () => {
  const nested = Array.from({ length: 400 }, (_, i) => `x${i} ${i % 2 ? '<=>' : '^^'} (`).join('');
  const { text } = convert(`a |~ ${nested}y${')'.repeat(400)}`, 'cl');
  expect(text.length).toBeLessThan(100_000);
  expect(parse(text).diagnostics).toEqual([]);
  const allTrue = Array.from({ length: 400 }, (_, i) => `x${i}`).join(' && ');
  const reasoner = await createReasoner(text);
  expect([
    reasoner.entails(`a && ${allTrue} |~ y`),
    reasoner.entails(`a && ${allTrue} |~ !y`),
  ]).toEqual([true, false]);
});

test.each([
  ['a <=> (b <=> c)', 'a <=> (b <=> c)'],
  ['!!a |~ !(b && c)', '!(!a) ~> !(b && c)'],
  ['a => b <=> c ^^ d ^^ e', '(a => b) <=> (c ^^ (d ^^ e))'],
  ['a => b |~ c <=> d', '(a => b) ~> (c <=> d)'],
])('%s keeps the brackets that TweetyProject needs', (text, expected) => {
  expect(convert(text, 'tweety').text).toBe(`${expected}\n`);
});

test('a long chain of biconditionals can still be read back from tweety', () => {
  const chain = Array.from({ length: 5000 }, (_, i) => `x${i}`).join(' <=> ');
  expect(convert(convert(chain, 'tweety').text, 'klm').text).toBe(`${chain}\n`);
});

test('a CLKR signature is never empty', () => {
  const { text, notes } = convert('true |~ true', 'cl');
  expect([parse(text).atoms, notes.join()]).toEqual([['unused'], expect.stringMatching(/unused/)]);
});

describe('LaTeX', () => {
  test('is ASCII, and names that it cannot set are renamed apart', () => {
    const { text, renamed } = convert(LATEX_BASE, 'latex');
    expect(text).not.toMatch(/[^\n -~]/);
    expect(text).toContain('\\ensuremath{\\psi}');
    expect(renamed).toEqual(
      expect.arrayContaining([
        { from: 'птица', to: 'ptitsa_2' },
        { from: '𝑐', to: 'c_2' },
        { from: '企鹅', to: 'U4F01U9E45' },
      ]),
    );
  });
});
