import { convert, parse, parseQueries, printStatement } from '@klm/syntax';
import { expect, test } from 'vitest';

const BASE = `closure system-w # why
bird |~ fly
expect bird && red |~ fly. # a comment
reject (fly | !bird)
phrase fly "it flies, \\"or so\\" # C# & <b>" “it does not fly”`;

test('the four kinds of line are read, and add nothing to the base', () => {
  const base = parse(BASE);
  expect(base).toMatchObject({
    closure: 'system-w',
    atoms: ['bird', 'fly'],
    statements: [{ line: 2 }],
    expectations: [
      { entailed: true, line: 3, text: 'expect bird && red |~ fly' },
      { entailed: false, line: 4, query: { kind: 'defeasible', text: '(fly | !bird)' } },
    ],
    phrases: [{ atom: 'fly', holds: 'it flies, "or so" # C# & <b>', fails: 'it does not fly' }],
    diagnostics: [{ code: 'unknown-atom', severity: 'warning', line: 3, column: 16 }],
  });
});

test('the four words are still atoms', () => {
  const text = 'closure\nexpect |~ reject\nphrase ~> closure\nreject -> phrase\nexpect.';
  const { statements, diagnostics, ...rest } = parse(text);
  expect([statements.length, diagnostics, Object.keys(rest)]).toEqual([5, [], ['format', 'atoms']]);
});

test('they do not make a base of conditionals a mixed one', () => {
  expect(parse('(a|b)\n(c)\nexpect (a|b)').statements.map(printStatement)).toEqual([
    'b |~ a',
    'true |~ c',
  ]);
});

test.each([
  ['closure lexicografic', 1, 9, /no closure "lexicografic".*lexicographic/],
  ['closure rational system-w', 1, 18, /one closure/],
  ['closure rational\nclosure rational', 2, 1, /Line 1 names/],
  ['expect a |~', 1, 12, /ends too early/],
  ['expect a |~ b, c |~ d', 1, 14, /one query/],
  ['reject big bird |~ fly', 1, 12, /big_bird/],
  ['phrase a', 1, 9, /two quoted clauses/],
  ['phrase a "one"', 1, 15, /two quoted clauses/],
  ['phrase a "one" "two', 1, 16, /two quoted clauses/],
  ['phrase a "one" "two" "three"', 1, 22, /two quoted clauses/],
  ['phrase !a "one" "two"', 1, 8, /an atom/],
  ['phrase a "" "two"', 1, 10, /empty/],
  ['phrase a "\x1b[2J" "two"', 1, 10, /control character/],
  ['phrase a "1" "2"\nphrase a "3" "4"', 2, 8, /Line 1 has a phrase/],
  ['{ a,\nexpect a }', 2, 1, /set in braces/],
])('%j is an error at %i:%i', (text, line, column, message) => {
  expect(parse(text).diagnostics.filter(({ severity }) => severity === 'error')).toMatchObject([
    { line, column, message: expect.stringMatching(message) },
  ]);
});

test('a list of queries has no such line', () => {
  expect(parseQueries('expect a |~ b').diagnostics).toMatchObject([{ severity: 'error' }]);
});

test('convert keeps them in the native format, and says that it drops them elsewhere', () => {
  const { text, notes } = convert(BASE, 'klm');
  const again = parse(text);
  expect([again.closure, again.phrases, notes]).toEqual(['system-w', parse(BASE).phrases, []]);
  expect(again.expectations.map((e) => e.text)).toEqual([
    'expect bird && red |~ fly',
    'reject !bird |~ fly',
  ]);
  for (const target of ['tweety', 'cl', 'latex']) {
    const conversion = convert(BASE, target);
    expect(conversion.text).not.toMatch(/flies|expect|system/);
    expect(conversion.notes.join()).toMatch(/closure lines are dropped.*expect.*phrase/);
  }
});
